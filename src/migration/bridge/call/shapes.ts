// How a JavaScript object is taken apart to cross, and how two looks at it are told apart.
import type { ContainerKind } from '../messages.js';

/** The items of a list or a set, or the keys and values of anything else in turn. */
export interface Shape {
  readonly kind: ContainerKind;
  readonly items: readonly unknown[];
}

/** What the maps of translated Java have. */
interface JavaMap {
  entrySet(): Iterable<{ getKey(): unknown; getValue(): unknown }>;
}

function isJavaMap(value: object): value is JavaMap {
  return 'entrySet' in value && typeof value.entrySet === 'function';
}

/** Those of translated Java have these. An iterator or a stream has not, and reading it would use it up. */
function isJavaCollection(value: object): value is Iterable<unknown> {
  return Symbol.iterator in value && 'toArray' in value && 'contains' in value;
}

/** Gives nothing for an instance of a class, unless it may cross as a bean. */
export function shapeOf(value: object, isShared: boolean): Shape | undefined {
  if (Array.isArray(value)) return { kind: 'list', items: [...(value as unknown[])] };
  if (value instanceof Set) return { kind: 'set', items: [...(value as Set<unknown>)] };
  if (value instanceof Map) return { kind: 'map', items: [...(value as Map<unknown, unknown>)].flat() };
  if (isJavaMap(value)) {
    return { kind: 'map', items: [...value.entrySet()].flatMap((entry) => [entry.getKey(), entry.getValue()]) };
  }
  if (isJavaCollection(value))
    return { kind: value.constructor.name.endsWith('Set') ? 'set' : 'list', items: [...value] };
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === null || prototype === Object.prototype)
    return { kind: 'object', items: Object.entries(value).flat() };
  if (!isShared || value instanceof Promise) return undefined;
  return { kind: 'object', items: propertiesOf(value).flat() };
}

/** A ported bean is read by its getters, as Java would read it. A class without any is read by its fields. */
function propertiesOf(bean: object): [string, unknown][] {
  const properties = new Map<string, unknown>();
  for (
    let type = Reflect.getPrototypeOf(bean);
    type && type !== Object.prototype;
    type = Reflect.getPrototypeOf(type)
  ) {
    for (const [method, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(type))) {
      const value: unknown = descriptor.value;
      const capitalised = /^(?:get|is)(\p{Lu}.*)$/u.exec(method)?.[1];
      if (capitalised === undefined || typeof value !== 'function' || value.length > 0) continue;
      const name = /^.\p{Lu}/u.test(capitalised)
        ? capitalised
        : capitalised.replace(/^./u, (first) => first.toLowerCase());
      if (!properties.has(name)) properties.set(name, (value as () => unknown).call(bean));
    }
  }
  return properties.size > 0 ? [...properties] : Object.entries(bean);
}

export type Edit =
  | readonly ['splice', start: number, removed: number, added: readonly unknown[], lengthBefore: number]
  | readonly ['add' | 'delete', item: unknown]
  | readonly ['put', key: unknown, value: unknown];

/** The smallest changes that turn one look into the other, so that a parallel request's changes are not undone. */
export function editsBetween(before: Shape, after: Shape): Edit[] {
  const [old, now] = [before.items, after.items];
  if (old.length === now.length && old.every((item, index) => Object.is(item, now[index]))) return [];
  if (before.kind === 'list') return [spliceBetween(old, now)];
  if (before.kind === 'set') {
    const [had, has] = [new Set(old), new Set(now)];
    return [
      ...old.filter((item) => !has.has(item)).map((item) => ['delete', item] as const),
      ...now.filter((item) => !had.has(item)).map((item) => ['add', item] as const),
    ];
  }
  const [had, has] = [mapOf(old), mapOf(now)];
  return [
    ...[...had.keys()].filter((key) => !has.has(key)).map((key) => ['delete', key] as const),
    ...[...has]
      .filter(([key, value]) => !had.has(key) || !Object.is(had.get(key), value))
      .map(([key, value]) => ['put', key, value] as const),
  ];
}

function spliceBetween(old: readonly unknown[], now: readonly unknown[]): Edit {
  const shorter = Math.min(old.length, now.length);
  let [start, tail] = [0, 0];
  while (start < shorter && Object.is(old[start], now[start])) start++;
  while (tail < shorter - start && Object.is(old.at(-1 - tail), now.at(-1 - tail))) tail++;
  return ['splice', start, old.length - start - tail, now.slice(start, now.length - tail), old.length];
}

export function mapOf<Item>(items: readonly Item[]): Map<Item, Item> {
  const map = new Map<Item, Item>();
  for (let index = 0; index < items.length; index += 2) map.set(items[index] as Item, items[index + 1] as Item);
  return map;
}
