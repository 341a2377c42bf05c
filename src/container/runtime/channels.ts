import { channel, type Channel } from 'node:diagnostics_channel';
import { monotonicMs } from '../../core/clock.js';
import type { Request } from '../../servlet/request.js';
import { withoutPathParameters } from '../connector/request-target.js';

/** Carries each `Refusal`. */
export const refusalChannel: Channel = channel('webxml:refusal');
/** Carries a `RequestRecord` for each request that is answered. */
export const requestChannel: Channel = channel('webxml:request');

/** A request that has been answered. */
export interface RequestRecord {
  readonly method: string;
  /** Without the query and `;parameters`, which may hold secrets. */
  readonly path: string;
  readonly protocol: string;
  /** As RemoteIpFilter or RemoteIpValve has found it, if one ran. */
  readonly remoteAddress: string;
  readonly user: string | null;
  readonly status: number;
  /** Of the body. */
  readonly bytes: number;
  readonly durationMs: number;
}

export function publishAtEnd(request: Request): void {
  const start = monotonicMs();
  const { exchange, response } = request;
  const path = withoutPathParameters(request.getRequestURI());
  request.onEnd(() => {
    const forwarded = request.getAttribute('org.apache.tomcat.remoteAddr');
    requestChannel.publish({
      method: exchange.method,
      path,
      protocol: exchange.protocol,
      remoteAddress: typeof forwarded === 'string' ? forwarded : request.getRemoteAddr(),
      user: request.getRemoteUser(),
      status: response.getStatus(),
      bytes: exchange.method === 'HEAD' ? 0 : response.bytesWritten,
      durationMs: Math.round((monotonicMs() - start) * 1000) / 1000,
    } satisfies RequestRecord);
  });
}
