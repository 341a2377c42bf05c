// Where a project keeps its Java sources, and in which encoding: Maven, Gradle, Eclipse, NetBeans and their kin.
import fs from 'node:fs';
import path from 'node:path';
import type { SourceFolder } from '../java/compiler/source-path.js';

const MAVEN_ROOT = path.join('src', 'main', 'webapp');
const DOCUMENT_ROOTS = [MAVEN_ROOT, 'WebContent', 'WebRoot', 'web', 'webapp', 'war'];
const GRADLE_FILES = ['build.gradle', 'build.gradle.kts'];

function isFolder(location: string): boolean {
  try {
    return fs.statSync(location).isDirectory();
  } catch {
    return false;
  }
}

/** Without XML comments; empty if the file cannot be read. Only ASCII matters here. */
function textOf(folder: string, name: string): string {
  try {
    return fs.readFileSync(path.join(folder, name), 'utf8').replace(/<!--[^]*?-->/g, '');
  } catch {
    return '';
  }
}

function matches(text: string, pattern: RegExp): string[] {
  return Array.from(text.matchAll(pattern), ([, found = '']) => found.trim());
}

/** The document root inside a project's folder. */
export function documentRootOfProject(project: string): string | undefined {
  return DOCUMENT_ROOTS.map((name) => path.join(project, name)).find((root) => isFolder(path.join(root, 'WEB-INF')));
}

/** The project that a document root or a WAR belongs to, if its place says so. */
export function projectOf(location: string): string | undefined {
  const whole = path.resolve(location);
  if (whole.endsWith(path.sep + MAVEN_ROOT)) return path.join(location, '..', '..', '..');
  if (path.basename(path.dirname(whole)) === 'target') return path.join(location, '..', '..');
  if (path.dirname(whole).endsWith(path.join(path.sep, 'build', 'libs'))) return path.join(location, '..', '..', '..');
  const isNamed = DOCUMENT_ROOTS.some((name) => name.toLowerCase() === path.basename(whole).toLowerCase());
  const parent = path.join(location, '..');
  return isNamed || /org\.eclipse\.jst/.test(textOf(parent, '.classpath')) ? parent : undefined;
}

/** @param location A document root or a WAR. */
export function findSourceFolders(location: string): SourceFolder[] {
  const project = projectOf(location);
  const own = project === undefined ? [] : [project, ...siblingModules(project)].flatMap(foldersOfProject);
  const inside = ['src', 'classes'].map((name) => ({ folder: path.join(location, 'WEB-INF', name) }));
  return [...own, ...inside.filter(({ folder }) => isFolder(folder))];
}

/** The encoding that the project of a source folder declares. */
export function encodingOfFolder(folder: string): string | undefined {
  const above = ['..', '../..', '../../..'].map((up) => path.join(folder, up));
  return above.map(encodingOfProject).find(Boolean);
}

function foldersOfProject(project: string): SourceFolder[] {
  const gradle = GRADLE_FILES.map((name) => textOf(project, name)).join('\n');
  const declared = [
    ...matches(textOf(project, 'pom.xml'), /<sourceDirectory>(?:\$\{(?:project\.)?basedir\}\/)?([^<$]+)</g),
    ...matches(gradle, /\bmain\b[\s{.]*java[\s{.]*srcDirs?\b[\s=([]*['"]([^'"]+)/g),
    ...matches(textOf(project, '.classpath'), /<classpathentry\b(?=[^>]*\bkind="src")[^>]*\bpath="([^/"][^"]*)"/g),
    ...matches(textOf(project, 'nbproject/project.properties'), /^src\.dir=([^$\n]+)$/gm),
  ].filter((name) => !/(^|\/)(tests?|target|build)(\/|$)/.test(name));
  const existing = (names: readonly string[]): string[] =>
    names.map((name) => path.join(project, name)).filter(isFolder);
  const [main] = existing([
    'src/main/java',
    'src/java',
    ...(isFolder(path.join(project, 'src', 'main')) ? [] : ['src']),
  ]);
  const folders = [...new Set([...existing(declared), ...(main === undefined ? [] : [main])])];
  const encoding = encodingOfProject(project) ?? encodingOfProject(path.join(project, '..'));
  const outermost = folders.filter((folder) => !folders.some((other) => folder.startsWith(other + path.sep)));
  return outermost.map((folder) => ({ folder, encoding }));
}

/** The other modules of a Maven or Gradle build that this one depends on. */
function siblingModules(project: string): string[] {
  const parent = path.join(project, '..');
  const build = ['pom.xml', ...GRADLE_FILES].map((name) => textOf(project, name)).join('\n');
  const inMaven = matches(textOf(parent, 'pom.xml'), /<module>([^<]+)</g).filter((name) => {
    const [artifact] = matches(
      textOf(path.join(parent, name), 'pom.xml').replace(/<parent>[^]*?<\/parent>/, ''),
      /<artifactId>([^<]+)</g,
    );
    return build.includes(`>${artifact}<`);
  });
  const inGradle = matches(build, /\bproject\(\s*['"]:([\w.-]+)['"]/g);
  return [...inMaven, ...inGradle]
    .map((name) => path.join(parent, name))
    .filter((other) => path.resolve(other) !== path.resolve(project));
}

function encodingOfProject(project: string): string | undefined {
  const pom = textOf(project, 'pom.xml');
  const [ofPlugin] = matches(pom, /maven-compiler-plugin(?:(?!<\/plugin>)[^])*?<encoding>([^<$]+)</g);
  return [
    ofPlugin,
    ...matches(pom, /<project\.build\.sourceEncoding>([^<$]+)</g),
    ...GRADLE_FILES.flatMap((name) => matches(textOf(project, name), /\boptions\*?\.encoding\s*=\s*['"]([^'"]+)/g)),
    ...matches(
      textOf(project, '.settings/org.eclipse.core.resources.prefs'),
      /^encoding\/(?:src|<project>)=(.+)$/gm,
    ).reverse(),
    ...matches(textOf(project, 'nbproject/project.properties'), /^source\.encoding=(.+)$/gm),
  ].find(Boolean);
}
