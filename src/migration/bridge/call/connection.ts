import type { Socket } from 'node:net';
import type { Awaitable } from '../../../core/awaitable.js';
import { ClientAbortException, IllegalStateException } from '../../../servlet/exceptions.js';
import { BYTES, frame, messageFrame, TEXT, writeFrames } from '../channel.js';
import type { Reply } from '../messages.js';

/** Output waits for this much, or for a flush, as it would in Tomcat's buffer. */
const BATCH_BYTES = 8192;
const LARGEST_PIECE = 256 * 1024;

/**
 * Node's half of one call. What needs no answer is collected and sent in batches. In each batch the changes to
 * attributes come first, so that Tomcat has them before the client has the response.
 */
export class CallConnection {
  /** Gives the changes that were made inside attribute values since the last batch. */
  collectEdits: () => readonly (readonly unknown[])[] = () => [];
  onBroken: (() => void) | undefined;
  #changes: Uint8Array[] = [];
  #output: Uint8Array[] = [];
  /** The text or the bytes of consecutive writes, which share a frame. */
  #text = '';
  #bytes: Uint8Array[] = [];
  #unsentLength = 0;
  readonly #waiting: { resolve(reply: Reply): void; reject(thrown: Error): void }[] = [];
  #drained: Promise<void> | undefined;
  #isEnded = false;

  constructor(private readonly socket: Socket) {}

  /** A change of an attribute or of the session. */
  change(...operation: readonly unknown[]): void {
    if (this.#isEnded) throw new IllegalStateException('the request has ended, so Tomcat can no longer be told');
    this.#changes.push(...messageFrame(['state', ...operation]));
  }

  /** An answer that Node gave without asking. Java fails the request if its own answer differs. */
  assume(method: string, argument: string, answer: string | null): void {
    if (!this.#isEnded) this.#changes.push(...messageFrame(['assume', method, argument, answer]));
  }

  /** A call to repeat on Java's response. */
  repeat(...call: readonly unknown[]): void {
    if (this.#isEnded) return;
    this.#finishWrites();
    this.#output.push(...messageFrame(['response', ...call]));
  }

  write(chunk: Uint8Array | string): Awaitable<void> {
    if (this.#isEnded) return undefined;
    if (typeof chunk === 'string' ? this.#bytes.length > 0 : this.#text !== '') this.#finishWrites();
    if (typeof chunk === 'string') this.#text += chunk;
    else this.#bytes.push(chunk);
    this.#unsentLength += chunk.length;
    return this.#unsentLength > BATCH_BYTES ? this.send() : undefined;
  }

  /** Gives a promise while Tomcat is behind. It never rejects, since the next write reports a broken connection. */
  send(last: readonly Uint8Array[] = []): Awaitable<void> {
    const { socket } = this;
    if (this.#isEnded) return undefined;
    if (socket.destroyed) throw new ClientAbortException('Tomcat has ended the request');
    for (const edit of this.collectEdits()) this.change('edit', ...edit);
    this.#finishWrites();
    const parts = [...this.#changes, ...this.#output, ...last];
    [this.#changes, this.#output, this.#unsentLength] = [[], [], 0];
    if (writeFrames(socket, parts)) return undefined;
    return (this.#drained ??= new Promise((resolve) => {
      const done = (): void => {
        socket.off('drain', done).off('close', done);
        this.#drained = undefined;
        resolve();
      };
      socket.on('drain', done).on('close', done);
    }));
  }

  ask(question: string, ...args: readonly unknown[]): Promise<Reply> {
    return new Promise((resolve, reject) => {
      if (this.#isEnded) throw new IllegalStateException('the request has ended, so Tomcat can no longer be asked');
      void this.send(messageFrame([question, ...args]));
      this.#waiting.push({ resolve, reject });
    });
  }

  /** Tomcat answers in the order of the questions. */
  answered(reply: Reply): void {
    this.#waiting.shift()?.resolve(reply);
  }

  /** If this throws, a change could not cross, and the call has not ended yet. */
  end(outcome: 'answered' | 'declined' | 'failed', error?: unknown): void {
    if (!this.socket.destroyed) void this.send(messageFrame(['end', outcome, error]));
    this.#isEnded = true;
  }

  broken(): void {
    for (const question of this.#waiting.splice(0))
      question.reject(new ClientAbortException('Tomcat has ended the request'));
    if (!this.#isEnded) this.onBroken?.();
  }

  /** Makes Tomcat fail the request, whatever has been sent. */
  breakOff(): void {
    if (!this.#isEnded) this.socket.destroy();
  }

  #finishWrites(): void {
    if (this.#text === '' && this.#bytes.length === 0) return;
    const kind = this.#text === '' ? BYTES : TEXT;
    const only = this.#bytes.length === 1 ? this.#bytes[0] : undefined;
    const payload = kind === TEXT ? Buffer.from(this.#text, 'utf16le') : (only ?? Buffer.concat(this.#bytes));
    for (let at = 0; at < payload.length; at += LARGEST_PIECE) {
      this.#output.push(...frame(kind, payload.subarray(at, at + LARGEST_PIECE)));
    }
    [this.#text, this.#bytes] = ['', []];
  }
}
