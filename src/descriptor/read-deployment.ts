import path from 'node:path';
import { UsageError } from '../core/errors.js';
import { error, type Report } from '../core/finding.js';
import type { Options } from '../core/options.js';
import { startOf } from '../core/position.js';
import { quote } from '../core/printable.js';
import type { TomcatVersion } from '../core/tomcat-version.js';
import { isFolder, locateApplication } from './application.js';
import type { LibraryJar } from './archive/library.js';
import { parseContextPath } from './context-path.js';
import type { CodeGuard, Deployment } from './deployment.js';
import { Folder, pathInside } from './folder.js';
import type { Descriptor, Param } from './model.js';
import { readDescriptor } from './read-descriptor.js';
import type { ContextParameter, JarScanFilter, Reading, ServerConfiguration } from './reading.js';
import { connectorDefaults, contextDefaults, withConnectorOptions } from './server-defaults.js';
import type { ServerSettings } from './server-model.js';
import { readProperties } from './system-properties.js';

/**
 * Reads all that Tomcat would read to deploy `app`. Problems in files are reported, and the result is then a best
 * effort. The readers of conf folders, archives and classes are loaded only for an application that has them.
 */
export async function readDeployment(
  app: string,
  options: Options,
  tomcat: TomcatVersion,
  report: Report,
): Promise<Deployment> {
  const contextPath = parseContextPath(options.contextPath);
  const conf = confFolder(options, report);
  const property = await readProperties(options, conf, report);
  const application = await locateApplication(app, report);
  try {
    return await read({ application, conf, contextPath, options, tomcat, property, report });
  } catch (thrown) {
    await application.dispose?.();
    throw thrown;
  }
}

function confFolder({ conf, virtualHost, connector }: Options, report: Report): Folder | undefined {
  if (conf === undefined) {
    if (virtualHost === undefined && connector === undefined) return undefined;
    throw new UsageError('--virtual-host and --connector choose from a conf folder: give it with --conf');
  }
  if (!isFolder(conf, 'the conf folder')) throw new UsageError(`the conf folder ${quote(conf)} is a file`);
  const folder = new Folder(conf, report);
  // Taking Tomcat's own folder for its conf folder would find no rules, and start without them.
  if (!folder.has('server.xml') && folder.has(path.join('conf', 'server.xml'))) {
    throw new UsageError(`${quote(conf)} is not a conf folder: give ${quote(folder.nameOf('conf'))}`);
  }
  return folder;
}

async function read(reading: Reading): Promise<Deployment> {
  const { application, conf, contextPath, property } = reading;
  const { root, sources } = application;
  const { server, parameters, jarScanFilter, hostDefaults, namespaceAware } = await readServer(reading);
  const jars = await openJars(jarScanFilter, reading);
  const confDefaults = conf?.read('web.xml');
  const { descriptor, scannedJars } = readDescriptor(
    {
      file: application.file,
      main: application.main,
      defaults: [confDefaults, hostDefaults].filter((source) => source !== undefined),
      stock: confDefaults === undefined,
      tomcatWeb: root?.read('WEB-INF/tomcat-web.xml'),
      jars: jars.filter((jar) => !jar.skipped),
    },
    { ...reading, namespaceAware },
  );
  checkTracking(descriptor, server, reading.report);
  return {
    descriptor: { ...descriptor, contextParams: mergeParameters(descriptor.contextParams, parameters) },
    server,
    contextPath,
    documentRoot: root?.path,
    classPath: [root?.pathOf('WEB-INF/classes'), sources?.pathOf('resources')].filter((folder) => folder !== undefined),
    jars: jars.map(({ jar }) => jar.path),
    codeGuards: await findCodeGuards(descriptor, jars, scannedJars, reading),
    base: conf && property('catalina.base'),
    property,
    displayName: (file) => displayName(file, [root, sources, conf]),
    dispose: async () => application.dispose?.(),
  };
}

function checkTracking({ session, file }: Descriptor, { context }: ServerSettings, report: Report): void {
  if (context.cookies || !session.trackingModes.includes('COOKIE')) return;
  const message = 'the <tracking-mode> is COOKIE, but the <Context> has cookies="false"';
  report(error('VALUE_INVALID', session.trackingAt ?? startOf(file), message, 'Remove one of the two.'));
}

async function readServer(reading: Reading): Promise<ServerConfiguration> {
  const { application, conf, options, tomcat } = reading;
  if (conf || application.root?.has('META-INF/context.xml')) {
    const { readConf } = await import('./conf/read-conf.js');
    return readConf(reading);
  }
  const connector = withConnectorOptions(connectorDefaults(tomcat), options);
  const server = { connector, context: contextDefaults(tomcat), hostValves: [], contextValves: [], otherContexts: [] };
  return { server, parameters: [], jarScanFilter: {} };
}

async function openJars(filter: JarScanFilter, reading: Reading): Promise<LibraryJar[]> {
  const lib = reading.application.root?.at('WEB-INF/lib');
  const names = lib?.list().filter((name) => name.endsWith('.jar')) ?? [];
  if (!lib || names.length === 0) return [];
  const { openLibrary } = await import('./archive/library.js');
  return openLibrary(lib, names, filter, reading);
}

async function findCodeGuards(
  descriptor: Descriptor,
  jars: readonly LibraryJar[],
  orderedJars: readonly string[],
  reading: Reading,
): Promise<CodeGuard[]> {
  const { root, sources } = reading.application;
  const classes = root?.at('WEB-INF/classes');
  const hasClasses = classes && (classes.hasFolder('META-INF/services') || classes.find('.class').length > 0);
  if (jars.length === 0 && !hasClasses && !sources) return [];
  const { searchCode } = await import('./code-guards/search-code.js');
  return searchCode(descriptor, jars, orderedJars, reading);
}

/** The first `<Parameter>` that forbids overriding wins, then the descriptor, then the first that allows it. */
function mergeParameters(contextParams: readonly Param[], parameters: readonly ContextParameter[]): Param[] {
  const merged = new Map(contextParams.map((param) => [param.name.text, param]));
  const fixed = new Set<string>();
  for (const { name, value, override } of parameters) {
    if (fixed.has(name.text) || (override && merged.has(name.text))) continue;
    merged.set(name.text, { name, value });
    if (!override) fixed.add(name.text);
  }
  return [...merged.values()];
}

function displayName(file: string, folders: readonly (Folder | undefined)[]): string {
  for (const folder of folders) {
    const relative = folder && pathInside(folder.path, file);
    if (folder && relative !== undefined) return folder.nameOf(relative);
  }
  return file;
}
