import Module from 'node:module';
import os from 'node:os';
import path from 'node:path';

/** Node has had these since 22.10. */
interface CompileCache {
  enableCompileCache?(directory: string): unknown;
  flushCompileCache?(): void;
}

/**
 * Switches on Node's cache of compiled code, where Node has one, and returns a function that saves it. Node itself saves
 * it only at a clean exit. It is kept in the user's own folder, since others can write to the temporary one.
 */
export function useCompileCache(): () => void {
  const node = Module as CompileCache;
  if (!node.flushCompileCache) return () => undefined;
  try {
    node.enableCompileCache?.(path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'), 'webxml'));
  } catch {
    // A user without a home folder runs without the cache.
  }
  return () => node.flushCompileCache?.();
}
