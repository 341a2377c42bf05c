import type { RunningServlet } from '../container/classes/running-servlet.js';
import type { Step } from '../container/runtime/chain.js';
import type { PlannedServlet } from '../container/plan/plan.js';
import type { Hosting } from '../container/runtime/hosting.js';
import { quote } from '../core/printable.js';
import type { ComponentDeclaration } from '../descriptor/model.js';
import type { Chain, DoFilter } from '../filters/definition.js';
import type { HttpServletRequest } from '../servlet/http-request.js';
import type { HttpServletResponse } from '../servlet/http-response.js';
import { describeChanges, snapshot } from './changes.js';
import { droppedParameters } from './dropped-parameters.js';
import type { ExplainedStep } from './explanation.js';

export interface Visit {
  readonly declaration: ComponentDeclaration;
  outcome: ExplainedStep['outcome'];
  readonly notes: string[];
  /** Whether the request counted as https when it came to this step. */
  readonly isSecure?: boolean;
}

/** Watches the real chain, and decides nothing. */
export class Trace implements Hosting {
  readonly standIns = true;
  /** The steps of the request itself and of its forwards, in the order in which they ran. */
  readonly visits: Visit[] = [];
  readonly remarks: string[] = [];
  reached: string | null = null;
  /** How many steps and servlets have been entered. */
  #entered = 0;

  constructor(readonly runsUserCode: boolean) {}

  observe({ declaration, doFilter, traits }: Step): DoFilter {
    return async (request, response, chain) => {
      const dispatcher = request.getDispatcherType();
      if (dispatcher !== 'REQUEST' && dispatcher !== 'FORWARD') return doFilter(request, response, chain);
      const notes = dispatcher === 'FORWARD' ? [`on the forward to ${quote(pathOf(request))}`] : [];
      const visit: Visit = { declaration, outcome: 'answered', notes, isSecure: request.isSecure() };
      this.visits.push(visit);
      const entered = ++this.#entered;
      const before = snapshot(request, response);
      const noteChanges = (changed: HttpServletRequest, answer: HttpServletResponse): void =>
        void visit.notes.push(...describeChanges(before, snapshot(changed, answer)));
      await doFilter(request, response, watched(chain, visit, noteChanges));
      if (visit.outcome === 'passed') return;
      // A step that restarts or forwards the request hands it on without calling its chain.
      const hasHandedOn = visit.outcome === 'answered' && this.#entered > entered;
      if (hasHandedOn && (traits.restarts || this.reached !== null)) visit.outcome = 'passed';
      else noteChanges(request, response);
    };
  }

  observeServlet({ declaration }: PlannedServlet, servlet: RunningServlet): RunningServlet {
    return {
      methods: servlet.methods,
      service: async (request, response) => {
        const dispatcher = request.getDispatcherType();
        const isRefused = this.visits.some(({ outcome }) => outcome === 'refused');
        const isFirst = this.reached === null && !isRefused && (dispatcher === 'REQUEST' || dispatcher === 'FORWARD');
        this.#entered++;
        if (isFirst) this.reached = declaration.name.text;
        await servlet.service(request, response);
        if (isFirst) this.remarks.push(...(await droppedParameters(request)));
      },
    };
  }
}

function pathOf(request: HttpServletRequest): string {
  return request.getServletPath() + (request.getPathInfo() ?? '');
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
