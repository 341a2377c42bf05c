// Reads and sets properties, and calls methods, as the Expression Language does. A page gets only what Java would show
// it of a Java object, and only data and the application's own methods of a JavaScript one.
import { EventEmitter } from 'node:events';
import { types } from 'node:util';
import { andThen } from '../../core/awaitable.js';
import { List } from '../../java/library/collections/list.js';
import { JavaMap } from '../../java/library/collections/map.js';
import { JavaNumber } from '../../java/library/lang/boxes.js';
import { Character } from '../../java/library/lang/character.js';
import { className, classNameOf } from '../../java/library/lang/classes.js';
import { IllegalArgumentException } from '../../java/library/lang/exceptions.js';
import { Integer } from '../../java/library/lang/integers.js';
import { Throwable } from '../../java/library/lang/throwable.js';
import { ResourceBundle } from '../../java/library/util/resource-bundle.js';
import { ELException, PropertyNotFoundException, PropertyNotWritableException } from '../../servlet/jsp/exceptions.js';
import { JspTag } from '../../servlet/jsp/tag-support.js';
import { coerce, toText } from './coercion.js';
import {
  isLibraryObject,
  isPlatformClass,
  NamedClass,
  libraryMethods,
  applicationMethod,
  isTranslated,
  type JavaMethod,
} from './java-members.js';
import { invoke } from './invocation.js';
import { callBest } from './overloads.js';
import { arrayItems, asJavaValue, asPlainValue, isPlainObject } from './plain-data.js';

export type Reader = (object: object) => unknown;
type Method = (this: unknown, ...args: unknown[]) => unknown;

const NO_ARGUMENTS: readonly unknown[] = [];
/** By the prototype of the objects that they read, and then by the property's name. */
const readers = new WeakMap<object, Map<string, Reader>>();

const ENVIRONMENT = process.env;

/** The process, its sockets and streams, and what a module exports lead to everything else. */
function isOutOfReach(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === null) return types.isModuleNamespaceObject(value);
  return (
    value === ENVIRONMENT || (prototype !== Object.prototype && (value === globalThis || value instanceof EventEmitter))
  );
}

export function isHidden(name: string): boolean {
  return name === 'constructor' || name === 'prototype' || name === '__proto__';
}

/** What a page may hold of a value that it has read. */
export function admitted(value: unknown): unknown {
  if (typeof value !== 'object')
    return value === undefined || typeof value === 'function' || typeof value === 'symbol' ? null : value;
  if (value instanceof Promise) return value.then(admitted);
  return value !== null && isOutOfReach(value) ? null : value;
}

function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** The getter `getURL` gives the property `URL`, and `getName` gives `name`. */
function accessorSuffixes(property: string): string[] {
  const keepsCase = /^\p{Lu}{2}/u.test(property);
  if (keepsCase) return [property];
  if (/^\p{Lu}/u.test(property)) return [];
  return /^.\p{Lu}/u.test(property) ? [property] : [...new Set([capitalised(property), property])];
}

/** The objects that hold the members which the application gave an object, from the object itself upwards. */
function* ownersOf(object: object): Generator<object> {
  // Applications extend these two. A class without a Java name that extends any other is the container's own.
  const isLibrary = isLibraryObject(object) && !(object instanceof JspTag || object instanceof Throwable);
  if (isOutOfReach(object)) return;
  // The fields of a class that came from Java are not properties.
  if (!isLibrary && !isTranslated(object)) yield object;
  for (
    let owner = Object.getPrototypeOf(object) as object | null;
    owner;
    owner = Object.getPrototypeOf(owner) as object | null
  ) {
    const Class: unknown = Object.getOwnPropertyDescriptor(owner, 'constructor')?.value;
    const name = typeof Class === 'function' ? classNameOf(Class) : undefined;
    const isBuiltIn =
      typeof Class === 'function'
        ? Function.prototype.toString.call(Class).endsWith('[native code] }')
        : Class !== undefined;
    if (isBuiltIn || (name === undefined ? isLibrary : isPlatformClass(name))) return;
    yield owner;
  }
}

function descriptorOf(object: object, name: string): PropertyDescriptor | undefined {
  if (isHidden(name)) return undefined;
  for (const owner of ownersOf(object))
    if (Object.hasOwn(owner, name)) return Object.getOwnPropertyDescriptor(owner, name);
  return undefined;
}

