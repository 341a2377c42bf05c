// Which applications Tomcat deploys from a webapps folder and its conf folder, and at which paths.
import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../core/errors.js';
import type { Options } from '../core/options.js';
import { quote } from '../core/printable.js';
import { tomcatVersion } from '../core/tomcat-version.js';
import { parseJavaBoolean } from '../java/numbers.js';
import { compilePattern } from '../java/regex.js';
import { isFolder } from './application.js';
import { definitionsOf, type Definition } from './conf/definitions.js';
import { attributeOf } from './conf/elements.js';
import { listHosts, wantedHosts, type Host } from './conf/hosts.js';
import { contextNameOf, type ContextName } from './context-path.js';
import { Folder } from './folder.js';
import type { Reading } from './reading.js';
import { readProperties } from './system-properties.js';

/** Tomcat gives this file the time of the WAR that it has unpacked. */
const WAR_TRACKER = 'META-INF/war-tracker';

export interface DeployedContext extends ContextName {
  /** The folder or the WAR. It may not exist, if a `<Context>` names it. */
  readonly location: string;
}

export interface Webapps {
  /** One for each path: the latest version. */
  readonly contexts: readonly DeployedContext[];
  /** The versions that a later one hides. */
  readonly superseded: readonly DeployedContext[];
  /** The `<Host>` that has the folder, where `server.xml` has several. */
  readonly virtualHost: string | undefined;
}

/** What a WAR or a folder at this path is called, without a version: `ROOT`, or `shop#admin`. */
export function baseNameOf(contextPath: string): string {
  return contextPath.slice(1).replaceAll('/', '#') || 'ROOT';
}

/** Problems in the conf folder are passed over here, since each application reports them when it is read. */
export async function readWebapps(folder: string, options: Options): Promise<Webapps> {
  if (!isFolder(folder, 'the webapps folder')) throw new UsageError(`the webapps folder ${quote(folder)} is a file`);
  const report = (): void => undefined;
  const conf = options.conf === undefined ? undefined : new Folder(options.conf, report);
  const property = await readProperties(options, conf, report);
  const tomcat = tomcatVersion(options.tomcat);
  const reading: Reading = { application: { file: folder }, conf, contextPath: '', options, tomcat, property, report };
  const hosts = wantedHosts(reading);
  const host = hostOf(folder, hosts);
  const all = new AppBase(folder, host).contexts(definitionsOf(host, reading));
  const isLatest = (one: DeployedContext): boolean =>
    !all.some((other) => other.path === one.path && other.version > one.version);
  return {
    contexts: all.filter(isLatest).sort((one, other) => (one.path < other.path ? -1 : 1)),
    superseded: all.filter((context) => !isLatest(context)),
    virtualHost: hosts.length > 1 ? host.name : options.virtualHost,
  };
}

function hostOf(folder: string, hosts: readonly [Host, ...Host[]]): Host {
  const isOurs = ({ appBase }: Host): boolean =>
    appBase !== undefined && fs.existsSync(appBase.path) && fs.realpathSync(appBase.path) === fs.realpathSync(folder);
  const [host, ...others] = hosts.length === 1 ? hosts : hosts.filter(isOurs);
  if (host && others.length === 0) return host;
  throw new UsageError(
    `the hosts ${listHosts(hosts)} could each have ${quote(folder)}: choose one with --virtual-host`,
  );
}

class AppBase {
  constructor(
    private readonly folder: string,
    private readonly host: Host,
  ) {}

  /** Tomcat's order is `server.xml`, context files, WARs and folders. The first to claim a name keeps it. */
  contexts(definitions: readonly Definition[]): DeployedContext[] {
    const scans = this.#flag('deployOnStartup') || this.#flag('autoDeploy');
    const ignored = this.#attribute('deployIgnore');
    const pattern = ignored === undefined ? undefined : compilePattern(ignored);
    const isScanned = (name: string): boolean => scans && !pattern?.matchesWhole(name);
    const defined = definitions
      .filter(({ inServerXml, at }) => inServerXml || isScanned(path.basename(at.file)))
      .map((definition) => ({ ...definition, location: this.#locationOf(definition) }));
    const found = fs
      .readdirSync(this.folder)
      .filter((name) => isScanned(name) && !/^(?:\.|(?:META|WEB)-INF$)/i.test(name))
      .flatMap((name) => {
        const location = path.join(this.folder, name);
        const isDirectory = fs.statSync(location, { throwIfNoEntry: false })?.isDirectory();
        if (!isDirectory && !/\.war$/i.test(name)) return [];
        const baseName = isDirectory ? name : name.slice(0, -'.war'.length);
        const unpacked = this.#warOrFolder(path.join(this.folder, baseName), isDirectory ? undefined : location);
        return { ...contextNameOf(`${baseName}.war`), location: unpacked, isDirectory };
      })
      .sort((one, other) => Number(one.isDirectory) - Number(other.isDirectory));
    const all = [...defined, ...found].map(({ path: at, version, location }) => ({ path: at, version, location }));
    return all.filter((one) => all.find((other) => other.path === one.path && other.version === one.version) === one);
  }

  #locationOf({ path: contextPath, version, element, inServerXml }: Definition): string {
    const written = element && attributeOf(element, 'docBase')?.text;
    const docBase = written === undefined ? undefined : path.resolve(this.folder, written);
    // Tomcat ignores the docBase of a context file if it lies inside the appBase.
    const counts = docBase !== undefined && (inServerXml || !docBase.startsWith(path.resolve(this.folder) + path.sep));
    const location = counts ? docBase : path.join(this.folder, baseNameOf(contextPath) + (version && `##${version}`));
    return /\.war$/i.test(location) ? location : this.#warOrFolder(location);
  }

  /** Tomcat runs the folder beside a WAR, unless it has unpacked that folder from another version of the WAR. */
  #warOrFolder(folder: string, war = `${folder}.war`): string {
    const timeOf = (file: string): number | undefined => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;
    const packedAt = timeOf(war);
    if (packedAt === undefined) return folder;
    if (!this.#flag('unpackWARs') || !fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return war;
    const unpackedFrom = timeOf(path.join(folder, WAR_TRACKER)) ?? packedAt;
    return Math.abs(unpackedFrom - packedAt) < 2 ? folder : war;
  }

  #attribute(name: string): string | undefined {
    const { elements } = this.host;
    return elements && attributeOf(elements.host, name)?.text;
  }

  #flag(name: string): boolean {
    return parseJavaBoolean(this.#attribute(name) ?? 'true');
  }
}
