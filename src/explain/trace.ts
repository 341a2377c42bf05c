import type { RunningServlet } from '../container/classes/running-servlet.js';
import type { Step } from '../container/runtime/chain.js';
import type { PlannedServlet } from '../container/plan/plan.js';
import type { Hosting } from '../container/runtime/hosting.js';
import type { ComponentDeclaration } from '../descriptor/model.js';
import type { Chain, DoFilter } from '../filters/definition.js';
import type { HttpServletRequest } from '../servlet/http-request.js';
import type { HttpServletResponse } from '../servlet/http-response.js';
import { describeChanges, snapshot } from './changes.js';
import type { ExplainedStep } from './explanation.js';

export interface Visit {
  readonly declaration: ComponentDeclaration;
  outcome: ExplainedStep['outcome'];
  readonly notes: string[];
}

/** Watches the real chain, and decides nothing. */
export class Trace implements Hosting {
  readonly standIns = true;
  /** The steps of the request itself, in the order in which they ran. */
  readonly visits: Visit[] = [];
  reached: string | null = null;

  observe({ declaration, doFilter }: Step): DoFilter {
    return async (request, response, chain) => {
      if (request.getDispatcherType() !== 'REQUEST') return doFilter(request, response, chain);
      const visit: Visit = { declaration, outcome: 'answered', notes: [] };
      this.visits.push(visit);
      const before = snapshot(request, response);
      const noteChanges = (changed: HttpServletRequest, answer: HttpServletResponse): void =>
        void visit.notes.push(...describeChanges(before, snapshot(changed, answer)));
      await doFilter(request, response, watched(chain, visit, noteChanges));
      if (visit.outcome !== 'passed') noteChanges(request, response);
    };
  }

  observeServlet({ declaration }: PlannedServlet, servlet: RunningServlet): RunningServlet {
    return {
      methods: servlet.methods,
      service: (request, response) => {
        if (request.getDispatcherType() === 'REQUEST') this.reached = declaration.name.text;
        return servlet.service(request, response);
      },
    };
  }
}

function watched(
  chain: Chain,
  visit: Visit,
  onPassing: (request: HttpServletRequest, response: HttpServletResponse) => void,
): Chain {
  return {
    doFilter(request, response) {
      visit.outcome = 'passed';
      onPassing(request, response);
      return chain.doFilter(request, response);
    },
    refuse(request, response, status, reason, answer) {
      visit.outcome = 'refused';
      visit.notes.push(reason.message);
      return chain.refuse(request, response, status, reason, answer);
    },
    report(request, status, reason) {
      visit.notes.push(`would refuse, but is set only to report: ${reason.message}`);
      chain.report(request, status, reason);
    },
    note: (_request, text) => void visit.notes.push(text),
  };
}
