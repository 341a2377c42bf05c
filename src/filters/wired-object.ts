// An object as a file of settings wires it, so that one library can be configured in the files of another.
import type { Located, Position } from '../core/position.js';

export interface WiredObject {
  readonly name: Located;
  readonly className: Located;
  readonly arguments: readonly WiredValue[];
  /** In the order written. */
  readonly properties: Map<string, WiredValue>;
}

export type WiredValue = { readonly at: Position } & (
  | { readonly kind: 'null' }
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'object'; readonly object: WiredObject }
  | { readonly kind: 'list'; readonly items: readonly WiredValue[] }
  | { readonly kind: 'map'; readonly entries: readonly (readonly [key: Located, value: WiredValue])[] }
  /** Only the running framework could work it out. `reference` names it, if it is a reference. */
  | { readonly kind: 'unknown'; readonly reason: string; readonly reference?: Located }
);

/** Finds another object of the same files by its name. */
export type FindWired = (name: string) => WiredValue | undefined;
