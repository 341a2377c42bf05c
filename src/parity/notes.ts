import type { Batch, Role } from './runner.js';
import { NOT_RECORDED, type Selection } from './selection.js';
import type { Setup } from './setup.js';
import { answersIn } from './sides/side.js';

/** What a reader should know before taking "no difference" at its word. */
export class Notes {
  readonly #servers = new Map<Role, { succeeded: number; notFound: number }>();
  #unrecorded = 0;

  constructor(setup: Setup) {
    for (const role of ['reference', 'candidate'] as const) {
      if (setup[role].form === 'server') this.#servers.set(role, { succeeded: 0, notFound: 0 });
    }
  }

  addSelection({ withheld }: Selection): void {
    for (const reason of withheld.values()) if (reason === NOT_RECORDED) this.#unrecorded++;
  }

  addBatch(batch: Batch): void {
    for (const [role, counts] of this.#servers) {
      for (const { answer } of answersIn(batch[role])) {
        if (answer.status < 400) counts.succeeded++;
        if (answer.status === 404 && answer.decision === 'admitted' && !answer.doubt) counts.notFound++;
      }
    }
  }

  *all(): Iterable<string> {
    if (this.#unrecorded > 0) {
      yield `The recording lacks ${this.#unrecorded} of the cases, so they were not compared.`;
    }
    for (const [role, { succeeded, notFound }] of this.#servers) {
      if (succeeded === 0) {
        yield `The ${role} answered every request with an error. Is the application running, under this context path?`;
      }
      if (notFound === 0) continue;
      yield (
        `${notFound} of the ${role}'s answers are a 404 that was taken to come from its application, since no rule of ` +
        'the descriptor refuses with 404. If the server has such a rule, they are undecidable.'
      );
    }
  }
}
