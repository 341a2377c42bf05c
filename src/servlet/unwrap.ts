import type { BaseRequest, BaseResponse } from './base.js';
import { IllegalArgumentException } from './exceptions.js';
import type { HttpServletRequest } from './http-request.js';
import type { HttpServletResponse } from './http-response.js';
import { HttpServletRequestWrapper } from './request-wrapper.js';
import { HttpServletResponseWrapper } from './response-wrapper.js';

export function baseRequest(request: HttpServletRequest): BaseRequest {
  let inner = request;
  while (inner instanceof HttpServletRequestWrapper) inner = inner.getRequest();
  if ('exchange' in inner) return inner as BaseRequest;
  throw new IllegalArgumentException("a request must be the container's own, or extend HttpServletRequestWrapper");
}

export function baseResponse(response: HttpServletResponse): BaseResponse {
  let inner = response;
  while (inner instanceof HttpServletResponseWrapper) inner = inner.getResponse();
  if ('beforeCommit' in inner) return inner as BaseResponse;
  throw new IllegalArgumentException("a response must be the container's own, or extend HttpServletResponseWrapper");
}
