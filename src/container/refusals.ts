import type { Log } from '../core/log.js';
import type { Options } from '../core/options.js';
import { formatPosition, type Position } from '../core/position.js';
import { messageOf } from '../core/printable.js';
import type { Reason, Refusal } from '../core/refusal.js';
import type { HttpServletRequest } from '../servlet/http-request.js';
import { baseRequest } from '../servlet/unwrap.js';
import { withoutPathParameters } from './connector/request-target.js';

export interface Verdict {
  readonly by: string;
  readonly at: Position | undefined;
  readonly status: number;
  readonly reason: Reason;
  readonly enforced: boolean;
}

export type ReportRefusal = (request: HttpServletRequest, verdict: Verdict) => void;

/** Every refusal reaches the host, one line of the log, and `onRefusal`. */
export function refusalReporter(log: Log, onRefusal: Options['onRefusal']): ReportRefusal {
  return (request, { by, at, status, reason, enforced }) => {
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
      method: request.getMethod(),
      path: withoutPathParameters(request.getRequestURI()),
      remoteAddress: request.getRemoteAddr(),
    };
    baseRequest(request).exchange.onRefusal?.(refusal);
    log({ level: 'warning', message: describe(refusal, at), details: refusal });
    // The observer's own failure must not change the answer, nor end the process.
    const failed = (thrown: unknown): void => log({ level: 'error', message: `onRefusal threw: ${messageOf(thrown)}` });
    try {
      const result: unknown = onRefusal?.(refusal);
      if (result instanceof Promise) result.catch(failed);
    } catch (thrown) {
      failed(thrown);
    }
  };
}

function describe(refusal: Refusal, at: Position | undefined): string {
  const { code, by, method, path, remoteAddress, status, message, fix } = refusal;
  const verb = refusal.enforced ? 'refused' : 'would refuse';
  const place = at ? ` (${formatPosition(at)})` : '';
  return `${code}: ${by}${place} ${verb} ${method} ${path} from ${remoteAddress} with ${status}: ${message}. Fix: ${fix}`;
}
