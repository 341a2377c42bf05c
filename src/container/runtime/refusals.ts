import type { Log } from '../../core/log.js';
import type { Options } from '../../core/options.js';
import { formatPosition, type Position } from '../../core/position.js';
import { messageOf } from '../../core/printable.js';
import type { Reason, Refusal } from '../../core/refusal.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import { baseRequest } from '../../servlet/unwrap.js';
import { refusalChannel } from './channels.js';
import { withoutPathParameters } from '../connector/request-target.js';

export interface Verdict {
  readonly by: string;
  readonly at: Position | undefined;
  readonly status: number;
  readonly reason: Reason;
  readonly enforced: boolean;
}

export type ReportRefusal = (request: HttpServletRequest, verdict: Verdict) => void;

type Sender = Pick<Refusal, 'method' | 'path' | 'remoteAddress'>;

/** Every refusal reaches the host, the log, its diagnostics channel and `onRefusal`. */
export function refusalReporter(log: Log, onRefusal: Options['onRefusal']): ReportRefusal {
  const publish = refusalPublisher(log, onRefusal);
  return (request, verdict) => {
    const path = withoutPathParameters(request.getRequestURI());
    const refusal = publish({ method: request.getMethod(), path, remoteAddress: request.getRemoteAddr() }, verdict);
    baseRequest(request).exchange.onRefusal?.(refusal);
  };
}

/** The part of it that needs no servlet request. */
export function refusalPublisher(
  log: Log,
  onRefusal: Options['onRefusal'],
): (sender: Sender, verdict: Verdict) => Refusal {
  return (sender, { by, at, status, reason, enforced }) => {
    const refusal: Refusal = {
      code: reason.code,
      by,
      parameter: reason.parameter ?? null,
      value: reason.value ?? null,
      file: at?.file ?? null,
      line: at?.line ?? null,
      column: at?.column ?? null,
      message: reason.message,
      fix: reason.fix,
      status,
      enforced,
      ...sender,
    };
    log({ level: 'warning', message: describe(refusal, at), details: refusal });
    refusalChannel.publish(refusal);
    // The observer's own failure must not change the answer, nor end the process.
    const failed = (thrown: unknown): void => log({ level: 'error', message: `onRefusal threw: ${messageOf(thrown)}` });
    try {
      const result: unknown = onRefusal?.(refusal);
      if (result instanceof Promise) result.catch(failed);
    } catch (thrown) {
      failed(thrown);
    }
    return refusal;
  };
}

function describe(refusal: Refusal, at: Position | undefined): string {
  const { code, by, method, path, remoteAddress, status, message, fix } = refusal;
  const verb = refusal.enforced ? 'refused' : 'would refuse';
  const request = method ? `${method} ${path}` : 'a request';
  const place = at ? ` (${formatPosition(at)})` : '';
  return `${code}: ${by}${place} ${verb} ${request} from ${remoteAddress} with ${status}: ${message}. Fix: ${fix}`;
}
