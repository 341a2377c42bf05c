import { andThen, type Awaitable } from '../../core/awaitable.js';
import type { Resource } from './document-root.js';
import { copyRange } from './file-contents.js';
import { nodeCrypto } from '../../core/secrets.js';

export type EntityTagger = (resource: Resource) => Awaitable<string>;

export function weakTag({ size, modifiedMs }: Resource): string {
  return `W/"${size}-${modifiedMs}"`;
}

/** Hashes each file once for as long as its size and date stay the same. */
export function strongTagger(): EntityTagger {
  const known = new Map<string, { version: string; tag: string }>();
  return function strongTag(resource) {
    const version = weakTag(resource);
    const last = known.get(resource.file);
    if (last?.version === version) return last.tag;
    const hash = nodeCrypto().createHash('sha256');
    const hashed = copyRange(resource, { start: 0, end: resource.size - 1 }, (bytes) => void hash.update(bytes));
    return andThen(hashed, () => {
      const tag = `"${hash.digest('hex')}"`;
      known.set(resource.file, { version, tag });
      return tag;
    });
  };
}
