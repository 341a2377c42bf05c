// Runs filters one after another: the container's chains, and the chains inside a filter.
import type { Awaitable } from '../core/awaitable.js';
import type { Reason } from '../core/refusal.js';
import type { HttpServletRequest } from '../servlet/http-request.js';
import type { HttpServletResponse } from '../servlet/http-response.js';
import { isExemptPreflight } from './cors/exempt-preflights.js';
import type { Chain, DoFilter } from './definition.js';

export type Handler = (request: HttpServletRequest, response: HttpServletResponse) => Awaitable<void>;

/** Where the refusals of one filter go. */
export type Refusals = Omit<Chain, 'doFilter'>;

export interface ChainEntry {
  readonly doFilter: DoFilter;
  readonly refusals: Refusals;
  /** Whether a refusal of this request is only reported, and the request goes on. */
  isReportOnly?(this: void, request: HttpServletRequest): boolean;
}

/** Chains are linked once and hold no state, so a request allocates nothing on its way through. */
export function linkChain(entries: readonly ChainEntry[], end: Handler): Handler {
  return entries.reduceRight<Handler>((next, entry) => {
    const { doFilter } = entry;
    const rest = new RestOfChain(next, entry);
    return (request, response) => doFilter(request, response, rest);
  }, end);
}

export interface InnerFilter {
  readonly doFilter: DoFilter;
  /** Whether its refusals are only reported. */
  readonly reportOnly?: boolean;
}

/** Runs several filters as one. They refuse in its name, and after the last of them its own chain goes on. */
export function subChain(filters: readonly InnerFilter[]): DoFilter {
  const linked = new WeakMap<Chain, Handler>();

  function linkTo(outer: Chain): Handler {
    const entries = filters.map(({ doFilter, reportOnly }) => ({
      doFilter,
      refusals: outer,
      isReportOnly: reportOnly ? (request: HttpServletRequest) => !isExemptPreflight(request) : undefined,
    }));
    const handler = linkChain(entries, (request, response) => outer.doFilter(request, response));
    linked.set(outer, handler);
    return handler;
  }

  return (request, response, outer) => (linked.get(outer) ?? linkTo(outer))(request, response);
}

class RestOfChain implements Chain {
  readonly note: Chain['note'];

  constructor(
    readonly doFilter: Handler,
    private readonly entry: ChainEntry,
  ) {
    this.note = entry.refusals.note;
  }

  refuse(
    request: HttpServletRequest,
    response: HttpServletResponse,
    status: number,
    reason: Reason,
    answer?: (response: HttpServletResponse) => Awaitable<void>,
  ): Awaitable<void> {
    const { refusals, isReportOnly } = this.entry;
    if (!isReportOnly?.(request)) return refusals.refuse(request, response, status, reason, answer);
    refusals.report(request, status, reason);
    return this.doFilter(request, response);
  }

  report(request: HttpServletRequest, status: number, reason: Reason): void {
    this.entry.refusals.report(request, status, reason);
  }
}
