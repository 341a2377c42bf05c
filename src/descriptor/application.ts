import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../core/errors.js';
import { note, warning, type Report } from '../core/finding.js';
import { startOf } from '../core/position.js';
import { messageOf, quote } from '../core/printable.js';
import { contextNameOf } from './context-path.js';
import { Folder, systemCodeOf } from './folder.js';
import type { Source } from './read-descriptor.js';

/** What `APP` turned out to be. */
export interface Application {
  /** The WAR, the project or the document root, as a whole path: a `docBase` or a file name may point at it. */
  readonly origin?: string;
  readonly root?: Folder;
  /** A project's `src/main`. */
  readonly sources?: Folder;
  /** What findings call the descriptor, whether or not it exists. */
  readonly file: string;
  readonly main?: Source;
  readonly dispose?: () => Promise<void>;
}

const WEB_XML = path.join('WEB-INF', 'web.xml');
const PROJECT_WEBAPP = path.join('src', 'main', 'webapp');
const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'settings.gradle', 'settings.gradle.kts'];

export async function locateApplication(app: string, report: Report): Promise<Application> {
  if (isFolder(app, 'the application')) return inFolder(documentRootOf(new Folder(app, report)), report);
  if (/\.war$/i.test(app)) return inWar(app, report);
  const folder = new Folder(path.dirname(app), report);
  const descriptor = { file: folder.nameOf(path.basename(app)), main: folder.read(path.basename(app)) };
  return path.basename(folder.path) === 'WEB-INF' ? { ...around(folder.at('..'), report), ...descriptor } : descriptor;
}

/** Throws unless something is there. */
export function isFolder(location: string, role: string): boolean {
  try {
    return fs.statSync(location).isDirectory();
  } catch (thrown) {
    const reason = systemCodeOf(thrown) === 'ENOENT' ? 'does not exist' : `cannot be read: ${messageOf(thrown)}`;
    throw new UsageError(`${role} ${quote(location)} ${reason}`);
  }
}

/** Taking a project or a `WEB-INF` for a document root would serve its files, and with no guard. */
function documentRootOf(folder: Folder): Folder {
  if (path.basename(folder.path) === 'WEB-INF') return folder.at('..');
  if (folder.has(WEB_XML) && !folder.has(path.join(PROJECT_WEBAPP, WEB_XML))) return folder;
  if (folder.hasFolder(PROJECT_WEBAPP)) return folder.at(PROJECT_WEBAPP);
  if (folder.hasFolder('WEB-INF')) return folder;
  if (isWebappsFolder(folder.name)) throw severalApplications(folder);
  const stray = strayDescriptorIn(folder);
  if (stray !== undefined) {
    const advice = `give ${quote(folder.nameOf(stray))} as the application`;
    throw new UsageError(`${quote(folder.name)} has no WEB-INF, so it would be served with no rules: ${advice}`);
  }
  if (!BUILD_FILES.some((name) => folder.has(name))) return folder;
  throw new UsageError(
    `the project ${quote(folder.name)} has no ${PROJECT_WEBAPP}: give the module that has one, or the WAR that it builds`,
  );
}

function applicationsIn(folder: Folder): string[] {
  return folder.list().filter((name) => /\.war$/i.test(name) || folder.hasFolder(path.join(name, 'WEB-INF')));
}

/**
 * Whether a folder evidently holds applications, as Tomcat's `webapps` does. A project with `WebContent` beside `src`
 * must not pass for one, and neither must static files with a WAR to download among them.
 */
export function isWebappsFolder(location: string): boolean {
  if (!fs.existsSync(location) || !isFolder(location, 'the application')) return false;
  const folder = new Folder(location, () => undefined);
  if (['WEB-INF', 'web.xml', PROJECT_WEBAPP, ...BUILD_FILES].some((name) => folder.has(name))) return false;
  const applications = applicationsIn(folder);
  if (applications.length === 0) return false;
  if (path.basename(folder.path) === 'webapps' || folder.hasFolder('ROOT') || folder.has('ROOT.war')) return true;
  const visible = folder.list().filter((name) => !name.startsWith('.'));
  return visible.length > 1 && visible.length === applications.length && strayDescriptorIn(folder) !== undefined;
}

function severalApplications(folder: Folder): UsageError {
  const lines = applicationsIn(folder).map(
    (name) => `\n  ${quote(folder.nameOf(name))} --context-path ${quote(contextNameOf(name).path || '/')}`,
  );
  const advice = 'which only serve takes whole. Run this command once for each application, with these arguments:';
  return new UsageError(`${quote(folder.name)} is a webapps folder, ${advice}${lines.join('')}`);
}

function inFolder(root: Folder, report: Report): Application {
  return { ...around(root, report), ...descriptorIn(root, report) };
}

function around(root: Folder, report: Report): Pick<Application, 'origin' | 'root' | 'sources'> {
  if (!root.path.endsWith(path.sep + PROJECT_WEBAPP)) return { origin: root.path, root };
  const project = root.at(path.join('..', '..', '..'));
  const buildFile = BUILD_FILES.find((name) => project.has(name));
  if (buildFile !== undefined) {
    const message = 'the jars that the project depends on are not searched for fragments and guards';
    report(note('PROJECT_NOT_BUILT', startOf(project.nameOf(buildFile)), message, 'Run the WAR to include them.'));
  }
  return { origin: project.path, root, sources: root.at('..') };
}

async function inWar(war: string, report: Report): Promise<Application> {
  const { unpackWar } = await import('./archive/war.js');
  const unpacked = await unpackWar(war, report);
  const origin = path.resolve(war);
  if (!unpacked) return { origin, file: war };
  const root = new Folder(unpacked.folder, report, `${war}!`);
  return { origin, root, ...descriptorIn(root, report), dispose: unpacked.dispose };
}

function descriptorIn(root: Folder, report: Report): Pick<Application, 'file' | 'main'> {
  if (!root.has(WEB_XML)) reportAbsentDescriptor(root, report);
  return { file: root.nameOf(WEB_XML), main: root.read(WEB_XML) };
}

function strayDescriptorIn(root: Folder): string | undefined {
  const nearby = root.list().flatMap((name) => [path.join(name, WEB_XML), path.join(name, 'web.xml')]);
  return ['web.xml', ...nearby].find((candidate) => root.has(candidate));
}

function reportAbsentDescriptor(root: Folder, report: Report): void {
  const at = startOf(root.nameOf(WEB_XML));
  const stray = strayDescriptorIn(root);
  if (stray === undefined) {
    report(note('WEB_XML_ABSENT', at, 'the application has no descriptor', 'Add one if it needs filters or a login.'));
    return;
  }
  const message = `the application has no descriptor, and the rules of ${quote(root.nameOf(stray))} do not apply to it`;
  report(warning('WEB_XML_ABSENT', at, message, `Give that file as the application, or move it to ${WEB_XML}.`));
}
