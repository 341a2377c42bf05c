import { once } from 'node:events';
import net, { type AddressInfo, type Socket } from 'node:net';
import { logFailure } from '../../container/runtime/failures.js';
import type { Log } from '../../core/log.js';
import { CallConnection } from './call/connection.js';
import { MESSAGE, messageFrame, readFrames, shakeHands, TEXT, writeFrames } from './channel.js';
import type { BridgeKey } from './key.js';
import type { BridgeSettings, CallSnapshot, TomcatMessage, TomcatReport } from './messages.js';
import type { Ticket, Tickets } from './tickets.js';

const KEEP_ALIVE_MS = 10_000;

export interface CallbackHandlers {
  enrol(): { readonly settings: BridgeSettings; readonly hosts: readonly string[] };
  /** The Tomcat that enrolled has ended, or can no longer be reached. */
  lost(): void;
  /** Gives the names of all servlets that have moved. */
  report(ticket: Ticket, report: TomcatReport): Promise<readonly string[]>;
  call(ticket: Ticket, snapshot: CallSnapshot, connection: CallConnection): void;
}

/** The port on which Tomcat calls Node. A call passes every guard, so it needs the key and an open ticket. */
export class CallbackServer {
  readonly #server = net.createServer({ noDelay: true, keepAlive: true, keepAliveInitialDelay: KEEP_ALIVE_MS });
  readonly #sockets = new Set<Socket>();

  constructor(
    key: BridgeKey,
    private readonly tickets: Tickets,
    private readonly handlers: CallbackHandlers,
    private readonly log: Log,
  ) {
    this.#server.on('connection', (socket) => {
      this.#sockets.add(socket.on('error', () => undefined).once('close', () => this.#sockets.delete(socket)));
      shakeHands(socket, tickets.instance, key, () => this.#serve(socket));
    });
  }

  /** Each worker needs a port of its own, since a call belongs to the process that issued its ticket. */
  async listen(host: string): Promise<AddressInfo> {
    await once(this.#server.listen({ host, port: 0, exclusive: true }), 'listening');
    return this.#server.address() as AddressInfo;
  }

  close(): void {
    this.#server.close();
    for (const socket of this.#sockets) socket.destroy();
  }

  #serve(socket: Socket): void {
    let connection: CallConnection | undefined;
    socket.once('close', () => connection?.broken());
    const onMessage = (message: TomcatMessage): void => {
      if (message[0] === 'enrol') return this.#enrol(socket);
      if (message[0] === 'abort') return this.#logAbort(message[1]);
      if (message[0] === 'return' || message[0] === 'throw') return connection?.answered(message);
      const ticket = this.tickets.open.get(message[1]);
      // A probe's ticket is good for a report alone, and a request's for calls alone.
      if (!ticket || (message[0] === 'call') !== (ticket.request !== undefined)) return void socket.destroy();
      if (message[0] === 'report') return this.#report(socket, ticket, message[2]);
      this.handlers.call(ticket, message[2], (connection = new CallConnection(socket)));
    };
    readFrames(socket, (kind, payload) => {
      try {
        if (kind === MESSAGE) onMessage(JSON.parse(payload.toString()) as TomcatMessage);
        else connection?.answered(['return', kind === TEXT ? payload.toString('utf16le') : payload, null]);
      } catch (thrown) {
        logFailure(this.log, 'a call from Tomcat could not be read', thrown);
        socket.destroy();
      }
    });
  }

  #enrol(socket: Socket): void {
    const { highest, open } = this.tickets;
    socket.once('close', () => this.handlers.lost());
    writeFrames(socket, messageFrame(['enrolled', { ...this.handlers.enrol(), highest, open: [...open.keys()] }]));
  }

  #report(socket: Socket, ticket: Ticket, report: TomcatReport): void {
    this.handlers.report(ticket, report).then(
      (servlets) => writeFrames(socket, messageFrame(['reported', servlets])),
      () => socket.destroy(),
    );
  }

  #logAbort(reason: string): void {
    this.log({ level: 'error', message: `BRIDGE_UNANSWERABLE: ${reason}`, details: { code: 'BRIDGE_UNANSWERABLE' } });
  }
}
