import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { findPackageFolder, PACKAGE_SPECIFIER } from '../../descriptor/ports/port-files.js';

const IMPORT_CONDITIONS = new Set(['node', 'import', 'module-sync', 'default']);

/** The file of a module: a path from `folder`, or a package that is installed there. */
export function findModule(specifier: string, folder = '.'): string | undefined {
  const file = path.resolve(folder, specifier);
  if (fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return file;
  const from = path.resolve(folder, 'index.js');
  try {
    return createRequire(from).resolve(specifier);
  } catch {
    return findImportExport(specifier, from);
  }
}

/** Node can resolve the `import` condition only from the calling module, so this reads `exports` itself. */
function findImportExport(specifier: string, from: string): string | undefined {
  const folder = findPackageFolder(specifier, from);
  if (folder === undefined) return undefined;
  const manifest = fs.readFileSync(path.join(folder, 'package.json'), 'utf8').replace(/^\uFEFF/, '');
  const { exports } = JSON.parse(manifest) as { exports?: unknown };
  const target = exportedPath(exports, `.${PACKAGE_SPECIFIER.exec(specifier)?.groups?.subpath ?? ''}`);
  const file = target?.startsWith('./') ? path.join(folder, target) : undefined;
  return file !== undefined && fs.existsSync(file) ? fs.realpathSync(file) : undefined;
}

function exportedPath(exports: unknown, subpath: string): string | null | undefined {
  const subpaths = Object.entries(exports ?? {}).filter(([key]) => key.startsWith('.'));
  if (subpaths.length === 0) return subpath === '.' ? chooseCondition(exports) : undefined;
  const exact = subpaths.find(([key]) => key === subpath);
  if (exact) return chooseCondition(exact[1]);
  // The pattern with the longest prefix wins, and then the longest pattern.
  subpaths.sort(([one], [other]) => other.indexOf('*') - one.indexOf('*') || other.length - one.length);
  for (const [pattern, target] of subpaths) {
    const [prefix = '', suffix] = pattern.split('*');
    if (suffix === undefined || subpath.length < pattern.length) continue;
    if (!subpath.startsWith(prefix) || !subpath.endsWith(suffix)) continue;
    return chooseCondition(target)?.replaceAll('*', () => subpath.slice(prefix.length, subpath.length - suffix.length));
  }
  return undefined;
}

/** `null` means that the package hides the path, and `undefined` that no condition matched. */
function chooseCondition(target: unknown): string | null | undefined {
  if (typeof target === 'string' || target === null) return target;
  const choices: unknown[] = Array.isArray(target)
    ? target
    : Object.entries(target ?? {}).flatMap(([condition, value]: [string, unknown]) =>
        IMPORT_CONDITIONS.has(condition) ? [value] : [],
      );
  return choices.map(chooseCondition).find((chosen) => chosen !== undefined);
}
