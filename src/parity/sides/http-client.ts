import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { monotonicMs } from '../../core/clock.js';
import { UsageError } from '../../core/errors.js';
import { messageOf } from '../../core/printable.js';
import { javaAddress } from '../../java/addresses.js';
import { withoutQuery } from '../scenario.js';
import type { Outgoing } from './side.js';

export const TIMEOUT_MS = 10_000;
/** Enough for a nonce or a login form. A download or an event stream is cut off. */
const START_OF_PAGE = { bytes: 512 * 1024, ms: 1000 };
const WHOLE_PAGE = { bytes: 32 * 1024 * 1024, ms: TIMEOUT_MS };

export interface Page {
  readonly status: number;
  readonly headers: Record<string, string[]>;
  readonly bytes: Buffer;
  readonly isWhole: boolean;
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

function readPage(response: http.IncomingMessage, readsBody: boolean): Promise<Page> {
  const isEndless = response.headers['content-type']?.startsWith('text/event-stream') ?? false;
  const limit = readsBody && !isEndless ? WHOLE_PAGE : START_OF_PAGE;
  return new Promise((resolve) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const timer = setTimeout(() => response.destroy(), limit.ms);
    response.on('data', (chunk: Buffer) => {
      chunks.push(chunk);
      size += chunk.length;
      if (size > limit.bytes) response.destroy();
    });
    // The head has come, and `isWhole` tells of the rest.
    response.on('error', () => undefined);
    response.on('close', () => {
      clearTimeout(timer);
      const headers = Object.entries(response.headersDistinct).map(([name, values = []]) => [name, values] as const);
      resolve({
        status: response.statusCode ?? 0,
        headers: Object.fromEntries(headers),
        bytes: Buffer.concat(chunks),
        isWhole: response.complete,
      });
    });
  });
}

/** One connection to one server, and one request at a time. The target is sent as it is written. */
export class HttpClient {
  readonly #transport: typeof http | typeof https;
  readonly #agent: http.Agent;
  /** The paths whose answer has not ended in time. They are not waited for again. */
  readonly #endless = new Set<string>();
  #nextAt = 0;

  constructor(
    private readonly url: URL,
    private readonly perSecond: number,
  ) {
    this.#transport = url.protocol === 'https:' ? https : http;
    this.#agent = new this.#transport.Agent({ keepAlive: true, maxSockets: 1 });
  }

  async send({ probe: { method }, target, headers, body, readsBody }: Outgoing): Promise<Page> {
    const wait = this.#nextAt - monotonicMs();
    if (wait > 0) await sleep(Math.ceil(wait));
    this.#nextAt = monotonicMs() + 1000 / this.perSecond;
    const path = withoutQuery(target);
    const page = await new Promise<Page>((resolve, reject) => {
      const request = this.#transport.request(this.url, { agent: this.#agent, method, path: target, headers });
      const timer = setTimeout(
        () => request.destroy(new Error(`no answer in ${TIMEOUT_MS / 1000} seconds`)),
        TIMEOUT_MS,
      );
      request.on('response', (response) => resolve(readPage(response, readsBody && !this.#endless.has(path))));
      request.on('error', reject);
      request.on('close', () => clearTimeout(timer));
      if (body !== undefined) request.setHeader('content-length', body.length);
      request.end(body);
    });
    if (readsBody && !page.isWhole) this.#endless.add(path);
    return page;
  }

  /** A later request opens a new connection. */
  close(): void {
    this.#agent.destroy();
  }
}
