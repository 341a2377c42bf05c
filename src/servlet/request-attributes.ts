/** Filters set many attributes that nothing reads, so they are only noted until the first reader needs the map. */
export class RequestAttributes {
  /** Name, value, name, value. */
  readonly #noted: unknown[] = [];
  #map: Map<string, unknown> | undefined;

  set(name: string, value: unknown): void {
    if (this.#map) this.#map.set(name, value);
    else this.#noted.push(name, value);
  }

  get map(): Map<string, unknown> {
    if (this.#map) return this.#map;
    const map = new Map<string, unknown>();
    const noted = this.#noted;
    for (let index = 0; index < noted.length; index += 2) map.set(noted[index] as string, noted[index + 1]);
    return (this.#map = map);
  }
}