function ownMethod(object: object, name: string): Method | undefined {
  const value: unknown = descriptorOf(object, name)?.value;
  return typeof value === 'function' ? (value as Method) : undefined;
}

function methodsOf(value: unknown, name: string, count: number): readonly JavaMethod[] {
  const own = typeof value === 'object' && value !== null ? ownMethod(value, name) : undefined;
  if (!own || typeof value !== 'object' || value === null) return libraryMethods(value, name);
  return [applicationMethod(value, name, count)];
}

function getterOf(value: unknown, property: string): JavaMethod | undefined {
  const names = accessorSuffixes(property).flatMap((suffix) => [`is${suffix}`, `get${suffix}`]);
  return names.flatMap((name) => methodsOf(value, name, 0)).find(({ parameters }) => parameters.length === 0);
}

function notFound(value: unknown, property: string): PropertyNotFoundException {
  return new PropertyNotFoundException(`Property [${property}] not found on type [${className(value)}]`);
}

function indexOf(key: unknown): number {
  if (key instanceof JavaNumber) return JavaNumber.intValue(key);
  if (key instanceof Character) return key.value.charCodeAt(0);
  if (typeof key === 'boolean') return Number(key);
  if (typeof key === 'string') return Integer.parseInt(key);
  throw new IllegalArgumentException(toText(key));
}

/** `base[key]`, or null if either is. It gives a promise where a getter does. */
export function get(base: unknown, key: unknown): unknown {
  if (base == null || key === null) return null;
  if (typeof base !== 'object') return getOfJavaValue(base, toText(key));
  const prototype = Object.getPrototypeOf(base) as object | null;
  if (prototype === Object.prototype || prototype === null)
    return getOfPlainObject(base as Record<string, unknown>, toText(key));
  const known = typeof key === 'string' ? knownReader(prototype, key) : undefined;
  return admitted(known ? known(base) : getOfInstance(base, prototype, key));
}

function getOfPlainObject(object: Record<string, unknown>, name: string): unknown {
  if (Object.hasOwn(object, name)) return isHidden(name) || object === ENVIRONMENT ? null : admitted(object[name]);
  const getter = accessorSuffixes(name)
    .flatMap((suffix) => [`is${suffix}`, `get${suffix}`])
    .find((each) => Object.hasOwn(object, each));
  return getter === undefined ? null : admitted(ownMethod(object, getter)?.call(object));
}

function getOfJavaValue(value: unknown, property: string): unknown {
  const adapted = asJavaValue(value);
  const getter = typeof value === 'function' ? undefined : getterOf(adapted, property);
  if (!getter) throw notFound(adapted, property);
  return admitted(invoke(getter, adapted, NO_ARGUMENTS, property));
}

function getOfInstance(base: object, prototype: object, key: unknown): unknown {
  if (base instanceof JavaMap) return base.get(key);
  if (base instanceof Map) return base.get(key) ?? base.get(asPlainValue(key));
  if (base instanceof List) return indexOf(key) >= 0 && indexOf(key) < base.size() ? base.get(indexOf(key)) : null;
  const items = arrayItems(base);
  if (items) return items[indexOf(key)];
  const property = toText(key);
  if (base instanceof NamedClass) return base.field(property);
  if (base instanceof ResourceBundle)
    return base.containsKey(property) ? base.getString(property) : `???${property}???`;
  const getter = getterOf(base, property);
  if (getter) {
    const read: Reader = (object) => invoke(getter, object, NO_ARGUMENTS, property);
    // A getter that one object has of its own is not that of the next.
    if (Object.values(base).every((value) => typeof value !== 'function')) remember(prototype, property, read);
    return read(base);
  }
  const descriptor = descriptorOf(base, property);
  if (descriptor && (descriptor.enumerable || descriptor.get)) {
    const read: Reader = (object) => (object as Record<string, unknown>)[property];
    if (!(property in Object.prototype)) remember(prototype, property, read);
    return read(base);
  }
  if (asJavaValue(base) !== base) return getOfJavaValue(base, property);
  if (isTranslated(base) || isLibraryObject(base)) throw notFound(base, property);
  return null;
}

/** How the property was read from an earlier object of the same class, if that holds for all of them. */
export function knownReader(prototype: object, property: string): Reader | undefined {
  return readers.get(prototype)?.get(property);
}

function remember(prototype: object, property: string, read: Reader): void {
  let known = readers.get(prototype);
  if (!known) readers.set(prototype, (known = new Map<string, Reader>()));
  known.set(property, read);
}

