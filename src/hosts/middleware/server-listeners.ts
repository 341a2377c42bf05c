// A request reaches middleware only through the framework's own listener. These are the server's other ways in.
import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import type { Log } from '../../core/log.js';

const REQUEST_EVENTS = new Set<unknown>(['request', 'checkContinue', 'checkExpectation']);
const UPGRADE_EVENTS = new Set<unknown>(['upgrade', 'connect']);

interface ServerGuard {
  request(req: IncomingMessage, res: ServerResponse, emit: () => void): void;
  upgrade(req: IncomingMessage, socket: Duplex, emit: () => void): void;
}

/** Replaces `emit`, because a library such as socket.io removes all listeners and puts its own first. */
export function guardEvents(server: EventEmitter, guard: ServerGuard): void {
  const emit = server.emit.bind(server);
  server.emit = (event: string | symbol, ...args: unknown[]): boolean => {
    const isRequest = REQUEST_EVENTS.has(event);
    if ((!isRequest && !UPGRADE_EVENTS.has(event)) || server.listenerCount(event) === 0) return emit(event, ...args);
    const [req, second] = args as [IncomingMessage, unknown];
    const goOn = (): void => void emit(event, ...args);
    if (isRequest) guard.request(req, second as ServerResponse, goOn);
    else guard.upgrade(req, second as Duplex, goOn);
    return true;
  };
}

/** Hands a request to its server's listeners again, which is the one way to the top of any stack. */
export function emitAgain(req: IncomingMessage, res: ServerResponse): boolean {
  return serverOf(req)?.emit('request', req, res) ?? false;
}

export function serverOf(req: IncomingMessage): EventEmitter | undefined {
  return (req.socket as { server?: EventEmitter }).server;
}

/** Warns once for each server that has a listener which can answer a request before the filters see it. */
export class ListenerCheck {
  /** The listeners that `upgrade` made, and the servers that need no further look. */
  readonly #guarded = new WeakSet<object>();
  /** How many `upgrade` listeners each server had at the last look. */
  readonly #upgradeCounts = new WeakMap<EventEmitter, number>();

  constructor(private readonly log: Log) {}

  noteGuarded(listenerOrServer: object): void {
    this.#guarded.add(listenerOrServer);
  }

  /** @param isFrameworks Whether a listener is known to lead to the middleware. Absent where that cannot be told. */
  inspect(server: EventEmitter, isFrameworks: ((listener: object) => boolean) | undefined): void {
    const count = server.listenerCount('upgrade');
    if (this.#upgradeCounts.get(server) === count || this.#guarded.has(server)) return;
    this.#upgradeCounts.set(server, count);
    const isUnguarded = (listener: object): boolean => !this.#guarded.has(listener) && !isFrameworks?.(listener);
    const events = ['request', 'upgrade'].filter((event) => {
      const listeners = server.listeners(event);
      return (event === 'upgrade' || isFrameworks || listeners.length > 1) && listeners.some(isUnguarded);
    });
    if (events.length === 0) return;
    this.#guarded.add(server);
    const code = 'LISTENER_UNGUARDED';
    const message =
      `${code}: the server has another listener for ${events.map((event) => `"${event}"`).join(' and ')}, such as socket.io adds. ` +
      'What it answers meets no filter. Fix: Call guard.attach(server), or fastify.webxml.attach(server).';
    this.log({ level: 'warning', message, details: { code } });
  }
}
