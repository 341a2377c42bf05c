// `[main]`, which makes objects and sets their properties.
import { quote, type Position, type WiredObject, type WiredValue } from '../api/index.js';
import { DEFAULT_FILTERS, takesProperty } from './filter-kinds.js';
import { splitQuoted, type Entry } from './ini.js';
import { implied, invalid, unsupported } from './settings.js';

const LISTS = new Set(['realms', 'globalFilters']);

export type Objects = Map<string, WiredObject>;

/** Each of Shiro's filters under its name. */
export function defaultFilters(at: Position): Objects {
  return new Map([...DEFAULT_FILTERS].map(([name, className]) => [name, implied(name, at, className)]));
}

export function readMain(entries: readonly Entry[], objects: Objects): void {
  for (const { key, value, at } of entries) {
    if (value.includes('${')) throw unsupported(at, 'a ${…} in shiro.ini', 'Write the value out');
    const [name = '', ...path] = key.replace(/\.class$/, '').split('.');
    const property = path.pop();
    if (property === undefined) {
      objects.delete(name);
      objects.set(name, implied(name, at, value));
    } else if (name === 'shiro')
      setEverywhere([...path, property].join('.'), valueOf(property, value, at, objects), objects);
    else
      path
        .reduce((object, step) => inside(object, step, at), named(name, at, objects))
        .properties.set(property, valueOf(property, value, at, objects));
  }
}

function setEverywhere(property: string, value: WiredValue, objects: Objects): void {
  const takers = [...objects.values()].filter((object) => takesProperty(object, property));
  if (takers.length === 0)
    throw unsupported(value.at, `the property ${quote(`shiro.${property}`)}`, 'Set it on each object');
  for (const { properties } of takers) properties.set(property, value);
}

function named(name: string, at: Position, objects: Objects): WiredObject {
  const object = objects.get(name);
  if (object) return object;
  throw invalid(at, `there is no object ${quote(name)}`, 'Define it above this line, as name = its.Class.');
}

function inside(object: WiredObject, property: string, at: Position): WiredObject {
  const value = object.properties.get(property) ?? { kind: 'object', at, object: implied(property, at) };
  if (value.kind !== 'object') throw invalid(at, `${property} is no object with properties`, 'Correct the name.');
  object.properties.set(property, value);
  return value.object;
}

function valueOf(property: string, text: string, at: Position, objects: Objects): WiredValue {
  if (text === 'null') return { kind: 'null', at };
  if (LISTS.has(property))
    return { kind: 'list', at, items: splitQuoted(text).map((item) => valueOf('', item, at, objects)) };
  if (text.startsWith('$')) return { kind: 'object', at, object: named(text.slice(1), at, objects) };
  return { kind: 'text', at, text: text === '""' ? '' : text.replace(/^\\\$/, '$') };
}
