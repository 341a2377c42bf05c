// The versions that a project's Maven and Gradle files declare. Nothing is run or fetched, so a version that only a
// remote parent or a script supplies is not found.
import path from 'node:path';
import type { Located, Position } from '../core/position.js';
import { Folder } from './folder.js';
import type { XmlElement } from './xml-model.js';
import { readXml } from './xml.js';

export interface Dependency {
  readonly group: string;
  readonly artifact: string;
  /** It starts with a digit. Of a range, it is the lower end. */
  readonly version: string;
  readonly at: Position;
}

const MOST_PARENTS = 8;
const MOST_SUBSTITUTIONS = 16;
const LONGEST_VALUE = 200;
const LONGEST_LINE = 1000;
const GRADLE_FILES = ['build.gradle', 'build.gradle.kts', 'gradle.properties', 'gradle/libs.versions.toml'];

const VARIABLE = /\$\{([\w.-]+)\}|\$(\w+)/;
const ASSIGNMENT = /([A-Za-z][\w-]*)["']?(?:\s*[=:]|(?<=["']),)\s*["']?(\d[\w.+-]*)/g;
const COORDINATES = /["']([\w.-]+):([\w.-]+):([^"':@]*)(?:["']\s*\+\s*([\w.]+))?/;
const NAMED_PARTS = /(?:group\s*[:=]\s*["']([\w.-]+)["']\s*,\s*name\s*[:=]\s*["']|module\s*=\s*"([\w.-]+):)([\w.-]+)/;
const NAMED_VERSION = /\bversion(\.ref)?\s*[:=]\s*(?:["']([^"']+)|([\w.]+))/;

/** A build file that cannot be read is no fault of the application, which Tomcat runs without it. */
const ignore = (): void => undefined;

/** The project's own declarations come first, then those of its parents. */
export function declaredDependencies(project: string): Dependency[] {
  const folder = new Folder(project, ignore);
  return [...mavenDependencies(folder), ...gradleDependencies(folder)];
}

function resolved(text: string, valueOf: (name: string) => string | undefined): string {
  let current = text;
  for (let count = 0; count < MOST_SUBSTITUTIONS && current.length <= LONGEST_VALUE; count++) {
    current = current.replace(VARIABLE, (_, braced?: string, bare?: string) => valueOf(braced ?? bare ?? '') ?? '?');
  }
  return current;
}

function dependency(group: string, artifact: string, written: string, at: Position): Dependency[] {
  const version = /^[[(]?(\d+\.\d[\w.-]*)/.exec(written)?.[1];
  return version === undefined ? [] : [{ group, artifact, version, at }];
}

function descendants(element: XmlElement, ...names: string[]): XmlElement[] {
  return names.reduce(
    (found, name) => found.flatMap(({ children }) => children.filter((child) => child.name === name)),
    [element],
  );
}

function textOf(element: XmlElement, ...names: string[]): Located | undefined {
  const content = descendants(element, ...names)[0]?.content;
  return content && { text: content.text.trim(), at: content.at };
}

function pomsOf(folder: Folder, depth = 0): XmlElement[] {
  const source = folder.read('pom.xml');
  const pom = source && readXml(source.bytes, source.file, { report: ignore })?.root;
  if (!pom) return [];
  const wanted = textOf(pom, 'parent', 'artifactId')?.text;
  if (wanted === undefined || depth >= MOST_PARENTS) return [pom];
  const relative = textOf(pom, 'parent', 'relativePath')?.text.replace(/pom\.xml$/, '') ?? '..';
  const parents = pomsOf(folder.at(relative), depth + 1);
  return parents[0] && textOf(parents[0], 'artifactId')?.text === wanted ? [pom, ...parents] : [pom];
}

function mavenDependencies(folder: Folder): Dependency[] {
  const poms = pomsOf(folder);
  const properties = new Map(
    poms
      .toReversed()
      .flatMap((pom) => descendants(pom, 'properties').flatMap(({ children }) => children))
      .map(({ name, content }) => [name, content.text.trim()]),
  );
  const declared = [['dependencies', 'dependency'], ['dependencyManagement', 'dependencies', 'dependency'], ['parent']]
    .flatMap((names) => poms.flatMap((pom) => descendants(pom, ...names)))
    .filter((element) => textOf(element, 'scope')?.text !== 'test');
  return declared.flatMap((element) => {
    const part = (name: string): string => resolved(textOf(element, name)?.text ?? '', (key) => properties.get(key));
    return dependency(part('groupId'), part('artifactId'), part('version'), element.at);
  });
}

function gradleLines(folder: Folder): Located[] {
  return GRADLE_FILES.flatMap((name) => {
    const source = folder.read(name);
    if (!source) return [];
    return source.bytes
      .toString()
      .split('\n')
      .map((text, index) => ({ text, at: { file: path.normalize(source.file), line: index + 1, column: 1 } }))
      .filter(({ text }) => text.length <= LONGEST_LINE && !/^\s*(?:\/\/|\/?\*|#|test[A-Z])/.test(text));
  });
}

function gradleDependencies(folder: Folder): Dependency[] {
  const parent = folder.at('..');
  const isModule = parent.has('settings.gradle') || parent.has('settings.gradle.kts');
  const lines = [...gradleLines(folder), ...(isModule ? gradleLines(parent) : [])];
  const variables = new Map(
    lines.toReversed().flatMap(({ text }) => Array.from(text.matchAll(ASSIGNMENT), ([, name, value]) => [name, value])),
  );
  // `rootProject.ext.springVersion` is known by its last word.
  const valueOf = (name: string): string | undefined => variables.get(name.replace(/^.*\./, ''));
  return lines.flatMap(({ text, at }) => {
    const [, group = '', artifact, version = '', added] = COORDINATES.exec(text) ?? [];
    if (artifact) return dependency(group, artifact, (added ? valueOf(added) : resolved(version, valueOf)) ?? '', at);
    const [, namedGroup, moduleGroup = '', name] = NAMED_PARTS.exec(text) ?? [];
    if (!name) return [];
    const [, isReference, quoted = '', variable] = NAMED_VERSION.exec(text) ?? [];
    const value = isReference || variable ? valueOf(variable ?? quoted) : resolved(quoted, valueOf);
    return dependency(namedGroup ?? moduleGroup, name, value ?? '', at);
  });
}
