import type { IncomingMessage } from 'node:http';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';

/** `req.webxml`: the request and the response as the last filter passed them on. */
export interface ServletView {
  readonly request: HttpServletRequest;
  readonly response: HttpServletResponse;
}

declare module 'http' {
  interface IncomingMessage {
    /** There once the request has passed webxml's filters. */
    webxml: ServletView;
  }
}

function define(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, enumerable: true, configurable: true });
}

/** Hides the framework's getters, which ask the socket. That is left alone: its next request may be another client's. */
export function showClient(frameworkRequest: object, request: HttpServletRequest): void {
  define(frameworkRequest, 'ip', request.getRemoteAddr());
  define(frameworkRequest, 'protocol', request.getScheme());
  define(frameworkRequest, 'secure', request.isSecure());
  define(frameworkRequest, 'hostname', request.getServerName());
}

/** Gives `req` the headers as filters have left them. One that they did not change stays as Node has joined it. */
export function showHeaders(req: IncomingMessage, request: HttpServletRequest): void {
  const sent = new Map<string, string[]>();
  req.rawHeaders.forEach((text, index, all) => {
    const name = text.toLowerCase();
    if (index % 2 === 0 && !name.startsWith(':')) sent.set(name, [...(sent.get(name) ?? []), all[index + 1] ?? '']);
  });
  const { headers } = req;
  for (const name of new Set([...sent.keys(), ...request.getHeaderNames().map((each) => each.toLowerCase())])) {
    // A wrapper often overrides `getHeader` alone.
    const first = request.getHeader(name);
    const all = request.getHeaders(name);
    const values = first === null ? [] : all[0] === first ? all : [first];
    if (values.join('\n') === sent.get(name)?.join('\n')) continue;
    if (values.length === 0) delete headers[name];
    else headers[name] = values.join(name === 'cookie' ? '; ' : ', ');
  }
}
