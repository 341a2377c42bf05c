// The fast lane's parser accepts only requests that can be read in one way. It refuses nothing: `node:http` judges the rest.
import { sameHeaderName } from '../../servlet/raw-headers.js';

/** A larger body is streamed by `node:http`. */
const LARGEST_BODY = 16 * 1024;

const REQUEST_LINE = String.raw`(?:GET|POST|OPTIONS|HEAD|PUT|DELETE|PATCH) /[\w\-.~!$&'()*+,;=:@/?%[\]]* HTTP/1\.1\r\n`;
/** One space follows the colon. The value is printable ASCII, is not empty, and has no space at either end. */
const HEADER_LINE = String.raw`[\w\-!#$%&'*+.^|~]+: [!-~][ -~]*(?<! )\r\n`;
const WHOLE_HEAD = new RegExp(`${REQUEST_LINE}(?:${HEADER_LINE})*\r\n`, 'y');
const START_OF_HEAD = new RegExp(`^(?:${REQUEST_LINE}(?:${HEADER_LINE})*)?[ -~]*\r?$`);
const PLAIN_LENGTH = /^(?:0|[1-9]\d{0,8})$/;
const NO_BYTES = Buffer.alloc(0);

export interface PlainRequest {
  readonly method: string;
  readonly target: string;
  readonly rawHeaders: string[];
  readonly body: Buffer;
  readonly keepAlive: boolean;
  /** The number of bytes in its head and body together. */
  readonly size: number;
}

/** `incomplete` may still become a plain request when more bytes arrive. `doubtful` is for `node:http`. */
export type ParseResult = PlainRequest | 'incomplete' | 'doubtful';

export class RequestParser {
  constructor(private readonly largestHead: number) {}

  /** Reads the request that `bytes` start with. */
  parse(bytes: Buffer): ParseResult {
    const text = bytes.toString('latin1', 0, this.largestHead);
    WHOLE_HEAD.lastIndex = 0;
    if (!WHOLE_HEAD.test(text)) {
      return bytes.length < this.largestHead && START_OF_HEAD.test(text) ? 'incomplete' : 'doubtful';
    }
    const headSize = WHOLE_HEAD.lastIndex;
    const methodEnd = text.indexOf(' ');
    const targetEnd = text.indexOf(' ', methodEnd + 1);
    const rawHeaders: string[] = [];
    let length: string | undefined;
    let connection: string | undefined;
    for (let start = targetEnd + ' HTTP/1.1\r\n'.length; start < headSize - 2;) {
      const colon = text.indexOf(':', start);
      const end = text.indexOf('\r', colon);
      const name = text.slice(start, colon);
      const value = text.slice(colon + 2, end);
      if (sameHeaderName(name, 'content-length')) {
        if (length !== undefined || !PLAIN_LENGTH.test(value)) return 'doubtful';
        length = value;
      } else if (sameHeaderName(name, 'connection')) {
        if (connection !== undefined) return 'doubtful';
        connection = value;
      } else if (changesFraming(name)) return 'doubtful';
      rawHeaders.push(name, value);
      start = end + 2;
    }
    const keepAlive = connection === undefined || sameHeaderName(connection, 'keep-alive');
    if (!keepAlive && !sameHeaderName(connection ?? '', 'close')) return 'doubtful';
    const bodySize = length === undefined ? 0 : Number(length);
    if (bodySize > LARGEST_BODY) return 'doubtful';
    const size = headSize + bodySize;
    if (bytes.length < size) return 'incomplete';
    const body = bodySize === 0 ? NO_BYTES : bytes.subarray(headSize, size);
    return {
      method: text.slice(0, methodEnd),
      target: text.slice(methodEnd + 1, targetEnd),
      rawHeaders,
      body,
      keepAlive,
      size,
    };
  }
}

/** Node's parser takes `Proxy-Connection` for `Connection`. */
function changesFraming(name: string): boolean {
  return (
    sameHeaderName(name, 'transfer-encoding') ||
    sameHeaderName(name, 'upgrade') ||
    sameHeaderName(name, 'expect') ||
    sameHeaderName(name, 'proxy-connection')
  );
}
