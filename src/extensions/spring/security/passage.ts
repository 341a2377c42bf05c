import { andThen, type Awaitable } from '../../../core/awaitable.js';
import type { Reason } from '../../../core/refusal.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../servlet/http-response.js';
import { isExemptPreflight } from '../../../filters/cors/exempt-preflights.js';
import type { Chain } from '../../../filters/definition.js';
import type { Progress, RequestContext } from './context.js';

const ERROR_ATTRIBUTES = ['jakarta.servlet.error.request_uri', 'javax.servlet.error.request_uri'];

/** One filter of a security chain. */
export type Step = (request: HttpServletRequest, response: HttpServletResponse, passage: Passage) => Awaitable<void>;

export interface Link {
  readonly step: Step;
  /** As `OncePerRequestFilter`: left out of error pages, and of a dispatch that starts under it. */
  readonly once?: boolean;
  /** Whether its refusals are only reported, in a trial run. */
  readonly lenient?: boolean;
}

/** One dispatch's way through the links of a security chain, and then on to the container's chain. */
export class Passage implements Chain, Progress {
  readonly outer: Progress | undefined;
  readonly note: Chain['note'];
  entered = 0;
  readonly #rest: Chain;

  constructor(
    readonly links: readonly Link[],
    rest: Chain,
    readonly context: RequestContext,
  ) {
    this.outer = context.progress;
    this.note = rest.note;
    this.#rest = rest;
  }

  doFilter(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    const link = this.links[this.entered++];
    if (!link) return this.#rest.doFilter(request, response);
    if (link.once && this.#isRepeat(request)) return this.doFilter(request, response);
    return link.step(request, response, this);
  }

  refuse(
    request: HttpServletRequest,
    response: HttpServletResponse,
    status: number,
    reason: Reason,
    answer?: (response: HttpServletResponse) => Awaitable<void>,
  ): Awaitable<void> {
    const isLifted = this.links[this.entered - 1]?.lenient && !isExemptPreflight(request);
    if (!isLifted) return this.#rest.refuse(request, response, status, reason, answer);
    this.report(request, status, reason);
    return this.doFilter(request, response);
  }

  /** Refuses with whatever status a handler of the application's choosing gives. */
  turnAway(
    request: HttpServletRequest,
    response: HttpServletResponse,
    reason: Reason,
    answer: () => Awaitable<void>,
  ): Awaitable<void> {
    return andThen(answer(), () => this.#rest.refuse(request, response, response.getStatus(), reason, () => undefined));
  }

  report(request: HttpServletRequest, status: number, reason: Reason): void {
    this.#rest.report(request, status, reason);
  }

  #isRepeat(request: HttpServletRequest): boolean {
    if (request.getDispatcherType() === 'REQUEST') return false;
    for (let outer = this.outer; outer; outer = outer.outer) {
      if (outer.links === this.links && outer.entered >= this.entered) return true;
    }
    return ERROR_ATTRIBUTES.some((name) => request.getAttribute(name) != null);
  }
}
