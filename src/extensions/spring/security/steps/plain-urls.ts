import type { DoFilter } from '../../../../filters/definition.js';
import type { HttpServletResponse } from '../../../../servlet/http-response.js';
import { HttpServletResponseWrapper } from '../../../../servlet/response-wrapper.js';

class PlainUrlResponse extends HttpServletResponseWrapper {
  override encodeURL(url: string): string {
    return url;
  }

  override encodeRedirectURL(url: string): string {
    return url;
  }
}

/** Keeps the session id out of URLs. */
export function withPlainUrls(response: HttpServletResponse): HttpServletResponse {
  return response instanceof PlainUrlResponse ? response : new PlainUrlResponse(response);
}

export const disableEncodeUrl: DoFilter = (request, response, chain) =>
  chain.doFilter(request, withPlainUrls(response));
