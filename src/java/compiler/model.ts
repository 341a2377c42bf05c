// Java's types, and the classes and members that they refer to.
import type { Syntax, Unsupported } from './syntax.js';

export type PrimitiveName = 'boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double' | 'void';

export interface PrimitiveType {
  readonly kind: 'primitive';
  readonly name: PrimitiveName;
}

/** A generic class without arguments is a raw type. */
export interface ClassType {
  readonly kind: 'class';
  readonly symbol: ClassSymbol;
  readonly args: readonly Type[];
}

export interface TypeVariable {
  readonly kind: 'variable';
  readonly name: string;
  /** Never empty. */
  readonly bounds: () => readonly Type[];
}

export type Type =
  | PrimitiveType
  | ClassType
  | TypeVariable
  | { readonly kind: 'array'; readonly element: Type }
  | { readonly kind: 'wildcard'; readonly bound: Type; readonly isLower: boolean }
  | { readonly kind: 'null' }
  /** A type argument that inference has not settled yet. */
  | { readonly kind: 'open' };

/** A `char` is its code. */
export type Constant = number | bigint | boolean | string;

/** Between Java's representation of a value and that of a JavaScript member. Both directions are templates. */
export interface Conversion {
  readonly typeScript: string;
  readonly toJava: string;
  readonly fromJava: string;
}

/** A parameter, a result or a field. */
export interface Slot {
  readonly type: Type;
  /** As the table says. For a class that is being translated, it is inferred. */
  readonly nullable?: boolean;
  readonly conversion?: Conversion;
}

export interface Parameter extends Slot {
  readonly name: string;
  readonly check?: string;
  readonly syntax?: Syntax;
}

export interface Member {
  readonly name: string;
  readonly owner: ClassSymbol;
  readonly isStatic: boolean;
  readonly access: 'public' | 'protected' | 'package' | 'private';
  readonly template?: string;
  /** Its name in JavaScript, where the table renames it. */
  readonly alias?: string;
  /** Its declaration: for a field, the declarator. */
  readonly syntax?: Syntax;
  /** Why its declared types are not known. */
  readonly problem?: Unsupported;
}

export interface Field extends Member, Slot {
  readonly isFinal: boolean;
  readonly constant?: Constant;
}

/** A constructor is named `new`. */
export interface Method extends Member {
  readonly typeParameters: readonly TypeVariable[];
  readonly parameters: readonly Parameter[];
  readonly isVarargs: boolean;
  readonly result: Slot;
  readonly isAbstract: boolean;
  /** As the table says. */
  readonly waits?: boolean;
}

export interface Members {
  readonly fields: readonly Field[];
  readonly methods: readonly Method[];
  readonly constructors: readonly Method[];
}

/** Gives the meaning of a simple type name at some place in a file. */
export interface TypeScope {
  findType(name: string, at: Syntax): Type | undefined;
}

export interface SourceFile extends TypeScope {
  readonly syntax: Syntax;
  readonly packageName: string;
  /** As written, with `.*` where they are on demand. */
  readonly imports: readonly string[];
  readonly staticImports: readonly string[];
  readonly classes: readonly ClassSymbol[];
}

export interface ClassSource {
  readonly file: SourceFile;
  readonly syntax: Syntax;
  /** The declarations of its body, in order. */
  readonly declarations: readonly Syntax[];
  readonly scope: TypeScope;
  readonly outer: ClassSymbol | undefined;
  /** An `inner` class is a member that has an outer instance. */
  readonly placement: 'top' | 'nested' | 'inner' | 'local' | 'anonymous';
  readonly nested: readonly ClassSymbol[];
  /** Why a supertype is not known. */
  readonly problems: () => readonly Unsupported[];
}

/** How the table of signatures says that a class is represented. */
export interface ClassBinding {
  readonly exportName: string;
  readonly typeScript: string | undefined;
  readonly isFunction: boolean;
  /** Translated code cannot extend or implement it. */
  readonly isFinal: boolean;
  /** For a ported class, the top-level class whose module exports it. */
  readonly module: string | undefined;
}

export interface ClassSymbol {
  /** With dots throughout. */
  readonly name: string;
  readonly binaryName: string;
  readonly simpleName: string;
  readonly kind: 'class' | 'interface' | 'enum' | 'record';
  readonly isAbstract: boolean;
  readonly typeParameters: readonly TypeVariable[];
  /** The superclass comes first; for an interface, that is `Object`. */
  readonly supertypes: () => readonly ClassType[];
  readonly members: () => Members;
  /** It has either a source or a binding. */
  readonly source?: ClassSource;
  readonly binding?: ClassBinding;
}

/** Finds a class by its name with dots. */
export type FindClass = (name: string) => ClassSymbol | undefined;

export function lazy<T>(compute: () => T): () => T {
  let known: { value: T } | undefined;
  return () => (known ??= { value: compute() }).value;
}

/** Remembers the result for each key. */
export function memoized<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const known = new WeakMap<Key, { value: T }>();
  return (key) => {
    const entry = known.get(key) ?? { value: compute(key) };
    known.set(key, entry);
    return entry.value;
  };
}
