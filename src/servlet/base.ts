import type { Awaitable } from '../core/awaitable.js';
import type { MultipartConfig } from '../descriptor/model.js';
import type { StoredSession } from '../store/store.js';
import type { Exchange } from './exchange.js';
import type { HttpServletRequest } from './http-request.js';
import type { HttpServletResponse } from './http-response.js';

/** Both ends of the connection as the application sees them. Valves change these; filters wrap the request instead. */
export interface Endpoints {
  remoteAddr: string;
  /** Undefined until it is looked up. */
  remoteHost: string | undefined;
  scheme: string;
  secure: boolean;
  serverName: string;
  serverPort: number;
  localName: string | undefined;
  localPort: number;
}

export interface User {
  readonly name: string;
  readonly roles: readonly string[];
}

export interface Login extends User {
  readonly authType: string;
}

/** A request saved before a login, to be played in place of the one that comes back after it. */
export interface Replay {
  readonly method: string;
  readonly query: string | null;
  readonly rawHeaders: readonly string[];
  readonly body: Buffer;
}

/** The request under all wrappers, with what only the container and built-in filters may touch. */
export interface BaseRequest extends HttpServletRequest {
  readonly exchange: Exchange;
  readonly endpoints: Endpoints;
  /** Decoded and normalised, without the context path. */
  readonly path: string;
  /** The same with the context path. Unlike `path`, it never names a welcome file. */
  readonly decodedUri: string;
  /** Whether the path lies inside the context; the host's valves also see requests that do not. */
  readonly inContext: boolean;
  /** Name, value, name, value. A valve replaces the list to change headers. */
  rawHeaders: readonly string[];
  user: Login | undefined;
  /** The session's state, if the request has a live one. */
  readonly storedSession: StoredSession | undefined;
  /** From here on, the session is the one that these ids name, and `sendId` tells the client of a new one. */
  trackSessionBy(ids: readonly string[], sendId: (id: string) => void): Awaitable<void>;
  replay(saved: Replay): void;
  /** Has a multipart body read under these limits, whatever the servlet declares. Call it before the body is read. */
  useMultipartConfig(config: MultipartConfig): void;
  /** Runs once the response is complete, whatever happened. */
  onEnd(cleanUp: () => Awaitable<void>): void;
}

export interface BaseResponse extends HttpServletResponse {
  /** The bytes of body written so far. */
  readonly bytesWritten: number;
  /** Runs once, just before the first byte of body is written, while headers can still change. */
  beforeBody(action: () => void): void;
  /** Runs once, just before the response is committed in any way, `sendError` and `sendRedirect` included. */
  beforeCommit(action: () => void): void;
}
