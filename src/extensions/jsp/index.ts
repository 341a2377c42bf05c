import type { RunningServlet } from '../../container/classes/running-servlet.js';
import type { Extension } from '../../container/plan/extension.js';
import { isIncluded, requestedPath } from '../../container/static/dispatched.js';
import type { DocumentRoot } from '../../container/static/document-root.js';
import { declineJsp } from '../../container/static/jsp-servlet.js';
import { quote } from '../../core/printable.js';
import { JSP_SERVLET_CLASS, type ServletDeclaration } from '../../descriptor/model.js';
import type { Runtime } from '../../filters/definition.js';
import { ServletException } from '../../servlet/exceptions.js';

export const JSP_EXTENSION: Extension = {
  name: 'JSP pages',
  servlets: [
    {
      classNames: [JSP_SERVLET_CLASS],
      configure: (declaration) => ({ create: (runtime, root) => jspServlet(declaration, runtime, root) }),
    },
  ],
};

/** Stands where Jasper would: it tells a JSP that cannot be run from one that is not there. */
function jspServlet(declaration: ServletDeclaration, runtime: Runtime, root: DocumentRoot): RunningServlet {
  return {
    methods: ['OPTIONS', 'GET', 'HEAD', 'POST'],
    service(request, response) {
      const path = declaration.jspFile?.text ?? requestedPath(request);
      if (root.find(path)?.isDirectory === false) declineJsp(path, request, response, runtime.log);
      else if (isIncluded(request)) throw new ServletException(`the included JSP ${quote(path)} does not exist`);
      else response.sendError(404);
    },
  };
}
