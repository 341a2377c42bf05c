import type { Awaitable } from '../core/awaitable.js';
import type { HttpServletRequest, ServletContext } from './http-request.js';
import type { HttpServletResponse } from './http-response.js';

export interface ComponentConfig {
  getInitParameter(name: string): string | null;
  getInitParameterNames(): string[];
  getServletContext(): ServletContext;
}

export interface FilterConfig extends ComponentConfig {
  getFilterName(): string;
}

export interface ServletConfig extends ComponentConfig {
  getServletName(): string;
}

export interface FilterChain {
  doFilter(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void>;
}

export interface Filter {
  init?(config: FilterConfig): Awaitable<void>;
  doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): Awaitable<void>;
  destroy?(): Awaitable<void>;
}

export interface Servlet {
  init?(config: ServletConfig): Awaitable<void>;
  service(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void>;
  destroy?(): Awaitable<void>;
}
