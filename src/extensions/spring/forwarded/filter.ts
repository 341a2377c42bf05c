import type { Awaitable } from '../../../core/awaitable.js';
import type { Reason } from '../../../core/refusal.js';
import { IllegalArgumentException } from '../../../servlet/exceptions.js';
import type { DoFilter } from '../../../filters/definition.js';
import type { ProxyPolicy } from '../../../filters/policy.js';
import { defineSpringFilter, springBoolean } from '../bean-properties.js';
import { oncePerRequest } from '../once-per-request.js';
import type { SpringVersion } from '../version.js';
import { UnreadableHeader } from './headers.js';
import { ForwardedRequest, RequestWithoutHeaders } from './request.js';
import { ForwardedResponse, RelativeRedirectResponse } from './response.js';

function headersOf(spring: SpringVersion): ProxyPolicy['headers'] {
  const site = { protocol: 'X-Forwarded-Proto', host: 'X-Forwarded-Host', port: 'X-Forwarded-Port' };
  const others = ['Forwarded', 'X-Forwarded-Prefix'];
  if (!spring.has('forwardedFor')) return { ...site, others };
  return { ...site, address: 'X-Forwarded-For', others: [...others, 'X-Forwarded-Ssl'] };
}

function applying(hidden: ReadonlySet<string>, relativeRedirects: boolean, spring: SpringVersion): DoFilter {
  return function doFilter(request, response, chain) {
    let forwarded: ForwardedRequest;
    try {
      forwarded = new ForwardedRequest(request, hidden, spring);
    } catch (thrown) {
      if (!(thrown instanceof UnreadableHeader)) throw thrown;
      return refuse(thrown, spring, request, response, chain);
    }
    const redirecting = relativeRedirects
      ? new RelativeRedirectResponse(response)
      : new ForwardedResponse(response, forwarded, spring);
    return chain.doFilter(forwarded, redirecting);
  };
}

function refuse(
  { value, message }: UnreadableHeader,
  spring: SpringVersion,
  ...[request, response, chain]: Parameters<DoFilter>
): Awaitable<void> {
  const fix = 'Have the proxy replace this header. If there is no proxy, set removeOnly.';
  const reason: Reason = { code: 'SPRING_FORWARDED_UNREADABLE', value, message, fix };
  if (spring.has('forwardedBadRequest')) return chain.refuse(request, response, 400, reason);
  return chain.refuse(request, response, 500, reason, () => {
    throw new IllegalArgumentException(message);
  });
}

export const forwardedHeader = defineSpringFilter(
  {
    doc:
      'Applies, and then hides, `Forwarded` and `X-Forwarded-` `Host`, `Port`, `Proto` and `Prefix`; from Spring 5.3 ' +
      'also `For` and `Ssl`. **It believes every peer**, and takes the first value of a list. The prefix replaces ' +
      'the context path. Redirects become absolute. A port that is no number gets 400, or 500 before Spring 6.',
    params: {
      removeOnly: { parse: springBoolean, default: 'false', doc: 'Hide the headers without applying them.' },
      relativeRedirects: { parse: springBoolean, default: 'false', doc: 'Send redirects as written, with status 303.' },
    },
  },
  (spring) => ({
    traits: ({ removeOnly }) =>
      removeOnly ? {} : { sets: spring.has('forwardedFor') ? ['address', 'scheme', 'host'] : ['scheme', 'host'] },
    policies: ({ removeOnly }) =>
      removeOnly ? [] : [{ kind: 'proxy', headers: headersOf(spring), httpsValue: 'https' }],
    create({ removeOnly, relativeRedirects }, { declaration }) {
      const names = Object.values(headersOf(spring))
        .flat()
        .map((name) => name.toLowerCase());
      const hidden = new Set(names);
      const hiding: DoFilter = (request, response, chain) =>
        chain.doFilter(new RequestWithoutHeaders(request, hidden), response);
      const handle = removeOnly ? hiding : applying(hidden, relativeRedirects, spring);
      const once = oncePerRequest(declaration.name.text, handle, { errorPages: true });
      return function doFilter(request, response, chain) {
        const isForwarded = names.some((name) => request.getHeader(name) !== null);
        return isForwarded ? once(request, response, chain) : chain.doFilter(request, response);
      };
    },
  }),
);
