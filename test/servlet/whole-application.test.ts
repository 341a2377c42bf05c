import path from 'node:path';
import test from 'ava';
import { load } from '../../src/index.js';
import { writeFolder } from '../support/folders.js';
import { EXCHANGES, FILES, JAVA_SOURCES, play, ports } from './whole-application.js';

const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [folder + name, text]));
const asProject = Object.fromEntries(
  Object.entries(FILES).map(([name, text]) => [name.replace(/^webapp/, 'src/main/webapp'), text]),
);

const layouts = {
  'ports that state their annotations': ['webapp', { ...FILES, ...inFolder('ports/', ports(true)) }],
  'the annotations of the sources': [
    '.',
    { ...asProject, ...inFolder('src/main/java/', JAVA_SOURCES), ...inFolder('ports/', ports(false)) },
  ],
};

for (const [name, [webapp, files]] of Object.entries(layouts)) {
  test(`a whole application answers as Tomcat does, with ${name}`, async (t) => {
    const folder = writeFolder(t, files);
    const options = { conf: path.join(folder, 'conf'), classes: path.join(folder, 'ports'), log: () => undefined };
    const app = await load(path.join(folder, webapp), options);
    t.teardown(() => app.close());
    t.deepEqual(await play((await app.listen({ port: 0 })).address().port), EXCHANGES);
  });
}
