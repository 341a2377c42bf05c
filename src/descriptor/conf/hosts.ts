import { UsageError } from '../../core/errors.js';
import { error } from '../../core/finding.js';
import { startOf, type Position } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import type { Folder } from '../folder.js';
import type { Reading } from '../reading.js';
import type { HostNames } from '../server-model.js';
import type { XmlElement } from '../xml-model.js';
import { folderFromBase } from './conf-paths.js';
import { wantedConnectors } from './connector.js';
import { attributeOf, childrenOf, readRoot, requiredAttribute } from './elements.js';

/** A virtual host, with all that `server.xml` says around it. */
export interface Host {
  readonly name: string;
  readonly aliases: readonly string[];
  /** Absent without a `server.xml`. */
  readonly elements?: Readonly<Record<'server' | 'service' | 'engine' | 'host', XmlElement>>;
  readonly connectors: readonly XmlElement[];
  /** Where its context files are: `conf/ENGINE/HOST`. */
  readonly xmlBase?: Folder;
  readonly appBase?: Folder;
  readonly at: Position;
}

/** The hosts that `--virtual-host` and `--connector` leave; there is at least one. */
export function wantedHosts(reading: Reading): [Host, ...Host[]] {
  const [first = impliedHost('Catalina', 'localhost', reading), ...others] = readHosts(reading);
  const all = [first, ...others];
  const connectors = wantedConnectors([...new Set(all.flatMap((host) => host.connectors))], reading);
  const { connector, virtualHost } = reading.options;
  const served = all.filter((host) => connector === undefined || host.connectors.some((c) => connectors.includes(c)));
  const [wanted, ...more] = served.filter((host) => virtualHost === undefined || answersTo(host, virtualHost));
  if (wanted) return [wanted, ...more];
  throw new UsageError(`no <Host> is named ${quote(virtualHost ?? '')}; there are: ${listHosts(served)}`);
}

/** Nothing if the engine has no hosts but these. */
export function hostNamesOf(own: readonly Host[]): HostNames | undefined {
  const engines = own.flatMap(({ elements }) => elements?.engine ?? []);
  const others = childrenOf(engines, 'Host').filter((host) => !own.some(({ elements }) => elements?.host === host));
  if (others.length === 0) return undefined;
  const ownNames = own.flatMap(({ elements }) => (elements ? namesOf(elements.host) : []));
  const defaults = engines.map((engine) => attributeOf(engine, 'defaultHost')?.text.toLowerCase() ?? '');
  return {
    own: ownNames,
    others: others.flatMap(namesOf),
    isDefault: defaults.every((name) => ownNames.includes(name)),
  };
}

export function defaultHostOf({ elements }: Host): string | undefined {
  return elements && attributeOf(elements.engine, 'defaultHost')?.text.toLowerCase();
}

function namesOf(host: XmlElement): string[] {
  const aliases = childrenOf(host, 'Alias').map(({ content }) => content.text);
  return [attributeOf(host, 'name')?.text ?? '', ...aliases].map((name) => name.toLowerCase());
}

export function listHosts(hosts: readonly Host[]): string {
  return hosts.map(({ name }) => quote(name)).join(', ');
}

function answersTo({ name, aliases }: Host, wanted: string): boolean {
  return [name, ...aliases].some((known) => known.toLowerCase() === wanted.toLowerCase());
}

function readHosts(reading: Reading): Host[] {
  const { conf, report } = reading;
  if (!conf) return [];
  const source = conf.read('server.xml');
  if (!source) return hostsOfFolders(conf, reading);
  const server = readRoot(source, 'Server', reading);
  if (!server) return [];
  const hosts = childrenOf(server, 'Service').flatMap((service) =>
    childrenOf(service, 'Engine').flatMap((engine) =>
      childrenOf(engine, 'Host').map((host) => declaredHost({ server, service, engine, host }, reading)),
    ),
  );
  if (hosts.length === 0) {
    const fix = 'Put a <Host> inside <Engine>, inside <Service>.';
    report(error('CONF_INCOMPLETE', server.at, 'there is no host to run the application', fix));
  }
  return hosts;
}

function declaredHost(elements: NonNullable<Host['elements']>, reading: Reading): Host {
  const { service, engine, host } = elements;
  const name = requiredAttribute(host, 'name', reading.report)?.text.toLowerCase() ?? '';
  const engineName = attributeOf(engine, 'name')?.text ?? 'Catalina';
  return {
    name,
    aliases: childrenOf(host, 'Alias').map(({ content }) => content.text),
    elements,
    connectors: childrenOf(service, 'Connector'),
    xmlBase: folderFromBase(attributeOf(host, 'xmlBase')?.text ?? `conf/${engineName}/${name}`, reading),
    appBase: folderFromBase(attributeOf(host, 'appBase')?.text ?? 'webapps', reading),
    at: host.at,
  };
}

/** Without a `server.xml`, the folders that hold context files tell the names of the engine and the host. */
function hostsOfFolders(conf: Folder, reading: Reading): Host[] {
  const foldersIn = (folder: Folder): string[] => folder.list().filter((name) => folder.hasFolder(name));
  return foldersIn(conf)
    .flatMap((engine) => foldersIn(conf.at(engine)).map((host) => impliedHost(engine, host, reading)))
    .filter(({ xmlBase }) => xmlBase?.list().some((name) => /\.xml(?:\.default)?$/i.test(name)));
}

function impliedHost(engine: string, name: string, reading: Reading): Host {
  const xmlBase = folderFromBase(`conf/${engine}/${name}`, reading);
  const appBase = folderFromBase('webapps', reading);
  return { name, aliases: [], connectors: [], xmlBase, appBase, at: startOf(xmlBase?.name ?? name) };
}
