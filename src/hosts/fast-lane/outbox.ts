export interface Sender {
  /** Writes the response that it has been holding. */
  flush(): void;
}

/**
 * Holds whole responses until the end of the tick, and then writes them one after the other. A write runs so much of the
 * kernel's code that it would push the chain's code out of the processor's cache between two requests of a batch.
 */
export class Outbox {
  #senders: Sender[] = [];

  add(sender: Sender): void {
    if (this.#senders.push(sender) === 1) process.nextTick(this.#flush);
  }

  readonly #flush = (): void => {
    const senders = this.#senders;
    this.#senders = [];
    for (const sender of senders) sender.flush();
  };
}
