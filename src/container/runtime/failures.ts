import { inspect } from 'node:util';
import type { Log } from '../../core/log.js';

const SHOWN_FRAMES = 5;

/** One line, with the top of the stack; the whole of it is in the details. */
export function logFailure(log: Log, what: string, thrown: unknown): void {
  if (!(thrown instanceof Error)) return log({ level: 'error', message: `${what}: ${inspect(thrown)}` });
  const frames = (thrown.stack?.match(/^ +at .*$/gm) ?? []).slice(0, SHOWN_FRAMES).map((frame) => ` ${frame.trim()}`);
  const cause = thrown.cause instanceof Error ? `, caused by ${thrown.cause.name}: ${thrown.cause.message}` : '';
  const message = `${what}: ${thrown.name}: ${thrown.message}${cause}${frames.join('')}`;
  log({ level: 'error', message, details: { stack: thrown.stack } });
}
