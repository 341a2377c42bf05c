import type { AddressInfo } from 'node:net';
import type { MigrationParts } from '../../container/plan/plan.js';
import { Backend, type Question } from '../../container/proxy/backend.js';
import { relay } from '../../container/proxy/relay.js';
import { hasBody } from '../../container/proxy/request-headers.js';
import type { Awaitable } from '../../core/awaitable.js';
import { StartError } from '../../core/errors.js';
import { error } from '../../core/finding.js';
import { startOf } from '../../core/position.js';
import { messageOf, quote } from '../../core/printable.js';
import { encodePath } from '../../servlet/percent-encoding.js';
import { firstHeader } from '../../servlet/raw-headers.js';
import type { Request } from '../../servlet/request.js';
import { TICKET_HEADER, type ClientFacts, type Ticket, type Tickets } from './tickets.js';

/** These belong to the connection to Tomcat. The ticket carries the client's own, and the bridge puts them back. */
const RESTORED = new Set(['connection', 'keep-alive', 'expect', 'content-length']);
const DROPPED = new Set(['transfer-encoding', 'upgrade', TICKET_HEADER.toLowerCase()]);

const REINSTALL = 'Run webxml bridge, copy the jar and the key to where it says, and restart Tomcat.';
type Fault = readonly [code: string, problem: string, fix: string];
const MISSING: Fault = ['BRIDGE_MISSING', 'has no bridge', REINSTALL];
/** By the word with which the bridge refuses a ticket. */
const FAULTS: Readonly<Record<string, Fault | undefined>> = {
  version: ['BRIDGE_VERSION', 'has the bridge of another version of webxml', REINSTALL],
  'no-key': ['BRIDGE_KEY', 'cannot read its key', 'Copy webxml-bridge.key into its conf folder, and restart it.'],
  'wrong-key': [
    'BRIDGE_KEY',
    'has another key than --bridge-key names',
    'Give both the same webxml-bridge.key, and restart Tomcat.',
  ],
  late: ['BRIDGE_MISSING', 'was already running when its first application loaded the bridge', 'Restart Tomcat.'],
  unreachable: [
    'BRIDGE_UNREACHABLE',
    'cannot connect back to webxml',
    'Give --bridge-host an address of this machine that Tomcat can reach.',
  ],
  'other-application': [
    'BRIDGE_NO_APPLICATION',
    'runs no application at this context path',
    'Deploy it, or correct --context-path.',
  ],
  'not-running': [
    'BRIDGE_NO_APPLICATION',
    'has not started the application with the bridge',
    "See Tomcat's log, and the <Context>'s containerSciFilter.",
  ],
};

/** Sends requests to Tomcat, each with a ticket, and only while that Tomcat is known to have the bridge. */
export class TomcatLink {
  /** Set by whoever gets the report that a probe asks for, once that is found good. */
  readonly reported = new WeakMap<Ticket, StartError | 'accepted'>();
  readonly #backend: Backend;
  #isVerified = false;
  #verifying: Promise<void> | undefined;

  constructor(
    private readonly url: URL,
    private readonly tickets: Tickets,
    private readonly callback: AddressInfo,
    private readonly parts: MigrationParts,
  ) {
    this.#backend = new Backend(url, parts.runtime, parts.plan.options.proxyTimeout);
  }

  /** A Tomcat that has been restarted without the bridge would take every client for webxml, on loopback. */
  distrust(): void {
    this.#isVerified = false;
  }

  /** Rejects with a `StartError` that says what is wrong. */
  verify(): Promise<void> {
    return (this.#verifying ??= this.#probe().finally(() => (this.#verifying = undefined)));
  }

  forward(request: Request): Awaitable<void> {
    if (this.#isVerified) return this.#relay(request);
    return this.verify().then(
      () => this.#relay(request),
      (thrown: unknown) => this.#giveUp(request, thrown),
    );
  }

  async #relay(request: Request): Promise<void> {
    const { exchange, response, dispatch } = request;
    const target = dispatch.query === null ? dispatch.uri : `${dispatch.uri}?${dispatch.query}`;
    const { headers, restored } = headersOf(request);
    const ticket = this.tickets.issue(exchange.method, target, factsOf(request, restored), this.callback, request);
    const question: Question = {
      method: exchange.method,
      target,
      headers: [...headers, TICKET_HEADER, ticket.header],
      content: hasBody(request) ? request.body.content() : undefined,
      isHandshake: exchange.upgrade !== undefined,
      intercept: (status, answered) => status === 403 && this.#isRefusal(request, firstHeader(answered, TICKET_HEADER)),
    };
    try {
      await relay(this.#backend, question, request, response, this.parts.runtime.log);
      ticket.isClientGone = response.error !== undefined;
    } catch (thrown) {
      ticket.isClientGone = true;
      throw thrown;
    } finally {
      this.tickets.close(ticket);
    }
  }

  #isRefusal(request: Request, word: string | null): boolean {
    if (word === null) return false;
    if (word !== 'other-application') this.#giveUp(request, this.#failure(word));
    else {
      const message = 'Tomcat would give the request to another of its applications or hosts';
      const reason = { code: 'FALLBACK_OTHER_CONTEXT', message, fix: 'Ask Tomcat itself for its other applications.' };
      this.parts.reportRefusal(request, { by: 'container', at: undefined, status: 404, reason, enforced: true });
      request.response.sendError(404);
    }
    return true;
  }

  #giveUp({ response }: Request, thrown: unknown): void {
    if (!(thrown instanceof StartError)) throw thrown;
    for (const { code, message, fix } of thrown.findings) {
      this.parts.runtime.log({
        level: 'error',
        message: `${code}: ${message}. Fix: ${fix}`,
        details: { code, status: 502 },
      });
    }
    response.sendError(502);
  }

