import type { HttpServletRequest } from '../../servlet/http-request.js';
import { baseRequest } from '../../servlet/unwrap.js';

/** The request under all wrappers and forwards. The headers are a list of name, value, name, value. */
export function asSent(request: HttpServletRequest): { target: string; rawHeaders: readonly string[] } {
  const { exchange, rawHeaders } = baseRequest(request);
  return { target: exchange.target, rawHeaders };
}
