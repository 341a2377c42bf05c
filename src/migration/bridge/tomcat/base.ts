// The CATALINA_BASE of `--with-tomcat`: the user's conf folder, cut down to one application and one private connector.
import fs from 'node:fs';
import path from 'node:path';
import { StartError } from '../../../core/errors.js';
import { isError, type Finding } from '../../../core/finding.js';
import type { Options } from '../../../core/options.js';
import { escapeHtml } from '../../../core/printable.js';
import { contextNameOf, normalContextPath } from '../../../descriptor/context-path.js';
import type { Deployment } from '../../../descriptor/deployment.js';
import type { XmlElement } from '../../../descriptor/xml-model.js';
import { readXml } from '../../../descriptor/xml.js';
import type { Installation } from './installation.js';

export const PORT_PROPERTY = 'webxml.bridge.port';
/** What the ticket and the hop to Tomcat add to a request's head. */
const ADDED = { headers: 4, bytes: 2048 };
/** The attributes of a connector that belong to its own port and protocol. */
const OF_THE_PORT =
  /^(?:ssl.*|(?:key|trust)store.*|key(?:Alias|Pass)|clientAuth|ciphers|secret.*|requiredSecret|unixDomain.*)$/i;
const LOGGING = `handlers = java.util.logging.ConsoleHandler
java.util.logging.ConsoleHandler.formatter = java.util.logging.SimpleFormatter
java.util.logging.SimpleFormatter.format = %4$s: %5$s%6$s%n
`;

interface Element {
  readonly name: string;
  attributes: Record<string, string | undefined>;
  children: Element[];
  readonly text?: string;
}

function element(name: string, attributes: Element['attributes'] = {}, ...children: Element[]): Element {
  return { name, attributes, children };
}

function named(parent: Element, name: string): Element[] {
  return parent.children.filter((child) => child.name === name);
}

export class TomcatBase {
  readonly #conf: string;

  constructor(
    private readonly folder: string,
    private readonly tomcat: Installation,
    private readonly deployment: Deployment,
    private readonly options: Options,
  ) {
    this.#conf = path.join(folder, 'conf');
  }