  /** A Tomcat without the bridge answers this with 404, and runs none of the application's filters. */
  async #probe(): Promise<void> {
    const { deployment, options } = this.parts.plan;
    const { address, port } = this.callback;
    const target = `${encodePath(deployment.contextPath)}/WEB-INF/webxml-bridge`;
    const ends = { remoteAddress: address, remotePort: port, localAddress: address, localPort: port, serverPort: port };
    const facts = { ...ends, protocol: 'HTTP/1.1', scheme: 'http', headers: {}, isProbe: true } as const;
    const ticket = this.tickets.issue('GET', target, facts, this.callback);
    const host = options.virtualHost ?? deployment.server.hostNames?.own[0] ?? this.url.host;
    const headers = ['Host', host, TICKET_HEADER, ticket.header];
    const answer = await this.#backend
      .ask({ method: 'GET', target, headers, content: undefined, isHandshake: false })
      .answer.catch((thrown: NodeJS.ErrnoException) => {
        throw this.#error([
          'PROXY_FAILED',
          `does not answer: ${messageOf(thrown) || thrown.code}`,
          'Start it, or correct its URL.',
        ]);
      })
      .finally(() => this.tickets.close(ticket));
    if ('body' in answer) answer.body.resume();
    // Only the report counts, since it came over a connection that has proved the key.
    const outcome = this.reported.get(ticket) ?? this.#failure(firstHeader(answer.headers, TICKET_HEADER));
    if (outcome !== 'accepted') throw outcome;
    this.#isVerified = true;
  }

  #failure(word: string | null): StartError {
    if (word === null) return this.#error(MISSING);
    return this.#error(
      FAULTS[word] ?? [
        'BRIDGE_KEY',
        `has refused a ticket as ${quote(word)}`,
        'Let nothing between the two change or repeat requests.',
      ],
    );
  }

  #error([code, problem, fix]: Fault): StartError {
    const at = startOf(this.parts.plan.deployment.descriptor.file);
    return new StartError([error(code, at, `the Tomcat at ${this.url.origin} ${problem}`, fix)]);
  }
}

/** Forwarding headers pass as they came, since Tomcat knows the real peer and decides itself whom to believe. */
function headersOf({ rawHeaders, exchange }: Request): { headers: string[]; restored: ClientFacts['headers'] } {
  const headers: string[] = [];
  const restored: Record<string, string | null> = { connection: null, 'content-length': null };
  let hasHost = false;
  for (let index = 0; index < rawHeaders.length; index += 2) {
    const [name = '', value = ''] = [rawHeaders[index], rawHeaders[index + 1]];
    const folded = name.toLowerCase();
    hasHost ||= folded === 'host';
    if (RESTORED.has(folded)) restored[folded] = value;
    else if (!DROPPED.has(folded)) headers.push(name, value);
  }
  if (hasHost) return { headers, restored };
  const { localAddress, localPort } = exchange;
  const host = `${localAddress.includes(':') ? `[${localAddress}]` : localAddress}:${localPort}`;
  return { headers: ['Host', host, ...headers], restored: { ...restored, host: null } };
}

function factsOf({ exchange, endpoints }: Request, headers: ClientFacts['headers']): ClientFacts {
  const { remoteAddress, remotePort, localAddress, localPort, protocol } = exchange;
  const { scheme, serverPort } = endpoints;
  return { remoteAddress, remotePort, localAddress, localPort, protocol, scheme, serverPort, headers };
}
