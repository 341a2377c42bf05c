/** Up to here a search through the notes costs less than a map. */
const MOST_NOTED = 64;

/** Filters set many attributes and read few, so changes are only noted until something needs the map. */
export class RequestAttributes {
  /** Name, value, name, value. */
  readonly #noted: unknown[] = [];
  #map: Map<string, unknown> | undefined;

  get(name: string): unknown {
    if (this.#map) return this.#map.get(name) ?? null;
    const noted = this.#noted;
    for (let index = noted.length - 2; index >= 0; index -= 2)
      if (noted[index] === name) return noted[index + 1] ?? null;
    return null;
  }

  /** `null` or `undefined` removes it. */
  set(name: string, value: unknown): void {
    if (this.#map || this.#noted.length >= MOST_NOTED) change(this.map, name, value);
    else this.#noted.push(name, value);
  }

  get map(): Map<string, unknown> {
    if (this.#map) return this.#map;
    const map = new Map<string, unknown>();
    const noted = this.#noted;
    for (let index = 0; index < noted.length; index += 2) change(map, noted[index] as string, noted[index + 1]);
    return (this.#map = map);
  }
}

function change(map: Map<string, unknown>, name: string, value: unknown): void {
  if (value == null) map.delete(name);
  else map.set(name, value);
}
