import { recordClass, recordedClass } from './class-scope.js';

/** What stands for a Java type at run time: a class, or an object that answers `instanceof`. */
export type Token = { [Symbol.hasInstance](value: unknown): boolean };

export interface TypeToken<T> {
  readonly javaName: string;
  [Symbol.hasInstance](value: unknown): value is T;
}

export type InstanceOf<K> = K extends { [Symbol.hasInstance](value: unknown): value is infer T }
  ? T
  : K extends { prototype: infer T }
    ? T
    : never;

export interface ClassDetails {
  readonly implements?: readonly Token[];
  /** The methods that return a `double`, `float`, `char`, `short` or `byte`, which a value alone does not tell. */
  readonly returns?: Readonly<Record<string, string>>;
  /** The Java types of each method's parameters: one list for each overload. */
  readonly parameters?: Readonly<Record<string, readonly (readonly string[])[]>>;
}

/** A method that gives an object's state as an array of Java values, for a session store. */
export const STORED_STATE = Symbol('stored state');
/** A static method that makes an object again from its stored state. */
export const REVIVE = Symbol('revive');

type Constructor = Token & { readonly prototype: object };

const details = new WeakMap<object, ClassDetails>();
const defaultMembers = new WeakMap<Token, object>();

/** The token and all that it extends or implements. */
function* supertypesOf(token: object | null): Generator<object> {
  if (token === null || token === Function.prototype || token === Object.prototype) return;
  yield token;
  yield* supertypesOf(Object.getPrototypeOf(token) as object | null);
  for (const implemented of details.get(token)?.implements ?? []) yield* supertypesOf(implemented);
}

export function isSubtype(token: object, supertype: object): boolean {
  for (const found of supertypesOf(token)) if (found === supertype) return true;
  return false;
}

/** Records a class's binary name and what it implements, and gives it the default methods of the library's interfaces. */
export function javaClass(Class: Constructor, name: string, classDetails: ClassDetails = {}): void {
  Object.defineProperty(Class, 'javaName', { value: name, configurable: true });
  details.set(Class, classDetails);
  recordClass(name, Class);
  for (const supertype of (classDetails.implements ?? []).flatMap((token) => [...supertypesOf(token)])) {
    const members = defaultMembers.get(supertype as Token) ?? {};
    for (const key of Reflect.ownKeys(members).filter((member) => !(member in Class.prototype))) {
      Object.defineProperty(Class.prototype, key, {
        ...Object.getOwnPropertyDescriptor(members, key),
        enumerable: false,
      });
    }
  }
}

export function constructorOf(value: unknown): object | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const prototype = Object.getPrototypeOf(value) as { constructor?: object } | null;
  return prototype?.constructor;
}

/** The token of a type that has no class here. It holds for classes that implement it, and for what passes `test`. */
export function typeToken<T>(name: string, test: (value: unknown) => boolean, ...extended: Token[]): TypeToken<T> {
  const token: TypeToken<T> = {
    javaName: name,
    [Symbol.hasInstance]: (value): value is T => test(value) || isSubtype(constructorOf(value) ?? Object, token),
  };
  details.set(token, { implements: extended });
  return token;
}

export function javaInterface<T>(name: string, ...extended: Token[]): TypeToken<T> {
  return typeToken(name, () => false, ...extended);
}

/** Has `javaClass` give these members to each class that implements the interface and lacks them. */
export function withDefaults<K extends Token>(token: K, members: object): K {
  defaultMembers.set(token, members);
  return token;
}

export function hasMethod<Name extends string | symbol>(
  value: unknown,
  name: Name,
): value is Record<Name, (...values: unknown[]) => unknown> {
  return typeof value === 'object' && value !== null && typeof (value as Record<Name, unknown>)[name] === 'function';
}

/** The binary name of a recorded class, and not of one that only extends it. */
export function classNameOf(Class: object): string | undefined {
  return Object.hasOwn(Class, 'javaName') ? (Class as { javaName: string }).javaName : undefined;
}

/** The class that was recorded last under that name. */
export function classNamed(name: string): Constructor | undefined {
  return recordedClass(name) as Constructor | undefined;
}

/** What a class, or the class of an object, recorded. It includes what the class inherits. */
export function javaClassDetails(
  value: unknown,
): ({ name: string } & Required<Omit<ClassDetails, 'implements'>>) | undefined {
  const Class = typeof value === 'function' ? value : constructorOf(value);
  const lineage = [...supertypesOf(Class ?? null)].filter((type) => typeof type === 'function');
  const name = lineage.map(classNameOf).find(Boolean);
  const recorded = lineage.map((type) => details.get(type)).reverse();
  if (name === undefined) return undefined;
  return {
    name,
    returns: Object.fromEntries(recorded.flatMap((own) => Object.entries(own?.returns ?? {}))),
    parameters: Object.fromEntries(recorded.flatMap((own) => Object.entries(own?.parameters ?? {}))),
  };
}

export function isInt(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value;
}

const ARRAY_NAMES = new Map<unknown, string>([
  [Array, '[Ljava.lang.Object;'],
  [Int8Array, '[B'],
  [Float32Array, '[F'],
  [Float64Array, '[D'],
]);

/** As `value.getClass().getName()`. An array does not know the class of its items. */
export function className(value: unknown): string {
  if (typeof value === 'string') return 'java.lang.String';
  if (typeof value === 'number') return isInt(value) ? 'java.lang.Integer' : 'java.lang.Double';
  if (typeof value === 'bigint') return 'java.lang.Long';
  if (typeof value === 'boolean') return 'java.lang.Boolean';
  const Class = constructorOf(value);
  if (typeof Class !== 'function' || Class === Object) return 'java.lang.Object';
  return classNameOf(Class) ?? ARRAY_NAMES.get(Class) ?? Class.name;
}

export const Serializable = typeToken<unknown>(
  'java.io.Serializable',
  (value) => /^(string|number|bigint|boolean)$/.test(typeof value) || ARRAY_NAMES.has(constructorOf(value)),
);
export type Serializable = unknown;

export const Cloneable = javaInterface<unknown>('java.lang.Cloneable');
