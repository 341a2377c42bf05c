import { warning, type Report } from '../../core/finding.js';
import { startOf } from '../../core/position.js';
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
    if (!skipped) checkResources(jar, report);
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

function checkResources(jar: Jar, report: Report): void {
  if (!jar.names().some((name) => name.startsWith('META-INF/resources/') && !name.endsWith('/'))) return;
  const message = 'Tomcat serves the files under META-INF/resources of this jar, and webxml does not';
  report(warning('JAR_RESOURCES_IGNORED', startOf(jar.file), message, 'Copy those in use into the document root.'));
}
