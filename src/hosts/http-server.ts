import http from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import type { SecureContextOptions } from 'node:tls';
import type { Engine } from '../container/runtime/start.js';
import { UsageError } from '../core/errors.js';
import { shutDown } from './connections/shutdown.js';
import { FrontDoor } from './front-door.js';
import { handleUnlessReset, NodeExchange } from './node-exchange.js';
import { backendsOf, leadsBackTo } from './proxying.js';
import type { Served } from './served.js';
import { isHandshake, upgradeListener } from './upgrades.js';

export const SHUTDOWN_TIMEOUT_MS = 10_000;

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
  /** Whether plain HTTP/1.1 requests are read without `node:http`, which is quicker. Default true. */
  readonly fastLane?: boolean;
}

export interface Listening {
  readonly server: http.Server;
  /** Stops accepting, and resolves when the last connection has ended or has been cut off at the deadline. */
  stop(this: void): Promise<void>;
}

export function requestListener({ container }: Engine): http.RequestListener {
  return (req, res) => handleUnlessReset(container, new NodeExchange(req, res));
}

/** @param engines Those of all the applications that `engine` passes requests to. */
export async function listen(engine: Served, options: ListenOptions, engines: readonly Engine[]): Promise<Listening> {
  const { connector } = engine.plan.deployment.server;
  const { port = 8080, host = '127.0.0.1', tls, shutdownTimeout = SHUTDOWN_TIMEOUT_MS, fastLane = true } = options;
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
    ? process
        .getBuiltinModule('node:https')
        .createServer({ ...tls, ...settings, handshakeTimeout: timeoutMs, allowHalfOpen: true })
    : http.createServer(settings);
  server.headersTimeout = timeoutMs;
  // The connector counts the headers. `node:http` would drop the excess in silence.
  server.maxHeadersCount = 0;
  // Without this, `node:http` drops the response to a client that has closed only its sending side.
  Object.assign(server, { httpAllowHalfOpen: true });

  const frontDoor = new FrontDoor(server, engine, { isTls: tls !== undefined, fastLane, timeoutMs });
  const backends = engines.flatMap(({ plan }) => backendsOf(plan));
  if (backends.length > 0 || engines.some(({ plan, endpoints }) => plan.migration ?? endpoints))
    acceptHandshakes(server, engine, frontDoor);
  const stop = (): Promise<void> => {
    frontDoor.isStopping = true;
    return shutDown(server, frontDoor.connections, shutdownTimeout, engine.log);
  };

  await new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, host, () => resolve(server.off('error', reject)));
  });
  const loop = backends.find((backend) => leadsBackTo(backend, server.address() as AddressInfo));
  if (loop) {
    await stop();
    throw new UsageError(`requests would be passed on to ${loop.origin}, which is this server itself`);
  }
  // Running out of file descriptors fails one accept, and must not end the process.
  server.on('error', ({ message }) => engine.log({ level: 'error', message: `a connection was lost: ${message}` }));
  // An immediate runs after sockets have been read, so a pause of the event loop is not held against the clients.
  const checks = setInterval(() => setImmediate(() => frontDoor.checkTimeouts()), checkEveryMs).unref();
  server.once('close', () => clearInterval(checks));
  return { server, stop };
}

function acceptHandshakes(server: http.Server, engine: Served, frontDoor: FrontDoor): void {
  const onUpgrade = upgradeListener(engine);
  server.on('upgrade', (req, socket: Duplex, head) => {
    frontDoor.afterEarlierResponses(socket, (hasWaited) => {
      // Any other request may have a body, and the socket has not been kept for it.
      if (hasWaited && !isHandshake(req)) req.socket.destroySoon();
      else onUpgrade(req, socket, head);
    });
  });
  // Newer versions of Node ask first. A request whose offer is declined then keeps its connection.
  const shouldUpgradeCallback = (req: http.IncomingMessage): boolean =>
    isHandshake(req) || server.listenerCount('upgrade') > 1;
  Object.assign(server, { shouldUpgradeCallback });
}
