import { ArrayList } from '../collections/array-lists.js';
import { LinkedHashSet } from '../collections/hash-maps.js';
import { linkedMapOf } from '../collections/unmodifiable.js';
import { JavaDate } from '../util/date.js';
import { Byte, Double, Float, Short } from './boxes.js';
import { Character } from './character.js';
import { classNameOf, constructorOf, hasMethod, isInt, typeToken, type InstanceOf, type Token } from './classes.js';
import { copyKeepers } from './copies.js';
import { Long } from './integers.js';
import { castFailure } from './objects.js';
import { nonNull } from './throwable.js';

export const ObjectArray = typeToken<unknown[]>('[Ljava.lang.Object;', Array.isArray);

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && (constructorOf(value) ?? Object) === Object;
}

/** The Java kin of a value that JavaScript code put in an attribute. A collection is a copy. */
function javaKinOf(value: unknown): unknown {
  if (typeof value === 'number') return isInt(value) ? undefined : new Double(value);
  if (Array.isArray(value)) return new ArrayList(value);
  if (value instanceof Set) return new LinkedHashSet(value);
  if (value instanceof Map) return linkedMapOf(value);
  if (value instanceof Date) return new JavaDate(BigInt(value.getTime()));
  if (value instanceof Uint8Array) return new Int8Array(value.buffer, value.byteOffset, value.length);
  return isPlainObject(value) ? linkedMapOf(Object.entries(value)) : undefined;
}

export function cast<K extends Token>(value: unknown, token: K): InstanceOf<K> | null {
  if (value == null) return null;
  if (token[Symbol.hasInstance](value)) return value as InstanceOf<K>;
  const kin =
    (token as Token) === Long && !isInt(value) && Number.isSafeInteger(value)
      ? BigInt(value as number)
      : javaKinOf(value);
  if (kin !== undefined && token[Symbol.hasInstance](kin))
    return (copyKeepers.get(value)?.(kin as object) ?? kin) as InstanceOf<K>;
  throw castFailure(value, classNameOf(token) ?? (token as { name?: string }).name ?? 'java.lang.Object');
}

const FROM_NUMBER = new Map<Token, (value: number) => unknown>([
  [Double, (value) => Double.valueOf(value)],
  [Float, (value) => Float.valueOf(value)],
  [Short, (value) => ((value << 16) >> 16 === value ? Short.valueOf(value) : value)],
  [Byte, (value) => ((value << 24) >> 24 === value ? Byte.valueOf(value) : value)],
  [Long, (value) => (Number.isInteger(value) ? BigInt(value) : value)],
]);

/** As `cast`, for a property of a plain object, where a number or a string stands for whichever type was declared. */
export function adapt<K extends Token>(value: unknown, token: K): InstanceOf<K> | null {
  if (typeof value === 'number') return cast(FROM_NUMBER.get(token)?.(value) ?? value, token);
  const isChar = (token as Token) === Character && typeof value === 'string' && value.length === 1;
  return cast(isChar ? new Character(value) : value, token);
}

/** Calls the getter, or reads the plain property or the entry of a `Map` that it stands for. */
export function property(object: unknown, getterName: string): unknown {
  if (hasMethod(nonNull(object), getterName)) return (object as Record<string, () => unknown>)[getterName]?.() ?? null;
  const name = getterName.replace(/^(?:get|is)(.)(?=(.?))/, (_, first: string, second: string) =>
    /\p{Lu}/u.test(second) ? first : first.toLowerCase(),
  );
  if (object instanceof Map) return (object as Map<string, unknown>).get(name) ?? null;
  return name in Object.prototype ? null : ((object as Record<string, unknown>)[name] ?? null);
}
