import { JSP_SERVLET_CLASS, type ServletDeclaration } from '../../descriptor/model.js';
import type { Environment, Runtime } from '../../filters/definition.js';
import type { RunningServlet } from '../classes/user-servlet.js';
import { configureDefaultServlet } from '../static/default-servlet.js';
import type { DocumentRoot } from '../static/document-root.js';
import { jspServlet } from '../static/jsp-servlet.js';

export type ServletFactory = (runtime: Runtime, root: DocumentRoot) => RunningServlet;

const JSP_METHODS = ['OPTIONS', 'GET', 'HEAD', 'POST'];
const DEFAULT_SERVLET_METHODS = [...JSP_METHODS, 'PUT', 'DELETE'];

/** Gives nothing after it has reported an error. */
export function planBuiltInServlet(
  className: string,
  declaration: ServletDeclaration,
  environment: Environment,
): ServletFactory | undefined {
  if (className === JSP_SERVLET_CLASS) {
    return (runtime, root) => ({ ...jspServlet(declaration, runtime, root), methods: JSP_METHODS });
  }
  const create = configureDefaultServlet(declaration, environment);
  return create && ((runtime, root) => ({ ...create(runtime, root), methods: DEFAULT_SERVLET_METHODS }));
}
