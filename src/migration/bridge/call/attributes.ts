import type { Wire, WireAttributes } from '../messages.js';
import type { CallConnection } from './connection.js';
import type { Owner, Values } from './values.js';

/** What the request, the response and the session of one call share. */
export interface CallParts {
  readonly connection: CallConnection;
  readonly values: Values;
  readonly shared: ReadonlySet<string>;
}

/** The attributes of Java's request or session. A value is made when it is first read, since most never are. */
export class Attributes {
  #entries = new Map<string, { readonly wire: Wire } | { readonly value: unknown }>();
  /** The names that Java need not be asked about: those that Node has removed, or already asked for. */
  readonly #knownAbsent = new Set<string>();

  constructor(
    private readonly scope: 'request' | 'session',
    private readonly call: CallParts,
    sent: WireAttributes,
  ) {
    this.replaceAll(sent);
  }

  replaceAll(sent: WireAttributes): void {
    this.#entries = new Map(sent.map(([name, wire]) => [name, { wire }]));
  }

  names(): string[] {
    return [...this.#entries.keys()];
  }

  get(name: string): unknown {
    const entry = this.#entries.get(name);
    if (!entry) return this.#absent(name);
    if ('value' in entry) return entry.value;
    const value = this.call.values.fromJava(entry.wire, this.#ownerOf(name));
    this.#entries.set(name, { value });
    return value;
  }

  set(name: string, value: unknown): void {
    const { connection, values } = this.call;
    connection.change(this.scope, name, values.toJava(value, this.#ownerOf(name)));
    if (value != null) return void this.#entries.set(name, { value });
    this.#entries.delete(name);
    this.#knownAbsent.add(name);
  }

  /** Tomcat and wrappers have request attributes that they do not list. */
  #absent(name: string): null {
    if (this.scope === 'request' && !this.#knownAbsent.has(name))
      this.call.connection.assume('getAttribute', name, null);
    this.#knownAbsent.add(name);
    return null;
  }

  #ownerOf(name: string): Owner {
    return { scope: this.scope, name, isShared: this.call.shared.has(name) };
  }
}
