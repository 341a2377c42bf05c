import { andThen, type Awaitable } from '../../../core/awaitable.js';
import type { CompositeFilter } from '../../../filters/composite.js';
import { IllegalArgumentException } from '../../../servlet/exceptions.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../servlet/http-response.js';
import { baseRequest } from '../../../servlet/unwrap.js';
import { ORIGIN } from '../../../filters/cors/headers.js';
import type { Chain, DoFilter } from '../../../filters/definition.js';
import { oncePerRequest } from '../once-per-request.js';
import type { SpringVersion } from '../version.js';
import { basisFor, combinedMatch, corsBases } from './handler-rules.js';
import { isPreflight, processCors, type CorsMatch } from './processor.js';
import { REFUSAL_BODY, type CorsRefusal } from './refusals.js';
import type { ConfiguredCorsSource, FindCorsRules } from './source.js';

const SERVLET_METHODS = 'GET, HEAD, POST, PUT, DELETE, OPTIONS, PATCH';

/** Spring's `CorsFilter`, as the bean `name`. */
export function corsFilterOf(name: string, source: ConfiguredCorsSource, spring: SpringVersion): CompositeFilter {
  const passesUnmapped = !spring.has('corsFilterEndsPreflights');
  return configuredCors(source, (findRules) => oncePerRequest(name, applying(findRules, spring, passesUnmapped)));
}

/** What `DispatcherServlet` does with its CORS mappings before it calls a handler. */
export function handlerCorsOf(source: ConfiguredCorsSource, spring: SpringVersion): CompositeFilter {
  return configuredCors(source, (findRules) => {
    const apply = applying(withAnnotations(findRules, spring), spring, false);
    return function doFilter(request, response, chain) {
      if (!isPreflight(request)) return apply(request, response, chain);
      return andThen(apply(request, response, chain), () => {
        if (!response.containsHeader('Allow')) response.setHeader('Allow', SERVLET_METHODS);
      });
    };
  });
}

/** What stands in for the controllers may have `crossOrigin` on its routes. */
function withAnnotations(findRules: FindCorsRules, spring: SpringVersion): FindCorsRules {
  return (request) =>
    andThen(findRules(request), (global) => {
      if (request.getHeader(ORIGIN) === null) return global;
      const base = baseRequest(request);
      const basis = basisFor(base.exchange.frameworkRequest?.(), request, global, spring);
      corsBases.set(base, basis);
      return combinedMatch(basis);
    });
}

function configuredCors(source: ConfiguredCorsSource, make: (findRules: FindCorsRules) => DoFilter): CompositeFilter {
  const { policies, unported, isStricterAt } = source;
  return {
    traits: {
      reads: ['scheme', 'host', 'method'],
      guards: true,
      preflights: 'answers',
      obeysReportOnly: true,
      isStricterAt,
    },
    policies,
    unportedAt: unported === undefined ? undefined : () => unported,
    create: (runtime) => andThen(source.create(runtime), make),
  };
}

function applying(findRules: FindCorsRules, spring: SpringVersion, passesUnmapped: boolean): DoFilter {
  function apply(
    match: CorsMatch,
    request: HttpServletRequest,
    response: HttpServletResponse,
    chain: Chain,
  ): Awaitable<void> {
    if (passesUnmapped && !match.rules) return chain.doFilter(request, response);
    const refusal = processCors(match, request, response, spring);
    if (refusal) return refuse(refusal, spring, request, response, chain);
    return isPreflight(request) ? undefined : chain.doFilter(request, response);
  }
  return function doFilter(request, response, chain) {
    return andThen(findRules(request), (match) => apply(match, request, response, chain));
  };
}

function refuse(
  { status, reason }: CorsRefusal,
  spring: SpringVersion,
  ...[request, response, chain]: Parameters<DoFilter>
): Awaitable<void> {
  return chain.refuse(request, response, status, reason, (answer) => {
    if (status === 500) throw new IllegalArgumentException(reason.message);
    answer.setStatus(status);
    const written = answer.getOutputStream().write(REFUSAL_BODY);
    return spring.has('corsRefusalCommits') ? andThen(written, () => answer.flushBuffer()) : written;
  });
}
