/** An enum constant is its name, and `null` is a value that cannot be read. */
export type AnnotationValue = string | number | boolean | null | readonly AnnotationValue[] | Annotation;

/** The elements of an annotation, by name. */
export interface Annotation {
  readonly [element: string]: AnnotationValue;
}

export function isAnnotation(value: AnnotationValue): value is Annotation {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
