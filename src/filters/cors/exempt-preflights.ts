import type { BaseRequest } from '../../servlet/base.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import { baseRequest } from '../../servlet/unwrap.js';

const exempt = new WeakSet<BaseRequest>();

/** For a preflight that `allowCorsPreflight` has let past a constraint. */
export function noteExemptPreflight(request: BaseRequest): void {
  exempt.add(request);
}

/** Only a CORS filter keeps such a request from the constrained servlet, so report-only mode must not lift its refusal. */
export function isExemptPreflight(request: HttpServletRequest): boolean {
  return exempt.has(baseRequest(request));
}
