import { UsageError } from '../../core/errors.js';
import { formatPosition } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import { holdModuleRedirects, prepareImport } from './module-redirects.js';
import { findModule } from './packages.js';
import { findClassFile, scanModule, type UnportedPlace } from './port-files.js';

/** The finished port of a class. A skeleton is not one, and neither is a file that imports a skeleton. */
export function findPort(className: string, folders: readonly string[]): string | undefined {
  const file = findClassFile(className, folders);
  return file === undefined || scanModule(file).unported ? undefined : file;
}

/** The first place that keeps the file of a class from being a finished port. */
export function findUnfinishedPlace(className: string, folders: readonly string[]): UnportedPlace | undefined {
  const file = findClassFile(className, folders);
  return file === undefined ? undefined : scanModule(file).unported;
}

/** The file of a module that `--bind` names: a path from the working folder, or an installed package. */
export function findBoundModule(name: string, target: string): string {
  const file = findModule(target);
  if (file !== undefined) return file;
  throw new UsageError(
    `--bind ${quote(name)}: ${quote(target)} is not a file, an installed package or a class that can be used here`,
  );
}

/** A module's default export, or else the module. Its imports of `webxml` get the running copy. */
export async function importDefault(file: string): Promise<unknown> {
  const graph = scanModule(file);
  if (graph.unported) throw new Error(`${formatPosition(graph.unported)} is not ported yet: ${graph.unported.reason}`);
  const release = holdModuleRedirects();
  try {
    const exported = defaultOf(await import(await prepareImport(file, graph)));
    // TypeScript's CommonJS output keeps its default export one level further in.
    const isCompiled = typeof exported === 'object' && exported !== null && '__esModule' in exported;
    return isCompiled ? defaultOf(exported) : exported;
  } finally {
    release();
  }
}

function defaultOf(module: unknown): unknown {
  return typeof module === 'object' && module !== null && 'default' in module ? module.default : module;
}
