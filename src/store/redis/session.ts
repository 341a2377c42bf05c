import type { Awaitable } from '../../core/awaitable.js';
import { withNewest } from '../recent.js';
import type { Json, StoredSession } from '../store.js';
import type { Connection } from './connection.js';
import { nonJsonError } from './json.js';
import { DESTROY, RENAME, SAVE, type Change, type Fields } from './session-scripts.js';

const LARGEST_INT = 2 ** 31 - 1;
const ATTRIBUTE = 'attribute:';
const NOTE = 'note:';
const LIST = 'list:';

function toMap(fields: Fields): Map<string, string> {
  return new Map(fields.flatMap((field, index) => (index % 2 === 0 ? [[field, fields[index + 1] ?? '']] : [])));
}

/** Names are escaped as in JSON, since half of a surrogate pair would not survive the trip. */
function fieldOf(kind: string, name: string): string {
  return kind + JSON.stringify(name).slice(1, -1);
}

function valuesOf<Value>(kind: string, hash: ReadonlyMap<string, string>): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const [field, json] of hash) {
    if (field.startsWith(kind))
      values.set(JSON.parse(`"${field.slice(kind.length)}"`) as string, JSON.parse(json) as Value);
  }
  return values;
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
  #saved: ReadonlyMap<string, string>;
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
  }

  checkAttribute(name: string, value: unknown): void {
    const error = nonJsonError(name, value);
    if (error) throw error;
  }

  markExpendable(place: 'attributes' | 'notes', name: string): void {
    if (!this[place].has(name)) return;
    this.#queued.push(['count', fieldOf(place === 'notes' ? NOTE : ATTRIBUTE, name)], ['login', 'logging-in']);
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

  #serialize(): { current: Map<string, string>; error: TypeError | undefined } {
    const current = new Map([['maxInactiveSeconds', String(storableSeconds(this.maxInactiveSeconds))]]);
    let error: TypeError | undefined;
    for (const [name, value] of this.notes) current.set(fieldOf(NOTE, name), JSON.stringify(value));
    for (const [name, value] of this.attributes) {
      const field = fieldOf(ATTRIBUTE, name);
      const fault = nonJsonError(name, value);
      const json = fault ? this.#saved.get(field) : JSON.stringify(value);
      if (json !== undefined) current.set(field, json);
      error ??= fault;
    }
    return { current, error };
  }

  *#differences(current: ReadonlyMap<string, string>): Iterable<Change> {
    for (const [field, json] of current) if (this.#saved.get(field) !== json) yield ['set', field, json];
    for (const field of this.#saved.keys()) if (!current.has(field)) yield ['delete', field];
  }

  async #write(changes: readonly Change[], current: ReadonlyMap<string, string>): Promise<void> {
    const queued = this.#queued.length;
    if (!(await this.connection.run<number>(SAVE, this.#handle, JSON.stringify(changes)))) this.isValid = false;
    this.#saved = current;
    this.#queued.splice(0, queued);
  }
}
