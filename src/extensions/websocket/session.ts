// One connection, as its endpoint sees it.
import { logFailure } from '../../container/runtime/failures.js';
import { andThen, orElse, type Awaitable } from '../../core/awaitable.js';
import type { Log } from '../../core/log.js';
import type { JavaSet } from '../../java/library/collections/collection.js';
import { ConcurrentHashMap, HashMap, HashSet } from '../../java/library/collections/hash-maps.js';
import type { List } from '../../java/library/collections/list.js';
import type { JavaMap } from '../../java/library/collections/map.js';
import { inOwnThread } from '../../java/library/host.js';
import type { URI } from '../../java/library/index.js';
import type { JavaClass } from '../../java/library/lang/class.js';
import { javaClass, type Token } from '../../java/library/lang/classes.js';
import { EOFException, IllegalArgumentException, IllegalStateException } from '../../java/library/lang/exceptions.js';
import { throwableOf } from '../../java/library/lang/throwable.js';
import type { Exchange } from '../../servlet/exchange.js';
import type { Principal } from '../../servlet/http-request.js';
import { tokenOf, webSocketDetailsOf } from '../../servlet/websocket/class-details.js';
import { CloseCodes, CloseReason } from '../../servlet/websocket/close-reason.js';
import type { Endpoint, ServerEndpointConfig } from '../../servlet/websocket/endpoint-config.js';
import { DecodeException } from '../../servlet/websocket/exceptions.js';
import * as api from '../../servlet/websocket/types.js';
import { Coders } from './coders.js';
import { Inlet, TooBig } from './inlet.js';
import { Async, Basic, Outlet } from './remote.js';
import { Transport } from './transport.js';

const MOST_PHRASE_BYTES = 123;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const HANDLER_FAILED = 'An unrecoverable IOException occurred so the connection was closed';

/** What a session keeps of its handshake. */
export interface Handshake {
  readonly config: ServerEndpointConfig;
  readonly request: Pick<
    api.HandshakeRequest,
    'getParameterMap' | 'getQueryString' | 'getRequestURI' | 'getUserPrincipal'
  >;
  readonly pathParameters: ReadonlyMap<string, string>;
  readonly subprotocol: string;
  readonly isSecure: boolean;
}

export interface SessionHost {
  readonly container: api.WebSocketContainer;
  readonly log: Log;
  /** The open sessions of the same endpoint. A session joins them after `onOpen`, and leaves before `onClose`. */
  readonly peers: Set<Session>;
}

let sessionCount = 0;

export class Session implements api.WebSocketSession {
  readonly inlet: Inlet;
  /** Resolves when the socket has closed. */
  readonly ended: Promise<void>;
  readonly #id = (sessionCount++).toString(16);
  readonly #handshake: Handshake;
  readonly #host: SessionHost;
  readonly #transport: Transport;
  readonly #outlet: Outlet;
  readonly #basic: Basic;
  readonly #async: Async;
  readonly #userProperties = new ConcurrentHashMap<string, unknown>();
  #endpoint: Endpoint | undefined;
  #coders: Coders | undefined;
  /** Events wait here while the endpoint handles an earlier one. */
  #backlog: (() => Awaitable<void>)[] | undefined;
  #closed: Awaitable<void> = undefined;
  /** As in Tomcat, a session counts as open until `onClose` has returned, though it can send nothing by then. */
  #hasEnded = false;
  #idleTimeout = 0n;
  #idleTimer: NodeJS.Timeout | undefined;

