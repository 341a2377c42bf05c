// `--with-tomcat`: the Tomcat that webxml starts, watches and removes itself.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import https from 'node:https';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import test from 'ava';
import { DEBIAN_TOMCAT } from '../../support/debian-tomcat.js';
import { WebSocket } from 'ws';
import { run, serve } from '../../support/command.js';
import { writeFolder } from '../../support/folders.js';
import { apacheTomcat, browser, buildApplication, CONF, OUTSIDER, PORTS, QUICK_JVM, until } from './support.js';

/** With a temporary folder of its own, in which whatever is left behind can be seen. */
function isolated(t) {
  const temporary = writeFolder(t);
  /** The processes whose command line names that folder: the JVM and its keeper. */
  const processes = () =>
    fs.readdirSync('/proc').flatMap((pid) => {
      try {
        const command = fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8');
        return /^\d+$/.test(pid) && command.includes(temporary)
          ? { pid: Number(pid), isJvm: command.includes('Bootstrap') }
          : [];
      } catch {
        return [];
      }
    });
  const leftovers = () => [...fs.readdirSync(temporary), ...processes()];
  return { options: { env: { ...process.env, TMPDIR: temporary, CATALINA_OPTS: QUICK_JVM } }, processes, leftovers };
}

test.serial(
  "in Debian's Tomcat and its examples, a ported servlet shares its session with the protected JSP",
  async (t) => {
    const { options, leftovers } = isolated(t);
    const folder = writeFolder(t, {
      'conf/tomcat-users.xml': '<tomcat-users><user username="ann" password="secret" roles="tomcat"/></tomcat-users>',
      'classes/SessionExample.mjs': `export default class {
      async service(request, response) {
        const session = await request.getSession();
        session.setAttribute(await request.getParameter('dataname'), await request.getParameter('datavalue'));
        response.getWriter().print('Node, for ' + request.getRemoteUser());
      }
    }`,
    });
    const flags = [
      '--context-path',
      '/examples',
      '--conf',
      path.join(folder, 'conf'),
      '--classes',
      path.join(folder, 'classes'),
    ];
    const node = await serve(
      t,
      ['/usr/share/tomcat10-examples/examples', '--with-tomcat', DEBIAN_TOMCAT, ...flags],
      options,
    );
    const ask = browser(node.url, '/examples');
    const page = '/jsp/security/protected/index.jsp';
    await ask(page);
    t.is(
      (await ask('/jsp/security/protected/j_security_check', { body: 'j_username=ann&j_password=secret' })).status,
      303,
    );
    t.is(
      (await ask('/servlets/servlet/SessionExample', { body: 'dataname=drink&datavalue=oolong' })).body,
      'Node, for ann',
    );
    t.regex((await ask(page)).body, /drink[^]*oolong/);
    t.regex(node.output.stderr, /Tomcat: .*Server startup/);

    const socket = new WebSocket(`${node.url}websocket/echoProgrammatic`);
    await once(socket, 'open');
    socket.send('tea');
    t.is(String((await once(socket, 'message'))[0]), 'tea');
    socket.close();

    node.child.kill();
    t.is((await node.ended).status, 0);
    t.deepEqual(leftovers(), []);
  },
);

test.serial(
  'Tomcat 8.5 runs a WAR for two workers, is started again if it dies, and is gone after SIGKILL',
  async (t) => {
    const { options, processes, leftovers } = isolated(t);
    const home = await apacheTomcat('8.5.100');
    const folder = writeFolder(t);
    const war = path.join(folder, 'portal.war');
    spawnSync('jar', ['cf', war, '-C', await buildApplication('portal', home, 'javax'), '.']);
    fs.cpSync(CONF, path.join(folder, 'conf'), { recursive: true });
    const flags = ['--conf', path.join(folder, 'conf'), '-D', 'port=8080', '--classes', PORTS, '--workers', '2'];
    const node = await serve(t, [war, '--with-tomcat', home, ...flags], options);
    const ask = browser(node.url, '');
    for (const count of [1, 2, 3]) t.is((await ask('/open/x', { steps: 'count|get count' })).body, `get: ${count}\n`);
    t.is((await ask('/local/x')).status, 403);
    t.is((await ask('/open/x', { steps: 'error 418' })).body, 'failure: 418 null\n');
    await until(() =>
      fs.readFileSync(path.join(folder, 'logs/access.log'), 'utf8').includes(`${OUTSIDER} GET /local/x HTTP/1.1 403 -`),
    );

    const jvms = processes().filter(({ isJvm }) => isJvm);
    t.is(jvms.length, 1);
    process.kill(jvms[0].pid, 'SIGKILL');
    await until(() => /BRIDGE_TOMCAT_FAILED.*SIGKILL/.test(node.output.stderr));
    await until(async () => (await ask('/open/x')).headers['x-runtime']?.[0] === 'Node', 300_000);

    node.child.kill('SIGKILL');
    await until(() => leftovers().length === 0);
  },
);

test.serial('Tomcat 11 sees the scheme and the port of a client that uses TLS', async (t) => {
  const { options, leftovers } = isolated(t);
  const home = await apacheTomcat('11.0.15');
  const folder = writeFolder(t);
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => path.join(folder, name));
  spawnSync('openssl', [
    'req',
    '-x509',
    '-newkey',
    'rsa:2048',
    '-nodes',
    '-subj',
    '/CN=portal.test',
    '-keyout',
    key,
    '-out',
    cert,
  ]);
  const flags = ['--classes', PORTS, '--tls-key', key, '--tls-cert', cert];
  const node = await serve(
    t,
    [await buildApplication('portal', home, 'jakarta'), '--with-tomcat', home, ...flags],
    options,
  );
  async function get(target: string) {
    const request = https.get(node.url + target, {
      ca: fs.readFileSync(cert),
      headers: { Host: 'portal.test' },
      localAddress: OUTSIDER,
      agent: false,
    });
    return text((await once(request, 'response'))[0]);
  }
  t.regex(
    await get('legacy/connection'),
    new RegExp(`^${OUTSIDER} ${OUTSIDER} https true 443 ${new URL(node.url).port} `),
  );
  t.regex(await get('open/x'), /^look: REQUEST GET https:\/\/portal\.test\/open\/x /);
  node.child.kill('SIGKILL');
  await until(() => leftovers().length === 0);
});

test.serial('a start that fails in Tomcat is reported with its cause, and leaves nothing', async (t) => {
  const { options, leftovers } = isolated(t);
  const app = writeFolder(t, {
    'WEB-INF/web.xml': '<web-app><listener><listener-class>shop.Absent</listener-class></listener></web-app>',
  });
  const { status, stderr } = await run(['serve', app, '--port', '0', '--with-tomcat', DEBIAN_TOMCAT], options);
  t.is(status, 1);
  t.regex(stderr, /error BRIDGE_TOMCAT_FAILED: .*ClassNotFoundException: shop\.Absent/);
  t.deepEqual(leftovers(), []);
});
