import { andFinally, type Awaitable } from '../../core/awaitable.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { DoFilter } from '../../filters/definition.js';

/** The attribute that marks a request while the filter of this name is at work on it. */
export function filteredAttribute(filterName: string): string {
  return `${filterName}.FILTERED`;
}

export function whileMarked(
  request: HttpServletRequest,
  attribute: string,
  work: () => Awaitable<void>,
): Awaitable<void> {
  request.setAttribute(attribute, true);
  return andFinally(work, () => request.removeAttribute(attribute));
}

/** Runs `doFilter` as Spring runs most filters: not again for a forward or an include, and not for an error page. */
export function oncePerRequest(filterName: string, doFilter: DoFilter, { errorPages = false } = {}): DoFilter {
  const attribute = filteredAttribute(filterName);
  return function doFilterOnce(request, response, chain) {
    const isSkipped = !errorPages && request.getDispatcherType() === 'ERROR';
    if (isSkipped || request.getAttribute(attribute) != null) return chain.doFilter(request, response);
    return whileMarked(request, attribute, () => doFilter(request, response, chain));
  };
}
