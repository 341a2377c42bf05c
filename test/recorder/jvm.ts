import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import readline from 'node:readline';
import { classPathOf } from './class-path.js';
import { stockConf } from './stock-conf.js';
import { runsPages, type Target } from './targets.js';

export interface Deployable {
  readonly webapp: string;
  /** Its files replace the stock ones. */
  readonly conf?: string;
  readonly contextPath?: string;
  readonly listen?: string;
}

/** A JVM that hosts one application after another in real Tomcat. */
export async function startJvm(target: Target) {
  const classPath = await classPathOf(target);
  const base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'webxml-tomcat-')));
  const java = spawn('java', [...javaOptions(base, classPath, target), 'Launcher']);
  const closed = once(java, 'close');
  const replies = readline.createInterface(java.stdout)[Symbol.asyncIterator]();
  let log = '';
  java.stdin.on('error', (error) => (log += `${error.message}\n`));
  java.stderr.setEncoding('utf8').on('data', (text) => (log += text));

  async function ask(command: string): Promise<string> {
    java.stdin.write(`${command}\n`);
    const { value, done } = await replies.next();
    if (done) throw new Error(`the JVM of ${target.name} ended:\n${log}`);
    return value;
  }

  return {
    /** Gives the port, or nothing if Tomcat refuses the application. `undeploy` follows in either case. */
    async deploy(application: Deployable): Promise<number | undefined> {
      log = '';
      fillBase(base, application, target);
      const reply = await ask(application.listen ?? '127.0.0.1');
      return reply === 'refused' ? undefined : Number(reply);
    },
    undeploy: () => ask('stop'),
    /** Since the last `deploy`. */
    log: () => log,
    async close() {
      java.stdin.end();
      await closed;
      fs.rmSync(base, { recursive: true, force: true });
    },
  };
}

export type Jvm = Awaited<ReturnType<typeof startJvm>>;

function javaOptions(base: string, classPath: readonly string[], target: Target): string[] {
  const ownJars = classPath.map((entry) => path.basename(entry)).join(',');
  const properties = {
    'catalina.base': base,
    'catalina.home': base,
    'user.language': 'en',
    'user.country': 'US',
    'user.timezone': 'GMT',
    'java.util.logging.SimpleFormatter.format': '%4$s %5$s%6$s%n',
    'file.encoding': 'UTF-8',
    // Tomcat looks up names that it finds in headers. With this file, Java asks no name server.
    'jdk.net.hosts.file': path.join(base, 'hosts'),
    'tomcat.util.scan.DefaultJarScanner.jarsToSkip': ownJars,
    'tomcat.util.scan.StandardJarScanFilter.jarsToSkip': ownJars,
    // Jasper finds the tag libraries in these.
    ...(runsPages(target) && {
      'tomcat.util.scan.StandardJarScanFilter.jarsToScan': '*jstl*,*taglibs*,spring-webmvc*',
    }),
  };
  return [
    // Each application lives for a moment, so a quick start counts for more than fast code.
    '-XX:TieredStopAtLevel=1',
    '-XX:+UseSerialGC',
    // As catalina.sh does, for the clean-up after an application.
    ...['java.base/java.lang', 'java.base/java.io', 'java.base/java.util', 'java.rmi/sun.rmi.transport'].map(
      (name) => `--add-opens=${name}=ALL-UNNAMED`,
    ),
    ...Object.entries(properties).map(([name, value]) => `-D${name}=${value}`),
    '-cp',
    classPath.join(path.delimiter),
  ];
}

function fillBase(base: string, { webapp, conf, contextPath }: Deployable, target: Target): void {
  for (const name of fs.readdirSync(base)) fs.rmSync(path.join(base, name), { recursive: true });
  fs.writeFileSync(path.join(base, 'hosts'), `127.0.0.1 localhost ${os.hostname()}\n::1 localhost\n`);
  fs.mkdirSync(path.join(base, 'conf'));
  for (const [name, text] of Object.entries(stockConf(target))) fs.writeFileSync(path.join(base, 'conf', name), text);
  if (conf) fs.cpSync(conf, path.join(base, 'conf'), { recursive: true });
  const name = contextPath?.slice(1).replaceAll('/', '#') || 'ROOT';
  fs.cpSync(webapp, path.join(base, 'webapps', name), { recursive: true, preserveTimestamps: true });
}
