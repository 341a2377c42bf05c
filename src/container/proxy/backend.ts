import { PassThrough, Readable, type Duplex } from 'node:stream';
import { buildConnector, Pool, type Dispatcher } from 'undici';
import type { Runtime } from '../../filters/definition.js';
import { ClientAbortException } from '../../servlet/exceptions.js';
import type { Content } from '../../servlet/request-body.js';
import { hasNoBody } from '../../servlet/response-head.js';
import { InterimResponses } from './interim-responses.js';

const DEFAULT_TIMEOUT_SECONDS = 60;
const LONGEST_CONNECT_MS = 10_000;
/** This is far above Tomcat's own limit for a response's head, so that one can be raised without a change here. */
const LONGEST_HEAD = 256 * 1024;

export interface Question {
  readonly method: string;
  readonly target: string;
  /** Name, value, name, value, without those that frame the body or belong to one connection. */
  readonly headers: string[];
  readonly content: Content | undefined;
  readonly isHandshake: boolean;
  /** Sees the head of the answer first. It returns true if it has responded itself, and the answer is then dropped. */
  intercept?(status: number, headers: readonly string[]): boolean;
}

interface Head {
  readonly status: number;
  readonly headers: string[];
}

/** A response, or the connection of a WebSocket handshake that was accepted. */
export type Answer = (Head & { readonly body: AnswerBody }) | (Head & { readonly socket: Duplex });

/** Reads from the server only as fast as it is itself read. */
export class AnswerBody extends Readable {
  isComplete = false;

  constructor(private readonly controller: Dispatcher.DispatchController) {
    super({ highWaterMark: 64 * 1024 });
    // It may fail before anybody reads it. The reader then still gets the error.
    this.on('error', () => undefined);
  }

  override _read(): void {
    this.controller.resume();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    if (!this.isComplete) this.controller.abort(error ?? new Error('the rest of the answer is not wanted'));
    done(error);
  }
}

/** A pool of connections to one server. A request is never sent twice, even if it fails. */
export class Backend {
  readonly #pool: Pool;

  constructor(
    readonly url: URL,
    runtime: Pick<Runtime, 'onDestroy'>,
    timeoutSeconds = DEFAULT_TIMEOUT_SECONDS,
  ) {
    const timeout = Math.ceil(timeoutSeconds * 1000);
    const connect = buildConnector({ timeout: Math.min(timeout || Infinity, LONGEST_CONNECT_MS) });
    const interimResponses = new InterimResponses();
    this.#pool = new Pool(url.origin, {
      headersTimeout: timeout,
      bodyTimeout: timeout,
      maxHeaderSize: LONGEST_HEAD,
      // Otherwise undici would check the certificate against the client's `Host` header.
      connect: (options, connected) =>
        connect({ ...options, servername: undefined }, (...outcome) => {
          if (outcome[1]) interimResponses.dropFrom(outcome[1]);
          connected(...outcome);
        }),
    });
    runtime.onDestroy(() => {
      interimResponses.close();
      return this.#pool.destroy();
    });
  }

  ask({ method, target, headers, content, isHandshake }: Question): Call {
    const call = new Call();
    const length = content && content.length >= 0 ? ['Content-Length', String(content.length)] : [];
    const request = {
      method,
      path: target,
      headers: [...headers, ...length],
      body: content && content.length !== 0 ? call.feed(content.stream) : undefined,
      upgrade: isHandshake ? 'websocket' : undefined,
      idempotent: false,
      // The value does not matter, but undici reconnects whenever it changes.
      servername: this.url.hostname,
    };
    this.#pool.dispatch(request, call);
    return call;
  }
}

/** One request to the other server, from its start to the end of its answer. */
export class Call implements Dispatcher.DispatchHandler {
  readonly answer: Promise<Answer>;
  #resolve!: (answer: Answer) => void;
  #reject!: (reason: Error) => void;
  #controller: Dispatcher.DispatchController | undefined;
  #body: AnswerBody | undefined;
  #cancelled: Error | undefined;
  #isOver = false;

  constructor() {
    this.answer = new Promise((resolve, reject) => ([this.#resolve, this.#reject] = [resolve, reject]));
  }

  /** Abandons the request because the client has gone. */
  readonly cancel = (): void => {
    if (this.#isOver) return;
    this.#cancelled = new ClientAbortException('the client has gone');
    this.#controller?.abort(this.#cancelled);
  };

  /** Gives undici a stream of its own to destroy. Destroying the client's would close the socket that the response needs. */
  feed(source: Readable): Readable {
    const fed = new PassThrough();
    const cancelIfBroken = (): void => (source.readableEnded ? undefined : this.cancel());
    if (source.destroyed) cancelIfBroken();
    source.once('close', cancelIfBroken).once('error', cancelIfBroken);
    fed.once('close', () => source.off('close', cancelIfBroken).unpipe(fed).resume());
    return source.pipe(fed);
  }

  onRequestStart(controller: Dispatcher.DispatchController): void {
    this.#controller = controller;
    if (this.#cancelled) controller.abort(this.#cancelled);
  }

  onRequestUpgrade(controller: Dispatcher.DispatchController, status: number, _parsed: unknown, socket: Duplex): void {
    this.#isOver = true;
    this.#resolve({ status, headers: headersOf(controller), socket: socket.on('error', () => socket.destroy()) });
  }

  onResponseStart(controller: Dispatcher.DispatchController, status: number): void {
    if (status < 200) return;
    this.#body = new AnswerBody(controller);
    this.#resolve({ status, headers: headersOf(controller), body: this.#body });
    // Such an answer is complete, though undici fails it if it gives the length of the body that it does not have.
    if (hasNoBody(status)) this.onResponseEnd();
  }

  onResponseData(controller: Dispatcher.DispatchController, chunk: Buffer): void {
    if (!this.#isOver && chunk.length > 0 && !this.#body?.push(chunk)) controller.pause();
  }

  onResponseEnd(): void {
    if (this.#isOver) return;
    this.#isOver = true;
    if (this.#body) this.#body.isComplete = true;
    this.#body?.push(null);
  }

  onResponseError(_controller: unknown, error: Error): void {
    if (this.#body?.isComplete) return;
    this.#isOver = true;
    if (this.#body) this.#body.destroy(error);
    else this.#reject(error);
  }
}

function headersOf({ rawHeaders }: Dispatcher.DispatchController): string[] {
  return Array.isArray(rawHeaders) ? rawHeaders.map((bytes) => bytes.toString('latin1')) : [];
}
