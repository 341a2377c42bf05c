// What Tomcat learns of a class by reflection. A translated class states it with `webSocketClass`.
import { classOf, type JavaClass } from '../../java/library/lang/class.js';
import { javaInterface, type Token } from '../../java/library/lang/classes.js';

/** A class, or the name of a primitive type. */
export type ParameterType = Token | 'boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double';

export interface EndpointMethod {
  readonly on: 'open' | 'message' | 'close' | 'error';
  readonly method: string;
  readonly parameters: readonly (ParameterType | { readonly pathParam: string; readonly type: ParameterType })[];
  readonly maxMessageSize?: number;
}

export interface WebSocketClassDetails {
  /** The annotated methods of an endpoint, with those that it inherits. */
  readonly methods?: readonly EndpointMethod[];
  readonly configurator?: Token;
  readonly encoders?: readonly Token[];
  readonly decoders?: readonly Token[];
  /** The type arguments of a `MessageHandler`, an `Encoder` and a `Decoder`. */
  readonly handles?: Token;
  readonly encodes?: Token;
  readonly decodes?: Token;
}

const recorded = new WeakMap<object, () => WebSocketClassDetails>();

/** The details are a function, because they may name classes whose modules are still loading. */
export function webSocketClass(Class: object, details: () => WebSocketClassDetails): void {
  recorded.set(Class, details);
}

/** Those of the class, or else of its nearest superclass that has any. */
export function webSocketDetailsOf(Class: object | null): WebSocketClassDetails | undefined {
  if (Class === null) return undefined;
  return recorded.get(Class)?.() ?? webSocketDetailsOf(Object.getPrototypeOf(Class) as object | null);
}

export function tokenOf(Class: JavaClass): Token {
  return Class.token() as Token;
}

let scanned: ReadonlyMap<string, JavaClass> = new Map();

/** Runs the code of a `ServerApplicationConfig`, which may ask for these classes by name. */
export function withScannedClasses<T>(classes: ReadonlyMap<string, JavaClass>, run: () => T): T {
  scanned = classes;
  try {
    return run();
  } finally {
    scanned = new Map();
  }
}

/** `Name.class` in a `ServerApplicationConfig`. It needs no import, so one unported endpoint does not block the rest. */
export function scannedClass<T = unknown>(name: string): JavaClass<T> {
  return (scanned.get(name) as JavaClass<T> | undefined) ?? classOf(javaInterface(name));
}