/** `base.name(args)`. It gives a promise where the method does. */
export function call(base: unknown, key: unknown, args: readonly unknown[]): unknown {
  const name = toText(key);
  if (base instanceof NamedClass) return admitted(callBest(base.methods(name, args.length), base, name, args));
  const own = typeof base === 'function' || typeof base === 'number' ? [] : methodsOf(base, name, args.length);
  if (own.length > 0) return admitted(callBest(own, base, name, args));
  const adapted = typeof base === 'object' && base !== null && isOutOfReach(base) ? null : asJavaValue(base);
  const methods = adapted === null || typeof base === 'function' ? [] : libraryMethods(adapted, name);
  // Plain data stands for a bean, so it has the bean's getters.
  const property = args.length === 0 && methods.length === 0 ? /^(?:get|is)(\p{Lu}.*)/u.exec(name)?.[1] : undefined;
  if (
    property !== undefined &&
    typeof base === 'object' &&
    base !== null &&
    !isTranslated(base) &&
    !isLibraryObject(base)
  ) {
    return get(base, /^\p{Lu}{2}/u.test(property) ? property : property.charAt(0).toLowerCase() + property.slice(1));
  }
  const result = callBest(methods, adapted, name, args);
  if (adapted instanceof JavaMap && adapted !== base && /^(?:put|remove|clear|merge|compute|replace)/.test(name))
    copyBack(adapted, base);
  return andThen(result, admitted);
}

/** A method has changed the copy that stood for a JavaScript map. */
function copyBack(copy: JavaMap<unknown, unknown>, original: unknown): void {
  const before = asJavaValue(original) as JavaMap<unknown, unknown>;
  for (const [key] of before) if (!copy.containsKey(key)) putEntry(original, key, null);
  for (const [key, value] of copy) if (before.get(key) !== value) putEntry(original, key, value);
}

/** Null removes the entry. It gives false for anything that is not a map. */
export function putEntry(target: unknown, key: unknown, value: unknown): boolean {
  if (target instanceof JavaMap) {
    if (value === null) target.remove(key);
    else target.put(key, value);
  } else if (target instanceof Map) {
    if (value === null) target.delete(key);
    else target.set(key, asPlainValue(value));
  } else {
    if (!isPlainObject(target) || isOutOfReach(target)) return false;
    const name = toText(key);
    if (isHidden(name) || typeof target[name] === 'function') throw notWritable(target, name);
    if (value === null) delete target[name];
    else target[name] = asPlainValue(value);
  }
  return true;
}

function notWritable(bean: unknown, property: string): ELException {
  return new PropertyNotWritableException(`Property [${property}] not writable on type [${className(bean)}]`);
}

export interface Setter {
  /** The Java type that it takes. It is absent for JavaScript's own properties and setters. */
  readonly type: string | undefined;
  set(this: void, value: unknown): void;
}

export function setterOf(bean: unknown, property: string): Setter | undefined {
  if (typeof bean !== 'object' || bean === null) return undefined;
  const isJava = isTranslated(bean) || isLibraryObject(bean);
  const setters = accessorSuffixes(property).flatMap((suffix) => methodsOf(bean, `set${suffix}`, 1));
  const setter = setters.find(({ parameters }) => parameters.length === 1);
  if (setter)
    return { type: isJava ? setter.parameters[0] : undefined, set: (value) => void setter.call(bean, [value]) };
  const descriptor = descriptorOf(bean, property);
  const isData = descriptor?.writable && descriptor.enumerable && typeof descriptor.value !== 'function';
  if (!isData && !descriptor?.set) return undefined;
  return { type: undefined, set: (value) => void ((bean as Record<string, unknown>)[property] = asPlainValue(value)) };
}

/** `base[key] = value`. */
export function set(base: unknown, key: unknown, value: unknown): void {
  if (base instanceof List) return void base.set(indexOf(key), value);
  if (Array.isArray(base) && indexOf(key) >= 0 && indexOf(key) < base.length) return void (base[indexOf(key)] = value);
  if (base instanceof JavaMap) return void base.put(key, value);
  const setter = base instanceof Map ? undefined : setterOf(base, toText(key));
  if (setter) setter.set(setter.type === undefined ? value : coerce(value, setter.type));
  else if (!putEntry(base, key, value)) throw notWritable(base, toText(key));
}
