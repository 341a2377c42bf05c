import type { Code } from '../../../core/codes/index.js';
import { error, type Finding, type Report } from '../../../core/finding.js';
import { nearMiss } from '../../../core/near-miss.js';
import type { Located, Position } from '../../../core/position.js';
import { quote } from '../../../core/printable.js';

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

export function unknownName({ text, at }: Located, owner: string, known: readonly string[]): BeanFault {
  return invalid(at, `${owner} has no ${quote(text)}`, `Use ${nearMiss(text, known) ?? known.join(', ')}.`);
}

const STAND_IN_FIX = 'Stand in for the bean with --bind ID=MODULE, or leave its requests to Tomcat with --fallback.';

/** What Spring would run, and webxml cannot. */
export function unsupported(at: Position, what: string, fix = STAND_IN_FIX): BeanFault {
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

export async function attemptAsync<T>(report: Report, read: () => Promise<T>): Promise<T | undefined> {
  try {
    return await read();
  } catch (thrown) {
    return attempt(report, () => {
      throw thrown;
    });
  }
}
