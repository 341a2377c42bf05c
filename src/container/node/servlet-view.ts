import type { IncomingMessage } from 'node:http';
import { parseHostHeader } from '../../servlet/host-header.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';

/** `req.webxml`: the request and the response as the last filter passed them on. */
export interface ServletView {
  readonly request: HttpServletRequest;
  readonly response: HttpServletResponse;
}

declare module 'http' {
  interface IncomingMessage {
    /** Present on every request that webxml's middleware has passed on. */
    webxml: ServletView;
  }
}

function define(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, enumerable: true, configurable: true });
}

/** Overrides the framework's getters on one request. The socket is unchanged, since a proxy reuses it for other clients. */
export function showClient(frameworkRequest: object, request: HttpServletRequest): void {
  define(frameworkRequest, 'ip', request.getRemoteAddr());
  define(frameworkRequest, 'protocol', request.getScheme());
  define(frameworkRequest, 'secure', request.isSecure());
  define(frameworkRequest, 'hostname', request.getServerName());
}

/**
 * For a framework whose own request is out of reach. Its getters ask `req.socket` and the `Host` header, so this one
 * request gets a view of the socket that shows the client as the filters do.
 */
export function showClientOnSocket(req: IncomingMessage, request: HttpServletRequest): void {
  const { socket, headers } = req;
  const shown: Record<PropertyKey, unknown> = { remoteAddress: request.getRemoteAddr(), encrypted: request.isSecure() };
  const view = new Proxy(socket, {
    get(target, name) {
      if (Object.hasOwn(shown, name)) return shown[name];
      const value: unknown = Reflect.get(target, name);
      return typeof value === 'function' && name !== 'constructor' ? (value.bind(target) as unknown) : value;
    },
  });
  define(req, 'socket', view);
  const name = request.getServerName();
  if (parseHostHeader(headers.host ?? '')?.name.toLowerCase() === name.toLowerCase()) return;
  const port = request.getServerPort();
  headers.host = port === (request.isSecure() ? 443 : 80) ? name : `${name}:${port}`;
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
