import type { Position } from '../../core/position.js';
import type { Annotation } from '../annotation.js';

/** What the search for guards needs of a class, whether it is compiled or not. */
export interface JavaClass {
  /** As a descriptor spells it: `com.acme.Outer$Inner`. */
  readonly name: string;
  /** False for an abstract class and an interface. */
  readonly isConcrete: boolean;
  /** Where a source file leaves the package open, every class that the name could mean. */
  readonly supertypes: readonly string[];
  /** Those of the servlet API, by simple name. */
  readonly annotations: ReadonlyMap<string, Annotation>;
  readonly at: Position;
}

/** The simple name of an annotation of the servlet API or of `@ServerEndpoint`, in either of its packages. */
export function servletAnnotationName(className: string): string | undefined {
  return /^(?:javax|jakarta)\.(?:servlet\.annotation\.|websocket\.server\.(?=ServerEndpoint$))(\w+)$/.exec(
    className,
  )?.[1];
}
