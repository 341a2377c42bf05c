// Real Tomcats and the three applications of this folder, built for either Servlet API.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { cached, fetchJars, run as runProgram } from '../../recorder/class-path.js';
import { SPRING_SECURITY_MVC } from '../../recorder/targets.js';
import { sendRaw } from '../../recorder/wire.js';
import { PROJECT, writeFolder } from '../../support/folders.js';
import { freePort } from '../../support/ports.js';

export const FIXTURES = path.join(PROJECT, 'test/integration/bridge');
export const PORTS = path.join(FIXTURES, 'ports');
export const CONF = path.join(FIXTURES, 'conf');
export const OUTSIDER = '127.0.0.2';
/** Each Tomcat lives for a moment, so a quick start counts for more than fast code. */
export const QUICK_JVM = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Duser.language=en -Duser.country=US';

const LOGGING = 'commons-logging:commons-logging:1.2';
const LIBRARIES = {
  javax: { spring: SPRING_SECURITY_MVC['5.8'].jars, shiro: ['org.apache.shiro:shiro-web:1.13.0', LOGGING] },
  jakarta: {
    spring: SPRING_SECURITY_MVC['6.5'].jars,
    shiro: ['org.apache.shiro:shiro-web:2.0.6:jar:jakarta', LOGGING],
  },
};

/** Apache's download of a release, unpacked. */
export async function apacheTomcat(version: string) {
  const archive = (await fetchJars([`org.apache.tomcat:tomcat:${version}:tar.gz`]))[0];
  return cached([archive], (draft) => runProgram('tar', ['xzf', archive, '--strip-components=1'], draft));
}

function filesIn(folder: string) {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => fs.statSync(path.join(folder, name)).isFile())
    .map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]);
}

/** The folder of `portal`, `shiro` or `spring`, with its classes and libraries. */
export async function buildApplication(name: string, home: string, api: 'javax' | 'jakarta') {
  const jars = name === 'portal' ? [] : await fetchJars(LIBRARIES[api][name]);
  const [files, sources] = [
    filesIn(path.join(FIXTURES, name)),
    filesIn(path.join(FIXTURES, 'java', name === 'spring' ? 'shop' : 'portal')),
  ];
  return cached([api, jars, files, sources], async (draft) => {
    for (const [file, text] of [...files, ...sources.map(([file, text]) => [`WEB-INF/src/${file}`, text])]) {
      fs.mkdirSync(path.dirname(path.join(draft, file)), { recursive: true });
      fs.writeFileSync(path.join(draft, file), text.replaceAll('jakarta.servlet', `${api}.servlet`));
    }
    for (const jar of jars) fs.cpSync(jar, path.join(draft, 'WEB-INF/lib', path.basename(jar)));
    const classPath = [path.join(home, 'lib/servlet-api.jar'), ...jars].join(path.delimiter);
    const args = ['-proc:none', '-nowarn', '-cp', classPath, '-d', 'WEB-INF/classes'];
    await runProgram('javac', [...args, ...sources.map(([file]) => `WEB-INF/src/${file}`)], draft);
  });
}

/** A Tomcat that is run separately, by its own script. `bridge` is a folder that `webxml bridge` wrote. */
export async function separateTomcat(t, home: string, applications: Record<string, string>, bridge?: string) {
  let java;
  async function stop() {
    if (java?.kill('SIGKILL')) await once(java, 'exit');
  }
  const base = writeFolder(t, { 'temp/.keep': '' });
  t.teardown(stop);
  fs.cpSync(CONF, path.join(base, 'conf'), { recursive: true });
  for (const name of ['web.xml', 'catalina.properties'])
    fs.cpSync(path.join(home, 'conf', name), path.join(base, 'conf', name));
  for (const [name, folder] of Object.entries(applications))
    fs.cpSync(folder, path.join(base, 'webapps', name), { recursive: true });
  if (bridge) {
    fs.cpSync(path.join(bridge, 'webxml-bridge.jar'), path.join(base, 'lib/webxml-bridge.jar'));
    fs.cpSync(path.join(bridge, 'webxml-bridge.key'), path.join(base, 'conf/webxml-bridge.key'));
  }
  const port = await freePort();
  let log = '';
  async function start() {
    const options = `${QUICK_JVM} -Xmx200m -XX:+PerfDisableSharedMem -Dport=${port}`;
    const env = { ...process.env, CATALINA_HOME: home, CATALINA_BASE: base, CATALINA_OPTS: options };
    java = spawn('sh', [path.join(home, 'bin/catalina.sh'), 'run'], { env, stdio: ['ignore', 'ignore', 'pipe'] });
    log = '';
    java.stderr.setEncoding('utf8').on('data', (text) => (log += text));
    const hasEnded = () => (java.exitCode ?? java.signalCode) !== null;
    await until(() => /Server startup in/.test(log) || hasEnded(), 300_000);
    if (hasEnded() || /SEVERE/.test(log)) throw new Error(`Tomcat did not start:\n${log}`);
  }
  await start();
  return { url: `http://127.0.0.1:${port}`, port, base, start, stop, log: () => log };
}

export async function until(isTrue: () => unknown, patienceMs = 30_000) {
  for (const deadline = Date.now() + patienceMs; !(await isTrue());) {
    if (Date.now() > deadline) throw new Error(`this never came true: ${String(isTrue)}`);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

/** A client with a cookie jar. */
export function browser(url: string, contextPath: string) {
  const { hostname, port } = new URL(url);
  const jar = new Map<string, string>();
  return async function ask(
    target: string,
    { steps, body, type, method, from = OUTSIDER, headers = [] }: Record<string, unknown> = {},
  ) {
    const bytes = Buffer.from(body ?? '');
    const answer = await sendRaw(hostname, Number(port), {
      method: method ?? (body === undefined ? 'GET' : 'POST'),
      url: contextPath + target,
      headers: [
        'Host',
        'portal.test:8000',
        'Connection',
        'close',
        ...headers,
        ...(steps ? ['Steps', steps] : []),
        ...(jar.size > 0 ? ['Cookie', [...jar].map((pair) => pair.join('=')).join('; ')] : []),
        ...(body === undefined
          ? []
          : ['Content-Type', type ?? 'application/x-www-form-urlencoded', 'Content-Length', String(bytes.length)]),
      ],
      body: bytes,
      remoteAddress: from,
    });
    const trimmed = Object.fromEntries(
      Object.entries(answer.headers).map(([name, values]) => [name, values.map((value) => value.trim())]),
    );
    for (const [name, value] of (trimmed['set-cookie'] ?? []).map((each) => each.split(/[=;]/))) jar.set(name, value);
    return { status: answer.status, headers: trimmed, body: answer.body.toString() };
  };
}
