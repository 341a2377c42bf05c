/** Values by path prefix. A look-up costs as much as the path is deep, however many prefixes there are. */
export class PrefixMap<Value> {
  readonly #values = new Map<string, Value>();
  #longest = -1;

  get(prefix: string): Value | undefined {
    return this.#values.get(prefix);
  }

  set(prefix: string, value: Value): void {
    this.#values.set(prefix, value);
    this.#longest = Math.max(this.#longest, prefix.length);
  }

  /** The value of the longest prefix that is the path itself, or is followed in it by a slash. */
  longestOf(path: string): Value | undefined {
    if (this.#longest < 0) return undefined;
    for (let end = Math.min(path.length, this.#longest); end > 0; end--) {
      if (end < path.length && path[end] !== '/') continue;
      const value = this.#values.get(path.slice(0, end));
      if (value !== undefined) return value;
    }
    return this.#values.get('');
  }

  /** The values of all such prefixes. */
  allOf(path: string): Value[] {
    const values: Value[] = [];
    for (let end = 0; end <= this.#longest;) {
      const value = this.#values.get(path.slice(0, end));
      if (value !== undefined) values.push(value);
      if (end === path.length) break;
      const slash = path.indexOf('/', end + 1);
      end = slash < 0 ? path.length : slash;
    }
    return values;
  }
}
