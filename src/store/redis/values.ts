// Session attributes that JSON alone would spoil: translated beans, Java's collections, dates and longs. A value is a tree
// of arrays that each begin with their kind. Only classes that the application has registered are ever revived.
import { classNamed, classNameOf, hasMethod, REVIVE, STORED_STATE } from '../../java/library/lang/classes.js';
import { Enum } from '../../java/library/lang/enum.js';

type Field = readonly [name: string, value: Encoded];

/** `seen` refers to an earlier object by its number. Every kind after it in this list gets one. */
export type Encoded =
  | null
  | boolean
  | number
  | string
  | readonly ['undefined']
  | readonly ['number' | 'bigint', digits: string]
  | readonly ['enum', className: string, constant: string]
  | readonly ['seen', number: number]
  | readonly ['date', time: Encoded]
  | readonly ['typed', className: TypedArrayName, base64: string]
  | readonly ['array' | 'set' | 'map', items: readonly Encoded[]]
  | readonly ['object', fields: readonly Field[]]
  | readonly ['bean', className: string, fields: readonly Field[]]
  | readonly ['state', className: string, state: readonly Encoded[], fields: readonly Field[]];

const TYPED_ARRAYS = {
  Buffer: (bytes: ArrayBuffer) => Buffer.from(bytes),
  Uint8Array: (bytes: ArrayBuffer) => new Uint8Array(bytes),
  Int8Array: (bytes: ArrayBuffer) => new Int8Array(bytes),
  Uint16Array: (bytes: ArrayBuffer) => new Uint16Array(bytes),
  Int16Array: (bytes: ArrayBuffer) => new Int16Array(bytes),
  Int32Array: (bytes: ArrayBuffer) => new Int32Array(bytes),
  BigInt64Array: (bytes: ArrayBuffer) => new BigInt64Array(bytes),
  Float32Array: (bytes: ArrayBuffer) => new Float32Array(bytes),
  Float64Array: (bytes: ArrayBuffer) => new Float64Array(bytes),
};
type TypedArrayName = keyof typeof TYPED_ARRAYS;

/** Its message names the part of the value that would not come back as it went in. */
export class UnstorableValueError extends Error {}

function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Whether `JSON.parse` would give the value back. A property that is undefined reads the same once it is left out. */
export function isJson(value: unknown, ancestors: Set<object> = new Set()): boolean {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return true;
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  if (typeof value !== 'object' || ancestors.has(value) || !(Array.isArray(value) || isPlain(value))) return false;
  const parts: unknown[] = Array.isArray(value) ? value : Object.values(value).filter((part) => part !== undefined);
  ancestors.add(value);
  return parts.every((part) => isJson(part, ancestors)) && ancestors.delete(value);
}

/** The value's class and those above it, without `Object`. */
function* classesOf(value: object): Iterable<object> {
  for (let link = value; !isPlain(link);) {
    link = Object.getPrototypeOf(link) as object;
    yield link.constructor;
  }
}

const openClasses = new WeakMap<object, boolean>();

/** Whether copying an instance's properties copies its state. Only its source tells that a class has `#` fields. */
function hasOnlyProperties(Class: object): boolean {
  let isOpen = openClasses.get(Class);
  isOpen ??= classNameOf(Class) !== undefined && !Function.prototype.toString.call(Class).includes('this.#');
  openClasses.set(Class, isOpen);
  return isOpen;
}

class Encoder {
  readonly #numbers = new Map<object, number>();
  /** Collections whose items are being encoded. Each can only be made again once all its items exist. */
  readonly #unfinished = new Set<object>();