  write(documentRoot: string): void {
    for (const name of ['conf', 'lib', 'logs', 'temp', 'webapps']) fs.mkdirSync(path.join(this.folder, name));
    this.#copyConf();
    const server = this.#read(path.join(this.#conf, 'server.xml')) ?? this.#plainServer();
    const { service, engine, host } = this.#chooseHost(server);
    const connector = this.#connector(service);
    const listener = element('Listener', { className: 'webxml.bridge.ManagedTomcat' });
    keepOnly(server, 'Service', service).unshift(listener);
    keepOnly(service, 'Connector').unshift(connector);
    keepOnly(engine, 'Host', host);
    server.attributes.port = '-1';
    engine.attributes.defaultHost = host.attributes.name;
    this.#placeApplication(engine, host, documentRoot);
    Object.assign(host.attributes, {
      appBase: 'webapps',
      xmlBase: 'contexts',
      autoDeploy: 'false',
      deployOnStartup: 'true',
    });
    Object.assign(host.attributes, { legacyAppBase: undefined, deployIgnore: undefined });
    this.#writeXml('conf/server.xml', server);
    fs.writeFileSync(path.join(this.#conf, 'logging.properties'), LOGGING);
  }

  #copyConf(): void {
    const { conf } = this.options;
    if (conf !== undefined) {
      // Links are followed, so that writing to a copy never changes the original.
      copyFolder(conf, this.#conf);
      // Drivers and realms that the configuration names lie beside it.
      const lib = path.resolve(conf, '../lib');
      const isOwnLib =
        fs.existsSync(lib) && fs.realpathSync(lib) !== fs.realpathSync(path.join(this.tomcat.home, 'lib'));
      for (const name of isOwnLib ? fs.readdirSync(lib) : []) {
        if (/\.(?:jar|properties|xml)$/.test(name))
          fs.copyFileSync(path.join(lib, name), path.join(this.folder, 'lib', name));
      }
    }
    for (const name of ['web.xml', 'catalina.properties']) {
      const [stock, own] = [this.tomcat.stockFile(name), path.join(this.#conf, name)];
      if (stock !== undefined && !fs.existsSync(own)) fs.writeFileSync(own, fs.readFileSync(stock));
    }
    // A user's file with nothing but values for `${name}` would leave Tomcat without its own classes.
    const properties = path.join(this.#conf, 'catalina.properties');
    if (fs.existsSync(properties) && /^\s*common\.loader\b/m.test(fs.readFileSync(properties, 'latin1'))) return;
    const folders = ['base', 'home'].flatMap((name) => [
      `"\${catalina.${name}}/lib"`,
      `"\${catalina.${name}}/lib/*.jar"`,
    ]);
    fs.appendFileSync(properties, `\ncommon.loader=${folders.join(',')}\n`);
  }

  /** As when webxml reads a conf folder itself, `tomcat-users.xml` alone makes a realm. */
  #plainServer(): Element {
    const hasUsers = fs.existsSync(path.join(this.#conf, 'tomcat-users.xml'));
    const realm = hasUsers ? [element('Realm', { className: 'org.apache.catalina.realm.MemoryRealm' })] : [];
    const engine = element(
      'Engine',
      { name: 'Catalina' },
      ...realm,
      element('Host', { name: this.options.virtualHost ?? 'localhost' }),
    );
    return element('Server', {}, element('Service', { name: 'Catalina' }, engine));
  }

  #chooseHost(server: Element): Record<'service' | 'engine' | 'host', Element> {
    const { virtualHost, connector } = this.options;
    const wanted = virtualHost?.toLowerCase() ?? this.deployment.server.hostNames?.own[0];
    const hosts = named(server, 'Service')
      .filter(
        (service) =>
          connector === undefined ||
          named(service, 'Connector').some((each) => each.attributes.port === String(connector)),
      )
      .flatMap((service) =>
        named(service, 'Engine').flatMap((engine) => named(engine, 'Host').map((host) => ({ service, engine, host }))),
      );
    const namesOf = (host: Element): unknown[] =>
      [host.attributes.name, ...named(host, 'Alias').map(({ text }) => text)].map((name) => name?.toLowerCase());
    const chosen =
      hosts.find(({ host }) => namesOf(host).includes(wanted)) ??
      hosts.find(({ engine, host }) => namesOf(host).includes(engine.attributes.defaultHost?.toLowerCase())) ??
      hosts[0];
    return chosen ?? this.#chooseHost(Object.assign(server, this.#plainServer()));
  }

  #connector(service: Element): Element {
    const { options } = this;
    const all = named(service, 'Connector');
    const isPlain = ({ attributes }: Element): boolean =>
      !/ajp/i.test(attributes.protocol ?? '') && attributes.SSLEnabled !== 'true';
    const original =
      all.find(({ attributes }) => attributes.port === String(options.connector)) ?? all.find(isPlain) ?? all[0];
    const kept = Object.entries(original?.attributes ?? {}).filter(([name]) => !OF_THE_PORT.test(name));
    const { maxHttpHeaderSize, maxHeaderCount, scheme, secure } = this.deployment.server.connector;
    const { relaxedPathChars, relaxedQueryChars, encodedSolidusHandling, URIEncoding } = options;
    const given = Object.entries({ relaxedPathChars, relaxedQueryChars, encodedSolidusHandling, URIEncoding });
    return element('Connector', {
      ...Object.fromEntries([...kept, ...given.filter(([, value]) => value !== undefined)]),
      protocol: 'org.apache.coyote.http11.Http11NioProtocol',
      address: '127.0.0.1',
      port: `\${${PORT_PROPERTY}}`,
      bindOnInit: 'false',
      scheme,
      secure: String(secure),
      maxKeepAliveRequests: '-1',
      maxHttpRequestHeaderSize: undefined,
      maxHttpHeaderSize: String(maxHttpHeaderSize + ADDED.bytes),
      maxHeaderCount: String(maxHeaderCount < 0 ? -1 : maxHeaderCount + ADDED.headers),
    });
  }

  /** The application runs where it lies. Tomcat never deletes a `docBase` outside its `appBase`. */
  #placeApplication(engine: Element, host: Element, docBase: string): void {
    const { contextPath } = this.deployment;
    const xmlBase = path.resolve(
      this.folder,
      host.attributes.xmlBase ?? `conf/${engine.attributes.name}/${host.attributes.name}`,
    );
    const files = fs.existsSync(xmlBase) ? fs.readdirSync(xmlBase).sort() : [];
    fs.mkdirSync(path.join(this.folder, 'contexts'));
    for (const name of files.filter((each) => each.endsWith('.xml.default'))) {
      fs.copyFileSync(path.join(xmlBase, name), path.join(this.folder, 'contexts', name));
    }
    const inline = named(host, 'Context').find(
      ({ attributes }) => normalContextPath(attributes.path ?? '') === contextPath,
    );
    keepOnly(host, 'Context', inline);
    const defined = files.findLast((name) => /\.xml$/i.test(name) && contextNameOf(name).path === contextPath);
    const file = defined === undefined ? path.join(docBase, 'META-INF/context.xml') : path.join(xmlBase, defined);
    const context = inline ?? this.#read(file) ?? element('Context');
    context.attributes = {
      ...context.attributes,
      docBase,
      path: inline && contextPath,
      antiResourceLocking: undefined,
    };
    if (!inline) this.#writeXml(`contexts/${contextPath.slice(1).replaceAll('/', '#') || 'ROOT'}.xml`, context);
  }

  /** `${name}` is filled in as webxml reads it, so `${catalina.base}` stays the folder that the user knows. */
  #read(file: string): Element | undefined {
    if (!fs.existsSync(file)) return undefined;
    const findings: Finding[] = [];
    const property = (name: string): string | undefined =>
      name === 'catalina.home' ? this.tomcat.home : this.deployment.property(name);
    const shown =
      this.options.conf !== undefined && file.startsWith(this.#conf)
        ? path.join(this.options.conf, path.relative(this.#conf, file))
        : file;
    const document = readXml(fs.readFileSync(file), shown, { report: (finding) => findings.push(finding), property });
    if (!document) throw new StartError(findings.filter(isError));
    return this.#copy(document.root);
  }

  #copy({ name, attributes, children, content }: XmlElement): Element {
    const copy = Object.fromEntries(attributes.map(({ name: key, value }) => [key.text, value.text]));
    // The temporary folder is removed, and an access log must outlast that.
    if (
      name === 'Valve' &&
      /^org\.apache\.catalina\.valves\.(?:Extended|Json)?AccessLogValve$/.test(copy.className ?? '')
    ) {
      copy.directory = path.resolve(this.deployment.base ?? '', copy.directory ?? 'logs');
    }
    return { name, attributes: copy, children: children.map((child) => this.#copy(child)), text: content.text };
  }

  #writeXml(file: string, root: Element): void {
    fs.writeFileSync(path.join(this.folder, file), `<?xml version="1.0" encoding="UTF-8"?>\n${xmlOf(root)}`);
  }
}

/** Drops the other children of that name, and gives the children. */
function keepOnly(parent: Element, name: string, kept?: Element): Element[] {
  return (parent.children = parent.children.filter((child) => child.name !== name || child === kept));
}

function xmlOf({ name, attributes, children, text = '' }: Element): string {
  const escape = (value: string): string =>
    escapeHtml(value).replace(/[\t\n\r]/g, (space) => `&#${space.charCodeAt(0)};`);
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escape(value)}"`,
  );
  return `<${name}${written.join('')}>${escape(text)}${children.map(xmlOf).join('')}</${name}>\n`;
}

function copyFolder(from: string, to: string): void {
  fs.mkdirSync(to, { recursive: true });
  for (const name of fs.readdirSync(from)) {
    const stats = fs.statSync(path.join(from, name), { throwIfNoEntry: false });
    if (stats?.isDirectory()) copyFolder(path.join(from, name), path.join(to, name));
    else if (stats?.isFile()) fs.writeFileSync(path.join(to, name), fs.readFileSync(path.join(from, name)));
  }
}
