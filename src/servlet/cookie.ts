import { IllegalArgumentException } from './exceptions.js';
import { isToken } from './raw-headers.js';

function requireToken(text: string, what: string): string {
  if (!isToken(text)) throw new IllegalArgumentException(`${JSON.stringify(text)} cannot be ${what}`);
  return text;
}

export class Cookie {
  readonly #name: string;
  #value: string;
  /** By name in lower case, with the name as it was given. */
  readonly #attributes = new Map<string, [string, string]>();

  constructor(name: string, value: string | null) {
    this.#name = requireToken(name, "a cookie's name");
    this.#value = value ?? '';
  }

  getName(): string {
    return this.#name;
  }
  getValue(): string {
    return this.#value;
  }
  setValue(value: string | null): void {
    this.#value = value ?? '';
  }
  getDomain(): string | null {
    return this.getAttribute('Domain');
  }
  setDomain(domain: string | null): void {
    this.setAttribute('Domain', domain?.toLowerCase() ?? null);
  }
  getPath(): string | null {
    return this.getAttribute('Path');
  }
  setPath(path: string | null): void {
    this.setAttribute('Path', path);
  }
  /** In seconds; -1 for a cookie that ends with the browser. */
  getMaxAge(): number {
    return Number(this.getAttribute('Max-Age') ?? -1);
  }
  setMaxAge(seconds: number): void {
    this.setAttribute('Max-Age', String(Math.trunc(seconds)));
  }
  getSecure(): boolean {
    return this.#isFlagSet('Secure');
  }
  setSecure(secure: boolean): void {
    this.setAttribute('Secure', String(secure));
  }
  isHttpOnly(): boolean {
    return this.#isFlagSet('HttpOnly');
  }
  setHttpOnly(httpOnly: boolean): void {
    this.setAttribute('HttpOnly', String(httpOnly));
  }

  getAttribute(name: string): string | null {
    return this.#attributes.get(name.toLowerCase())?.[1] ?? null;
  }
  setAttribute(name: string, value: string | null): void {
    const key = requireToken(name, "the name of a cookie's attribute").toLowerCase();
    if (value === null) this.#attributes.delete(key);
    else this.#attributes.set(key, [name, value]);
  }
  getAttributes(): ReadonlyMap<string, string> {
    return new Map(this.#attributes.values());
  }

  #isFlagSet(name: string): boolean {
    const value = this.getAttribute(name);
    return value === '' || value?.toLowerCase() === 'true';
  }
}
