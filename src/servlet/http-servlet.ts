import { andThen, type Awaitable } from '../core/awaitable.js';
import type { Servlet, ServletConfig } from './components.js';
import { Configured } from './generic-filter.js';
import { parseHttpDate } from './http-date.js';
import type { HttpServletRequest } from './http-request.js';
import type { HttpServletResponse } from './http-response.js';

export abstract class GenericServlet extends Configured<ServletConfig> implements Servlet, ServletConfig {
  abstract service(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void>;

  getServletConfig(): ServletConfig {
    return this.requireConfig();
  }
  getServletName(): string {
    return this.requireConfig().getServletName();
  }
  getServletInfo(): string | null {
    return '';
  }
  log(message: string | null, thrown?: unknown): void {
    this.getServletContext().log(`${this.getServletName()}: ${message}`, thrown);
  }
}

/** Hands each method to its `doGet`, `doPost` and so on. */
export abstract class HttpServlet extends GenericServlet {
  service(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    switch (request.getMethod()) {
      case 'GET':
        return this.#unlessUnmodified(request, response, () => this.doGet(request, response));
      case 'HEAD':
        return this.#unlessUnmodified(request, response, () => this.doHead(request, response));
      case 'POST':
        return this.doPost(request, response);
      case 'PUT':
        return this.doPut(request, response);
      case 'DELETE':
        return this.doDelete(request, response);
      case 'OPTIONS':
        return this.doOptions(request, response);
      default:
        return response.sendError(501);
    }
  }

  doGet(_request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    return response.sendError(405);
  }
  doHead(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    return this.doGet(request, response);
  }
  doPost(_request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    return response.sendError(405);
  }
  doPut(_request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    return response.sendError(405);
  }
  doDelete(_request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    return response.sendError(405);
  }
  doOptions(_request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    return response.setHeader('Allow', allowedMethods(this).join(', '));
  }
  /** In milliseconds since 1970; -1 for unknown. */
  getLastModified(_request: HttpServletRequest): Awaitable<number> {
    return -1;
  }

  #unlessUnmodified(
    request: HttpServletRequest,
    response: HttpServletResponse,
    answer: () => Awaitable<void>,
  ): Awaitable<void> {
    return andThen(this.getLastModified(request), (modified) => {
      if (modified < 0) return answer();
      const known = parseHttpDate(request.getHeader('If-Modified-Since') ?? '') ?? -1;
      if (request.getMethod() === 'GET' && known >= modified - (modified % 1000)) return response.setStatus(304);
      if (!response.containsHeader('Last-Modified')) response.setDateHeader('Last-Modified', modified);
      return answer();
    });
  }
}

/** The methods that a servlet is seen to handle, as Tomcat lists them in `Allow`. */
export function allowedMethods(servlet: Servlet): string[] {
  // A class with no base is taken for the port of an `HttpServlet` that overrides `service`.
  if (!(servlet instanceof HttpServlet))
    return servlet instanceof GenericServlet ? ['GET', 'HEAD', 'POST'] : ['OPTIONS'];
  const base = HttpServlet.prototype;
  return [
    ...(servlet.doGet === base.doGet ? [] : ['GET', 'HEAD']),
    ...(servlet.doPost === base.doPost ? [] : ['POST']),
    ...(servlet.doPut === base.doPut ? [] : ['PUT']),
    ...(servlet.doDelete === base.doDelete ? [] : ['DELETE']),
    'OPTIONS',
  ];
}
