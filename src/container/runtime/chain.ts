import type { Awaitable } from '../../core/awaitable.js';
import type { Reason } from '../../core/refusal.js';
import type { ComponentDeclaration } from '../../descriptor/model.js';
import { isExemptPreflight } from '../../filters/cors/exempt-preflights.js';
import type { Chain, DoFilter, Traits } from '../../filters/definition.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import type { ReportRefusal } from './refusals.js';

export type Handler = (request: HttpServletRequest, response: HttpServletResponse) => Awaitable<void>;

/** A running valve or filter, or the constraints, which run like a valve. */
export interface Step {
  readonly kind: 'valve' | 'constraints' | 'filter';
  readonly declaration: ComponentDeclaration;
  readonly traits: Traits;
  readonly doFilter: DoFilter;
}

export type Link = (steps: readonly Step[], end: Handler) => Handler;

/** Chains are linked once and hold no state, so a request allocates nothing on its way through. */
export function linker(reportRefusal: ReportRefusal, reportOnly: boolean): Link {
  return (steps, end) =>
    steps.reduceRight<Handler>((next, step) => {
      const { doFilter } = step;
      const chain = new RestOfChain(next, step, reportRefusal, reportOnly && step.traits.trial === true);
      return (request, response) => doFilter(request, response, chain);
    }, end);
}

class RestOfChain implements Chain {
  constructor(
    readonly doFilter: Handler,
    private readonly step: Step,
    private readonly reportRefusal: ReportRefusal,
    private readonly isTrial: boolean,
  ) {}

  refuse(
    request: HttpServletRequest,
    response: HttpServletResponse,
    status: number,
    reason: Reason,
    answer?: (response: HttpServletResponse) => Awaitable<void>,
  ): Awaitable<void> {
    const isLifted = this.isTrial && !(this.step.traits.preflights === 'answers' && isExemptPreflight(request));
    this.#report(request, status, reason, !isLifted);
    if (isLifted) return this.doFilter(request, response);
    return answer ? answer(response) : response.sendError(status);
  }

  report(request: HttpServletRequest, status: number, reason: Reason): void {
    this.#report(request, status, reason, false);
  }

  #report(request: HttpServletRequest, status: number, reason: Reason, enforced: boolean): void {
    const { declaration } = this.step;
    const at = reason.at ?? declaration.params.find(({ name }) => name.text === reason.parameter)?.value.at;
    this.reportRefusal(request, { by: declaration.name.text, at: at ?? declaration.at, status, reason, enforced });
  }
}
