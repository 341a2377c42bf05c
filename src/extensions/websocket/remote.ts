// The sending side of a session. Nothing waits here: the transport queues the frames, and limits that queue.
import type { Awaitable } from '../../core/awaitable.js';
import { ByteArrayOutputStream, type OutputStream } from '../../java/library/io/byte-streams.js';
import { StringWriter, type Writer } from '../../java/library/io/writers.js';
import { IllegalArgumentException, IllegalStateException, IOException } from '../../java/library/lang/exceptions.js';
import { throwableOf, type Throwable } from '../../java/library/lang/throwable.js';
import type { AsyncRemote, BasicRemote, RemoteEndpoint, SendHandler } from '../../servlet/websocket/types.js';
import { bytesOf, type BinaryMessage, type Coders } from './coders.js';
import type { Transport } from './transport.js';

const MOST_CONTROL_BYTES = 125;

/** What the two remotes of a session share. */
export class Outlet {
  isClosed = false;
  /** The kind of the message whose last part is still to come. */
  #unfinished: 'string' | 'object' | undefined;

  constructor(
    readonly transport: Transport,
    readonly coders: () => Coders,
    /** Runs a `SendHandler`, and logs what it throws. */
    readonly callBack: (work: () => Awaitable<void>) => void,
  ) {}

  /** @param isLast Absent for a whole message. */
  send(message: string | BinaryMessage | Int8Array | null, isLast?: boolean, done?: (failure?: Error) => void): void {
    if (message == null) throw new IllegalArgumentException('Invalid null data argument');
    this.assertOpen();
    const kind = typeof message === 'string' ? 'string' : 'object';
    if (this.#unfinished && (this.#unfinished !== kind || isLast === undefined))
      throw new IllegalStateException('The remote endpoint is in the middle of another message');
    this.#unfinished = isLast === false ? kind : undefined;
    this.transport.send(typeof message === 'string' ? message : bytesOf(message), isLast ?? true, done);
  }

  encode(value: unknown): string | BinaryMessage | null {
    if (value == null) throw new IllegalArgumentException('Invalid null data argument');
    return this.coders().encode(value);
  }

  assertOpen(): void {
    if (this.isClosed)
      throw new IllegalStateException('Message will not be sent because the WebSocket session has been closed');
  }
}

abstract class Remote implements RemoteEndpoint {
  #isBatchingAllowed = false;

  constructor(protected readonly outlet: Outlet) {}

  sendPing(data: BinaryMessage): void {
    this.#sendControl('ping', data);
  }
  sendPong(data: BinaryMessage): void {
    this.#sendControl('pong', data);
  }
  getBatchingAllowed(): boolean {
    return this.#isBatchingAllowed;
  }
  /** Batching is only ever allowed, never demanded, and here each message leaves at once. */
  setBatchingAllowed(isAllowed: boolean): void {
    this.#isBatchingAllowed = isAllowed;
  }
  flushBatch(): void {}

  #sendControl(kind: 'ping' | 'pong', data: BinaryMessage): void {
    const bytes = bytesOf(data);
    if (bytes.length > MOST_CONTROL_BYTES)
      throw new IllegalArgumentException('Ping or pong may not send more than 125 bytes');
    this.outlet.assertOpen();
    this.outlet.transport.sendControl(kind, bytes);
  }
}

export class Basic extends Remote implements BasicRemote {
  sendText(text: string | null, isLast?: boolean): void {
    this.outlet.send(text, isLast);
  }
  sendBinary(data: BinaryMessage | null, isLast?: boolean): void {
    this.outlet.send(data, isLast);
  }
  sendObject(value: unknown): void {
    this.outlet.send(this.outlet.encode(value));
  }
  getSendWriter(): Writer {
    return new MessageWriter(this.outlet);
  }
  getSendStream(): OutputStream {
    return new MessageStream(this.outlet);
  }
}

export class Async extends Remote implements AsyncRemote {
  sendText(text: string | null, handler?: SendHandler): void {
    this.outlet.send(text, undefined, (failure) => this.#tell(handler, failure && new IOException(failure.message)));
  }
  sendBinary(data: BinaryMessage | null, handler?: SendHandler): void {
    this.outlet.send(data, undefined, (failure) => this.#tell(handler, failure && new IOException(failure.message)));
  }
  sendObject(value: unknown, handler?: SendHandler): void {
    try {
      const message = this.outlet.encode(value);
      if (typeof message === 'string') this.sendText(message, handler);
      else this.sendBinary(message, handler);
    } catch (thrown) {
      this.#tell(handler, throwableOf(thrown));
    }
  }

  #tell(handler: SendHandler | undefined, failure: Throwable | undefined): void {
    if (handler)
      this.outlet.callBack(() => handler.onResult({ isOK: () => !failure, getException: () => failure ?? null }));
  }
}

/** One text message. A flush sends what has been written as a part of it. */
class MessageWriter extends StringWriter {
  #isUsed = false;
  #isClosed = false;

  constructor(private readonly outlet: Outlet) {
    super();
  }

  override write(text: string): void {
    if (this.#isClosed) throw new IllegalStateException('This method may not be called as the Writer has been closed');
    this.#isUsed = true;
    super.write(text);
  }
  override flush(): void {
    if (!this.#isClosed) this.#send(false);
  }
  override close(): void {
    if (!this.#isClosed) this.#send(true);
    this.#isClosed = true;
  }

  #send(isLast: boolean): void {
    const text = this.toString();
    // Half of a surrogate pair cannot be encoded, and waits for the other half.
    const held = !isLast && /[\ud800-\udbff]$/.test(text) ? text.slice(-1) : '';
    this.getBuffer().setLength(0);
    super.write(held);
    if (this.#isUsed) this.outlet.send(text.slice(0, text.length - held.length), isLast);
  }
}

/** One binary message. A flush sends what has been written as a part of it. */
class MessageStream extends ByteArrayOutputStream {
  #isUsed = false;
  #isClosed = false;

  constructor(private readonly outlet: Outlet) {
    super();
  }

  override write(byte: number): void {
    this.writeBytes(Int8Array.of(byte), 0, 1);
  }
  override writeBytes(bytes: Int8Array, offset: number, length: number): void {
    if (this.#isClosed)
      throw new IllegalStateException('This method may not be called as the OutputStream has been closed');
    this.#isUsed = true;
    super.writeBytes(bytes, offset, length);
  }
  override flush(): void {
    if (!this.#isClosed) this.#send(false);
  }
  override close(): void {
    if (!this.#isClosed) this.#send(true);
    this.#isClosed = true;
  }

  #send(isLast: boolean): void {
    if (this.#isUsed) this.outlet.send(this.toByteArray(), isLast);
    this.reset();
  }
}
