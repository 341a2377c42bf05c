import path from 'node:path';
import type { HttpServletResponse } from '../../../servlet/http-response.js';
import { HttpServletResponseWrapper } from '../../../servlet/response-wrapper.js';
import { splitUri } from '../uri.js';
import type { ForwardedRequest } from './request.js';

const SEE_OTHER = 303;

/** Makes each redirect absolute, on the site that the client asked for. */
export class ForwardedResponse extends HttpServletResponseWrapper {
  readonly #request: ForwardedRequest;

  constructor(response: HttpServletResponse, request: ForwardedRequest) {
    super(response);
    this.#request = request;
  }

  override sendRedirect(location: string, status?: number): void {
    super.sendRedirect(absolute(location, this.#request), status);
  }
}

function absolute(location: string, request: ForwardedRequest): string {
  const { scheme, authority, path: written, query, fragment } = splitUri(location);
  if (scheme !== undefined) return location;
  if (authority !== undefined) return `${request.getScheme()}:${location}`;
  const uri = request.getRequestURI();
  const whole = written.startsWith('/') ? written : uri.slice(0, uri.lastIndexOf('/') + 1) + written;
  // A `..` above the root stays, as it does in a relative path.
  const resolved = path.posix.normalize(`./${whole}`).replace(/^\.(?:\/|$)/, '');
  return `${request.origin}/${resolved}${query ? `?${query}` : ''}${fragment ? `#${fragment}` : ''}`;
}

/** Leaves the location as it is, for the browser to resolve. */
export class RelativeRedirectResponse extends HttpServletResponseWrapper {
  override sendRedirect(location: string): void {
    this.resetBuffer();
    this.setStatus(SEE_OTHER);
    this.setHeader('Location', location);
    void this.flushBuffer();
  }
}
