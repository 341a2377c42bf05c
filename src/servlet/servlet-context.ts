import type { Readable } from 'node:stream';
import type { Awaitable } from '../core/awaitable.js';
import type { HttpServletRequest } from './http-request.js';
import type { HttpServletResponse } from './http-response.js';

export interface RequestDispatcher {
  forward(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void>;
  include(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void>;
}

export interface ServletContext {
  getContextPath(): string;
  getServletContextName(): string | null;
  getServerInfo(): string;
  getInitParameter(name: string): string | null;
  getInitParameterNames(): string[];
  getAttribute(name: string): unknown;
  getAttributeNames(): string[];
  setAttribute(name: string, value: unknown): void;
  removeAttribute(name: string): void;
  getMimeType(file: string): string | null;
  getRealPath(path: string): string | null;
  getResource(path: string): URL | null;
  getResourceAsStream(path: string): Readable | null;
  getResourcePaths(path: string): Set<string> | null;
  getRequestDispatcher(path: string): RequestDispatcher | null;
  getNamedDispatcher(name: string): RequestDispatcher | null;
  getRequestCharacterEncoding(): string | null;
  getResponseCharacterEncoding(): string | null;
  /** In minutes. */
  getSessionTimeout(): number;
  log(message: string, thrown?: unknown): void;
}
