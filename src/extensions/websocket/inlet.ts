// The receiving side of a session: which handler takes a message, in what parts, and up to what size.
import { andThen, type Awaitable } from '../../core/awaitable.js';
import { IllegalArgumentException, IllegalStateException } from '../../java/library/lang/exceptions.js';
import { CloseCodes, CloseReason } from '../../servlet/websocket/close-reason.js';
import type { Decoding } from './coders.js';
import { MOST_MESSAGE_BYTES } from './transport.js';

/** A character of Java's takes up to three bytes of UTF-8. */
const BYTES_PER_CHARACTER = 3;
const TEXT_TOO_BIG =
  'The decoded text message was too big for the output buffer and the endpoint does not support partial messages';

const grouped = (count: number): string => count.toLocaleString('en-US');

export interface Receiver {
  /** What `removeMessageHandler` knows it by. */
  readonly handler?: object;
  readonly decoding: Decoding;
  readonly takesParts: boolean;
  readonly maxMessageSize?: number;
  receive(message: unknown, isLast: boolean): Awaitable<void>;
}

/** A message is longer than the endpoint takes. The session closes with `reason`. */
export class TooBig extends Error {
  readonly reason = new CloseReason(CloseCodes.TOO_BIG, this.message);
}

export class Inlet {
  readonly #receivers = new Map<keyof Decoding, Receiver>();

  constructor(
    /** In characters. */
    public textBufferSize: number,
    public binaryBufferSize: number,
  ) {}

  add(receiver: Receiver): void {
    const kinds = Object.keys(receiver.decoding) as (keyof Decoding)[];
    if (kinds.length === 0) throw new IllegalArgumentException('No decoder gives the type that the handler takes');
    for (const kind of kinds) {
      if (this.#receivers.has(kind)) throw new IllegalStateException(`A ${kind} message handler is already configured`);
      this.#receivers.set(kind, receiver);
    }
    const wanted = receiver.takesParts ? 0 : (receiver.maxMessageSize ?? 0);
    if (kinds.includes('text')) this.textBufferSize = Math.max(this.textBufferSize, wanted);
    if (kinds.includes('binary')) this.binaryBufferSize = Math.max(this.binaryBufferSize, wanted);
  }

  remove(handler: object): void {
    const kinds = [...this.#receivers].filter(([, receiver]) => receiver.handler === handler);
    if (kinds.length === 0) throw new IllegalStateException('The handler is not registered with this session');
    for (const [kind] of kinds) this.#receivers.delete(kind);
  }

  get mostBytes(): number {
    if ([...this.#receivers.values()].some(({ takesParts }) => takesParts)) return MOST_MESSAGE_BYTES;
    return Math.max(this.textBufferSize * BYTES_PER_CHARACTER, this.binaryBufferSize);
  }

  /** A message of a kind that has no handler is dropped. */
  receiveText(text: string): Awaitable<void> {
    const receiver = this.#receivers.get('text');
    if (!receiver) return undefined;
    if (!receiver.takesParts && text.length > this.textBufferSize) throw new TooBig(TEXT_TOO_BIG);
    const endOfPart = (start: number): number => {
      const end = start + Math.max(this.textBufferSize, 2);
      return /[\udc00-\udfff]/.test(text.charAt(end)) ? end - 1 : end;
    };
    return deliver(receiver, text.length, endOfPart, (start, end) => receiver.decoding.text?.(text.slice(start, end)));
  }

  receiveBinary(bytes: Buffer): Awaitable<void> {
    const receiver = this.#receivers.get('binary');
    if (!receiver) return undefined;
    const size = this.binaryBufferSize;
    if (!receiver.takesParts && bytes.length > size)
      throw new TooBig(
        `No async message support and buffer too small. Buffer size: [${grouped(size)}], Message size: [${grouped(bytes.length)}]`,
      );
    const decode = (start: number, end: number): unknown => receiver.decoding.binary?.(bytes.subarray(start, end));
    return deliver(receiver, bytes.length, (start) => start + Math.max(size, 1), decode);
  }

  receivePong(bytes: Buffer): Awaitable<void> {
    const receiver = this.#receivers.get('pong');
    return receiver?.receive(receiver.decoding.pong?.(bytes), true);
  }
}

/** Hands over a message in parts of the buffer's size, each after the one before has been handled. */
function deliver(
  receiver: Receiver,
  length: number,
  endOfPart: (start: number) => number,
  decode: (start: number, end: number) => unknown,
  from = 0,
): Awaitable<void> {
  const { maxMessageSize: most = -1 } = receiver;
  for (let start = from; ;) {
    const end = Math.min(length, endOfPart(start));
    if (most >= 0 && end - start > most)
      throw new TooBig(
        `The message was [${grouped(end - start)}] bytes long but the MessageHandler has a limit of [${grouped(most)}] bytes`,
      );
    const message = decode(start, end);
    if (message == null) throw new IllegalArgumentException('No decoder takes the message');
    const handled = receiver.receive(message, end === length);
    if (end === length) return handled;
    if (handled instanceof Promise) return andThen(handled, () => deliver(receiver, length, endOfPart, decode, end));
    start = end;
  }
}
