import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';

export const DEBIAN_TOMCAT = '/usr/share/tomcat10';

const SERVER_XML = `<Server port="-1">
  <Service name="Catalina">
    <Connector address="127.0.0.1" port="0"/>
    <Engine name="Catalina" defaultHost="localhost">
      <Realm className="org.apache.catalina.realm.MemoryRealm"/>
      <Host name="localhost" appBase="webapps"/>
    </Engine>
  </Service>
</Server>`;

/**
 * Runs Debian's whole Tomcat on the `webapps` and `conf` of `base` until the test ends, and gives its URL.
 * What `conf` lacks is added to it.
 */
export async function startDebianTomcat(t, base: string): Promise<string> {
  const stock = (name: string) => fs.readFileSync(path.join(DEBIAN_TOMCAT, 'skel/conf', name));
  const conf = {
    'server.xml': SERVER_XML,
    'tomcat-users.xml': '<tomcat-users/>',
    'web.xml': stock('web.xml'),
    'catalina.properties': stock('catalina.properties'),
  };
  for (const folder of ['conf', 'temp']) fs.mkdirSync(path.join(base, folder), { recursive: true });
  for (const [name, content] of Object.entries(conf)) {
    const file = path.join(base, 'conf', name);
    if (!fs.existsSync(file)) fs.writeFileSync(file, content);
  }
  const env = { ...process.env, CATALINA_BASE: base, JAVA_OPTS: '-XX:TieredStopAtLevel=1 -Duser.language=en' };
  const java = spawn(path.join(DEBIAN_TOMCAT, 'bin/catalina.sh'), ['run'], {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const closed = once(java, 'close');
  t.teardown(() => (java.kill('SIGKILL'), closed));
  let log = '';
  return new Promise((resolve, reject) => {
    java.stderr.setEncoding('utf8').on('data', (text) => {
      const port = /Starting ProtocolHandler \["[^"]*-(\d+)"\][^]*Server startup/.exec((log += text))?.[1];
      if (port) resolve(`http://127.0.0.1:${port}`);
    });
    closed.then(() => reject(new Error(`Tomcat ended:\n${log}`)), reject);
  });
}
