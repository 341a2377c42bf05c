import type { Log } from '../../core/log.js';
import { quote } from '../../core/printable.js';
import { ServletException } from '../../servlet/exceptions.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { errorStatus } from './dispatched.js';

export function declineJsp(path: string, request: HttpServletRequest, response: HttpServletResponse, log: Log): void {
  const message = `${quote(path)} is a JSP, which is neither run nor sent as source`;
  const fix = 'Map a ported servlet to this path, give --bind jsp=MODULE, or leave it to Tomcat with --fallback.';
  log({ level: 'warning', message: `JSP_NOT_RUN: ${message}. ${fix}`, details: { code: 'JSP_NOT_RUN', path } });
  // An included resource cannot set the status, and a page with a silent gap would pass for whole.
  if (request.getDispatcherType() === 'INCLUDE') throw new ServletException(message);
  // An error page that cannot be shown must not hide the error.
  response.sendError(errorStatus(request) ?? 501);
}
