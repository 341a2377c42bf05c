import type { Code } from '../../../core/codes/index.js';
import { error, type Finding, type Report } from '../../../core/finding.js';
import type { Position } from '../../../core/position.js';

/** Ends the reading of one bean or value. */
export class BeanFault extends Error {
  readonly finding: Finding;

  constructor(code: Code, at: Position, message: string, fix: string) {
    super(message);
    this.finding = error(code, at, message, fix);
  }
}

/** What Spring itself would refuse. */
export function invalid(at: Position, message: string, fix: string): BeanFault {
  return new BeanFault('SPRING_BEAN_INVALID', at, message, fix);
}

/** What Spring would run, and webxml cannot. */
export function unsupported(at: Position, what: string): BeanFault {
  const fix = 'Write the bean with plain values, or stand in for it with --bind NAME=MODULE.';
  return new BeanFault('SPRING_BEAN_UNSUPPORTED', at, `webxml cannot follow ${what}`, fix);
}

/** Reports a fault and gives nothing, so that reading can go on to the next problem. */
export function attempt<T>(report: Report, read: () => T): T | undefined {
  try {
    return read();
  } catch (thrown) {
    if (!(thrown instanceof BeanFault)) throw thrown;
    report(thrown.finding);
    return undefined;
  }
}
