// Reads the properties of a wired object, and refuses those that nothing has read.
import { error, java, quote, type Finding, type Position, type WiredObject, type WiredValue } from '../api/index.js';

/** Ends the reading of a configuration. */
export class Fault extends Error {
  constructor(readonly finding: Finding) {
    super(finding.message);
  }
}

export function invalid(at: Position, message: string, fix: string): Fault {
  return new Fault(error('SHIRO_INVALID', at, message, fix));
}

export function unsupported(at: Position, what: string, fix = 'Remove it'): Fault {
  return new Fault(
    error(
      'SHIRO_UNSUPPORTED',
      at,
      `webxml does not implement ${what}`,
      `${fix}, or keep Shiro in Tomcat with --with-tomcat.`,
    ),
  );
}

/** An object that Shiro makes by itself. Without a class name, it is of the usual class for its place. */
export function implied(name: string, at: Position, className = ''): WiredObject {
  return { name: { text: name, at }, className: { text: className, at }, arguments: [], properties: new Map() };
}

/** The simple name of one of Shiro's own classes. */
export function shiroClassOf({ className: { text } }: WiredObject): string | undefined {
  return text === '' || text.startsWith('org.apache.shiro.') ? text.slice(text.lastIndexOf('.') + 1) : undefined;
}

export class Settings {
  readonly #unread: Map<string, WiredValue>;

  constructor(readonly object: WiredObject) {
    this.#unread = new Map(
      [...object.properties].map(([name, value]) => [name.charAt(0).toLowerCase() + name.slice(1), value]),
    );
  }

  get at(): Position {
    return this.object.name.at;
  }

  /** Throws unless the object is of one of these classes of Shiro's, or was made by Shiro. */
  requireClass(...names: string[]): this {
    const { className } = this.object;
    if (['', ...names].includes(shiroClassOf(this.object) ?? '?')) return this;
    throw unsupported(className.at, `${quote(className.text)} in this place`, `Use ${names.join(' or ')}`);
  }

  value(name: string): WiredValue | undefined {
    const value = this.#unread.get(name);
    this.#unread.delete(name);
    return value;
  }

  text(name: string): string | undefined {
    const value = this.value(name);
    if (!value || value.kind === 'null') return undefined;
    if (value.kind === 'text') return value.text;
    throw unreadable(value, name);
  }

  flag(name: string, fallback: boolean): boolean {
    const text = this.text(name);
    return text === undefined ? fallback : /^(?:true|yes|y|on|1)$/i.test(java.trim(text));
  }

  number(name: string, fallback: number): number {
    const at = this.#unread.get(name)?.at ?? this.at;
    const text = java.trim(this.text(name) ?? String(fallback));
    if (!/^-?\d{1,15}$/.test(text))
      throw invalid(at, `${name} is ${quote(text)}, which is no whole number`, 'Correct it.');
    return Number(text);
  }

  /** The settings of a property that is an object. One that is not set has none, and one that is `null` gives nothing. */
  child(name: string): Settings | undefined {
    const value = this.value(name);
    if (value?.kind === 'null') return undefined;
    if (!value || value.kind === 'object') return new Settings(value?.object ?? implied(name, this.at));
    throw unreadable(value, name);
  }

  /** For what only tunes the JVM's side, such as a cache. */
  ignore(...names: string[]): void {
    for (const name of names) this.#unread.delete(name);
  }

  finish(): void {
    for (const [name, { at }] of this.#unread)
      throw unsupported(at, `the property ${quote(name)} of ${quote(this.object.name.text)}`);
  }
}

export function itemsOf(value: WiredValue | undefined): readonly WiredValue[] {
  return !value || value.kind === 'null' ? [] : value.kind === 'list' ? value.items : [value];
}

export function unreadable(value: WiredValue, name: string): Fault {
  const reason = value.kind === 'unknown' ? `: ${value.reason}` : '';
  return unsupported(value.at, `this value of ${name}${reason}`, 'Write the value out');
}