  encode(value: unknown, isField = false): Encoded {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
    if (typeof value === 'number') return isJson(value) ? value : ['number', value === 0 ? '-0' : String(value)];
    if (typeof value === 'bigint') return ['bigint', String(value)];
    if (value === undefined) return ['undefined'];
    if (typeof value !== 'object') throw new UnstorableValueError(`a ${typeof value}`);
    if (value instanceof Enum) return ['enum', registeredName(value, [...classesOf(value)]), value.name()];
    const number = this.#numbers.get(value);
    if (number === undefined) return this.#encodeObject(value);
    if (this.#unfinished.has(value) && !isField) throw new UnstorableValueError('a collection that contains itself');
    return ['seen', number];
  }

  #encodeObject(value: object): Encoded {
    this.#numbers.set(value, this.#numbers.size);
    if (Array.isArray(value)) return ['array', Array.from(value, (item) => this.encode(item))];
    if (isPlain(value)) return ['object', this.#fields(value)];
    const Class = value.constructor;
    if (value instanceof Date && Class === Date) return ['date', this.encode(value.getTime())];
    if (value instanceof Set && Class === Set) return ['set', this.#items(value, [...value])];
    if (value instanceof Map && Class === Map) return ['map', this.#items(value, [...value])];
    if (ArrayBuffer.isView(value) && Object.hasOwn(TYPED_ARRAYS, Class.name)) {
      const bytes = Buffer.from(value.buffer, value.byteOffset, value.byteLength);
      return ['typed', Class.name as TypedArrayName, bytes.toString('base64')];
    }
    const name = registeredName(value, [Class]);
    if (hasMethod(value, STORED_STATE)) {
      return ['state', name, this.#items(value, value[STORED_STATE]() as unknown[]), this.#fields(value)];
    }
    if (![...classesOf(value)].every(hasOnlyProperties)) throw new UnstorableValueError(`an instance of ${name}`);
    return ['bean', name, this.#fields(value)];
  }

  #fields(value: object): Field[] {
    return Object.entries(value).map(([name, field]) => [name, this.encode(field, true)]);
  }

  #items(collection: object, items: readonly unknown[]): Encoded[] {
    this.#unfinished.add(collection);
    const encoded = items.map((item) => this.encode(item));
    this.#unfinished.delete(collection);
    return encoded;
  }
}

function registeredName(value: object, classes: readonly object[]): string {
  const name = classes.map(classNameOf).find((each) => each !== undefined && each !== 'java.lang.Enum');
  if (name === undefined) throw new UnstorableValueError(`an instance of ${value.constructor.name || 'a class'}`);
  return name;
}

interface RegisteredClass {
  readonly prototype: object;
  /** That of an enum. */
  values?(): readonly Enum[];
  [REVIVE]?(state: unknown[]): object;
}

function requireClass(name: string): RegisteredClass {
  const Class = classNamed(name);
  if (!Class) throw new Error(`the class ${name} is not loaded`);
  return Class;
}

function setField(holder: object, name: string, value: unknown): void {
  // Not an assignment, which would call a setter, or change the prototype for the name "__proto__".
  Object.defineProperty(holder, name, { value, writable: true, enumerable: true, configurable: true });
}

class Decoder {
  /** A collection's place is empty until its items exist. */
  readonly #objects: (object | undefined)[] = [];
  /** Fields that refer to a collection which they are inside of. */
  readonly #lateFields: [holder: object, name: string, number: number][] = [];

  decodeWhole(encoded: Encoded): unknown {
    const value = this.#decode(encoded);
    for (const [holder, name, number] of this.#lateFields) setField(holder, name, this.#objects[number]);
    return value;
  }

  #decode(encoded: Encoded): unknown {
    if (encoded === null || typeof encoded !== 'object') return encoded;
    switch (encoded[0]) {
      case 'undefined':
        return undefined;
      case 'number':
        return Number(encoded[1]);
      case 'bigint':
        return BigInt(encoded[1]);
      case 'enum':
        return constantOf(encoded[1], encoded[2]);
      case 'seen':
        return this.#objects[encoded[1]];
      case 'date':
        return this.#numbered(new Date(Number(this.#decode(encoded[1]))));
      case 'typed':
        return this.#numbered(TYPED_ARRAYS[encoded[1]](new Uint8Array(Buffer.from(encoded[2], 'base64')).buffer));
      case 'array': {
        const array = this.#numbered<unknown[]>([]);
        for (const item of encoded[1]) array.push(this.#decode(item));
        return array;
      }
      case 'set':
        return this.#collection(encoded[1], (items) => new Set(items));
      case 'map':
        return this.#collection(encoded[1], (pairs) => new Map(pairs as [unknown, unknown][]));
      case 'object':
        return this.#withFields(this.#numbered({}), encoded[1]);
      case 'bean':
        return this.#withFields(
          this.#numbered(Object.create(requireClass(encoded[1]).prototype) as object),
          encoded[2],
        );
      case 'state': {
        const revived = this.#collection(encoded[2], (state) => revive(encoded[1], state));
        return this.#withFields(revived, encoded[3]);
      }
      default:
        throw new Error('a newer version of webxml wrote it');
    }
  }

  #numbered<Value extends object>(value: Value): Value {
    this.#objects.push(value);
    return value;
  }

  #collection(items: readonly Encoded[], create: (items: unknown[]) => object): object {
    const number = this.#objects.push(undefined) - 1;
    return (this.#objects[number] = create(items.map((item) => this.#decode(item))));
  }

  #withFields(holder: object, fields: readonly Field[]): object {
    for (const [name, encoded] of fields) {
      setField(holder, name, this.#decode(encoded));
      const number = typeof encoded === 'object' && encoded?.[0] === 'seen' ? encoded[1] : undefined;
      if (number !== undefined && !this.#objects[number]) this.#lateFields.push([holder, name, number]);
    }
    return holder;
  }
}

function revive(className: string, state: unknown[]): object {
  const revived = requireClass(className)[REVIVE]?.(state);
  if (!revived) throw new Error(`the class ${className} has changed`);
  return revived;
}

function constantOf(className: string, name: string): Enum {
  const constants = requireClass(className).values?.() ?? [];
  const constant = constants.find((each) => each.name() === name);
  if (!constant) throw new Error(`the enum ${className} has no constant ${name}`);
  return constant;
}

/** Throws an `UnstorableValueError`. */
export function encodeValue(value: unknown): string {
  return JSON.stringify(new Encoder().encode(value));
}

/** Throws if a class is missing. */
export function decodeValue(text: string): unknown {
  return new Decoder().decodeWhole(JSON.parse(text) as Encoded);
}
