import { randomBytes } from 'node:crypto';
import type { AddressInfo } from 'node:net';
import type { Request } from '../../servlet/request.js';
import type { BridgeKey } from './key.js';

export const TICKET_HEADER = 'Webxml-Bridge';

/** The connection as the client made it. Tomcat's connector shows this in place of its own. */
export interface ClientFacts {
  readonly remoteAddress: string;
  readonly remotePort: number;
  readonly localAddress: string;
  readonly localPort: number;
  readonly protocol: string;
  readonly scheme: string;
  readonly serverPort: number;
  /** The headers that the hop to Tomcat may add or change, as the client sent them. */
  readonly headers: Readonly<Record<string, string | null>>;
  readonly isProbe?: true;
}

/** A request that is on its way through Tomcat. Only for such a one may Tomcat call Node. */
export class Ticket {
  /** Objects that stay on Node. Java passes them on by their index. */
  readonly keptOnNode: unknown[] = [];
  isClientGone = false;
  readonly onClientGone = new Set<() => void>();

  /** @param request Absent for a probe. */
  constructor(
    readonly number: number,
    readonly header: string,
    readonly request: Request | undefined,
  ) {}
}

/** Signs a ticket for each request to Tomcat, and knows which of them are still open. */
export class Tickets {
  readonly instance = randomBytes(16).toString('base64url');
  readonly open = new Map<number, Ticket>();
  highest = 0;

  constructor(
    private readonly key: BridgeKey,
    private readonly version: string,
  ) {}

  /** @param callback Where Tomcat is to call. It is signed too, so nobody else can name an address. */
  issue(method: string, target: string, client: ClientFacts, callback: AddressInfo, request?: Request): Ticket {
    const number = ++this.highest;
    const fields = { instance: this.instance, number, host: callback.address, port: callback.port, ...client };
    const payload = Buffer.from(JSON.stringify(fields)).toString('base64url');
    const signed = `ticket ${this.version} ${payload} ${method} ${target.includes('?') ? target : `${target}?`}`;
    const ticket = new Ticket(
      number,
      `${this.version}.${payload}.${this.key.sign(signed).toString('base64url')}`,
      request,
    );
    this.open.set(number, ticket);
    return ticket;
  }

  close(ticket: Ticket): void {
    this.open.delete(ticket.number);
    if (!ticket.isClientGone) return;
    for (const listener of ticket.onClientGone) listener();
  }
}
