import type { Interpreted } from './compare/describe.js';
import { NOT_RECORDED, type Selection } from './selection.js';
import { answersIn, type Outcomes } from './sides/side.js';

/** What a reader should know before taking "no difference" at its word. */
export function* notesOnServer(role: string, outcomes: Outcomes<Interpreted>): Iterable<string> {
  const answers = answersIn(outcomes).map(({ answer }) => answer);
  if (answers.every(({ status }) => status >= 400)) {
    yield `The ${role} answered every request with an error. Is the application running, under this context path?`;
  }
  const notFound = answers.filter(({ status, decision, doubt }) => status === 404 && decision === 'admitted' && !doubt);
  if (notFound.length === 0) return;
  yield (
    `${notFound.length} of the ${role}'s answers are a 404 that was taken for its application's, since no rule of the ` +
    'descriptor refuses with 404. If the server has such a rule, they are undecidable.'
  );
}

export function* notesOnSelection({ withheld, notes }: Selection): Iterable<string> {
  yield* notes;
  const absent = [...withheld.values()].filter((reason) => reason === NOT_RECORDED).length;
  if (absent > 0)
    yield `The recording lacks ${absent} of the cases that the descriptor calls for, which were not compared.`;
}
