import { andThen, type Awaitable } from '../../../core/awaitable.js';
import type { Reason } from '../../../core/refusal.js';
import { subChain, type InnerFilter } from '../../../filters/chain-runner.js';
import type { Chain, DoFilter } from '../../../filters/definition.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../servlet/http-response.js';
import { RequestContext, type Progress } from './context.js';

const ERROR_ATTRIBUTES = ['jakarta.servlet.error.request_uri', 'javax.servlet.error.request_uri'];

/** One filter of a security chain. */
export interface Link extends InnerFilter {
  /** As `OncePerRequestFilter`: left out of error pages, and of a dispatch that starts under it. */
  readonly once?: boolean;
}

/** The links as one filter. The caller gives the request's context a new `Progress` for each dispatch. */
export function joinLinks(links: readonly Link[]): DoFilter {
  return subChain(links.map((link, index) => (link.once ? { ...link, doFilter: once(link.doFilter, index) } : link)));
}

function once(doFilter: DoFilter, index: number): DoFilter {
  return (request, response, chain) => {
    const { progress } = RequestContext.of(request);
    if (progress) progress.entered = index + 1;
    return isRepeat(request, progress) ? chain.doFilter(request, response) : doFilter(request, response, chain);
  };
}

function isRepeat(request: HttpServletRequest, progress: Progress | undefined): boolean {
  if (!progress || request.getDispatcherType() === 'REQUEST') return false;
  for (let outer = progress.outer; outer; outer = outer.outer) {
    if (outer.chain === progress.chain && outer.entered >= progress.entered) return true;
  }
  return ERROR_ATTRIBUTES.some((name) => request.getAttribute(name) != null);
}

/** Refuses with whatever status a handler of the application's choosing gives. */
export function refuseThrough(
  chain: Chain,
  request: HttpServletRequest,
  response: HttpServletResponse,
  reason: Reason,
  handler: () => Awaitable<void>,
): Awaitable<void> {
  return andThen(handler(), () => chain.refuse(request, response, response.getStatus(), reason, () => undefined));
}
