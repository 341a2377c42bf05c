// What can be learnt about a user's module from its text, without running it.
import fs from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Options } from '../../core/options.js';
import type { Position } from '../../core/position.js';
import { unicodePattern } from '../../core/unicode-pattern.js';

/** Begins a comment line in a TypeScript file, at each place where `port` left Java untranslated. */
export const UNPORTED_MARK = '// UNPORTED:';

/** JavaScript comes first, so that a folder with compiled output beside its sources runs the output. */
const EXTENSIONS = ['.js', '.mjs', '.cjs', '.ts', '.mts'];
const ASCII_CLASS_NAME = /^[\w$]+(?:\.[\w$]+)*$/;
const CLASS_NAME = unicodePattern(String.raw`^[\p{L}\p{N}_$]+(?:\.[\p{L}\p{N}_$]+)*$`);
export const PACKAGE_SPECIFIER = /^(?<name>(?:@[\w.~-]+\/)?[\w~-][\w.~-]*)(?<subpath>\/.*)?$/;
const TYPESCRIPT_FILE = /\.m?ts$/;
const SCRIPT_FILE = /\.(?:[cm]?js|m?ts)$/;
const MARKED_LINE = new RegExp(String.raw`^([ \t]*)${UNPORTED_MARK}(.*)`, 'm');

/** Matches comments and strings too, so that their contents are skipped. Only the named groups are imports. */
const IMPORT_TOKENS = new RegExp(
  [
    String.raw`(?<=^|[\s;])(?://.*|/\*[^]*?\*/)`,
    String.raw`\b(?:import|export)\s+type\s+(?:\{[^}]*\}|[\w$]+)\s*from\s*(['"]).*?\1`,
    String.raw`(?:(?<imports>\bfrom|\bimport(?:\s*\()?)|\brequire\s*\(|\)\s*\()\s*(['"\x60])(?<specifier>[^'"\x60\n$]*)\3(?!\s*\+)`,
    String.raw`(?<![.\w$])(?<computed>import|require)\s*\(`,
    String.raw`(['"])(?:\\.|(?!\6)[^\\\n])*\6`,
  ].join('|'),
  'gm',
);

/** A place in a skeleton that a person still has to port. */
export interface UnportedPlace extends Position {
  readonly reason: string;
}

/** A module, with the files that it imports by relative paths. */
export interface ModuleGraph {
  readonly files: Set<string>;
  /** The folders of imported packages that depend on webxml. */
  readonly packages: Set<string>;
  /** The files that may load `webxml` with `import`, and those that may load it with `require`. */
  readonly loadsWebxml: Record<'import' | 'require', Set<string>>;
  hasTypeScript: boolean;
  unported?: UnportedPlace;
}

/** Where ports are looked for, in order. */
export function classFolders({ classes = [] }: Options, documentRoot: string | undefined): string[] {
  const own = documentRoot === undefined ? [] : [path.join(documentRoot, 'WEB-INF', 'classes')];
  return [...[classes].flat(), ...own].map((folder) => path.resolve(folder));
}

/** Where the port of a class would lie, below a classes folder. */
export function portPath(className: string): string {
  return className.replaceAll('.', '/');
}

/** The file that has the name of a class, whether it is a finished port or a skeleton. */
export function findClassFile(className: string, folders: readonly string[]): string | undefined {
  if (!ASCII_CLASS_NAME.test(className) && !CLASS_NAME.test(className)) return undefined;
  const files = folders.flatMap((folder) => EXTENSIONS.map((end) => path.join(folder, portPath(className) + end)));
  return files.find(isFile);
}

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

/** The folder of the installed package that `specifier` names, as seen from the file `from`. */
export function findPackageFolder(specifier: string, from: string): string | undefined {
  const name = PACKAGE_SPECIFIER.exec(specifier)?.groups?.name;
  if (name === undefined) return undefined;
  const folders = (createRequire(from).resolve.paths(name) ?? []).map((folder) => path.join(folder, name));
  return folders.find((folder) => fs.existsSync(path.join(folder, 'package.json')));
}

export function scanModule(entry: string): ModuleGraph {
  const graph: ModuleGraph = {
    files: new Set([fs.realpathSync(entry)]),
    packages: new Set(),
    loadsWebxml: { import: new Set(), require: new Set() },
    hasTypeScript: false,
  };
  // The set grows while it is iterated.
  for (const file of graph.files) scanFile(file, graph);
  return graph;
}

function scanFile(file: string, graph: ModuleGraph): void {
  const source = fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  if (TYPESCRIPT_FILE.test(file)) {
    graph.hasTypeScript = true;
    graph.unported ??= findUnportedPlace(file, source);
  }
  for (const { groups: { imports, specifier, computed } = {} } of source.matchAll(IMPORT_TOKENS)) {
    const loaders = graph.loadsWebxml[imports || computed === 'import' ? 'import' : 'require'];
    if (computed || specifier?.startsWith('#') || specifier?.split('/')[0] === 'webxml') loaders.add(file);
    else if (specifier !== undefined && !isBuiltin(specifier)) follow(specifier, file, graph);
  }
}

function follow(specifier: string, file: string, graph: ModuleGraph): void {
  if (specifier.startsWith('.') || specifier.startsWith('file:') || path.isAbsolute(specifier)) {
    const target = findRelativeFile(specifier, file);
    if (target !== undefined && SCRIPT_FILE.test(target)) graph.files.add(fs.realpathSync(target));
    return;
  }
  const folder = findPackageFolder(specifier, file);
  if (folder === undefined) return;
  const manifest = path.join(fs.realpathSync(folder), 'package.json');
  if (!fs.readFileSync(manifest, 'utf8').includes('"webxml"')) return;
  graph.packages.add(path.dirname(manifest));
  graph.loadsWebxml.import.add(manifest);
  graph.loadsWebxml.require.add(manifest);
}

function findRelativeFile(specifier: string, from: string): string | undefined {
  const exact = specifier.startsWith('file:') ? fileURLToPath(specifier) : path.resolve(from, '..', specifier);
  const found = [exact, exact.replace(/\.(m?)js$/, '.$1ts'), `${exact}.ts`].find(isFile);
  try {
    return found ?? createRequire(from).resolve(exact);
  } catch {
    // Node reports the missing file when the module is loaded.
    return undefined;
  }
}

function findUnportedPlace(file: string, source: string): UnportedPlace | undefined {
  const match = MARKED_LINE.exec(source);
  if (!match) return undefined;
  const [, indent = '', reason = ''] = match;
  return {
    file,
    line: source.slice(0, match.index).split('\n').length,
    column: indent.length + 1,
    reason: reason.trim(),
  };
}

function isFile(file: string): boolean {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    // A part of the path is a file, or the name is too long.
    return false;
  }
}
