import { andThen } from '../../core/awaitable.js';
import { error, warning } from '../../core/finding.js';
import { quote } from '../../core/printable.js';
import type { Reason } from '../../core/refusal.js';
import type { ServletContext } from '../../servlet/http-request.js';
import { defineFilter } from '../define-filter.js';
import { beanProperty, flag, InvalidValue, plainText, type ParamTable, type ParamValues } from '../params.js';
import { httpStatus, positiveInt } from './values.js';

const FAST = 'org.apache.catalina.util.FastRateLimiter';
const EXACT = 'org.apache.catalina.util.ExactRateLimiter';
const COUNT_ATTRIBUTE = 'org.apache.catalina.filters.RateLimitFilter.Count';
/** Rounding anything longer up to a power of two overflows Java's `int`. */
const LONGEST_FAST_MS = 2 ** 30;

function limiter(text: string): 'fast' | 'exact' {
  if (text === FAST || text === EXACT) return text === FAST ? 'fast' : 'exact';
  throw new InvalidValue(`there is no class ${quote(text)}`, `Give ${FAST} or ${EXACT}.`);
}

const PARAMS = {
  bucketRequests: { parse: positiveInt, default: '300', doc: 'How many requests an address may send in a period.' },
  bucketDuration: { parse: positiveInt, default: '60', doc: 'The period, in seconds.' },
  enforce: flag(true, 'If false, a request over the limit is logged and admitted.'),
  statusCode: { parse: httpStatus, default: '429', doc: 'The status of a refusal.' },
  statusMessage: { parse: plainText, default: 'Too many requests', doc: 'The message on its error page.' },
  rateLimitClassName: {
    parse: limiter,
    default: FAST,
    onlyWith: 'rateLimitBeanParameters',
    doc: `This rounds the period up to a power of two milliseconds, and the limit in proportion. \`${EXACT}\` does not.`,
  },
  exposeHeaders: {
    ...flag(false, 'Whether to send `RateLimit-Policy` and `RateLimit`.'),
    onlyWith: 'rateLimitHeaders',
  },
  policyName: {
    parse: plainText,
    onlyWith: 'rateLimitHeaders',
    doc: 'The name in those headers, in place of one like `fast-1`.',
  },
} as const satisfies ParamTable;

type Params = ParamValues<typeof PARAMS>;

interface Limit {
  readonly requests: number;
  readonly periodMs: number;
  readonly seconds: number;
}

function limitOf({ bucketRequests, bucketDuration, rateLimitClassName }: Params): Limit {
  const askedMs = bucketDuration * 1000;
  const periodMs = rateLimitClassName === 'fast' ? 2 ** Math.ceil(Math.log2(askedMs)) : askedMs;
  const ratio = Math.round((1000 * periodMs) / askedMs) / 1000;
  // Tomcat casts the rounded limit to an `int`, so one that is too high turns negative.
  return { requests: Math.round(ratio * bucketRequests) | 0, periodMs, seconds: Math.floor(periodMs / 1000) };
}

const unnamedPolicies = new WeakMap<ServletContext, number>();

/** Policies without a name are numbered in the order in which they are first shown. */
function nextPolicyName(context: ServletContext, { rateLimitClassName }: Params): string {
  const number = (unnamedPolicies.get(context) ?? 0) + 1;
  unnamedPolicies.set(context, number);
  return `${rateLimitClassName}-${number}`;
}

function exceeded(address: string, count: number, { requests, seconds }: Limit): Reason {
  return {
    code: 'RATE_LIMIT_EXCEEDED',
    parameter: 'bucketRequests',
    value: address,
    message: `this is request ${count} from ${quote(address)} in a period of ${seconds} seconds, and the limit is ${requests}`,
    fix: "Raise bucketRequests. If that address is a proxy's, map RemoteIpFilter before this filter.",
  };
}

export const rateLimitFilter = defineFilter({
  doc: `Counts each address's requests in fixed periods, and refuses those over the limit. The counts are in the store, so
processes that share one share the limit. The count so far is the request attribute \`${COUNT_ATTRIBUTE}\`.`,
  unknownParams: (tomcat) => (tomcat.has('rateLimitBeanParameters') ? 'fatal' : 'ignored'),
  paramName: (written, tomcat) => (tomcat.has('rateLimitBeanParameters') ? beanProperty(written) : written),
  params: PARAMS,
  traits: ({ enforce }) => ({ reads: ['address'], guards: enforce, obeysReportOnly: true }),

  *validate(params, { setting }) {
    const { requests, periodMs } = limitOf(params);
    if (requests < 0) {
      const message = 'rounded up with the period, bucketRequests overflows, so that every request is over the limit';
      yield warning('PARAMETER_INVALID', setting('bucketRequests').at, message, 'Give at most 1000000000.');
    }
    if (params.rateLimitClassName === 'exact' || periodMs <= LONGEST_FAST_MS) return;
    const message = `the default limiter cannot count over more than ${Math.floor(LONGEST_FAST_MS / 1000)} seconds`;
    yield error(
      'PARAMETER_INVALID',
      setting('bucketDuration').at,
      message,
      `Shorten it, or set rateLimitClassName to ${EXACT}.`,
    );
  },

  policies(params) {
    const { requests, seconds } = limitOf(params);
    return [
      ...(params.enforce ? [{ kind: 'rate', requests, seconds, denyStatus: params.statusCode } as const] : []),
      ...(params.exposeHeaders ? [{ kind: 'headers', names: ['RateLimit-Policy', 'RateLimit'] } as const] : []),
    ];
  },

  create(params, { declaration }, { store, servletContext }) {
    const { enforce, exposeHeaders, statusCode, statusMessage } = params;
    const limit = limitOf(params);
    const counters = store.counters(`rate:${declaration.name.text}`);
    let policyName = params.policyName;

    return function doFilter(request, response, chain) {
      const address = request.getRemoteAddr();
      const period = Math.floor(Date.now() / limit.periodMs);
      return andThen(counters.increment(`${period}-${address}`, limit.periodMs), (count) => {
        request.setAttribute(COUNT_ATTRIBUTE, count);
        if (exposeHeaders) {
          policyName ||= nextPolicyName(servletContext, params);
          response.addHeader('RateLimit-Policy', `"${policyName}";q=${limit.requests};w=${limit.seconds}`);
          if (enforce) response.addHeader('RateLimit', `"${policyName}";r=${Math.max(limit.requests - count, 0)}`);
        }
        if (count <= limit.requests) return chain.doFilter(request, response);
        const reason = exceeded(address, count, limit);
        if (enforce)
          return chain.refuse(request, response, statusCode, reason, () =>
            response.sendError(statusCode, statusMessage),
          );
        chain.report(request, statusCode, reason);
        return chain.doFilter(request, response);
      });
    };
  },
});
