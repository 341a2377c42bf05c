// Builds the files of a conf folder.
import { webXml } from '../support/descriptors.js';

export const WEB_XML = 'webapps/shop/WEB-INF/web.xml';
export const PACKED = 'webapps/shop/META-INF/context.xml';
export const HOST_FOLDER = 'conf/Catalina/localhost';
export const SHOP = { [WEB_XML]: webXml() };

export const context = (attributes = '', ...children) => `<Context ${attributes}>${children.join('')}</Context>`;

/** An address rule, which is known by what it allows. */
export const valve = (allow) => `<Valve className="org.apache.catalina.valves.RemoteAddrValve" allow="${allow}"/>`;

export const realm = (pathname) => `<Realm className="org.apache.catalina.realm.MemoryRealm" pathname="${pathname}"/>`;

export const host = (name, attributes = '', ...children) =>
  `<Host name="${name}" ${attributes}>${children.join('')}</Host>`;

/** Each of `server`, `service` and `engine` goes inside the element of that name. */
export function serverXml({ server = '', service = '', engine = '', hosts = [host('localhost')] } = {}) {
  const engineElement = `<Engine name="Catalina" defaultHost="localhost">${engine}${hosts.join('')}</Engine>`;
  return `<Server port="-1">${server}<Service name="Catalina">${service}${engineElement}</Service></Server>`;
}

export const serverWithHost = (attributes, ...children) =>
  serverXml({ hosts: [host('localhost', attributes, ...children)] });
