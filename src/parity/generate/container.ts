import { startOf } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import { encodePath } from '../../servlet/percent-encoding.js';
import { ANY, templates, type Template, type PartialProbe } from './template.js';
import type { Layout } from './layout.js';
import { spellings } from './paths.js';
import { parameterProbes } from './policies.js';

/** Tomcat's own `conf/web.xml` has a thousand, which are nobody's policy. */
const MOST_MIME_TYPES = 50;

/** What the connector and the container decide, with no filter's help. */
export function* containerTemplates({ plan }: Layout): Iterable<Template> {
  const { file, errorPages, mimeTypes } = plan.deployment.descriptor;
  const at = startOf(file);
  const odd = (path: string): PartialProbe => ({ path, oddity: 'spelling' });
  yield* templates({ name: 'the root and the welcome files', at }, [
    { path: '' },
    { path: '/' },
    { path: `/${ANY}/` },
    {},
  ]);
  yield* templates({ name: 'the private folders', at }, [
    ...['/WEB-INF/web.xml', '/META-INF/MANIFEST.MF', '/web-inf/web.xml'].map((path) => ({ path })),
    ...['/./WEB-INF/web.xml', '/%57EB-INF/web.xml', `/${ANY}/..;/WEB-INF/web.xml`].map(odd),
  ]);
  yield* templates({ name: 'the connector', at }, [
    ...[...spellings(`/${ANY}/${ANY}`), `/${ANY}/%zz`, `/${ANY}/%C3%A9`, `/${ANY}/[a]`].map(odd),
    ...parameterProbes(`/${ANY}`),
    { method: 'TRACE' },
  ]);
  yield* templates({ name: 'the session and its cookie', at }, [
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
