import fs from 'node:fs';
import path from 'node:path';
import type { Located } from '../../../core/position.js';
import { messageOf, quote } from '../../../core/printable.js';
import type { Deployment } from '../../../descriptor/deployment.js';
import { compileAntPattern } from '../ant-pattern.js';
import { springVersion } from '../version.js';
import { BeanFault } from './fault.js';

/** A file that a Spring location names. */
export interface Resource {
  /** As positions show it. */
  readonly file: string;
  /** The whole location, against which an import is resolved. */
  readonly location: string;
  readonly bytes: Buffer;
}

const SCHEME = /^[a-z][a-z\d+.-]+\*?:/i;
const WILDCARD = /[*?]/;

/** A relative location lies beside `base`, even if it starts with a slash. */
export function besides(base: Resource, location: Located): Located {
  if (SCHEME.test(location.text)) return location;
  const folder = base.location.slice(0, base.location.lastIndexOf('/') + 1);
  return { text: folder + location.text.replace(/^\//, ''), at: location.at };
}

/** The files of a location, in the order of their names. Only a wildcard or `classpath*:` may find none. */
export async function findResources(
  location: Located,
  deployment: Deployment,
  mayBeMissing = false,
): Promise<Resource[]> {
  const scheme = SCHEME.exec(location.text)?.[0] ?? '';
  const written = location.text.slice(scheme.length);
  const wanted = scheme === 'file:' ? path.resolve(written) : path.posix.join('/', written);
  const folders = foldersOf(scheme, deployment);
  if (!folders) throw unreadable(location, 'webxml fetches nothing over the network');

  const found: Resource[] = [];
  try {
    for (const folder of folders) {
      for (const name of namesIn(folder, wanted)) {
        const file = path.join(folder, name);
        const whole = scheme.replace('*', '') + name;
        found.push({ file: deployment.displayName(file), location: whole, bytes: await fs.promises.readFile(file) });
      }
      if (found.length > 0 && scheme !== 'classpath*:') break;
    }
  } catch (thrown) {
    throw unreadable(location, messageOf(thrown));
  }
  if (found.length === 0 && !mayBeMissing && !WILDCARD.test(location.text))
    throw unreadable(location, 'there is no such file');
  return found;
}

function foldersOf(scheme: string, { classPath, documentRoot }: Deployment): readonly string[] | undefined {
  if (scheme === '') return documentRoot === undefined ? [] : [documentRoot];
  if (scheme === 'file:') return [''];
  return scheme === 'classpath:' || scheme === 'classpath*:' ? classPath : undefined;
}

function namesIn(folder: string, wanted: string): string[] {
  const isFile = (name: string): boolean => fs.existsSync(folder + name) && fs.statSync(folder + name).isFile();
  if (!WILDCARD.test(wanted)) return [wanted].filter(isFile);
  const base = wanted.slice(0, wanted.lastIndexOf('/', wanted.search(WILDCARD)) + 1);
  if (!fs.existsSync(folder + base)) return [];
  const recursive = wanted.includes('**') || wanted.includes('/', base.length);
  return fs
    .readdirSync(folder + base, { recursive, encoding: 'utf8' })
    .map((name) => base + name.replaceAll(path.sep, '/'))
    .filter(compileAntPattern(wanted, springVersion()).matches)
    .filter(isFile)
    .sort();
}

export function unreadable({ text, at }: Located, why: string): BeanFault {
  const fix = 'Correct the location, or put the file there: classpath: is WEB-INF/classes and src/main/resources.';
  return new BeanFault('SPRING_XML_UNREADABLE', at, `cannot read ${quote(text)}: ${why}`, fix);
}
