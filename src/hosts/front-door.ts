import { channel } from 'node:diagnostics_channel';
import { EventEmitter } from 'node:events';
import type http from 'node:http';
import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { monotonicMs } from '../core/clock.js';
import { LaneConnection, type LaneContext } from './fast-lane/lane-connection.js';
import { Outbox } from './fast-lane/outbox.js';
import { RequestParser } from './fast-lane/request-parser.js';
import { HeadWriter } from './fast-lane/head-writer.js';
import { RequestBatch } from './request-batch.js';
import type { Served } from './served.js';
import { answerAndClose, BrokenRequests } from './connections/broken-requests.js';
import type { Connection } from './connections/connection.js';
import { Connections } from './connections/connections.js';
import { connectionLimits, descriptorLimit } from './connections/descriptor-limit.js';
import { NodeConnection } from './connections/node-connection.js';
import { deliverInSlices } from './connections/pipelining.js';

/** Tracers subscribe to these. The fast lane has no `IncomingMessage` to publish there. */
const REQUEST_STARTED = channel('http.server.request.start');
const RESPONSE_FINISHED = channel('http.server.response.finish');

export interface FrontDoorSettings {
  readonly isTls: boolean;
  readonly fastLane: boolean;
  readonly timeoutMs: number;
}

/** Takes the sockets that a server accepts, and gives each to the fast lane or to `node:http`. */
export class FrontDoor {
  readonly connections: Connections;
  isStopping = false;
  readonly #context: LaneContext;
  readonly #giveToNode: (socket: Socket) => void;
  /** Whether other code has added or removed a listener for the server's requests. */
  #isListenedTo = false;

  constructor(
    private readonly server: http.Server,
    engine: Served,
    private readonly settings: FrontDoorSettings,
  ) {
    const { connector } = engine.plan.deployment.server;
    const { isTls, timeoutMs } = settings;
    this.#context = {
      container: engine.container,
      batch: new RequestBatch(),
      brokenRequests: new BrokenRequests(engine, timeoutMs),
      timeoutMs,
      keepsAlive: () => !this.isStopping && !this.connections.isCrowded,
      parser: new RequestParser(connector.maxHttpHeaderSize),
      heads: new HeadWriter(timeoutMs),
      outbox: new Outbox(),
      isLaneOpen: () => this.#isLaneOpen(),
      handOver: ({ socket, idleSince, wasUsed }) => this.#readWithNode(socket, idleSince, wasUsed),
    };
    const serve = isTls ? this.#interceptTls() : (socket: Socket) => this.#read(socket);
    this.#giveToNode = takeListeners(server, isTls ? 'secureConnection' : 'connection');
    this.connections = new Connections(
      connectionLimits(connector.maxConnections, descriptorLimit()),
      serve,
      engine.log,
    );
    server.on('connection', (socket: Socket) => {
      if (this.connections.get(socket)) return this.#read(socket);
      if (!isTls) deliverInSlices(socket);
      this.connections.accept(socket);
    });
    if (isTls) server.on('secureConnection', (socket: Socket) => this.#onHandshakeDone(socket));
    this.#listenToNode();
    this.#extendCloseMethods();
  }

  checkTimeouts(): void {
    const now = monotonicMs();
    for (const connection of this.connections.all()) connection.checkTimeouts(now);
  }

  /** For an upgrade or a `CONNECT`, which `node:http` emits without waiting for the responses ahead of it. */
  afterEarlierResponses(socket: Duplex, proceed: (hasWaited: boolean) => void): void {
    const connection = this.#nodeConnection(socket);
    if (connection) connection.afterEarlierResponses(proceed);
    else proceed(false);
  }

