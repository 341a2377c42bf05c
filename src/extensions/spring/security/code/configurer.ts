/** A part of the chain that can be left out. */
export abstract class Configurer<Section> {
  readonly #section: Section;
  readonly #remove: () => void;

  constructor(section: Section, remove: () => void) {
    this.#section = section;
    this.#remove = remove;
  }

  disable(): void {
    this.#remove();
  }

  protected set(change: Partial<Section>): this {
    Object.assign(this.#section as object, change);
    return this;
  }
}
