import { quote } from '../../../core/printable.js';
import type { HttpServletMapping } from '../../../servlet/http-request.js';
import type { ContainerKind, Wire, WireMapping } from '../messages.js';
import { errorClass, Errors, unanswerable } from './errors.js';
import { JavaCopies } from './java-copies.js';
import { editsBetween, mapOf, shapeOf, type Edit, type Shape } from './shapes.js';

// The same limits as in `java/Values.java`. The size is in characters, and every item counts as eight more.
const MAX_DEPTH = 32;
const MAX_SIZE = 1024 * 1024;

/** The attribute that a value belongs to. */
export interface Owner {
  readonly scope: 'request' | 'session' | 'context';
  readonly name: string;
  readonly isShared: boolean;
}

interface Tracked {
  readonly id: number;
  readonly owner: Owner;
  /** As Java last knew it. */
  shape: Shape;
}

/** One value on its way to Java. */
interface Writing {
  readonly owner: Owner;
  /** They are tracked only once the whole value is known to cross. */
  readonly added: Map<object, Tracked>;
  size: number;
}

class Uncrossable extends Error {}

export function mappingFrom({ match, matchValue, pattern, servletName }: WireMapping): HttpServletMapping {
  return {
    getMappingMatch: () => match,
    getMatchValue: () => matchValue,
    getPattern: () => pattern,
    getServletName: () => servletName,
  };
}

/**
 * The attribute values that cross in one call. Java keeps a reference to whatever it is given, and a servlet may
 * change that later, so each collection and bean is tracked and what changes inside it is sent too.
 */
export class Values {
  readonly errors = new Errors();
  readonly #tracked = new Map<object, Tracked>();
  readonly #copies = new JavaCopies();
  /** Node counts down, and Java up. */
  #lastId = 0;

  /** @param keptOnNode The request's objects that cannot cross, which Java carries as numbers. */
  constructor(private readonly keptOnNode: unknown[]) {}

  fromJava(wire: Wire, owner: Owner, made = new Map<number, object>()): unknown {
    if (wire === null || typeof wire !== 'object') return wire;
    switch (wire[0]) {
      case 'number':
        return Number(wire[1]);
      case 'bigint':
        return BigInt(wire[1]);
      case 'bytes':
        return Buffer.from(wire[1], 'base64');
      case 'date':
        return new Date(wire[1]);
      case 'node':
        return this.keptOnNode[wire[1]];
      case 'same':
        return made.get(wire[1]);
      case 'error':
        return this.errors.fromJava(wire[1]);
      case 'errorClass':
        return errorClass(wire[1]);
      case 'mapping':
        return mappingFrom(wire[1]);
      case 'opaque':
        throw cannotCross(owner, 'from Java to Node', wire[1]);
      default:
        return this.#container(wire[0], wire[1], wire[2], owner, made);
    }
  }

  /** Throws for a session's value that cannot cross. A request's stays on Node, and fails only if Java reads it. */
  toJava(value: unknown, owner: Owner): Wire {
    const writing: Writing = { owner, added: new Map(), size: 0 };
    try {
      const wire = this.#write(value, writing, 0);
      for (const [object, tracked] of writing.added) this.#tracked.set(object, tracked);
      return wire;
    } catch (thrown) {
      if (thrown instanceof Uncrossable) return this.#keep(value, owner, thrown.message);
      throw thrown;
    }
  }

  /** Each begins with the number of the object that it changes. */
  collectEdits(): unknown[][] {
    const edits: unknown[][] = [];
    this.#copies.writeBack();
    for (const [object, tracked] of this.#tracked) {
      const before = tracked.shape;
      tracked.shape = shapeOf(object, true) ?? before;
      for (const edit of editsBetween(before, tracked.shape))
        edits.push([tracked.id, ...this.#writeEdit(edit, tracked.owner)]);
    }
    return edits;
  }

  #writeEdit(edit: Edit, owner: Owner): readonly unknown[] {
    if (edit[0] !== 'splice') return [edit[0], ...edit.slice(1).map((value) => this.toJava(value, owner))];
    const wire = this.toJava(edit[3], owner);
    // The items count towards the limits together, but the list that holds them exists only for this.
    this.#tracked.delete(edit[3]);
    return [
      edit[0],
      edit[1],
      edit[2],
      Array.isArray(wire) && wire[0] === 'list' ? wire[2] : edit[3].map((item) => this.toJava(item, owner)),
      edit[4],
    ];
  }

  #container(kind: ContainerKind, id: number, items: readonly Wire[], owner: Owner, made: Map<number, object>): object {
    const object = kind === 'list' ? [] : kind === 'set' ? new Set() : kind === 'map' ? new Map() : {};
    const read = (wire: Wire): unknown => this.fromJava(wire, owner, made);
    made.set(id, object);
    this.#copies.watch(object);
    if (Array.isArray(object)) for (const item of items) (object as unknown[]).push(read(item));
    else if (object instanceof Set) for (const item of items) object.add(read(item));
    else if (object instanceof Map) for (const [key, value] of mapOf(items)) object.set(read(key), read(value));
    else
      for (const [key, value] of mapOf(items)) defineProperty(object, String(read(key)), value, kind === 'bean', read);
    const shape = shapeOf(object, true);
    if (shape) this.#tracked.set(object, { id, owner, shape });
    return object;
  }

