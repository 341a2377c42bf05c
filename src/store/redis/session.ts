import type { Awaitable } from '../../core/awaitable.js';
import { messageOf, quote } from '../../core/printable.js';
import { withNewest } from '../recent.js';
import type { Json, StoredSession } from '../store.js';
import { UnreadableAttribute } from '../unreadable-attribute.js';
import type { Connection } from './connection.js';
import { DESTROY, RENAME, SAVE, type Change, type Fields } from './session-scripts.js';
import { decodeValue, encodeValue, isJson, UnstorableValueError } from './values.js';

const LARGEST_INT = 2 ** 31 - 1;
const ATTRIBUTE = 'attribute:';
/** An attribute that is not plain JSON. It has a field of its own, which version 0.1 leaves alone and cannot misread. */
const OBJECT = 'object:';
const NOTE = 'note:';
const LIST = 'list:';

function toMap(fields: Fields): Map<string, string> {
  return new Map(fields.flatMap((field, index) => (index % 2 === 0 ? [[field, fields[index + 1] ?? '']] : [])));
}

/** Names are escaped as in JSON, since half of a surrogate pair would not survive the trip. */
function fieldOf(kind: string, name: string): string {
  return kind + JSON.stringify(name).slice(1, -1);
}

function* textsOf(kind: string, hash: ReadonlyMap<string, string>): Iterable<[name: string, text: string]> {
  for (const [field, text] of hash) {
    if (field.startsWith(kind)) yield [JSON.parse(`"${field.slice(kind.length)}"`) as string, text];
  }
}

function valuesOf<Value>(kind: string, hash: ReadonlyMap<string, string>): Map<string, Value> {
  return new Map([...textsOf(kind, hash)].map(([name, json]) => [name, JSON.parse(json) as Value]));
}

/** The other field that the same attribute could be in. */
function twinOf(field: string): string | undefined {
  if (field.startsWith(ATTRIBUTE)) return OBJECT + field.slice(ATTRIBUTE.length);
  return field.startsWith(OBJECT) ? ATTRIBUTE + field.slice(OBJECT.length) : undefined;
}

function serializeAttribute(name: string, value: unknown): [field: string, text: string] {
  try {
    if (isJson(value)) return [fieldOf(ATTRIBUTE, name), JSON.stringify(value)];
    return [fieldOf(OBJECT, name), encodeValue(value)];
  } catch (thrown) {
    const reason = thrown instanceof UnstorableValueError ? `it holds ${thrown.message}` : messageOf(thrown);
    throw new TypeError(
      `the session attribute ${quote(name)} cannot be kept in Redis, since ${reason}; ` +
        'use JSON values, dates, maps, sets and instances of translated classes',
      { cause: thrown },
    );
  }
}

/** An application may pass `Infinity` or `NaN`, of which Redis can make no lifetime. */
export function storableSeconds(seconds: number): number {
  return Math.max(-LARGEST_INT, Math.min(seconds || 0, LARGEST_INT));
}

/** One request's copy of a session. It writes back only what this request changed. */
export class RedisSession implements StoredSession {
  id: string;
  readonly createdAt: number;
  readonly lastAccessedAt: number;
  isValid = true;
  maxInactiveSeconds: number;
  readonly attributes: Map<string, unknown>;
  readonly notes: Map<string, Json>;
  readonly #handle: string;
  readonly #lists: Map<string, readonly string[]>;
  /** Changes that comparing the fields would not show. */
  readonly #queued: Change[] = [];
  /** The fields that a request can change, as they were read or last saved. */
  #saved: Map<string, string>;
  #isLoggedIn: boolean;
  #saving: Promise<void> | undefined;
  #destroyed: Promise<void> | undefined;

