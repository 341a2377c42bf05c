import { andFinally } from '../../core/awaitable.js';
import type { DoFilter } from '../definition.js';

/** The attribute that marks a request while the filter of this name is at work on it. */
export function filteredAttribute(filterName: string): string {
  return `${filterName}.FILTERED`;
}

/** Runs `doFilter` as Spring runs most filters: not again for a forward or an include, and not for an error page. */
export function oncePerRequest(filterName: string, doFilter: DoFilter, { errorPages = false } = {}): DoFilter {
  const attribute = filteredAttribute(filterName);
  return function doFilterOnce(request, response, chain) {
    const isSkipped = !errorPages && request.getDispatcherType() === 'ERROR';
    if (isSkipped || request.getAttribute(attribute) != null) return chain.doFilter(request, response);
    request.setAttribute(attribute, true);
    return andFinally(
      () => doFilter(request, response, chain),
      () => request.removeAttribute(attribute),
    );
  };
}
