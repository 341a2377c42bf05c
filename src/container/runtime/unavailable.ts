import type { UnavailableException } from '../../servlet/exceptions.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';

const DEFAULT_SECONDS = 60;

/** When a servlet that threw this may be tried again, in milliseconds since 1970. */
export function availableAt(thrown: UnavailableException): number {
  if (thrown.isPermanent()) return Infinity;
  const seconds = thrown.getUnavailableSeconds();
  return Date.now() + 1000 * (seconds > 0 ? seconds : DEFAULT_SECONDS);
}

export function answerUnavailable(response: HttpServletResponse, until: number, permanentStatus: number): void {
  if (until === Infinity) return response.sendError(permanentStatus);
  response.setDateHeader('Retry-After', until);
  response.sendError(503);
}
