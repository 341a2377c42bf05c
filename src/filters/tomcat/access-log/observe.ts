import { andThen } from '../../../core/awaitable.js';
import { monotonicMs } from '../../../core/clock.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../servlet/http-response.js';
import { baseRequest, baseResponse } from '../../../servlet/unwrap.js';
import { rememberPeer } from '../proxy/common.js';
import type { Visit } from './elements.js';

/** Times a request from now, and hands it over once its response is complete. */
export function observe(
  wrappedRequest: HttpServletRequest,
  wrappedResponse: HttpServletResponse,
  needsHost: boolean,
  onVisit: (visit: Visit) => void,
): void {
  const request = baseRequest(wrappedRequest);
  const response = baseResponse(wrappedResponse);
  const startedAt = Date.now();
  const start = monotonicMs();
  let firstByteMs: number | undefined;
  response.beforeCommit(() => (firstByteMs = monotonicMs() - start));
  const restore = rememberPeer(request);
  request.onEnd(() => {
    // Tomcat logs after its valves have returned, and so sees the proxy again.
    restore();
    const elapsedMs = monotonicMs() - start;
    return andThen(needsHost ? request.getRemoteHost() : request.getRemoteAddr(), (remoteHost) =>
      onVisit({ request, response, remoteHost, startedAt, elapsedMs, firstByteMs }),
    );
  });
}
