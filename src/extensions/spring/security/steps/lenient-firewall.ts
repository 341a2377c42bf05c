// Spring's `DefaultHttpFirewall`, which cleans a path where the strict firewall rejects it.
import type { Chain } from '../../../../filters/definition.js';
import type { HttpServletRequest } from '../../../../servlet/http-request.js';
import { HttpServletRequestWrapper } from '../../../../servlet/request-wrapper.js';

const NEEDS_STRIPPING = /;|\/\//;

function stripped(path: string): string {
  if (!NEEDS_STRIPPING.test(path)) return path;
  const segments = path.split('/').filter(Boolean);
  const inside = segments.map((segment) => segment.split(';', 1)[0]).join('/');
  return (path.startsWith('/') ? '/' : '') + inside + (path.endsWith('/') && segments.length > 0 ? '/' : '');
}

/** The security chain sees the path without `;parameters`, although the client escaped the semicolon. */
export class StrippedRequest extends HttpServletRequestWrapper {
  #isInChain = true;

  /** Gives nothing for a path with nothing to strip. */
  static of(request: HttpServletRequest): StrippedRequest | undefined {
    const isNeeded =
      NEEDS_STRIPPING.test(request.getServletPath()) || NEEDS_STRIPPING.test(request.getPathInfo() ?? '');
    return isNeeded ? new StrippedRequest(request) : undefined;
  }

  override getServletPath(): string {
    return this.#isInChain ? stripped(super.getServletPath()) : super.getServletPath();
  }

  override getPathInfo(): string | null {
    const pathInfo = super.getPathInfo();
    return this.#isInChain && pathInfo !== null ? stripped(pathInfo) || null : pathInfo;
  }

  /** The application, behind the security chain, sees the real path again. */
  restoringIn(rest: Chain): Chain {
    return {
      doFilter: (request, response) => {
        this.#isInChain = false;
        return rest.doFilter(request, response);
      },
      refuse: (...refusal) => rest.refuse(...refusal),
      report: (...refusal) => rest.report(...refusal),
      note: rest.note,
    };
  }
}
