import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Next } from '../../container/node/node-call.js';
import type { RoutedMessage } from '../../container/node/node-request.js';
import type { Options } from '../../core/options.js';
import { ServletException } from '../../servlet/exceptions.js';
import { emitAgain, Gate, type Controls } from './gate.js';
import type { Stop } from './passage.js';

export interface Middleware extends Controls {
  (req: IncomingMessage, res: ServerResponse, next: Next): void;
}

class ExpressStop implements Stop {
  /** Whether `next` leads to a router that looks at the whole URL again. */
  #isAtTop: boolean;

  constructor(
    readonly request: RoutedMessage,
    private readonly res: ServerResponse,
    private readonly next: Next,
  ) {
    this.#isAtTop = request.baseUrl === '' && request.route === undefined;
  }

  proceed(): void {
    this.#isAtTop = false;
    this.next();
  }

  restart(): void {
    if (this.#isAtTop) return this.proceed();
    if (emitAgain(this.request, this.res)) return;
    throw new ServletException('the request has no server that could route it anew: mount webxml with a plain app.use');
  }

  release(): void {}

  /** A bare `next` may ignore its argument, and would then run the routes unguarded. */
  fail(error: Error): void {
    if (this.request.originalUrl !== undefined) this.next(error);
    else this.res.writeHead(500).end();
  }
}

/**
 * Reads an application, and gives its valves, constraints and filters as `(req, res, next)` middleware.
 * Rejects with an error whose `findings` list every reason why it cannot start.
 */
export async function filters(app: string, options: Options = {}): Promise<Middleware> {
  const gate = await Gate.open(app, options);
  function webxml(req: RoutedMessage, res: ServerResponse, next: Next): void {
    gate.admit(req, res, req.originalUrl ?? req.url ?? '', new ExpressStop(req, res, next));
  }
  return Object.assign(webxml, { upgrade: gate.upgrade, close: gate.close });
}
