import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { UsageError } from '../../core/errors.js';
import { messageOf } from '../../core/printable.js';
import { javaAddress } from '../../java/addresses.js';
import type { Outgoing } from './side.js';

const TIMEOUT_MS = 10_000;
/** Enough for a nonce or a login form. A download or an event stream is cut off. */
const PAGE_BYTES = 512 * 1024;
const PAGE_MS = 1000;

export interface Page {
  readonly status: number;
  readonly headers: Record<string, string[]>;
  readonly text: string;
}

/** Connects once, to see that the server is there and which address it takes this client for. */
export function reach(url: URL): Promise<string> {
  const port = Number(url.port || (url.protocol === 'https:' ? 443 : 80));
  return new Promise((resolve, reject) => {
    const socket = net.connect({ host: url.hostname.replace(/^\[|\]$/g, ''), port, timeout: TIMEOUT_MS });
    socket.on('connect', () => {
      resolve(javaAddress(socket.localAddress ?? ''));
      socket.destroy();
    });
    socket.on('timeout', () => socket.destroy(new Error(`no answer in ${TIMEOUT_MS / 1000} seconds`)));
    socket.on('error', (error) => reject(unreachable(url.origin, error)));
  });
}

export function unreachable(origin: string, thrown: unknown): UsageError {
  const cause: unknown = thrown instanceof AggregateError ? thrown.errors[0] : thrown;
  return new UsageError(`${origin} cannot be reached: ${messageOf(cause).trim()}`);
}

function readPage(response: http.IncomingMessage): Promise<Page> {
  return new Promise((resolve) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const timer = setTimeout(() => response.destroy(), PAGE_MS);
    response.on('data', (chunk: Buffer) => {
      chunks.push(chunk);
      size += chunk.length;
      if (size > PAGE_BYTES) response.destroy();
    });
    // The head has come, and it alone is compared.
    response.on('error', () => undefined);
    response.on('close', () => {
      clearTimeout(timer);
      const headers = Object.entries(response.headersDistinct).map(([name, values = []]) => [name, values] as const);
      resolve({
        status: response.statusCode ?? 0,
        headers: Object.fromEntries(headers),
        text: Buffer.concat(chunks).toString('latin1'),
      });
    });
  });
}

/** One connection to one server, and one request at a time. The target is sent as it is written. */
export class HttpClient {
  readonly #transport: typeof http | typeof https;
  readonly #agent: http.Agent;
  #nextAt = 0;

  constructor(
    private readonly url: URL,
    private readonly perSecond: number,
  ) {
    this.#transport = url.protocol === 'https:' ? https : http;
    this.#agent = new this.#transport.Agent({ keepAlive: true, maxSockets: 1 });
  }

  async send({ probe: { method }, target, headers, body }: Outgoing): Promise<Page> {
    const wait = this.#nextAt - performance.now();
    if (wait > 0) await sleep(Math.ceil(wait));
    this.#nextAt = performance.now() + 1000 / this.perSecond;
    return new Promise((resolve, reject) => {
      const request = this.#transport.request(this.url, { agent: this.#agent, method, path: target, headers });
      const timer = setTimeout(
        () => request.destroy(new Error(`no answer in ${TIMEOUT_MS / 1000} seconds`)),
        TIMEOUT_MS,
      );
      request.on('response', (response) => resolve(readPage(response)));
      request.on('error', reject);
      request.on('close', () => clearTimeout(timer));
      if (body !== undefined) request.setHeader('content-length', body.length);
      request.end(body);
    });
  }

  close(): void {
    this.#agent.destroy();
  }
}