  #write(value: unknown, writing: Writing, depth: number): Wire {
    writing.size += 8 + (typeof value === 'string' || value instanceof Uint8Array ? value.length : 0);
    if (writing.size > MAX_SIZE) throw new Uncrossable('it is larger than 1 MiB');
    if (depth > MAX_DEPTH) throw new Uncrossable(`it is nested more than ${MAX_DEPTH} deep`);
    if (value == null) return null;
    if (typeof value === 'string' || typeof value === 'boolean') return value;
    if (typeof value === 'number') return Number.isFinite(value) ? value : ['number', String(value)];
    if (typeof value === 'bigint') return ['bigint', String(value)];
    if (typeof value !== 'object') return this.#keep(value, writing.owner, `it holds a ${typeof value}`);
    if (value instanceof Uint8Array) return ['bytes', Buffer.from(value).toString('base64')];
    if (value instanceof Error) return ['error', this.errors.toJava(value)];
    const time = timeOf(value);
    return time === undefined ? this.#writeObject(value, writing, depth) : ['date', time];
  }

  #writeObject(value: object, writing: Writing, depth: number): Wire {
    const { owner, added } = writing;
    const known = this.#tracked.get(this.#copies.originalOf(value)) ?? added.get(value);
    if (known) return ['same', known.id];
    const shape = shapeOf(value, owner.isShared);
    if (!shape) return this.#keep(value, owner, `it holds a ${value.constructor.name}`);
    const id = --this.#lastId;
    added.set(value, { id, owner, shape });
    return [shape.kind, id, shape.items.map((item) => this.#write(item, writing, depth + 1))];
  }

  #keep(value: unknown, owner: Owner, reason: string): Wire {
    const error = cannotCross(owner, 'from Node to Java', reason);
    if (owner.scope !== 'request') throw error;
    return ['node', this.keptOnNode.push(value) - 1, error.message];
  }
}

/** A `Date`, or the class that translated Java has for `java.util.Date`. */
function timeOf(value: object): number | undefined {
  const isDate = value instanceof Date || value.constructor?.name === 'JavaDate';
  const time = isDate ? Number((value as Pick<Date, 'getTime'>).getTime()) : NaN;
  return Number.isNaN(time) ? undefined : time;
}

/** A bean also gets Java's getters and setters, unlisted, so that a line-by-line port works on it. */
function defineProperty(
  object: object,
  name: string,
  wire: Wire,
  isBean: boolean,
  read: (wire: Wire) => unknown,
): void {
  const isOpaque = Array.isArray(wire) && wire[0] === 'opaque';
  const hidden = { configurable: true, writable: true };
  const property = isOpaque ? { get: () => read(wire) } : { ...hidden, enumerable: true, value: read(wire) };
  Object.defineProperty(object, name, property);
  if (!isBean) return;
  const properties = object as Record<string, unknown>;
  const capitalised = name.replace(/^./u, (first) => first.toUpperCase());
  const accessors = {
    [`get${capitalised}`]: () => properties[name],
    [`set${capitalised}`]: (value: unknown) => void (properties[name] = value),
    ...(typeof wire === 'boolean' && { [`is${capitalised}`]: () => properties[name] }),
  };
  for (const [method, value] of Object.entries(accessors)) {
    if (!Object.hasOwn(object, method)) Object.defineProperty(object, method, { ...hidden, value });
  }
}

function cannotCross({ scope, name, isShared }: Owner, direction: string, reason: string): Error {
  const fix = isShared
    ? `--share ${name} cannot help with that. Store the value in a smaller or simpler form.`
    : `If it is a bean, add --share ${name}. Otherwise store the value in a smaller or simpler form.`;
  return unanswerable(`the ${scope} attribute ${quote(name)} cannot cross ${direction}, because ${reason}`, fix);
}
