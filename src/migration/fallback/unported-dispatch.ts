import type { Log } from '../../core/log.js';
import type { ConfiguredFilter } from '../../filters/definition.js';
import { ServletException } from '../../servlet/exceptions.js';
import type { Handler } from '../../container/runtime/chain.js';
import { errorStatus } from '../../container/static/dispatched.js';

/**
 * Stands for code that only Tomcat has. No request is routed to it, but a ported servlet can dispatch to it, and half
 * a request cannot be handed over: its attributes, its user and what it has written are all here.
 */
export function refuseDispatch(reason: string, log: Log): Handler {
  return (request, response) => {
    const message = `a dispatch of type ${request.getDispatcherType()} leads from Node to code in Tomcat: ${reason}`;
    const fix = 'Port that too, keep the servlet that dispatches with Tomcat by --skip NAME, or use the bridge.';
    log({
      level: 'error',
      message: `FALLBACK_DISPATCH: ${message}. Fix: ${fix}`,
      details: { code: 'FALLBACK_DISPATCH' },
    });
    if (request.getDispatcherType() === 'INCLUDE') throw new ServletException(message);
    response.sendError(errorStatus(request) ?? 501);
  };
}

/** A filter or valve that is unported or skipped is Tomcat's to run, and is never passed by. */
export function unportedFilter(reason: string): ConfiguredFilter {
  return { traits: { guards: true }, policies: [], create: ({ log }) => refuseDispatch(reason, log) };
}
