import type { Jar } from '../archive/jar.js';
import type { LibraryJar } from '../archive/library.js';
import type { CodeGuard } from '../deployment.js';
import type { Reading } from '../reading.js';
import { guardOf } from './annotated-guards.js';
import type { ApplicationClasses } from './application-classes.js';
import { HARMLESS_INITIALIZERS, INITIALIZER_TYPES } from './known-classes.js';

const SERVICE_FILES = ['javax', 'jakarta'].map((api) => `META-INF/services/${api}.servlet.ServletContainerInitializer`);

/** An initializer may add any filter, so each one counts as a guard of every path. */
export function initializerGuards(
  classes: ApplicationClasses,
  library: readonly LibraryJar[],
  orderedJars: readonly string[],
  reading: Reading,
): CodeGuard[] {
  const scanned = library.filter(({ name }) => orderedJars.includes(name));
  const all = [...classes.own, ...scanned.flatMap(({ name }) => classes.packedIn(name))];
  const initializers = all.filter((type) => classes.index.lineage(type).some((name) => INITIALIZER_TYPES.has(name)));
  // The class loader finds the services of a jar that the scan filter skips.
  const providers = library.filter((member) => member.skipped || scanned.includes(member)).map(({ jar }) => jar);
  const guards = [
    ...initializers.map((type) => guardOf('initializer', type)),
    ...registeredInitializers(providers, reading),
  ];
  return guards.filter(({ className }) => !HARMLESS_INITIALIZERS.has(className.text));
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