  constructor(upgrade: NonNullable<Exchange['upgrade']>, handshake: Handshake, host: SessionHost) {
    const { container } = host;
    this.#handshake = handshake;
    this.#host = host;
    this.#userProperties.putAll(handshake.config.getUserProperties());
    const inlet = (this.inlet = new Inlet(
      container.getDefaultMaxTextMessageBufferSize(),
      container.getDefaultMaxBinaryMessageBufferSize(),
    ));
    this.#transport = new Transport(upgrade, {
      mostBytes: () => inlet.mostBytes,
      onOverflow: () => this.#inTurn(() => this.close(new TooBig('The message is too big for the buffer').reason)),
      onMessage: (data, isBinary) =>
        this.#receive(() => (isBinary ? inlet.receiveBinary(data) : inlet.receiveText(data.toString()))),
      onPong: (data) => this.#receive(() => inlet.receivePong(data)),
      onActivity: () => void this.#idleTimer?.refresh(),
      onFault: (code, message) => this.#inTurn(() => this.close(reasonOf(code, message))),
      onClose: (code, phrase) => this.#inTurn(() => this.#onClosedByClient(code, phrase)),
    });
    this.ended = this.#transport.ended;
    this.#outlet = new Outlet(
      this.#transport,
      () => this.coders,
      (work) => void this.#logged('a SendHandler', work),
    );
    this.#basic = new Basic(this.#outlet);
    this.#async = new Async(this.#outlet);
    this.setMaxIdleTimeout(container.getDefaultMaxSessionIdleTimeout());
  }

  get #isRunning(): boolean {
    return !this.#outlet.isClosed;
  }

  get coders(): Coders {
    return (this.#coders ??= new Coders(this.#handshake.config));
  }

  open(createEndpoint: () => Endpoint): void {
    const open = (): Awaitable<void> => {
      const endpoint = (this.#endpoint = createEndpoint());
      return andThen(endpoint.onOpen(this, this.#handshake.config), () => {
        if (this.#isRunning) this.#host.peers.add(this);
      });
    };
    const failed = (thrown: unknown): Awaitable<void> =>
      andThen(this.reportError(thrown), () => this.close(reasonOf(1006, throwableOf(thrown).getMessage())));
    this.#inTurn(() => orElse(open, failed));
  }

  /** Closes on the container's behalf, and waits for `onClose`. The endpoint may be given another code than the client. */
  shutDown(reason: CloseReason, toldEndpoint: CloseReason = reason): Awaitable<void> {
    if (!this.#isRunning) return this.#closed;
    this.#outlet.isClosed = true;
    clearTimeout(this.#idleTimer);
    this.#idleTimer = undefined;
    this.#host.peers.delete(this);
    this.#transport.close(sendableCode(reason), shortened(reason.getReasonPhrase() ?? ''));
    const told = orElse(
      () => this.#endpoint?.onClose(this, toldEndpoint),
      (thrown) => this.reportError(thrown),
    );
    return (this.#closed = andThen(told, () => {
      this.#hasEnded = true;
      return this.#logged('an encoder or decoder', () => this.#coders?.destroy());
    }));
  }

  /** Never throws. */
  reportError(thrown: unknown): Awaitable<void> {
    const endpoint = this.#endpoint;
    if (!endpoint) return this.logFailure('creating the endpoint', thrown);
    return this.#logged('onError', () => endpoint.onError(this, throwableOf(thrown)));
  }

  logFailure(what: string, thrown: unknown): void {
    logFailure(this.#host.log, `${what} failed on the WebSocket ${this.#handshake.config.getPath()}`, thrown);
  }

  getId(): string {
    return this.#id;
  }
  isOpen(): boolean {
    return !this.#hasEnded;
  }
  isSecure(): boolean {
    return this.#handshake.isSecure;
  }
  close(reason = new CloseReason(CloseCodes.NORMAL_CLOSURE, '')): void {
    void this.shutDown(reason);
  }
  getBasicRemote(): api.BasicRemote {
    return this.#basic;
  }
  getAsyncRemote(): api.AsyncRemote {
    return this.#async;
  }

  addMessageHandler(handler: api.MessageHandler): void {
    const type = webSocketDetailsOf(handler.constructor)?.handles;
    if (!type) throw new IllegalStateException('The type of the messages that the handler takes is not known');
    this.#addHandler(type, handler as api.PartialHandler<unknown>, handler instanceof api.PartialHandler);
  }
  addWholeHandler<T>(type: JavaClass<T>, handler: api.WholeHandler<T>): void {
    this.#addHandler(tokenOf(type), handler, false);
  }
  addPartialHandler<T>(type: JavaClass<T>, handler: api.PartialHandler<T>): void {
    this.#addHandler(tokenOf(type), handler, true);
  }
  removeMessageHandler(handler: api.MessageHandler): void {
    this.inlet.remove(handler);
  }

  getOpenSessions(): JavaSet<api.WebSocketSession> {
    return new HashSet<api.WebSocketSession>(this.#host.peers);
  }
  getContainer(): api.WebSocketContainer {
    return this.#host.container;
  }
  getProtocolVersion(): string {
    return '13';
  }
  getNegotiatedSubprotocol(): string {
    return this.#handshake.subprotocol;
  }
  getRequestURI(): URI {
    return this.#handshake.request.getRequestURI();
  }
  getQueryString(): string | null {
    return this.#handshake.request.getQueryString();
  }
  getRequestParameterMap(): JavaMap<string, List<string>> {
    return this.#handshake.request.getParameterMap();
  }
  getPathParameters(): JavaMap<string, string> {
    const parameters = new HashMap<string, string>();
    for (const [name, value] of this.#handshake.pathParameters) parameters.put(name, value);
    return parameters;
  }
  getUserProperties(): JavaMap<string, unknown> {
    return this.#userProperties;
  }
  getUserPrincipal(): Principal | null {
    return this.#handshake.request.getUserPrincipal();
  }

  getMaxIdleTimeout(): bigint {
    return this.#idleTimeout;
  }
  setMaxIdleTimeout(milliseconds: bigint | number): void {
    this.#idleTimeout = BigInt(milliseconds);
    clearTimeout(this.#idleTimer);
    const expire = (): void => {
      const phrase = `The WebSocket session [${this.#id}] idle timeout expired`;
      void this.shutDown(reasonOf(1001, phrase), reasonOf(1006, phrase));
    };
    const delay = Math.min(Number(milliseconds), LONGEST_TIMER_MS);
    this.#idleTimer = delay > 0 && this.#isRunning ? setTimeout(expire, delay).unref() : undefined;
  }
  getMaxTextMessageBufferSize(): number {
    return this.inlet.textBufferSize;
  }
  setMaxTextMessageBufferSize(characters: number): void {
    this.inlet.textBufferSize = characters;
  }
  getMaxBinaryMessageBufferSize(): number {
    return this.inlet.binaryBufferSize;
  }
  setMaxBinaryMessageBufferSize(bytes: number): void {
    this.inlet.binaryBufferSize = bytes;
  }

  #addHandler(type: Token, handler: api.PartialHandler<unknown>, takesParts: boolean): void {
    if (typeof handler.onMessage !== 'function') throw new IllegalArgumentException('The handler has no onMessage');
    const decoding = this.coders.decodingFor(type);
    this.inlet.add({ handler, decoding, takesParts, receive: (part, isLast) => handler.onMessage(part, isLast) });
  }

  #receive(deliver: () => Awaitable<void>): void {
    const failed = (thrown: unknown): Awaitable<void> => {
      if (thrown instanceof TooBig) return this.close(thrown.reason);
      if (thrown instanceof DecodeException) return this.reportError(thrown);
      return andThen(this.reportError(thrown), () => this.close(reasonOf(1006, HANDLER_FAILED)));
    };
    this.#inTurn(() => (this.#isRunning ? inOwnThread(() => orElse(deliver, failed)) : undefined));
  }

  #onClosedByClient(code: number, phrase: string): Awaitable<void> {
    if (!this.#isRunning) return undefined;
    if (code !== 1006) return this.close(reasonOf(code === 1005 ? 1000 : code, phrase || null));
    return andThen(this.reportError(new EOFException()), () => this.close(reasonOf(code, null)));
  }

  /** As in Tomcat, the endpoint handles one event of a connection at a time. */
  #inTurn(work: () => Awaitable<void>): void {
    if (this.#backlog) return void this.#backlog.push(work);
    const pending = this.#logged('the endpoint', work);
    if (pending instanceof Promise) void this.#workOffAfter(pending, (this.#backlog = []));
  }

  async #workOffAfter(pending: Promise<void>, backlog: readonly (() => Awaitable<void>)[]): Promise<void> {
    this.#transport.setPaused('endpoint', true);
    await pending;
    // The list grows while it is iterated.
    for (const work of backlog) await this.#logged('the endpoint', work);
    this.#backlog = undefined;
    this.#transport.setPaused('endpoint', false);
  }

  #logged(what: string, work: () => Awaitable<void>): Awaitable<void> {
    return orElse(work, (thrown) => this.logFailure(what, thrown));
  }
}

javaClass(Session, 'org.apache.tomcat.websocket.WsSession', { implements: [api.WebSocketSession] });

function reasonOf(code: number, phrase: string | null): CloseReason {
  const closeCode = code === 1014 ? CloseCodes.PROTOCOL_ERROR : CloseCodes.getCloseCode(code);
  return new CloseReason(closeCode, phrase);
}

/** Some codes may not be sent. Tomcat sends 1002 in place of 1006. */
function sendableCode(reason: CloseReason): number {
  const code = reason.getCloseCode().getCode();
  const isSendable = (code >= 1000 && code <= 1003) || (code >= 1007 && code <= 1014) || (code >= 3000 && code < 5000);
  return isSendable ? code : 1002;
}

function shortened(phrase: string): string {
  if (Buffer.byteLength(phrase) <= MOST_PHRASE_BYTES) return phrase;
  const { read } = new TextEncoder().encodeInto(phrase, new Uint8Array(MOST_PHRASE_BYTES - Buffer.byteLength('…')));
  return `${phrase.slice(0, read)}…`;
}
