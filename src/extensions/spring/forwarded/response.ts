import path from 'node:path';
import type { HttpServletResponse } from '../../../servlet/http-response.js';
import { HttpServletResponseWrapper } from '../../../servlet/response-wrapper.js';
import { splitUri } from '../uri.js';
import type { SpringVersion } from '../version.js';
import type { ForwardedRequest } from './request.js';

const SEE_OTHER = 303;

/** Makes each redirect absolute, on the site that the client asked for. */
export class ForwardedResponse extends HttpServletResponseWrapper {
  readonly #request: ForwardedRequest;
  readonly #spring: SpringVersion;

  constructor(response: HttpServletResponse, request: ForwardedRequest, spring: SpringVersion) {
    super(response);
    this.#request = request;
    this.#spring = spring;
  }

  override sendRedirect(location: string, status?: number): void {
    super.sendRedirect(absolute(location, this.#request, this.#spring), status);
  }
}

function absolute(location: string, request: ForwardedRequest, spring: SpringVersion): string {
  const { scheme, authority, path: written, query, fragment } = splitUri(location);
  if (scheme !== undefined) return location;
  if (authority !== undefined) return `${request.getScheme()}:${location}`;
  const rest = `${query ? `?${query}` : ''}${fragment ? `#${fragment}` : ''}`;
  if (written === '' && !spring.has('redirectKeepsFolder')) return request.origin + rest;
  const uri = request.getRequestURI();
  const whole = written.startsWith('/') ? written : uri.slice(0, uri.lastIndexOf('/') + 1) + written;
  // A `..` above the root stays, as it does in a relative path.
  const resolved = path.posix.normalize(`./${whole}`).replace(/^\.(?:\/|$)/, '');
  return `${request.origin}/${resolved}${rest}`;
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
