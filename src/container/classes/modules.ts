import { UsageError } from '../../core/errors.js';
import { formatPosition } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import { scanModule } from '../../descriptor/ports/port-files.js';
import { holdModuleRedirects, prepareImport } from './module-redirects.js';
import { findModule } from './packages.js';

/** The file of a module that `--bind` names: a path from the working folder, or an installed package. */
export function findBoundModule(name: string, target: string): string {
  const file = findModule(target);
  if (file !== undefined) return file;
  throw new UsageError(
    `--bind ${quote(name)}: ${quote(target)} is not a file, an installed package or a class that can be used here`,
  );
}

/** All that a module exports. Its imports of `webxml` get the running copy. */
export async function importModule(file: string): Promise<Record<string, unknown>> {
  const graph = scanModule(file);
  if (graph.unported) throw new Error(`${formatPosition(graph.unported)} is not ported yet: ${graph.unported.reason}`);
  const release = holdModuleRedirects();
  try {
    return (await import(await prepareImport(file, graph))) as Record<string, unknown>;
  } finally {
    release();
  }
}

/** A module's default export, or else the module. */
export async function importDefault(file: string): Promise<unknown> {
  const exported = defaultOf(await importModule(file));
  // TypeScript's CommonJS output keeps its default export one level further in.
  return typeof exported === 'object' && exported !== null && '__esModule' in exported ? defaultOf(exported) : exported;
}

function defaultOf(module: unknown): unknown {
  return typeof module === 'object' && module !== null && 'default' in module ? module.default : module;
}
