import { STATUS_CODES } from 'node:http';
import { formatHttpDate } from '../../servlet/http-date.js';
import { isToken, sameHeaderName } from '../../servlet/raw-headers.js';

const UNSENDABLE = /[^\t\x20-\x7e\x80-\xff]/;
const STATUS_LINES: (string | undefined)[] = Array.from({ length: 1000 });
const ROLES = ['content-length', 'date', 'keep-alive', 'connection'] as const;
const CLOSE = /(?:^|\W)close(?:$|\W)/i;

/** A response's head as text, and what it says about the bytes that follow it. */
export interface ResponseHead {
  readonly text: string;
  readonly hasBody: boolean;
  /** Undefined where the body is sent in chunks. */
  readonly length: number | undefined;
  readonly keepAlive: boolean;
}

interface HeaderLine {
  readonly name: string;
  readonly value: string;
  readonly text: string;
  /** Set for the headers that the writer has to take into account. */
  readonly role: (typeof ROLES)[number] | undefined;
  /** The head that stood before this line last time, and that head with the line, once it has come twice. */
  before: string;
  after: string | undefined;
}

/** Writes heads as `node:http` does. Like it, it throws for a name or a value that could break out of its line. */
export class HeadWriter {
  readonly #keepAliveLine: string;
  /** By position. Most headers are the same as in the response before, and need not be checked again. */
  readonly #lastLines: (HeaderLine | undefined)[] = [];
  #dateLine = '';
  #dateSecond = 0;

  constructor(timeoutMs: number) {
    this.#keepAliveLine = timeoutMs > 0 ? `Keep-Alive: timeout=${Math.floor(timeoutMs / 1000)}\r\n` : '';
  }

  write(status: number, headers: readonly string[], isHeadRequest: boolean, mayKeepAlive: boolean): ResponseHead {
    let text = (STATUS_LINES[status] ??= statusLine(status));
    let length: number | undefined;
    // A client takes a status below 200 for an interim response, and would take the next response for this one's.
    let keepAlive = mayKeepAlive && status >= 200;
    let hasDate = false;
    let hasConnection = false;
    let hasKeepAlive = false;
    for (let index = 0; index < headers.length; index += 2) {
      const line = this.#lineAt(index, headers[index] ?? '', headers[index + 1] ?? '');
      text = withLine(text, line);
      if (line.role === undefined) continue;
      if (line.role === 'content-length') length = Number(line.value);
      else if (line.role === 'date') hasDate = true;
      else if (line.role === 'keep-alive') hasKeepAlive = true;
      else {
        hasConnection = true;
        keepAlive &&= !CLOSE.test(line.value);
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

  #lineAt(index: number, name: string, value: string): HeaderLine {
    const last = this.#lastLines[index / 2];
    if (last?.name === name && last.value === value) return last;
    const role = ROLES.find((known) => sameHeaderName(name, known));
    return (this.#lastLines[index / 2] = {
      name,
      value,
      text: headerLine(name, value),
      role,
      before: '',
      after: undefined,
    });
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

/** `join` makes one flat string, which Node copies much faster than the many pieces that `+` leaves. */
function withLine(head: string, line: HeaderLine): string {
  if (line.before === head) return (line.after ??= [head, line.text].join(''));
  line.before = head;
  line.after = undefined;
  return head + line.text;
}

export function headerLine(name: string, value: string): string {
  if (!isToken(name) || UNSENDABLE.test(value) || sameHeaderName(name, 'transfer-encoding')) {
    throw new TypeError(`the header ${JSON.stringify(name)} cannot be sent`);
  }
  return `${name}: ${value}\r\n`;
}

function statusLine(status: number): string {
  return `HTTP/1.1 ${status} ${STATUS_CODES[status] ?? 'unknown'}\r\n`;
}
