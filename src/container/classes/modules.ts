import fs from 'node:fs';
import Module, { createRequire, register } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { UsageError } from '../../core/errors.js';
import { ENTRY_FOLDER } from '../../core/package-root.js';
import { quote } from '../../core/printable.js';

const EXTENSIONS = ['.js', '.mjs', '.cjs'];
const CLASS_NAME = /^[\p{L}\p{N}_$]+(?:\.[\p{L}\p{N}_$]+)*$/u;

const OWN_ENTRY = /^webxml(?:\/(\w+))?$/;

/** Source text, so that it needs no file of its own in the package. */
const RESOLVE_HOOK = `
export function resolve(specifier, context, next) {
  const entry = ${String(OWN_ENTRY)}.exec(specifier);
  return next(entry ? ${JSON.stringify(ENTRY_FOLDER.href)} + (entry[1] ?? 'index') + '.js' : specifier, context);
}`;

let isHookRegistered = false;
let isRequireRedirected = false;

type ResolveFilename = (this: unknown, request: string, ...rest: unknown[]) => string;

/** The hook does not see `require`, and Node 20 has no public one that does. */
function redirectRequire(): void {
  const loader = Module as unknown as { _resolveFilename: ResolveFilename };
  const resolve = loader._resolveFilename;
  loader._resolveFilename = function resolveOwnEntry(request, ...rest) {
    const entry = OWN_ENTRY.exec(request);
    const target = entry ? fileURLToPath(new URL(`${entry[1] ?? 'index'}.js`, ENTRY_FOLDER)) : request;
    return resolve.call(this, target, ...rest);
  };
  isRequireRedirected = true;
}

/** Where the port of a class would lie, below a classes folder. */
export function portPath(className: string): string {
  return className.replaceAll('.', '/');
}

export function findPort(className: string, folders: readonly string[]): string | undefined {
  if (!CLASS_NAME.test(className)) return undefined;
  const files = folders.flatMap((folder) => EXTENSIONS.map((end) => path.join(folder, portPath(className) + end)));
  return files.find((file) => fs.existsSync(file));
}

/** The file of a module that `--bind` names: a path from the working folder, or an installed package. */
export function findBoundModule(name: string, target: string): string {
  if (fs.statSync(target, { throwIfNoEntry: false })?.isFile()) return path.resolve(target);
  try {
    return createRequire(path.resolve('index.js')).resolve(target);
  } catch {
    throw new UsageError(`--bind ${quote(name)}: ${quote(target)} is neither a module nor a class that can stand here`);
  }
}

/** A module's default export, or else the module. Its imports of `webxml` find this very copy. */
export async function importDefault(file: string): Promise<unknown> {
  const source = fs.readFileSync(file, 'utf8');
  if (!isRequireRedirected && /\b(?:import|from|require)\b/.test(source)) redirectRequire();
  // Hooks start a thread, which a module that imports nothing should not pay for.
  if (!isHookRegistered && /\b(?:import|from)\b/.test(source)) {
    register(`data:text/javascript,${encodeURIComponent(RESOLVE_HOOK)}`);
    isHookRegistered = true;
  }
  const exported = defaultOf(await import(pathToFileURL(file).href));
  // TypeScript's CommonJS output keeps its default export one level further in.
  return typeof exported === 'object' && exported !== null && '__esModule' in exported ? defaultOf(exported) : exported;
}

function defaultOf(module: unknown): unknown {
  return typeof module === 'object' && module !== null && 'default' in module ? module.default : module;
}
