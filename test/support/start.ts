import path from 'node:path';
import { load } from '../../src/index.js';
import { webXml } from './descriptors.js';
import { writeFolder } from './folders.js';

/** Lays out an application. `files` are relative to it, and those under `conf/` make its Tomcat conf folder. */
export function layOut(t, elements, files = {}) {
  const placed = Object.entries(files).map(([name, text]) => [
    name.startsWith('conf/') ? name : `webapp/${name}`,
    text,
  ]);
  const folder = writeFolder(t, { 'webapp/WEB-INF/web.xml': webXml(elements), ...Object.fromEntries(placed) });
  const hasConf = Object.keys(files).some((name) => name.startsWith('conf/'));
  return { webapp: path.join(folder, 'webapp'), conf: hasConf ? path.join(folder, 'conf') : undefined };
}

/** Loads an application that is closed when the test ends; `logged` collects its log. */
export async function start(t, elements, { files = {}, ...options } = {}) {
  const { webapp, conf } = layOut(t, elements, files);
  const logged = [];
  const app = await load(webapp, { conf, log: (entry) => logged.push(entry), ...options });
  t.teardown(() => app.close());
  return { ...app, logged, webapp };
}

/** The errors of an application that must not start. */
export async function startErrors(t, elements, options = {}) {
  const { findings } = await t.throwsAsync(start(t, elements, options), { name: 'StartError' });
  return findings.filter(({ severity }) => severity === 'error');
}

/** A servlet to bind, which answers with the JSON of whatever `look` gives. */
export function reporting(look) {
  return {
    service: async (request, response) => {
      const seen = await look(request, response);
      response.getOutputStream().write(JSON.stringify(seen ?? null));
    },
  };
}
