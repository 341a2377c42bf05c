import path from 'node:path';
import { UsageError } from '../core/errors.js';
import { error, type Report } from '../core/finding.js';
import type { Options } from '../core/options.js';
import { startOf } from '../core/position.js';
import { quote } from '../core/printable.js';
import { removeTemporaryFile } from '../core/temporary-files.js';
import type { TomcatVersion } from '../core/tomcat-version.js';
import { isFolder, locateApplication } from './application.js';
import type { LibraryJar } from './archive/library.js';
import type { CodeSearch } from './code-guards/code-search.js';
import { parseContextPath } from './context-path.js';
import type { Deployment } from './deployment.js';
import { Folder, pathInside } from './folder.js';
import type { Descriptor, Param } from './model.js';
import { readAnnotatedPorts } from './ports/port-annotations.js';
import { classFolders } from './ports/port-files.js';
import { findSourceFolders } from './project-layout.js';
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
  const sourceTrees = findSourceTrees(reading);
  const code = await searchCode(jars, sourceTrees, reading);
  const { descriptor: merged, scannedJars } = readDescriptor(
    {
      file: application.file,
      main: application.main,
      defaults: [confDefaults, hostDefaults].filter((source) => source !== undefined),
      stock: confDefaults === undefined,
      tomcatWeb: root?.read('WEB-INF/tomcat-web.xml'),
      jars: jars.filter((jar) => !jar.skipped),
      annotate: code?.annotate,
    },
    { ...reading, namespaceAware },
  );
  const { descriptor, codeGuards, endpoints, annotatedOnly } = code?.finish(merged, scannedJars) ?? {
    descriptor: merged,
    codeGuards: [],
    endpoints: [],
    annotatedOnly: new Set<string>(),
  };
  checkTracking(descriptor, server, reading.report);
  const jarResources = await unpackJarResources(jars, scannedJars, reading);
  // Maven and Gradle keep resources in a folder of their own. Eclipse and NetBeans keep them among the sources.
  const resourceFolders = sources
    ? [sources.pathOf('resources')]
    : sourceTrees.map(({ folder }) =>
        folder.path.endsWith(path.join('main', 'java')) ? folder.pathOf('../resources') : folder.path,
      );
  return {
    descriptor: { ...descriptor, contextParams: mergeParameters(descriptor.contextParams, parameters) },
    server,
    contextPath,
    documentRoot: root?.path,
    classPath: [...new Set([root?.pathOf('WEB-INF/classes'), ...resourceFolders])].filter(
      (folder) => folder !== undefined,
    ),
    jars: jars.map(({ jar }) => jar.path),
    jarResources,
    codeGuards,
    endpoints,
    annotatedOnly,
    base: conf && property('catalina.base'),
    property,
    displayName: (file) => displayName(file, [root, sources, conf]),
    async dispose() {
      if (jarResources !== undefined) removeTemporaryFile(jarResources);
      await application.dispose?.();
    },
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

interface SourceTree {
  readonly folder: Folder;
  readonly encoding: string | undefined;
}

/** Those of the project around a folder. A WAR is judged by its class files alone. */
function findSourceTrees({ application: { root, sources, dispose }, report }: Reading): SourceTree[] {
  if (!root || dispose) return [];
  const found = findSourceFolders(root.name).map(({ folder, encoding }) => ({
    folder: new Folder(folder, report),
    encoding,
  }));
  const maven = sources?.at('java');
  const all =
    maven && !found.some(({ folder }) => folder.path === maven.path)
      ? [...found, { folder: maven, encoding: undefined }]
      : found;
  return all.filter(({ folder }) => folder.find('.java').length > 0);
}

async function searchCode(
  jars: readonly LibraryJar[],
  trees: readonly SourceTree[],
  reading: Reading,
): Promise<CodeSearch | undefined> {
  const { root, sources } = reading.application;
  const classes = root?.at('WEB-INF/classes');
  const hasClasses = classes && (classes.hasFolder('META-INF/services') || classes.find('.class').length > 0);
  const ports = readAnnotatedPorts(classFolders(reading.options, root?.path), reading.report);
  if (jars.length === 0 && !hasClasses && !sources && trees.length === 0 && ports.length === 0) return undefined;
  const { CodeSearch } = await import('./code-guards/code-search.js');
  const folders = trees.map(({ folder, encoding }) => ({ folder: folder.name, encoding }));
  const written =
    folders.length === 0
      ? []
      : await (
          await import('./code-guards/java-source.js')
        ).readSourceClasses(folders, jars.length > 0, reading.report);
  return new CodeSearch(jars, { written, ports }, reading);
}

/** Tomcat looks in the jars of the ordered fragments first, and then in those that an absolute ordering leaves out. */
async function unpackJarResources(
  jars: readonly LibraryJar[],
  orderedJars: readonly string[],
  { report }: Reading,
): Promise<string | undefined> {
  const serving = jars.filter(({ jar, skipped }) => !skipped && jar.resourceTimes.size > 0);
  if (serving.length === 0) return undefined;
  const rank = ({ name }: LibraryJar): number =>
    orderedJars.includes(name) ? orderedJars.indexOf(name) : orderedJars.length;
  const { unpackResources } = await import('./archive/jar-resources.js');
  return unpackResources(
    serving.toSorted((one, other) => rank(one) - rank(other)).map(({ jar }) => jar),
    report,
  );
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
