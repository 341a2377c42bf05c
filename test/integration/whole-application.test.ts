import { execFileSync } from 'node:child_process';
import path from 'node:path';
import test from 'ava';
import { load } from '../../src/index.js';
import { classPathOf } from '../recorder/class-path.js';
import { tomcat } from '../recorder/targets.js';
import { EXCHANGES, FILES, JAVA_SOURCES, play, ports } from '../servlet/whole-application.js';
import { writeFolder } from '../support/folders.js';
import { startTomcat } from '../support/tomcat.js';

test('Tomcat gives the expected answers, and so does webxml with the annotations of the class files', async (t) => {
  const folder = writeFolder(t, { ...FILES, ...JAVA_SOURCES });
  const [webapp, conf] = [path.join(folder, 'webapp'), path.join(folder, 'conf')];
  const classPath = (await classPathOf(tomcat())).join(path.delimiter);
  execFileSync('javac', ['-cp', classPath, '-d', 'webapp/WEB-INF/classes', ...Object.keys(JAVA_SOURCES)], {
    cwd: folder,
  });
  const { url } = await startTomcat(t, { webapp, conf });
  t.deepEqual(await play(new URL(url).port), EXCHANGES);

  const app = await load(webapp, { conf, classes: writeFolder(t, ports(false)), log: () => undefined });
  t.teardown(() => app.close());
  t.deepEqual(await play((await app.listen({ port: 0 })).address().port), EXCHANGES);
});