  #read(socket: Socket): void {
    const now = monotonicMs();
    // A known socket comes back when its offer to upgrade has been declined.
    const isKnown = this.connections.get(socket) !== undefined;
    if (isKnown || !this.#isLaneOpen()) this.#readWithNode(socket, now, isKnown);
    else this.connections.set(new LaneConnection(socket, this.#context, now));
  }

  #readWithNode(socket: Socket, idleSince: number, wasUsed: boolean): void {
    this.#giveToNode(socket);
    this.connections.set(new NodeConnection(socket, this.#context, idleSince, wasUsed));
  }

  /** The lane steps aside for whatever only `node:http` can provide: its events, its channels and its settings. */
  #isLaneOpen(): boolean {
    const { server, settings } = this;
    return (
      settings.fastLane &&
      !this.#isListenedTo &&
      server.emit === EventEmitter.prototype.emit &&
      !REQUEST_STARTED.hasSubscribers &&
      !RESPONSE_FINISHED.hasSubscribers &&
      server.keepAliveTimeout === settings.timeoutMs &&
      server.headersTimeout === settings.timeoutMs &&
      !server.timeout &&
      !server.maxRequestsPerSocket
    );
  }

  /** A socket counts towards the limit from before its handshake. Only its addresses link it to its `TLSSocket`. */
  readonly #handshakes = new Map<string, Socket>();

  #interceptTls(): (socket: Socket) => void {
    const beginHandshake = takeListeners(this.server, 'connection');
    return (socket) => {
      const key = addressKeyOf(socket);
      this.#handshakes.set(key, socket);
      socket.once('close', () => this.#handshakes.get(key) === socket && this.#handshakes.delete(key));
      this.connections.set(handshakeOn(socket));
      beginHandshake(socket);
    };
  }

  #onHandshakeDone(socket: Socket): void {
    if (!this.connections.get(socket)) {
      const underlying = this.#handshakes.get(addressKeyOf(socket));
      if (underlying) this.connections.forget(underlying);
      deliverInSlices(socket.on('error', () => socket.destroy()));
    }
    this.#read(socket);
  }

  #listenToNode(): void {
    const { server } = this;
    server.on('request', (req, res) => this.#nodeConnection(req.socket)?.serve(req, res));
    server.on('connect', (_req, socket: Duplex) =>
      this.afterEarlierResponses(socket, () => answerAndClose(socket, 501)),
    );
    server.on('clientError', (fault: NodeJS.ErrnoException, socket: Duplex) => {
      const rejection = this.#context.brokenRequests.rejectionFor(fault);
      const connection = this.#nodeConnection(socket);
      if (rejection && connection) connection.refuse(rejection);
      else socket.destroy();
    });
    const onListenerChange = (event: string | symbol): void => {
      if (event === 'request') this.#isListenedTo = true;
    };
    server.on('newListener', onListenerChange).on('removeListener', onListenerChange);
  }

  /** These methods of `node:http` only know the connections that it has been given. */
  #extendCloseMethods(): void {
    const { server, connections } = this;
    const closeIdle = server.closeIdleConnections.bind(server);
    server.closeIdleConnections = () => {
      closeIdle();
      for (const connection of connections.all()) {
        if (connection instanceof LaneConnection && connection.state === 'idle') connection.socket.destroy();
      }
    };
    server.closeAllConnections = () => {
      connections.closeQueued();
      for (const { socket, state } of connections.all()) if (state !== 'upgraded') socket.destroy();
    };
  }

  #nodeConnection(socket: Duplex): NodeConnection | undefined {
    const connection = this.connections.get(socket);
    return connection instanceof NodeConnection ? connection : undefined;
  }
}

/** Removes a new server's own listeners for an event, and returns a function that calls them. */
function takeListeners(server: http.Server, event: string): (socket: Socket) => void {
  const listeners = server.listeners(event) as ((this: http.Server, socket: Socket) => void)[];
  server.removeAllListeners(event);
  return (socket) => listeners.forEach((listener) => listener.call(server, socket));
}

function addressKeyOf({ remoteAddress, remotePort, localAddress }: Socket): string {
  return `${remoteAddress} ${remotePort} ${localAddress}`;
}

/** `node:tls` has a timeout of its own for the handshake. */
function handshakeOn(socket: Socket): Connection {
  return {
    socket,
    get state() {
      return socket.bytesRead > 0 ? 'receiving' : 'idle';
    },
    idleSince: monotonicMs(),
    wasUsed: false,
    checkTimeouts: () => undefined,
    cutOff: () => void socket.destroy(),
  };
}
