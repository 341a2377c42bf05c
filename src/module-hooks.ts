// Not a public entry point. A Node without `module.registerHooks` loads this file into its hooks thread.
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';
import { PortHooks } from './container/classes/port-hooks.js';

let hooks: PortHooks;

export const initialize: InitializeHook<string> = (entryFolder) => {
  hooks = new PortHooks(entryFolder);
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL } = context;
  return hooks.resolve(specifier, parentURL) ?? hooks.noteImport(await next(specifier, context), parentURL);
};

export const load: LoadHook = (url, context, next) => hooks.load(url) ?? next(url, context);
