import { Readable, Writable } from 'node:stream';
import { withoutPathParameters } from '../../../container/connector/request-target.js';
import { logFailure } from '../../../container/runtime/failures.js';
import { MissingAwaitError } from '../../../container/runtime/unawaited.js';
import { orElse, type Awaitable } from '../../../core/awaitable.js';
import type { Log } from '../../../core/log.js';
import type { ServletDeclaration } from '../../../descriptor/model.js';
import { ClientAbortException } from '../../../servlet/exceptions.js';
import type { Exchange } from '../../../servlet/exchange.js';
import type { Scope } from '../../../servlet/scope.js';
import type { CallSnapshot } from '../messages.js';
import type { Ticket } from '../tickets.js';
import type { CallConnection } from './connection.js';
import { BridgedRequest } from './request.js';
import { Values } from './values.js';

/** What runs on Node for a servlet or a route. */
export interface CallTarget {
  readonly declaration: ServletDeclaration;
  /** Whether it leaves a path to Java, as the JSP servlet does with a page that cannot run on Node. */
  declines?(path: string): boolean;
  service(request: BridgedRequest, ticket: Ticket): Awaitable<void>;
}

export interface CallSetting {
  readonly scope: Scope;
  readonly shared: ReadonlySet<string>;
  readonly log: Log;
}

/** Runs a target in the Java servlet's place, and ends the call however that goes. Never rejects. */
export async function runCall(
  target: CallTarget,
  ticket: Ticket,
  snapshot: CallSnapshot,
  connection: CallConnection,
  { scope, shared, log }: CallSetting,
): Promise<void> {
  if (target.declines?.(snapshot.path)) return connection.end('declined');
  const values = new Values(ticket.keptOnNode);
  connection.collectEdits = () => values.collectEdits();
  const closeListeners: (() => void)[] = [];
  const onClosed = (): void => closeListeners.splice(0).forEach((listener) => listener());
  connection.onBroken = onClosed;
  ticket.onClientGone.add(onClosed);
  let request: BridgedRequest | undefined;
  try {
    const exchange = exchangeOf(snapshot, connection, (listener) => void closeListeners.push(listener));
    request = new BridgedRequest(scope, exchange, snapshot, target.declaration, ticket, { connection, values, shared });
    await target.service(request, ticket);
    request.response.seal();
    if (request.unfinished.length > 0) await Promise.all(request.unfinished);
    connection.end('answered');
  } catch (thrown) {
    // Tomcat logs it too, but has no JavaScript stack, and its log may be elsewhere.
    if (!(thrown instanceof ClientAbortException)) {
      logFailure(log, `${snapshot.method} ${withoutPathParameters(snapshot.uri)} failed`, thrown);
    }
    if (thrown instanceof MissingAwaitError) await endSession(request);
    fail(connection, values.errors.toJava(thrown));
  }
  ticket.onClientGone.delete(onClosed);
  for (const cleanUp of request?.cleanUps ?? []) {
    await orElse(cleanUp, (thrown) => logFailure(log, 'cleaning up after a request failed', thrown));
  }
  onClosed();
}

/** The class may have marked the session as logged in on the strength of a promise. */
function endSession(request: BridgedRequest | undefined): Awaitable<void> {
  return orElse(
    () => request?.ask<void>('invalidate'),
    () => undefined,
  );
}

function fail(connection: CallConnection, error: unknown): void {
  try {
    connection.end('failed', error);
  } catch {
    // A change to an attribute cannot cross, and the request is failing already.
    connection.collectEdits = () => [];
    connection.end('failed', error);
  }
}

/** The response reaches Tomcat call by call, so nothing is sent through this. */
function exchangeOf(snapshot: CallSnapshot, connection: CallConnection, onClose: Exchange['onClose']): Exchange {
  const { method, uri, query, protocol, endpoints } = snapshot;
  return {
    method,
    target: query === null ? uri : `${uri}?${query}`,
    protocol,
    rawHeaders: [],
    remoteAddress: endpoints.remoteAddr,
    remotePort: endpoints.remotePort,
    localAddress: endpoints.localAddr,
    localPort: endpoints.localPort,
    secure: endpoints.secure,
    get body() {
      return Readable.from([]);
    },
    send: () => undefined,
    start: () => new Writable({ decodeStrings: false, write: (_chunk, _encoding, done) => done() }),
    abort: () => connection.breakOff(),
    onClose,
  };
}
