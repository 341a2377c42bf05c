// Translated code casts Tomcat's collections to Java ones, which copies them. Its changes still have to reach Tomcat.
import { copyKeepers } from '../../../java/library/lang/copies.js';
import { editsBetween, mapOf, shapeOf, type Shape } from './shapes.js';

type Original = unknown[] | Set<unknown> | Map<unknown, unknown>;

interface Copy {
  readonly copy: object;
  /** What both held when they were last alike. */
  shape: Shape;
}

export class JavaCopies {
  readonly #copies = new Map<Original, Copy>();
  readonly #originals = new Map<object, Original>();

  watch(object: object): void {
    if (!Array.isArray(object) && !(object instanceof Set) && !(object instanceof Map)) return;
    const original: Original = object;
    copyKeepers.set(original, (copy) => {
      const known = this.#copies.get(original);
      const shape = shapeOf(original, true);
      if (known && shape && editsBetween(known.shape, shape).length === 0) return known.copy;
      if (shape) this.#copies.set(original, { copy, shape });
      this.#originals.set(copy, original);
      return copy;
    });
  }

  originalOf(value: object): object {
    return this.#originals.get(value) ?? value;
  }

  /** Gives each original the content of its copy, if that has changed. */
  writeBack(): void {
    for (const [original, known] of this.#copies) {
      const shape = shapeOf(known.copy, true);
      if (!shape || editsBetween(known.shape, shape).length === 0) continue;
      known.shape = shape;
      refill(original, shape.items);
    }
  }
}

function refill(original: Original, items: readonly unknown[]): void {
  if (Array.isArray(original)) {
    original.length = 0;
    for (const item of items) original.push(item);
    return;
  }
  original.clear();
  if (original instanceof Set) for (const item of items) original.add(item);
  else for (const [key, value] of mapOf(items)) original.set(key, value);
}
