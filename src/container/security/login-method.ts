import type { Awaitable } from '../../core/awaitable.js';
import type { Reason } from '../../core/refusal.js';
import type { BaseRequest } from '../../servlet/base.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';

/** An answer in place of the resource. One without a reason is no refusal: the redirect after a login. */
export interface Stop {
  readonly status: number;
  readonly reason?: Reason;
  /** Default: `sendError(status)`. */
  readonly answer?: (response: HttpServletResponse) => Awaitable<void>;
}

/** One `<auth-method>`. */
export interface LoginMethod {
  /** Whether the request has to come here although no constraint asks for a user. */
  claims(request: BaseRequest): boolean;
  /** Gives nothing where the request may go on; `request.user` then says as whom. */
  authenticate(request: BaseRequest): Awaitable<Stop | undefined>;
}

export function answerWith({ status, answer }: Stop, response: HttpServletResponse): Awaitable<void> {
  return answer ? answer(response) : response.sendError(status);
}
