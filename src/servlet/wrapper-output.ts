// What a response wrapper that collects or compresses the body gives for `getOutputStream` and `getWriter`.
import type { Awaitable } from '../core/awaitable.js';
import type { PrintWriter, ServletOutputStream } from './http-response.js';
import { requireCharset } from './request-body.js';
import { OutputStream, Writer, type Output } from './response-writers.js';

/** Where the bytes go. Any `ServletOutputStream` will do. */
export interface ByteSink {
  /** The bytes are the sink's to keep. */
  write(bytes: Buffer): Awaitable<void>;
  flush?(): Awaitable<void>;
  close?(): void;
}

function outputOf(sink: ByteSink): Output {
  return {
    write: (chunk) => sink.write(typeof chunk === 'string' ? Buffer.from(chunk, 'latin1') : Buffer.from(chunk)),
    flushBuffer: () => sink.flush?.(),
    close: () => sink.close?.(),
  };
}

/** In place of a subclass of `ServletOutputStream`. */
export function outputStreamTo(sink: ByteSink): ServletOutputStream {
  return new OutputStream(outputOf(sink));
}

/** In place of `new PrintWriter(new OutputStreamWriter(sink, encoding))`. */
export function writerTo(sink: ByteSink, encoding: string): PrintWriter {
  return new Writer(outputOf(sink), requireCharset(encoding));
}
