// How each server is started: a function from a port to a command line.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { BIN } from '../test/support/command.js';
import { PROJECT } from '../test/support/folders.js';
import { SIX_FILTERS, writeApplication } from './applications.js';
import { PACE } from './pace.js';

const TOMCAT_HOME = process.env.CATALINA_HOME ?? '/usr/share/tomcat10';

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'webxml-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

export const newFolder = () => fs.mkdtempSync(path.join(scratch, 'in-'));

export function written(application) {
  const folder = newFolder();
  writeApplication(folder, application);
  return folder;
}

export function webxml(application = SIX_FILTERS) {
  const folder = written(application);
  return { command: (port) => [process.execPath, BIN, 'serve', folder, '--port', port] };
}

export function nodeServer(name) {
  const folder = written(SIX_FILTERS);
  return { command: (port) => [process.execPath, path.join(import.meta.dirname, `servers/${name}.js`), port, folder] };
}

const stockConf = () => ['skel/conf', 'conf'].map((name) => path.join(TOMCAT_HOME, name)).find(fs.existsSync);

export const hasTomcat = () => stockConf() !== undefined;

let javaClasses;

/** The application as Tomcat runs it, with the servlets in Java. */
function writeWithJava(folder, application, jars = []) {
  if (!javaClasses) {
    const sources = ['Greeting', 'Catalog'].map((name) => path.join(PROJECT, `bench/${name}.java`));
    execFileSync('javac', ['-cp', `${TOMCAT_HOME}/lib/*`, '-d', (javaClasses = newFolder()), ...sources]);
  }
  writeApplication(folder, application);
  fs.cpSync(javaClasses, path.join(folder, 'WEB-INF/classes'), { recursive: true });
  for (const jar of jars) fs.cpSync(jar, path.join(folder, 'WEB-INF/lib', path.basename(jar)));
}

export function bridged(application) {
  const folder = newFolder();
  writeWithJava(folder, application);
  return {
    command: (port) => [process.execPath, BIN, 'serve', folder, '--port', port, '--with-tomcat', TOMCAT_HOME],
    // It has a Tomcat to stop.
    stopSignal: 'SIGTERM',
  };
}

export function tomcat(application = SIX_FILTERS, jars = []) {
  const base = newFolder();
  writeWithJava(path.join(base, 'webapps/ROOT'), application, jars);
  fs.cpSync(stockConf(), path.join(base, 'conf'), { recursive: true, dereference: true });
  fs.mkdirSync(path.join(base, 'temp'));
  fs.writeFileSync(
    path.join(base, 'conf/server.xml'),
    `<Server port="-1"><Service name="Catalina">
      <Connector address="127.0.0.1" port="\${port}" maxKeepAliveRequests="-1"/>
      <Engine name="Catalina" defaultHost="localhost"><Host name="localhost"/></Engine>
    </Service></Server>`,
  );
  const variables = (port) => [`CATALINA_HOME=${TOMCAT_HOME}`, `CATALINA_BASE=${base}`, `CATALINA_OPTS=-Dport=${port}`];
  return {
    command: (port) => ['env', ...variables(port), path.join(TOMCAT_HOME, 'bin/catalina.sh'), 'run'],
    // Its compiler shares the one core.
    warmSeconds: PACE.jvmWarmSeconds,
    isSlowToStart: true,
  };
}

/** The servers that are compared with bare `node:http`, by name. Tomcat is left out where it is not installed. */
export function contenders() {
  const onNode = { webxml: webxml(), Fastify: nodeServer('fastify'), Express: nodeServer('express') };
  return Object.entries({ ...onNode, ...(hasTomcat() && { Tomcat: tomcat() }) });
}
