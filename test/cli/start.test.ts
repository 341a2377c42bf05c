import fs from 'node:fs';
import Module from 'node:module';
import path from 'node:path';
import test from 'ava';
import { until } from '../hardening/server.js';
import { serve } from '../support/command.js';
import { filter, servlet } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';
import { layOut } from '../support/start.js';

/** Answers with the names of the packages that the process has compiled, and whether it has loaded Node's code for threads. */
const REPORTER = `export default class {
  service(request, response) {
    const hasThread = process.moduleLoadList.includes('NativeModule internal/worker');
    const session = new (process.getBuiltinModule('node:inspector').Session)();
    const packages = new Set();
    session.connect();
    session.on('Debugger.scriptParsed', ({ params }) => packages.add(/node_modules.([^/\\\\]+)/.exec(params.url)?.[1]));
    session.post('Debugger.enable');
    session.disconnect();
    response.getWriter().write(JSON.stringify({ packages: [...packages].filter(Boolean).sort(), hasThread }));
  }
}`;

const ELEMENTS = [filter('cors', 'CorsFilter'), servlet('app', 'com.acme.App', '/app')];

test('an application with no page and no Java loads no compiler, and starts no thread for module hooks', async (t) => {
  const { webapp } = layOut(t, ELEMENTS, { 'WEB-INF/classes/com/acme/App.mjs': `import 'node:fs';\n${REPORTER}` });
  const { url } = await serve(t, [webapp]);
  t.deepEqual(await (await fetch(`${url}app`)).json(), {
    packages: ['commander', 'fast-xml-parser'],
    hasThread: false,
  });
});

test("serve fills Node's compile cache where Node has one, without waiting for its own exit", async (t) => {
  const XDG_CACHE_HOME = writeFolder(t);
  const { NODE_COMPILE_CACHE: _, ...env } = process.env;
  const { url } = await serve(t, [layOut(t, []).webapp], { env: { ...env, XDG_CACHE_HOME } });
  t.is((await fetch(url)).status, 404);
  const countFiles = () =>
    fs.readdirSync(XDG_CACHE_HOME, { recursive: true }).filter((name) => name.split(path.sep).length > 2).length;
  if ('flushCompileCache' in Module) await until(() => countFiles() > 0);
  t.is(countFiles() > 0, 'flushCompileCache' in Module);
});
