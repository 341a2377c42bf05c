import { commaList } from '../conf/elements.js';
import type { Folder } from '../folder.js';
import type { Source } from '../read-descriptor.js';
import type { JarScanFilter, Reading } from '../reading.js';
import { Jar } from './jar.js';

export interface LibraryJar {
  readonly name: string;
  readonly jar: Jar;
  /** Whether the jar scan filter hides its fragment and its annotations. */
  readonly skipped: boolean;
  readonly fragment?: Source;
}

const FILTER_PROPERTY = 'tomcat.util.scan.StandardJarScanFilter';

export async function openLibrary(
  lib: Folder,
  names: readonly string[],
  filter: JarScanFilter,
  { property, report }: Reading,
): Promise<LibraryJar[]> {
  const toSkip = matcherOf(filter.skip ?? property(`${FILTER_PROPERTY}.jarsToSkip`));
  const toScan = matcherOf(filter.scan ?? property(`${FILTER_PROPERTY}.jarsToScan`));
  const library: LibraryJar[] = [];
  for (const name of names) {
    const jar = await Jar.open(lib, name, report);
    const skipped = filter.scanByDefault === false ? toSkip(name) || !toScan(name) : toSkip(name) && !toScan(name);
    library.push({ name, jar, skipped, fragment: skipped ? undefined : jar.read('META-INF/web-fragment.xml') });
  }
  return library;
}

/** For a list of names in which `*` and `?` are wildcards. */
function matcherOf(globs = ''): (name: string) => boolean {
  const alternatives = commaList(globs).map((glob) =>
    glob
      .replace(/[^\w*?]/g, '\\$&')
      .replaceAll('?', '.')
      .replace(/\*+/g, '.*'),
  );
  const pattern = new RegExp(`^(?:${alternatives.join('|')})$`, 's');
  return (name) => pattern.test(name);
}
