import { AsyncLocalStorage } from 'node:async_hooks';
import { IllegalStateException } from '../../servlet/exceptions.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';

export interface ServletRequestAttributes {
  getRequest(): HttpServletRequest;
  getResponse(): HttpServletResponse;
}

/** Takes the place of Spring's thread-local. */
export const currentRequest = new AsyncLocalStorage<ServletRequestAttributes>();

/** The request being served, for code that is called under a `RequestContextFilter`. */
export const RequestContextHolder = {
  getRequestAttributes(): ServletRequestAttributes | null {
    return currentRequest.getStore() ?? null;
  },

  currentRequestAttributes(): ServletRequestAttributes {
    const attributes = currentRequest.getStore();
    if (attributes) return attributes;
    throw new IllegalStateException('no request is bound here: map a RequestContextFilter to this path');
  },
};
