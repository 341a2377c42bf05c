import type { Reason } from '../../core/refusal.js';
import type { ComponentDeclaration } from '../../descriptor/model.js';
import { linkChain, type ChainEntry, type Handler, type Refusals } from '../../filters/chain-runner.js';
import { isExemptPreflight } from '../../filters/cors/exempt-preflights.js';
import type { DoFilter, Traits } from '../../filters/definition.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { ReportRefusal } from './refusals.js';

export type { Handler };

/** A running valve or filter, or the constraints, which run like a valve. */
export interface Step {
  readonly kind: 'valve' | 'constraints' | 'filter';
  readonly declaration: ComponentDeclaration;
  readonly traits: Traits;
  readonly doFilter: DoFilter;
}

export type Link = (steps: readonly Step[], end: Handler) => Handler;

/** Links steps so that each refusal is reported in the name of its step. */
export function linker(reportRefusal: ReportRefusal, reportOnly: boolean): Link {
  const entryOf = ({ declaration, traits, doFilter }: Step): ChainEntry => ({
    doFilter,
    refusals: refusalsOf(declaration, reportRefusal),
    isReportOnly:
      reportOnly && traits.obeysReportOnly
        ? (request) => !(traits.preflights === 'answers' && isExemptPreflight(request))
        : undefined,
  });
  return (steps, end) => linkChain(steps.map(entryOf), end);
}

function refusalsOf(declaration: ComponentDeclaration, reportRefusal: ReportRefusal): Refusals {
  function report(request: HttpServletRequest, status: number, reason: Reason, enforced: boolean): void {
    const at = reason.at ?? declaration.params.find(({ name }) => name.text === reason.parameter)?.value.at;
    reportRefusal(request, { by: declaration.name.text, at: at ?? declaration.at, status, reason, enforced });
  }

  return {
    refuse(request, response, status, reason, answer) {
      report(request, status, reason, true);
      return answer ? answer(response) : response.sendError(status);
    },
    report: (request, status, reason) => report(request, status, reason, false),
  };
}
