import type { Log } from '../../core/log.js';
import { quote } from '../../core/printable.js';
import type { ServletDeclaration } from '../../descriptor/model.js';
import type { Runtime } from '../../filters/definition.js';
import type { Servlet } from '../../servlet/components.js';
import { ServletException } from '../../servlet/exceptions.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { errorStatus, isIncluded, requestedPath } from './dispatched.js';
import type { DocumentRoot } from './document-root.js';

/** Stands where Jasper would: it tells a JSP that cannot be run from one that is not there. */
export function jspServlet(declaration: ServletDeclaration, runtime: Runtime, root: DocumentRoot): Servlet {
  return {
    service(request, response) {
      const path = declaration.jspFile?.text ?? requestedPath(request);
      if (root.find(path)?.isDirectory === false) declineJsp(path, request, response, runtime.log);
      else if (isIncluded(request)) throw new ServletException(`the included JSP ${quote(path)} does not exist`);
      else response.sendError(404);
    },
  };
}

export function declineJsp(path: string, request: HttpServletRequest, response: HttpServletResponse, log: Log): void {
  const message = `${quote(path)} is a JSP, which is neither run nor sent as source`;
  const fix = 'Map a ported servlet to this path, give --bind jsp=MODULE, or leave it to Tomcat with --fallback.';
  log({ level: 'warning', message: `JSP_NOT_RUN: ${message}. ${fix}`, details: { code: 'JSP_NOT_RUN', path } });
  // An included resource cannot set the status, and a page with a silent gap would pass for whole.
  if (request.getDispatcherType() === 'INCLUDE') throw new ServletException(message);
  // An error page that cannot be shown must not hide the error.
  response.sendError(errorStatus(request) ?? 501);
}
