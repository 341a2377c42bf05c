import type { IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';

/** How much of a body is kept for the routes, when filters read it. A form has the connector's lower limit. */
export const MOST_RETURNED_BYTES = 32 * 1024 * 1024;

export function declaresBody({ headers, httpVersionMajor, method }: IncomingMessage): boolean {
  const length = headers['content-length'];
  if (length !== undefined) return Number(length) > 0;
  return headers['transfer-encoding'] !== undefined || (httpVersionMajor > 1 && method !== 'GET' && method !== 'HEAD');
}

/** HTTP/2 requests and injected ones are not `complete` until they are read, so only private state shows this. */
function hasArrived(req: IncomingMessage & { _readableState?: { ended: boolean } }): boolean {
  return req.complete || req._readableState?.ended === true;
}

/** What filters read of a request's body. `req` itself never ends, so that the bytes can be put back. */
export class ReturnedBody extends Readable {
  #taken: Buffer[] = [];
  #size = 0;
  #isListening = false;
  #isWanted = false;
  isBegun = false;

  constructor(private readonly req: IncomingMessage) {
    super();
  }

  override _read(): void {
    const { req } = this;
    this.isBegun = this.#isWanted = true;
    if (!declaresBody(req) || req.readableEnded) return void this.push(null);
    if (req.destroyed) return void this.destroy();
    if (!this.#isListening && !hasArrived(req)) {
      this.#isListening = true;
      // Unless a read is under way, a new listener starts one later, which would end an empty body.
      req.read(0);
      req.on('readable', this.#take).on('close', this.#break);
    }
    this.#take();
  }

  /** False if too much was read to be kept. */
  giveBack(): boolean {
    this.release();
    // A reader that gave up has left this flowing, and it would take the bytes again.
    this.destroy();
    if (this.#taken.length > 0 && !this.req.readableEnded) this.req.unshift(Buffer.concat(this.#taken.splice(0)));
    return this.#size <= MOST_RETURNED_BYTES;
  }

  release(): void {
    this.req.off('readable', this.#take).off('close', this.#break);
  }

  readonly #break = (): void => void this.destroy();

  readonly #take = (): void => {
    const { req } = this;
    while (this.#isWanted && !this.destroyed && req.readableLength > 0) {
      // Asking for just what is there does not end the stream.
      const chunk = req.read(req.readableLength) as Buffer;
      this.#size += chunk.length;
      if (this.#size <= MOST_RETURNED_BYTES) this.#taken.push(chunk);
      else this.#taken = [];
      this.#isWanted = false;
      if (this.push(chunk)) this.#isWanted = true;
    }
    if (hasArrived(req) && req.readableLength === 0) {
      this.release();
      this.push(null);
    } else if (req.readableLength === 0) req.read(0);
  };
}
