import type { SessionCookieConfig as CookieSettings } from '../../descriptor/model.js';
import { parseJavaBoolean, parseJavaInt } from '../../java/numbers.js';
import { Cookie } from '../../servlet/cookie.js';
import type { SessionCookieConfig } from '../../servlet/registrations.js';
import type { Registry } from './registry.js';

/** The `<cookie-config>` of the descriptor, as a listener reads and changes it. */
export class RegisteredCookieConfig implements SessionCookieConfig {
  constructor(private readonly registry: Registry) {}

  getName(): string | null {
    return this.#settings.name ?? null;
  }
  setName(name: string | null): void {
    this.#change({ name: name === null ? undefined : new Cookie(name, '').getName() });
  }
  getDomain(): string | null {
    return this.#settings.domain ?? null;
  }
  setDomain(domain: string | null): void {
    this.#change({ domain: domain ?? undefined });
  }
  getPath(): string | null {
    return this.#settings.path ?? null;
  }
  setPath(path: string | null): void {
    this.#change({ path: path ?? undefined });
  }
  isHttpOnly(): boolean {
    return this.#settings.httpOnly ?? false;
  }
  setHttpOnly(httpOnly: boolean): void {
    this.#change({ httpOnly });
  }
  isSecure(): boolean {
    return this.#settings.secure ?? false;
  }
  setSecure(secure: boolean): void {
    this.#change({ secure });
  }
  getMaxAge(): number {
    return this.#settings.maxAge ?? -1;
  }
  setMaxAge(maxAge: number): void {
    this.#change({ maxAge });
  }
  getAttribute(name: string): string | null {
    return [...this.getAttributes()].find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1] ?? null;
  }
  getAttributes(): Map<string, string> {
    const { domain, path, httpOnly, secure, maxAge, attributes } = this.#settings;
    const named = Object.entries({ Domain: domain, HttpOnly: httpOnly, 'Max-Age': maxAge, Path: path, Secure: secure });
    return new Map([
      ...named.flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)] as const])),
      ...attributes,
    ]);
  }
  setAttribute(name: string, value: string | null): void {
    const key = name.toLowerCase();
    if (key === 'domain') return this.setDomain(value);
    if (key === 'path') return this.setPath(value);
    if (key === 'httponly') return this.setHttpOnly(parseJavaBoolean(value ?? ''));
    if (key === 'secure') return this.setSecure(parseJavaBoolean(value ?? ''));
    if (key === 'max-age') return this.setMaxAge(parseJavaInt(value ?? '-1'));
    const attributes = new Map([...this.#settings.attributes].filter(([other]) => other.toLowerCase() !== key));
    this.#change({ attributes: value === null ? attributes : attributes.set(name, value) });
  }

  get #settings(): CookieSettings {
    return this.registry.descriptor.session.cookie;
  }

  #change(changes: Partial<CookieSettings>): void {
    this.registry.change({
      session: { ...this.registry.descriptor.session, cookie: { ...this.#settings, ...changes } },
    });
  }
}
