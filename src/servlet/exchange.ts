import type { IncomingMessage } from 'node:http';
import type { Duplex, Readable, Writable } from 'node:stream';
import type { Refusal } from '../core/refusal.js';

/** Where a response goes. Headers are a flat list: name, value, name, value. */
export interface ResponseSink {
  /** Sends a whole response. A string is ASCII. */
  send(status: number, headers: string[], body: Uint8Array | string): void;
  /** Sends the head, and gives the stream for the body. */
  start(status: number, headers: string[]): Writable;
  /** Sets the fields that follow a chunked body. It is called before that body ends. */
  setTrailers?(trailers: string[]): void;
  /** Breaks off a response that cannot be finished, so that the client does not mistake it for a complete one. */
  abort(): void;
}

/** All that the container knows of a transport. */
export interface Exchange extends ResponseSink {
  readonly method: string;
  /** As it stood in the request line, one character a byte. */
  readonly target: string;
  /** Such as `HTTP/1.1`. */
  readonly protocol: string;
  /** Name, value, name, value, as sent. */
  readonly rawHeaders: readonly string[];
  /** In Java's format, which does not shorten IPv6 addresses. */
  readonly remoteAddress: string;
  readonly remotePort: number;
  readonly localAddress: string;
  readonly localPort: number;
  readonly secure: boolean;
  readonly body: Readable;
  /** The fields after a chunked body, once that has been read. */
  readonly rawTrailers?: readonly string[];
  /** Takes the whole body at once, where it has arrived already and `body` is untouched. `body` is then empty. */
  takeBody?(): Buffer | undefined;
  /** Whether this much of a streamed body has been handed to the system, so that its buffers may be used again. */
  hasFlushed?(bodyBytes: number): boolean;
  /** Tells the host why a request was refused. */
  onRefusal?(refusal: Refusal): void;
  /** Calls back when the response has ended, or the client has gone. */
  onClose?(listener: () => void): void;
  /** Inside a framework: its own request, with whatever filters have read of the body put back. */
  frameworkRequest?(): IncomingMessage;
  /** The connection of a request that asks to change protocol. */
  readonly upgrade?: { readonly socket: Duplex; readonly head: Buffer };
}
