import type { Log } from '../../core/log.js';
import { quote } from '../../core/printable.js';
import { ServletException } from '../../servlet/exceptions.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { errorStatus } from './dispatched.js';

const AS_FILE = {
  why: 'is the source of a JSP, which is never sent',
  fix: 'Map the path to the "jsp" servlet to run it, or move the file into WEB-INF.',
};

/** Answers 501 for a JSP that is not run. */
export function declineJsp(
  path: string,
  request: HttpServletRequest,
  response: HttpServletResponse,
  log: Log,
  { why, fix } = AS_FILE,
): void {
  const message = `${quote(path)} ${why}`;
  log({ level: 'warning', message: `JSP_NOT_RUN: ${message}. ${fix}`, details: { code: 'JSP_NOT_RUN', path } });
  // An included resource cannot set the status, and a page with a silent gap would pass for whole.
  if (request.getDispatcherType() === 'INCLUDE') throw new ServletException(message);
  // An error page that cannot be shown must not hide the error.
  response.sendError(errorStatus(request) ?? 501);
}
