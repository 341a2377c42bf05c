import net from 'node:net';
import { buffer } from 'node:stream/consumers';

/** As `app.inject` takes it. */
export interface RawRequest {
  readonly method: string;
  readonly url: string;
  /** Names and values in turn. */
  readonly headers: string[];
  readonly body?: Buffer;
  readonly remoteAddress: string;
}

/** As `app.inject` gives it. */
export interface RawResponse {
  readonly status: number;
  readonly headers: Readonly<Record<string, string[]>>;
  readonly body: Buffer;
}

const PATIENCE_MS = 30_000;

/** Writes the bytes itself, because an HTTP client would tidy or refuse what the cases are about. */
export async function sendRaw(host: string, port: number, request: RawRequest): Promise<RawResponse> {
  const { method, url, headers, body, remoteAddress } = request;
  const socket = net.connect({ host, port, localAddress: remoteAddress });
  socket.setTimeout(PATIENCE_MS, () => socket.destroy(new Error(`no answer to ${method} ${url}`)));
  const lines = headers.map((text, index) => (index % 2 === 0 ? `${text}: ` : `${text}\r\n`));
  socket.write(`${method} ${url} HTTP/1.1\r\n${lines.join('')}\r\n`, 'latin1');
  if (body) socket.write(body);
  return parseResponse(await buffer(socket));
}

function parseResponse(bytes: Buffer): RawResponse {
  const end = bytes.indexOf('\r\n\r\n');
  if (end < 0) throw new Error('the server closed the connection without an answer');
  const [statusLine, ...lines] = bytes.toString('latin1', 0, end).split('\r\n');
  const headers = {};
  for (const line of lines) {
    const colon = line.indexOf(':');
    (headers[line.slice(0, colon).toLowerCase()] ??= []).push(line.slice(colon + 1));
  }
  const rest = bytes.subarray(end + 4);
  return {
    status: Number(statusLine.split(' ')[1]),
    headers,
    body: headers['transfer-encoding'] ? unchunk(rest) : rest,
  };
}

function unchunk(bytes: Buffer): Buffer {
  const chunks = [];
  for (let at = 0; at < bytes.length;) {
    const start = bytes.indexOf('\r\n', at) + 2;
    const size = parseInt(bytes.toString('latin1', at, start), 16);
    if (!size) break;
    chunks.push(bytes.subarray(start, start + size));
    at = start + size + 2;
  }
  return Buffer.concat(chunks);
}