  constructor(
    private readonly connection: Connection,
    fields: Fields,
    readonly isNew: boolean,
  ) {
    const hash = toMap(fields);
    this.#handle = hash.get('handle') ?? '';
    this.id = hash.get('id') ?? '';
    this.createdAt = Number(hash.get('createdAt'));
    this.lastAccessedAt = Number(hash.get('accessedAt'));
    this.maxInactiveSeconds = Number(hash.get('maxInactiveSeconds'));
    this.#isLoggedIn = hash.get('login') === 'logged-in';
    this.attributes = valuesOf(ATTRIBUTE, hash);
    this.notes = valuesOf(NOTE, hash);
    this.#lists = valuesOf(LIST, hash);
    this.#saved = new Map(
      [...hash].filter(
        ([field]) => field === 'maxInactiveSeconds' || field.startsWith(ATTRIBUTE) || field.startsWith(NOTE),
      ),
    );
    for (const [name, text] of textsOf(OBJECT, hash)) {
      this.#saved.set(fieldOf(OBJECT, name), text);
      // Only version 0.1 leaves both fields, and then its value is the newer one.
      if (this.attributes.has(name)) continue;
      try {
        this.#revive(name, text);
      } catch {
        this.attributes.set(name, new UnreadableAttribute(() => this.#revive(name, text)));
      }
    }
  }

  checkAttribute(name: string, value: unknown): void {
    serializeAttribute(name, value);
  }

  markExpendable(place: 'attributes' | 'notes', name: string): void {
    if (!this[place].has(name)) return;
    const [field] = place === 'notes' ? [fieldOf(NOTE, name)] : serializeAttribute(name, this.attributes.get(name));
    this.#queued.push(['count', field], ['login', 'logging-in']);
  }

  markLoggedIn(isLoggedIn: boolean): void {
    if (isLoggedIn === this.#isLoggedIn) return;
    this.#isLoggedIn = isLoggedIn;
    this.#queued.push(['login', isLoggedIn ? 'logged-in' : 'anonymous']);
  }

  recent(list: string): readonly string[] {
    return this.#lists.get(list) ?? [];
  }

  remember(list: string, value: string, capacity: number): void {
    this.#lists.set(list, withNewest(this.recent(list), value, capacity));
    this.#queued.push(['append', fieldOf(LIST, list), value, capacity]);
  }

  async rename(id: string): Promise<void> {
    if (!this.isValid) return;
    if (await this.connection.run<number>(RENAME, this.#handle, id)) this.id = id;
    else this.isValid = false;
  }

  destroy(): Promise<void> {
    this.isValid = false;
    this.#destroyed = this.connection.run<null>(DESTROY, this.#handle).then(() => undefined);
    // A logout that is not awaited must neither end the process nor seem to succeed: `save` reports its failure.
    this.#destroyed.catch(() => undefined);
    return this.#destroyed;
  }

  save(): Awaitable<void> {
    if (this.#saving) return this.#saving.then(() => this.save());
    if (!this.isValid) return this.#destroyed;
    const { current, error } = this.#serialize();
    const changes = [...this.#differences(current), ...this.#queued];
    if (changes.length === 0 && !error) return undefined;
    // An attribute that cannot be saved holds back nothing else, such as a logout.
    this.#saving = this.#write(changes, current).finally(() => (this.#saving = undefined));
    return error ? this.#saving.then(() => Promise.reject(error)) : this.#saving;
  }

  #revive(name: string, text: string): unknown {
    try {
      const value = decodeValue(text);
      // A hash table may list its items in another order now, which must not count as a change.
      this.#saved.set(fieldOf(OBJECT, name), encodeValue(value));
      this.attributes.set(name, value);
      return value;
    } catch (thrown) {
      const message = `the session attribute ${quote(name)} cannot be read from Redis, since ${messageOf(thrown)}`;
      throw new Error(message, { cause: thrown });
    }
  }

  #serialize(): { current: Map<string, string>; error: unknown } {
    const current = new Map([['maxInactiveSeconds', String(storableSeconds(this.maxInactiveSeconds))]]);
    let error: unknown;
    const keepAsSaved = (name: string): void => {
      for (const field of [fieldOf(ATTRIBUTE, name), fieldOf(OBJECT, name)]) {
        const text = this.#saved.get(field);
        if (text !== undefined) current.set(field, text);
      }
    };
    for (const [name, value] of this.notes) current.set(fieldOf(NOTE, name), JSON.stringify(value));
    for (const [name, value] of this.attributes) {
      try {
        if (value instanceof UnreadableAttribute) keepAsSaved(name);
        else current.set(...serializeAttribute(name, value));
      } catch (thrown) {
        keepAsSaved(name);
        error ??= thrown;
      }
    }
    return { current, error };
  }

  *#differences(current: ReadonlyMap<string, string>): Iterable<Change> {
    const changed = [...current].filter(([field, text]) => this.#saved.get(field) !== text);
    const removed = [...this.#saved.keys()].filter((field) => !current.has(field));
    for (const [field, text] of changed) yield ['set', field, text];
    for (const field of removed) yield ['delete', field];
    // A parallel request may have put a value of the other kind under the same name.
    for (const field of [...changed.map(([name]) => name), ...removed]) {
      const twin = twinOf(field);
      if (twin !== undefined && !current.has(twin)) yield ['delete', twin];
    }
  }

  async #write(changes: readonly Change[], current: Map<string, string>): Promise<void> {
    const queued = this.#queued.length;
    if (!(await this.connection.run<number>(SAVE, this.#handle, JSON.stringify(changes)))) this.isValid = false;
    this.#saved = current;
    this.#queued.splice(0, queued);
  }
}
