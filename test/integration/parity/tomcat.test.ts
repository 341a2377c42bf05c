import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { parity } from '../../../src/testing.js';
import { APPLICATIONS } from '../../parity/applications.js';
import { tomcat } from '../../recorder/targets.js';
import { run } from '../../support/command.js';
import { tag } from '../../support/descriptors.js';
import { PROJECT, writeFolder } from '../../support/folders.js';
import { layOut } from '../../support/start.js';
import { startTomcat } from '../../support/tomcat.js';

const QUICKLY = { rate: 2000, methods: ['POST', 'PUT', 'DELETE', 'PATCH', 'TRACE'] };
const told = (differences) => differences.map(({ cause, details, curl }) => [cause, ...details, curl].join('; '));

for (const [name, { webXml, files, contextPath = '', user, target = tomcat() }] of Object.entries(APPLICATIONS)) {
  test.serial(`Tomcat agrees on ${name}, and so does its recording`, async (t) => {
    const { webapp, conf } = layOut(t, webXml, files);
    const { url } = await startTomcat(t, { webapp, conf, contextPath }, target);
    const record = path.join(writeFolder(t), 'tomcat.json');
    const options = { ...target.options, conf };
    const live = await parity(webapp, { ...options, ...QUICKLY, against: url + contextPath, user, record });
    t.deepEqual(told(live.differences), []);
    t.true(live.compared > 100);
    t.log(`${live.compared} requests, ${live.undecidable.length} undecidable`);

    const replayed = await parity(webapp, { ...options, against: record });
    t.deepEqual(told(replayed.differences), []);
    t.is(replayed.compared, live.compared);
    t.notRegex(fs.readFileSync(record, 'utf8'), /secret|Basic [\w+/]{8}|[\dA-F]{32}|[\da-f]{8}-[\da-f]{4}-/);
  });
}

const EXAMPLE = path.join(PROJECT, 'webapp');

/** The example's servlets are JavaScript, so Tomcat gets a probe in their place, which follows these steps. */
function exampleForTomcat(t, steps) {
  const webapp = writeFolder(t);
  fs.cpSync(EXAMPLE, webapp, { recursive: true });
  const file = path.join(webapp, 'WEB-INF/web.xml');
  const probe = `probe.Report</servlet-class>${tag('init-param', tag('param-name', 'steps'), tag('param-value', steps))}`;
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(/example\.\w+<\/servlet-class>/g, probe));
  return { webapp };
}

test.serial('Tomcat agrees on the example, whatever its servlets answer', async (t) => {
  const server = await startTomcat(t, exampleForTomcat(t, 'encodeURL /guestbook/sign'));
  const own = 'createSession, addCookie theme dark, setHeader Cache-Control no-store, setHeader X-Frame-Options DENY';
  for (const steps of [undefined, 'error 404', 'throw', own, 'redirect /elsewhere']) {
    const url = steps === undefined ? server.url : await server.redeploy(exampleForTomcat(t, steps));
    const { status, stdout, stderr } = await run([
      'parity',
      EXAMPLE,
      '--against',
      url,
      '--rate',
      '2000',
      '--methods',
      'POST,PUT',
    ]);
    t.is(status, 0, `${steps}: ${stdout}${stderr}`);
  }
});

test.serial('a descriptor that has drifted from the one in Tomcat is found out', async (t) => {
  const { webXml, files } = APPLICATIONS['constraints with a BASIC login'];
  const deployed = layOut(t, webXml, files);
  const { url } = await startTomcat(t, deployed);
  const drifted = layOut(
    t,
    webXml.map((element) => element.replace('/admin/*', '/admin/parity/*').replace('Back office', 'Office')),
    files,
  );
  const { differences } = await parity(drifted.webapp, { ...QUICKLY, against: url, conf: deployed.conf });
  t.is(differences[0].kind, 'admits');
  t.regex(differences[0].request.url, /^\/admin\//);
  t.true(differences.some(({ cause }) => cause.endsWith('www-authenticate')));
});
