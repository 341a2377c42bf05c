/**
 * Takes the place of an attribute that could not be read, usually since its class is not loaded. Reading it as absent
 * could admit somebody whom it would have stopped. It stays in the store for the instances that can read it.
 */
export class UnreadableAttribute {
  /** @param read Tries again, and throws if that fails too. */
  constructor(readonly read: () => unknown) {}
}
