import type { Located, Position } from '../../core/position.js';
import { isAnnotation, type Annotation, type AnnotationValue } from '../annotation.js';

/** Its message says why an annotation cannot be applied. */
export class AnnotationFault extends Error {}

/** Typed access to the elements of an annotation. It throws an `AnnotationFault` for a value that is not known. */
export class AnnotationElements {
  constructor(
    private readonly annotation: Annotation,
    readonly at: Position,
    known: readonly string[],
  ) {
    // In a port the elements are written by hand, and a misspelt one could leave a guard out.
    const unknown = Object.keys(annotation).find((element) => !known.includes(element));
    if (unknown !== undefined) throw new AnnotationFault(`it has no element named ${unknown}`);
  }

  has(element: string): boolean {
    return this.annotation[element] !== undefined;
  }

  strings(element: string): string[] {
    return this.#list(element, (item) => typeof item === 'string');
  }

  located(element: string): Located[] {
    return this.strings(element).map((text) => ({ text, at: this.at }));
  }

  number(element: string): number | undefined {
    return this.#list(element, (item) => typeof item === 'number')[0];
  }

  boolean(element: string): boolean | undefined {
    return this.#list(element, (item) => typeof item === 'boolean')[0];
  }

  nested(element: string, known: readonly string[]): AnnotationElements[] {
    return this.#list(element, isAnnotation).map((annotation) => new AnnotationElements(annotation, this.at, known));
  }

  /** Java accepts a single value in place of an array. */
  #list<Item extends AnnotationValue>(element: string, isItem: (item: AnnotationValue) => item is Item): Item[] {
    const value = this.annotation[element];
    const items: readonly AnnotationValue[] = value === undefined ? [] : Array.isArray(value) ? value : [value];
    if (items.every(isItem)) return [...items];
    throw new AnnotationFault(`the value of ${element} cannot be read`);
  }
}
