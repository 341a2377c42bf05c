import type { Log } from '../../core/log.js';
import { quote } from '../../core/printable.js';
import type { ConfiguredFilter } from '../../filters/definition.js';
import { ServletException } from '../../servlet/exceptions.js';
import type { Handler } from '../../container/runtime/chain.js';
import type { ResolvedClass } from '../../container/classes/resolver.js';
import { errorStatus } from '../../container/static/dispatched.js';

export function whyAbsent({ kind, status, declaration, cause }: ResolvedClass): string {
  const fault = status === 'skipped' ? 'is skipped' : cause ? `cannot be resolved: ${cause.message}` : 'has no port';
  return `the ${kind} ${quote(declaration.name.text)} ${fault}`;
}

/**
 * Stands for code that only Tomcat has. No request is routed to it, but a ported servlet can dispatch to it, and half
 * a request cannot be handed over: its attributes, its user and what it has written are all here.
 */
export function stranded(reason: string, log: Log): Handler {
  return (request, response) => {
    const message = `a dispatch of type ${request.getDispatcherType()} leads from Node to code in Tomcat: ${reason}`;
    const fix = 'Port that too, or keep the servlet that dispatches with Tomcat: --skip NAME.';
    log({
      level: 'error',
      message: `FALLBACK_DISPATCH: ${message}. Fix: ${fix}`,
      details: { code: 'FALLBACK_DISPATCH' },
    });
    if (request.getDispatcherType() === 'INCLUDE') throw new ServletException(message);
    response.sendError(errorStatus(request) ?? 501);
  };
}

/** A filter or valve that is unported or skipped. Under `--fallback` it is Tomcat's to run, and is never passed by. */
export function absentFilter(
  resolved: ResolvedClass,
  filter: ConfiguredFilter,
  hasFallback: boolean,
): ConfiguredFilter {
  const reason = whyAbsent(resolved);
  const unportedAt = (): string => reason;
  if (!hasFallback) return { ...filter, unportedAt };
  return { traits: { guards: true }, policies: [], unportedAt, create: ({ log }) => stranded(reason, log) };
}
