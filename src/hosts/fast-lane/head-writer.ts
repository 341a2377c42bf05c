import { STATUS_CODES } from 'node:http';
import { formatHttpDate } from '../../servlet/http-date.js';
import { isToken, sameHeaderName } from '../../servlet/raw-headers.js';

const UNSENDABLE = /[^\t\x20-\x7e\x80-\xff]/;
const CLOSE = /(?:^|\W)close(?:$|\W)/i;

/** A response's head as text, and what it says about the bytes that follow it. */
export interface ResponseHead {
  readonly text: string;
  readonly hasBody: boolean;
  /** Undefined where the body is sent in chunks. */
  readonly length: number | undefined;
  readonly keepAlive: boolean;
}

/** Writes heads as `node:http` does. Like it, it throws for a name or a value that could break out of its line. */
export class HeadWriter {
  readonly #keepAliveLine: string;
  #dateLine = '';
  #dateSecond = 0;

  constructor(timeoutMs: number) {
    this.#keepAliveLine = timeoutMs > 0 ? `Keep-Alive: timeout=${Math.floor(timeoutMs / 1000)}\r\n` : '';
  }

  write(status: number, headers: readonly string[], isHeadRequest: boolean, mayKeepAlive: boolean): ResponseHead {
    let text = `HTTP/1.1 ${status} ${STATUS_CODES[status] ?? 'unknown'}\r\n`;
    let length: number | undefined;
    // A client takes a status below 200 for an interim response, and would take the next response for this one's.
    let keepAlive = mayKeepAlive && status >= 200;
    let hasDate = false;
    let hasConnection = false;
    let hasKeepAlive = false;
    for (let index = 0; index < headers.length; index += 2) {
      const name = headers[index] ?? '';
      const value = headers[index + 1] ?? '';
      if (!isToken(name) || UNSENDABLE.test(value) || sameHeaderName(name, 'transfer-encoding')) {
        throw new TypeError(`the header ${JSON.stringify(name)} cannot be sent`);
      }
      text += `${name}: ${value}\r\n`;
      if (sameHeaderName(name, 'content-length')) length = Number(value);
      else if (sameHeaderName(name, 'date')) hasDate = true;
      else if (sameHeaderName(name, 'keep-alive')) hasKeepAlive = true;
      else if (sameHeaderName(name, 'connection')) {
        hasConnection = true;
        keepAlive &&= !CLOSE.test(value);
      }
    }
    if (!hasDate) text += this.#currentDateLine();
    if (!hasConnection) {
      text += keepAlive ? 'Connection: keep-alive\r\n' : 'Connection: close\r\n';
      if (keepAlive && !hasKeepAlive) text += this.#keepAliveLine;
    }
    const hasBody = !isHeadRequest && status >= 200 && status !== 204 && status !== 304;
    text += hasBody && length === undefined ? 'Transfer-Encoding: chunked\r\n\r\n' : '\r\n';
    return { text, hasBody, length, keepAlive };
  }

  #currentDateLine(): string {
    const second = Math.floor(Date.now() / 1000);
    if (second !== this.#dateSecond) {
      this.#dateSecond = second;
      this.#dateLine = `Date: ${formatHttpDate(second * 1000)}\r\n`;
    }
    return this.#dateLine;
  }
}
