import type { Jar } from '../archive/jar.js';
import type { LibraryJar } from '../archive/library.js';
import type { CodeGuard } from '../deployment.js';
import type { Folder } from '../folder.js';
import type { Descriptor } from '../model.js';
import type { Source } from '../read-descriptor.js';
import type { Reading } from '../reading.js';
import { attributeOf, readDocument } from '../web/document.js';
import { checkUndeclared, filterGuard, guardOf, securityGuard } from './annotated-guards.js';
import { ClassIndex } from './class-index.js';
import type { JavaClass } from './java-class.js';
import { readJavaSource } from './java-source.js';
import { HARMLESS_INITIALIZERS, INITIALIZER_TYPES, mayDeclareGuard } from './known-classes.js';

const SERVICE_FILES = ['javax', 'jakarta'].map((api) => `META-INF/services/${api}.servlet.ServletContainerInitializer`);

/**
 * Finds the guards that Tomcat would take from code. `orderedJars` are those that an absolute ordering keeps: it
 * hides a jar's initializers and annotations, whereas `metadata-complete` hides only annotations.
 */
export function searchCode(
  descriptor: Descriptor,
  library: readonly LibraryJar[],
  orderedJars: readonly string[],
  reading: Reading,
): CodeGuard[] {
  const scanned = library.filter(({ name }) => orderedJars.includes(name));
  const index = new ClassIndex(
    library.map(({ jar }) => jar),
    reading.report,
  );
  const own = ownClasses(index, reading);
  const packed = scanned.map((member) => ({ member, classes: classesOf(member.jar, index) }));
  const all = [...own, ...packed.flatMap(({ classes }) => classes)];
  const open = packed.filter(({ member }) => !isMetadataComplete(member.fragment, reading));
  const annotated = [...own, ...open.flatMap(({ classes }) => classes)];
  // The class loader finds the services of a jar that the scan filter skips.
  const providers = library.filter((member) => member.skipped || scanned.includes(member)).map(({ jar }) => jar);
  const guards = [
    ...(descriptor.metadataComplete ? [] : annotatedGuards(annotated, descriptor, index, reading)),
    ...all.filter((type) => isInitializer(type, index)).map((type) => guardOf('initializer', type)),
    ...registeredInitializers(providers, reading),
  ];
  return distinct(guards).filter(({ className }) => !HARMLESS_INITIALIZERS.has(className.text));
}

function ownClasses(index: ClassIndex, { application: { root, sources } }: Reading): JavaClass[] {
  const written = filesOf(sources?.at('java'), '.java').flatMap(readJavaSource);
  const compiled = filesOf(root?.at('WEB-INF/classes'), '.class');
  const classes = [...written.map((type) => index.add(type)), ...compiled.map((source) => index.addCompiled(source))];
  return classes.filter(isConcrete);
}

function filesOf(folder: Folder | undefined, ending: string): Source[] {
  return folder?.find(ending).flatMap((file) => folder.read(file) ?? []) ?? [];
}

function classesOf(jar: Jar, index: ClassIndex): JavaClass[] {
  const names = jar.names().filter(mayDeclareGuard);
  return Array.from(jar.readEach(names), (source) => index.addCompiled(source)).filter(isConcrete);
}

function isConcrete(type: JavaClass | undefined): type is JavaClass {
  return type?.isConcrete ?? false;
}

/** The fragment's problems were reported when it was merged. */
function isMetadataComplete(fragment: Source | undefined, reading: Reading): boolean {
  const document = fragment && readDocument(fragment, 'web-fragment', { ...reading, report: () => {} });
  return document !== undefined && attributeOf(document, 'metadata-complete') === 'true';
}

function annotatedGuards(
  classes: readonly JavaClass[],
  descriptor: Descriptor,
  index: ClassIndex,
  { report }: Reading,
): CodeGuard[] {
  const annotated = classes.filter(({ annotations }) => annotations.size > 0);
  for (const type of annotated) checkUndeclared(type, descriptor, report);
  // A declared servlet's @ServletSecurity counts wherever its class lies, even in a jar that is not scanned.
  const servlets = descriptor.servlets.flatMap(({ className }) => index.find(className.text) ?? []);
  return [
    ...annotated.flatMap((type) => filterGuard(type, descriptor, report) ?? []),
    ...[...annotated, ...servlets].flatMap((type) => securityGuard(type, descriptor, index) ?? []),
  ];
}

function isInitializer(type: JavaClass, index: ClassIndex): boolean {
  return index.lineage(type).some((name) => INITIALIZER_TYPES.has(name));
}

/** Those named in a service file, whose classes may lie anywhere. */
function registeredInitializers(jars: readonly Jar[], { application: { root, sources } }: Reading): CodeGuard[] {
  const places = [root?.at('WEB-INF/classes'), sources?.at('resources'), ...jars];
  const files = places.flatMap((place) => SERVICE_FILES.flatMap((name) => place?.read(name) ?? []));
  return files.flatMap(({ file, bytes }) =>
    bytes
      .toString()
      .split(/\r\n?|\n/)
      .map((line, above) => ({ name: line.replace(/#.*/, '').trim(), at: { file, line: above + 1, column: 1 } }))
      .filter(({ name }) => name !== '')
      .map((provider) => guardOf('initializer', provider)),
  );
}

/** One guard for each kind and class, covering all that any copy of the class does. */
function distinct(guards: readonly CodeGuard[]): CodeGuard[] {
  const merged = new Map<string, CodeGuard>();
  for (const guard of guards) {
    const key = `${guard.kind} ${guard.className.text}`;
    const first = merged.get(key) ?? guard;
    merged.set(key, { ...first, urlPatterns: [...new Set([...first.urlPatterns, ...guard.urlPatterns])] });
  }
  return [...merged.values()];
}
