import path from 'node:path';
import type { Located } from '../../../core/position.js';
import { quote } from '../../../core/printable.js';
import type { Jar } from '../../../descriptor/archive/jar.js';
import type { Deployment } from '../../../descriptor/deployment.js';
import { Folder } from '../../../descriptor/folder.js';
import type { Source } from '../../../descriptor/read-descriptor.js';
import type { CompositeEnvironment } from '../../../filters/composite.js';
import { springAntPattern } from '../ant-pattern.js';
import { springVersion } from '../version.js';
import { BeanFault } from './fault.js';

/** A file that a Spring location names. */
export interface Resource extends Source {
  /** The whole location, against which an import is resolved. */
  readonly location: string;
}

export type Reading = Pick<CompositeEnvironment, 'deployment' | 'report'>;

const SCHEME = /^[a-z][a-z\d+.-]+\*?:/i;
const SCHEMES = ['', 'classpath:', 'classpath*:', 'file:'];
const WILDCARD = /[*?]/;

const openedJars = new WeakMap<Deployment, Jar[]>();

/** A relative location lies beside `base`, even if it starts with a slash. */
export function besides(base: Resource, location: Located): Located {
  if (SCHEME.test(location.text)) return location;
  const folder = base.location.slice(0, base.location.lastIndexOf('/') + 1);
  return { text: folder + location.text.replace(/^\//, ''), at: location.at };
}

/** The files of a location, in the order of their names. Only a wildcard, or what `mayBeMissing`, may find none. */
export async function findResources(location: Located, reading: Reading, mayBeMissing = false): Promise<Resource[]> {
  const scheme = SCHEME.exec(location.text)?.[0] ?? '';
  if (!SCHEMES.includes(scheme)) throw unreadable(location, 'webxml reads local files only');
  const written = location.text.slice(scheme.length);
  const wanted = (scheme === 'file:' ? path.resolve(written) : path.posix.join('/', written)).slice(1);

  const found: Resource[] = [];
  for await (const root of rootsOf(scheme, reading)) {
    for (const name of WILDCARD.test(wanted) ? namesMatching(wanted, root) : [wanted]) {
      const source = root.read(name);
      if (source) found.push({ ...source, location: `${scheme.replace('*', '')}/${name}` });
    }
    if (found.length > 0 && scheme !== 'classpath*:') break;
  }
  if (found.length > 0 || mayBeMissing || WILDCARD.test(location.text)) return found;
  throw unreadable(location, 'there is no such file');
}

/** The jars are opened only if the search gets as far as them. */
async function* rootsOf(scheme: string, { deployment, report }: Reading): AsyncIterable<Folder | Jar> {
  const folderAt = (folder: string): Folder => new Folder(folder, report, deployment.displayName(folder));
  if (scheme === 'file:') yield new Folder('/', report);
  if (scheme === '' && deployment.documentRoot !== undefined) yield folderAt(deployment.documentRoot);
  if (!scheme.startsWith('classpath')) return;
  yield* deployment.classPath.map(folderAt);
  const jars = openedJars.get(deployment) ?? [];
  openedJars.set(deployment, jars);
  for (const [index, file] of deployment.jars.entries()) {
    const { Jar } = await import('../../../descriptor/archive/jar.js');
    yield (jars[index] ??= await Jar.open(folderAt(path.dirname(file)), path.basename(file), report));
  }
}

function namesMatching(pattern: string, root: Folder | Jar): string[] {
  const { matches } = springAntPattern(pattern, springVersion());
  if (!(root instanceof Folder))
    return root
      .names()
      .filter((name) => !name.endsWith('/') && matches(name))
      .sort();
  const base = pattern.slice(0, pattern.lastIndexOf('/', pattern.search(WILDCARD)) + 1);
  const names = /\*\*|\//.test(pattern.slice(base.length)) ? root.at(base).find('') : root.at(base).list();
  return names
    .map((name) => base + name.replaceAll(path.sep, '/'))
    .filter((name) => matches(name) && !root.hasFolder(name))
    .sort();
}

export function unreadable({ text, at }: Located, why: string): BeanFault {
  const fix =
    'Correct the location, or put the file there: classpath: is WEB-INF/classes, src/main/resources and the jars.';
  return new BeanFault('SPRING_XML_UNREADABLE', at, `cannot read ${quote(text)}: ${why}`, fix);
}
