import { startOf } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import { encodePath } from '../../servlet/percent-encoding.js';
import { ANY, drafts, type Draft, type Sketch } from './draft.js';
import type { Layout } from './layout.js';
import { spellings } from './paths.js';
import { parameterSketches } from './policies.js';

/** Tomcat's own `conf/web.xml` has a thousand, which are nobody's policy. */
const MOST_MIME_TYPES = 50;

/** What the connector and the container decide, with no filter's help. */
export function* containerDrafts({ plan }: Layout): Iterable<Draft> {
  const { file, errorPages, mimeTypes } = plan.deployment.descriptor;
  const at = startOf(file);
  const odd = (path: string): Sketch => ({ path, oddity: 'spelling' });
  yield* drafts({ name: 'the root and the welcome files', at }, [
    { path: '' },
    { path: '/' },
    { path: `/${ANY}/` },
    {},
  ]);
  yield* drafts({ name: 'the private folders', at }, [
    ...['/WEB-INF/web.xml', '/META-INF/MANIFEST.MF', '/web-inf/web.xml'].map((path) => ({ path })),
    ...['/./WEB-INF/web.xml', '/%57EB-INF/web.xml', `/${ANY}/..;/WEB-INF/web.xml`].map(odd),
  ]);
  yield* drafts({ name: 'the connector', at }, [
    ...[...spellings(`/${ANY}/${ANY}`), `/${ANY}/%zz`, `/${ANY}/%C3%A9`, `/${ANY}/[a]`].map(odd),
    ...parameterSketches(`/${ANY}`),
    { method: 'TRACE' },
  ]);
  yield* drafts({ name: 'the session and its cookie', at }, [
    { act: { session: true } },
    { act: { session: true }, secure: true },
  ]);
  yield { about: { name: 'the encoding of responses', at }, probe: { act: { type: 'text/plain' } } };
  for (const extension of mimeTypes.size <= MOST_MIME_TYPES ? mimeTypes.keys() : []) {
    yield { about: { name: 'the MIME types', at }, probe: { path: encodePath(`/${ANY}.${extension}`) } };
  }
  for (const { status = 500, exceptionType, location } of errorPages) {
    const act = exceptionType ? { throws: exceptionType.text } : { error: status };
    yield { about: { name: `the error page ${quote(location.text)}`, at: location.at }, probe: { act } };
  }
}
