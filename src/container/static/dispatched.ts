import type { HttpServletRequest } from '../../servlet/http-request.js';

/** The prefix depends on the version of Tomcat, and only one of the two is ever set. */
function servletAttribute(request: HttpServletRequest, name: string): unknown {
  return request.getAttribute(`jakarta.servlet.${name}`) ?? request.getAttribute(`javax.servlet.${name}`);
}

function includeAttribute(request: HttpServletRequest, name: string): string | undefined {
  if (request.getDispatcherType() === 'REQUEST') return undefined;
  const value = servletAttribute(request, `include.${name}`);
  return typeof value === 'string' ? value : undefined;
}

/** Whether a resource is being included by its path; a named dispatcher has no path. */
export function isIncluded(request: HttpServletRequest): boolean {
  return includeAttribute(request, 'servlet_path') !== undefined;
}

/** The whole path inside the context: a servlet on `/static/*` looks in the folder `static`. */
export function requestedPath(request: HttpServletRequest): string {
  const included = includeAttribute(request, 'servlet_path');
  if (included !== undefined) return included + (includeAttribute(request, 'path_info') ?? '');
  return request.getServletPath() + (request.getPathInfo() ?? '');
}

/** The status that an error page is being shown for. */
export function errorStatus(request: HttpServletRequest): number | undefined {
  if (request.getDispatcherType() !== 'ERROR') return undefined;
  const status = servletAttribute(request, 'error.status_code');
  return typeof status === 'number' ? status : 500;
}
