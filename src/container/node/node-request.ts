import { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { Duplex, type Readable } from 'node:stream';
import { InvalidParameterException } from '../../servlet/exceptions.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import { encodePath } from '../../servlet/percent-encoding.js';
import type { Request } from '../../servlet/request.js';
import { HttpServletRequestWrapper } from '../../servlet/request-wrapper.js';
import { withoutSessionId } from '../ambiguity/session-id.js';
import { ownRequest } from '../runtime/own-request.js';
import { showClient, showHeaders } from './servlet-view.js';

/** The properties in which Express records where a request is in its routers. */
export interface RoutedMessage extends IncomingMessage {
  originalUrl?: string;
  baseUrl?: string;
  route?: unknown;
}

/** The URL for Node code to route by. It is the one that the guards were chosen for, whatever a wrapper says. */
export function targetOf(own: Request): string {
  const { type, uri, contextPath, query, running } = own.dispatch;
  const path = type === 'INCLUDE' ? contextPath + encodePath(running.path) : uri;
  return withoutSessionId(query === null ? path : `${path}?${query}`, own.sessions);
}

export function readdress(req: RoutedMessage, method: string, target: string): void {
  req.method = method;
  req.url = target;
  if (req.originalUrl !== undefined) req.originalUrl = target;
  if (req.baseUrl !== undefined) req.baseUrl = '';
}

/** A socket that carries nothing: it shows the connection as the filters do. */
export function standInSocket(request: HttpServletRequest): Socket {
  const socket = new Duplex({ read: () => undefined, write: (_chunk, _encoding, done) => done() });
  const unchanged = (): Duplex => socket;
  return Object.assign(socket.on('error', unchanged), {
    remoteAddress: request.getRemoteAddr(),
    remotePort: request.getRemotePort(),
    localAddress: request.getLocalAddr(),
    localPort: request.getLocalPort(),
    encrypted: request.isSecure(),
    setTimeout: unchanged,
    setNoDelay: unchanged,
    setKeepAlive: unchanged,
  }) as Duplex as Socket;
}

/** Express replaces a request's prototype, so this cannot be a subclass. */
class MadeRequest {
  readonly req: IncomingMessage;
  #body: Readable | undefined;

  constructor(public request: HttpServletRequest) {
    const own = ownRequest(request);
    const req = (this.req = new IncomingMessage(standInSocket(request)));
    req.httpVersion = request.getProtocol().slice('HTTP/'.length);
    [req.httpVersionMajor = 1, req.httpVersionMinor = 1] = req.httpVersion.split('.').map(Number);
    req.rawHeaders = [...own.rawHeaders];
    req.headers = {};
    for (const name of own.getHeaderNames()) {
      const values = own.getHeaders(name);
      req.headers[name] = SINGLE_HEADERS.has(name) ? values[0] : values.join(name === 'cookie' ? '; ' : ', ');
    }
    req._read = () => void (this.#body ??= this.#open()).resume();
    own.onEnd(() => {
      // The rest of a body has to be read, or the connection could not be used again.
      this.#body?.removeAllListeners('data').resume();
      if (!req.readableEnded) req.destroy();
    });
  }

  /** Not before the Node code reads, since a later filter or servlet may want the body. */
  #open(): Readable {
    const { req, request } = this;
    const body = isBodyWrapped(request) ? request.getInputStream() : ownRequest(request).body.content()?.stream;
    if (!body) return req.destroy(new InvalidParameterException('a filter has failed to parse the body', 400));
    const end = (): void => {
      req.complete = true;
      req.push(null);
    };
    if (body.readableEnded) end();
    return body
      .on('data', (chunk) => req.push(chunk) || body.pause())
      .on('end', end)
      .on('error', (fault) => req.destroy(fault));
  }
}

function isBodyWrapped(request: HttpServletRequest): boolean {
  if (!(request instanceof HttpServletRequestWrapper)) return false;
  return (
    request.getInputStream !== HttpServletRequestWrapper.prototype.getInputStream || isBodyWrapped(request.getRequest())
  );
}

/** Node keeps only the first of each, as `getHeader` does. */
const SINGLE_HEADERS = new Set(['authorization', 'content-type', 'content-length', 'host', 'referer', 'user-agent']);

/** One for each request, so that what a middleware leaves on it reaches the handler. */
const made = new WeakMap<Request, MadeRequest>();

function madeFor(own: Request, request: HttpServletRequest): IncomingMessage {
  const known = made.get(own) ?? new MadeRequest(request);
  made.set(own, known);
  known.request = request;
  readdress(known.req, request.getMethod(), targetOf(own));
  return known.req;
}

/** The request in Node's terms, as it stands at this point of the chain. */
export function nodeRequestOf(request: HttpServletRequest): IncomingMessage {
  const own = ownRequest(request);
  const req = own.exchange.frameworkRequest?.() ?? madeFor(own, request);
  showHeaders(req, request);
  showClient(req, request);
  return req;
}
