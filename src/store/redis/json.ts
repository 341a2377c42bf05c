import { quote } from '../../core/printable.js';

function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Says what part of a value would not come back from JSON as it went in. */
function findFault(value: unknown, ancestors: readonly object[]): string | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return undefined;
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : String(value);
  if (typeof value !== 'object') return value === undefined ? 'undefined' : `a ${typeof value}`;
  if (ancestors.includes(value)) return 'a cycle';
  if (!Array.isArray(value) && !isPlain(value)) return `an instance of ${value.constructor?.name || 'a class'}`;
  // A property that is undefined reads the same once it is left out; an item of an array would turn into null.
  const parts: unknown[] = Array.isArray(value) ? value : Object.values(value).filter((part) => part !== undefined);
  for (const part of parts) {
    const fault = findFault(part, [...ancestors, value]);
    if (fault) return fault;
  }
  return undefined;
}

export function nonJsonError(name: string, value: unknown): TypeError | undefined {
  const fault = findFault(value, []);
  if (fault === undefined) return undefined;
  return new TypeError(
    `the session attribute ${quote(name)} cannot be kept in Redis, since it holds ${fault}; ` +
      'use plain objects, arrays, strings, finite numbers, booleans and null',
  );
}
