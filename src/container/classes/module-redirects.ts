// Makes `webxml` mean the running copy in a user's class, and loads TypeScript. Each mechanism affects the whole
// process, so it is installed only for a class that needs it, and removed when the last application closes.
import fs from 'node:fs';
import Module, { createRequire, register, type ResolveFnOutput, type ResolveHookContext } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { ENTRY_FOLDER } from '../../core/package-root.js';
import type { ModuleGraph } from '../../descriptor/ports/port-files.js';
import type { PortHooks } from './port-hooks.js';

type HookLogic = typeof import('./port-hooks.js');

/** The parts of `node:module` that the types of Node 20 lack. */
interface Loader {
  _resolveFilename: (this: unknown, request: string, parent?: { filename?: string }, ...rest: unknown[]) => string;
  registerHooks?(hooks: {
    resolve?(
      specifier: string,
      context: ResolveHookContext,
      next: (specifier: string, context: ResolveHookContext) => ResolveFnOutput,
    ): ResolveFnOutput;
    load?(url: string, context: unknown, next: (url: string, context: unknown) => unknown): unknown;
  }): { deregister(): void };
}

const loader = Module as unknown as Loader;

let holders = 0;
/** How to remove each mechanism that is installed. */
const installed = new Map<'resolve hook' | 'load hook' | 'require patch', () => void>();
let isThreadStarted = false;
let synchronousHooks: PortHooks | undefined;
const patchedFiles = new Set<string>();
const patchedPackages = new Set<string>();

/** Keeps whatever gets installed in place, for imports that a class makes later. Call the result once to let go. */
export function holdModuleRedirects(): () => void {
  holders++;
  return () => {
    if (--holders > 0) return;
    for (const remove of installed.values()) remove();
    installed.clear();
  };
}

/** Installs what the module needs, and gives the specifier to import it by. */
export async function prepareImport(file: string, graph: ModuleGraph): Promise<string> {
  const url = pathToFileURL(fs.realpathSync(file)).href;
  const redirectsRequire = ![...graph.loadsWebxml.require].every(findsRunningCopy);
  const needsHooks = graph.hasTypeScript || ![...graph.loadsWebxml.import].every(findsRunningCopy);
  if (!needsHooks && !redirectsRequire) return url;
  const logic = await import('./port-hooks.js');
  if (loader.registerHooks) {
    registerSynchronousHooks(logic, graph.hasTypeScript);
    return logic.CLASS_SCHEME + url;
  }
  if (redirectsRequire) patchRequire(logic, graph);
  if (!needsHooks) return url;
  // Node cannot stop this thread again. Its hooks pass on every module that no class has imported.
  if (!isThreadStarted) register(new URL('module-hooks.js', ENTRY_FOLDER), { data: ENTRY_FOLDER.href });
  isThreadStarted = true;
  return logic.CLASS_SCHEME + url;
}

function findsRunningCopy(file: string): boolean {
  try {
    return createRequire(file).resolve('webxml') === fileURLToPath(new URL('index.js', ENTRY_FOLDER));
  } catch {
    return false;
  }
}

function registerSynchronousHooks(logic: HookLogic, hasTypeScript: boolean): void {
  const hooks = (synchronousHooks ??= new logic.PortHooks(ENTRY_FOLDER.href));
  if (!installed.has('resolve hook')) {
    const registered = loader.registerHooks?.({
      resolve(specifier, context, next) {
        const { parentURL } = context;
        return hooks.resolve(specifier, parentURL) ?? hooks.noteImport(next(specifier, context), parentURL);
      },
    });
    installed.set('resolve hook', () => registered?.deregister());
  }
  if (hasTypeScript && !installed.has('load hook')) {
    const registered = loader.registerHooks?.({ load: (url, context, next) => hooks.load(url) ?? next(url, context) });
    installed.set('load hook', () => registered?.deregister());
  }
}

/** The hooks of `module.register` do not see `require`, and Node 20 has no public hook that does. */
function patchRequire({ ownEntry }: HookLogic, { files, packages }: ModuleGraph): void {
  for (const file of files) patchedFiles.add(file);
  for (const folder of packages) patchedPackages.add(folder + path.sep);
  if (installed.has('require patch')) return;
  const original = loader._resolveFilename;
  const patched: Loader['_resolveFilename'] = function (request, parent, ...rest) {
    const from = parent?.filename ?? '';
    const isClass = patchedFiles.has(from) || [...patchedPackages].some((folder) => from.startsWith(folder));
    const own = isClass ? ownEntry(request, ENTRY_FOLDER.href) : undefined;
    if (own !== undefined) return original.call(this, fileURLToPath(own), parent, ...rest);
    const resolved = original.call(this, request, parent, ...rest);
    if (isClass) patchedFiles.add(resolved);
    return resolved;
  };
  loader._resolveFilename = patched;
  installed.set('require patch', () => {
    // If another patch has wrapped this one since, it stays in place and matches no file.
    if (loader._resolveFilename === patched) loader._resolveFilename = original;
    patchedFiles.clear();
    patchedPackages.clear();
  });
}
