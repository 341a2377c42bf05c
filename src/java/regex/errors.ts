import { NotSupportedError } from '../not-supported.js';

/** Java refuses the pattern too. */
export function invalid(problem: string): Error {
  return new Error(`not a valid Java regular expression: ${problem}`);
}

/** Java may accept the pattern, but matching it here could give another answer or take too long. */
export class UnsupportedPattern extends NotSupportedError {}

export function unsupported(construct: string): Error {
  return new UnsupportedPattern(`the regular expression cannot be matched faithfully: it has ${construct}`);
}
