// The logic of the module hooks. On Node 20 it runs in Node's hooks thread, so it imports nothing else of webxml.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** Put before a file's URL, it tells the hooks that the file is a user's class. */
export const CLASS_SCHEME = 'webxml-class:';

const OWN_ENTRY = /^webxml(?:\/(\w+))?$/;
const TYPESCRIPT_URL = /^file:[^?#]*\.m?ts(?:[?#]|$)/;

/** The URL of an entry point of the running copy, if the specifier names one. */
export function ownEntry(specifier: string, entryFolder: string): string | undefined {
  const match = OWN_ENTRY.exec(specifier);
  return match ? `${entryFolder}${match[1] ?? 'index'}.js` : undefined;
}

interface Resolved {
  url: string;
  shortCircuit?: boolean;
}

interface Loaded {
  format: 'module';
  source: string;
  shortCircuit: true;
}

/** Acts on users' classes and on the modules that they import, and leaves every other module alone. */
export class PortHooks {
  readonly #members = new Set<string>();

  constructor(private readonly entryFolder: string) {}

  /** Gives nothing where Node's own resolution applies. Pass the result of that to `noteImport`. */
  resolve(specifier: string, parentUrl: string | undefined): Resolved | undefined {
    if (specifier.startsWith(CLASS_SCHEME)) return this.#add(specifier.slice(CLASS_SCHEME.length));
    if (parentUrl === undefined || !this.#members.has(parentUrl)) return undefined;
    const own = ownEntry(specifier, this.entryFolder);
    if (own !== undefined) return { url: own, shortCircuit: true };
    if (!/^\.\.?\//.test(specifier) || !TYPESCRIPT_URL.test(parentUrl)) return undefined;
    // TypeScript names a neighbour by the file that a build would make of it.
    const url = new URL(specifier, parentUrl);
    if (fs.statSync(url, { throwIfNoEntry: false })?.isFile()) return undefined;
    const source = /\.m?js$/.test(url.href) ? url.href.replace(/js$/, 'ts') : `${url.href}.ts`;
    return fs.existsSync(new URL(source)) ? this.#add(pathToFileURL(fs.realpathSync(new URL(source))).href) : undefined;
  }

  noteImport<Result extends Resolved>(resolved: Result, parentUrl: string | undefined): Result {
    if (parentUrl !== undefined && this.#members.has(parentUrl)) this.#members.add(resolved.url);
    return resolved;
  }

  /**
   * Sucrase keeps every statement on its line, so stack traces need no source map. It is used on every version of
   * Node, because Node's own type stripping rejects enums, parameter properties and files under `node_modules`.
   */
  load(url: string): Loaded | undefined {
    if (!this.#members.has(url) || !TYPESCRIPT_URL.test(url)) return undefined;
    const { transform } = createRequire(import.meta.url)('sucrase') as typeof import('sucrase');
    const filePath = fileURLToPath(url);
    const text = new TextDecoder().decode(fs.readFileSync(filePath));
    const { code } = transform(text, { transforms: ['typescript'], disableESTransforms: true, filePath });
    return { format: 'module', source: code, shortCircuit: true };
  }

  #add(url: string): Resolved {
    this.#members.add(url);
    return { url, shortCircuit: true };
  }
}
