import http from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import type { SecureContextOptions } from 'node:tls';
import type { Engine } from '../container/runtime/start.js';
import { UsageError } from '../core/errors.js';
import { answerAndClose, refuseBroken, rejectionFor, timedOut } from './broken-requests.js';
import { Connections, LEAST_BODY_BYTES } from './connections.js';
import { handleUnlessReset, NodeExchange } from './node-exchange.js';
import { backendsOf, leadsBackTo } from './proxying.js';
import { RequestBatch } from './request-batch.js';
import { upgradeListener } from './upgrades.js';

export const SHUTDOWN_TIMEOUT_MS = 10_000;
const IDLE_CHECK_MS = 50;

export interface ListenOptions {
  /** Default 8080; 0 for any free one. */
  readonly port?: number;
  /** Default 127.0.0.1. */
  readonly host?: string;
  /** Serves HTTPS, with at least `cert` and `key`. */
  readonly tls?: SecureContextOptions;
  /** Milliseconds that a client may keep the server waiting; 0 for no limit. Default: the connector's, or 60,000. */
  readonly connectionTimeout?: number;
  /** Milliseconds that `close` gives the requests that are under way. Default 10,000. */
  readonly shutdownTimeout?: number;
}

export interface Listening {
  readonly server: http.Server;
  /** Stops accepting, and resolves when the last connection has ended or was cut off at the deadline. */
  stop(this: void): Promise<void>;
}

export function requestListener({ container }: Engine): http.RequestListener {
  return (req, res) => handleUnlessReset(container, new NodeExchange(req, res));
}

export async function listen(engine: Engine, options: ListenOptions): Promise<Listening> {
  const { connector } = engine.plan.deployment.server;
  const { port = 8080, host = '127.0.0.1', tls, shutdownTimeout = SHUTDOWN_TIMEOUT_MS } = options;
  const timeoutMs = Math.max(0, options.connectionTimeout ?? connector.connectionTimeout);
  const checkEveryMs = Math.min(1000, Math.ceil(timeoutMs / 4) || 1000);
  const settings: http.ServerOptions = {
    maxHeaderSize: connector.maxHttpHeaderSize,
    requireHostHeader: false,
    requestTimeout: 0,
    keepAliveTimeout: timeoutMs,
    connectionsCheckingInterval: checkEveryMs,
  };
  const server: http.Server = tls
    ? (await import('node:https')).createServer({ ...tls, ...settings, handshakeTimeout: timeoutMs })
    : http.createServer(settings);
  server.headersTimeout = timeoutMs;
  // The connector counts them; `node:http` would drop the excess in silence.
  server.maxHeadersCount = 0;

  const slowBody = timedOut(`the body brought less than ${LEAST_BODY_BYTES} bytes`, timeoutMs);
  const connections: Connections = new Connections(timeoutMs, (socket) =>
    refuseBroken(engine, socket, connections.responseOn(socket), slowBody),
  );
  const batch = new RequestBatch((exchange: NodeExchange) => handleUnlessReset(engine.container, exchange));
  server.on(tls ? 'secureConnection' : 'connection', (socket: Socket) => connections.add(socket));
  server.on('request', (req, res) => {
    // A connection that has had its last answer lingers a moment, and serves nothing more.
    if (req.socket.writableEnded) return;
    connections.begin(req.socket, res);
    batch.add(new NodeExchange(req, res));
  });
  const backends = backendsOf(engine.plan);
  if (backends.length > 0) server.on('upgrade', upgradeListener(engine, connections));
  server.on('connect', (_req, socket: Duplex) => answerAndClose(socket, 501));
  server.on('clientError', (fault: NodeJS.ErrnoException, socket: Duplex) => {
    // Whatever came whole before the fault is answered first.
    batch.run();
    const rejection = rejectionFor(fault, connector.maxHttpHeaderSize, timeoutMs);
    if (rejection) refuseBroken(engine, socket, connections.responseOn(socket), rejection);
    else socket.destroy();
  });
  const stop = stopper(engine, server, connections, shutdownTimeout);

  await new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, host, () => resolve(server.off('error', reject)));
  });
  const loop = backends.find((backend) => leadsBackTo(backend, server.address() as AddressInfo));
  if (loop) {
    await stop();
    throw new UsageError(`requests would be passed on to ${loop.origin}, which is this very server`);
  }
  // Running out of file descriptors fails one accept, and must not end the process.
  server.on('error', ({ message }) => engine.log({ level: 'error', message: `a connection was lost: ${message}` }));
  const checks = setInterval(() => connections.dropSlowClients(), checkEveryMs).unref();
  server.once('close', () => clearInterval(checks));
  return { server, stop };
}

function stopper(
  { log }: Engine,
  server: http.Server,
  connections: Connections,
  deadlineMs: number,
): Listening['stop'] {
  // These include what `node:http` does not know as its own: a TLS handshake under way, and an upgraded connection.
  const sockets = new Set<Socket>();
  server.on('connection', (socket: Socket) => sockets.add(socket.on('close', () => sockets.delete(socket))));
  const cutOff = (): void => {
    log({ level: 'warning', message: `connections still open after ${deadlineMs} ms are cut off: ${sockets.size}` });
    for (const socket of sockets) socket.destroy();
  };
  return async () => {
    const deadline = setTimeout(cutOff, deadlineMs);
    const checks = setInterval(() => connections.closeIdle(), IDLE_CHECK_MS);
    // `close` calls this, and would cut short a large response that is still being sent.
    server.closeIdleConnections = () => undefined;
    await new Promise((closed) => {
      server.close(closed);
      connections.stopKeepingAlive();
    });
    clearTimeout(deadline);
    clearInterval(checks);
  };
}
