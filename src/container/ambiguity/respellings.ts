import { extensionOf, parseUrlPattern } from '../../descriptor/url-pattern.js';
import { PrefixMap } from '../routing/prefix-map.js';

const NOT_ASCII = /[^\0-\x7f]/;

/** By way of upper case, so that every letter which some router takes for another folds to it. */
function foldCase(text: string): string {
  return NOT_ASCII.test(text) ? text.toUpperCase().toLowerCase() : text.toLowerCase();
}

function withoutTrailingSlash(path: string): string {
  return path.endsWith('/') ? path.slice(0, -1) : path;
}

/** What follows `prefix` in `path`, in whatever letter case the path has it. */
export function afterPrefix(path: string, prefix: string): string | undefined {
  if (path.startsWith(prefix) && (path.length === prefix.length || path[prefix.length] === '/'))
    return path.slice(prefix.length);
  // Folding can change a text's length, but not its number of segments.
  const start = path.split('/', prefix.split('/').length).join('/');
  return foldCase(start) === foldCase(prefix) ? path.slice(start.length) : undefined;
}

/**
 * Finds the paths that differ from a given one only in letter case or a trailing slash, and that a pattern names.
 * Trying every such path would refuse too much: `/login/` lies under a guard on `/*`, and `/login` may be exempt.
 */
export class Respellings {
  readonly #exact = new Map<string, string[]>();
  readonly #prefixes = new PrefixMap<string[]>();
  readonly #extensions = new Map<string, string[]>();

  constructor(urlPatterns: Iterable<string>, welcomeFiles: readonly string[]) {
    for (const text of new Set(urlPatterns)) {
      const pattern = parseUrlPattern(text);
      if (pattern.kind === 'extension') add(this.#extensions, pattern.extension, pattern.extension);
      else if (pattern.kind !== 'prefix') this.#addExact(pattern.kind === 'exact' ? pattern.path : '/', welcomeFiles);
      else if (pattern.prefix !== '') add(this.#prefixes, pattern.prefix, pattern.prefix);
    }
  }

  /** `path` itself comes first. */
  of(path: string): string[] {
    const folded = foldCase(path);
    const found = [path, ...(this.#exact.get(withoutTrailingSlash(folded)) ?? [])];
    for (const prefixes of this.#prefixes.allOf(folded)) {
      for (const prefix of prefixes) {
        if (!path.startsWith(prefix)) found.push(prefix + (afterPrefix(path, prefix) ?? ''));
      }
    }
    const file = withoutTrailingSlash(path);
    const written = extensionOf(file);
    for (const extension of (written && this.#extensions.get(foldCase(written))) || []) {
      found.push(file.slice(0, file.lastIndexOf('.') + 1) + extension);
    }
    return found;
  }

  /** A pattern that names a welcome file covers its folder too. */
  #addExact(path: string, welcomeFiles: readonly string[]): void {
    const folders = welcomeFiles.filter((file) => path.endsWith(`/${file}`)).map((file) => path.slice(0, -file.length));
    for (const each of [path, ...folders]) add(this.#exact, withoutTrailingSlash(each), each);
  }
}

function add(table: PrefixMap<string[]> | Map<string, string[]>, key: string, spelling: string): void {
  table.set(foldCase(key), [...(table.get(foldCase(key)) ?? []), spelling]);
}
