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
    this.#isAtTop = request.baseUrl === '' && request.route === undefined && request.url?.[0] === '/';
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
 * Express changes the prototype of each `req` and `res`. From then on V8 makes a new hidden class for every property
 * that is added, and no inline cache ever hits. Deleting a property turns the object into a dictionary, all of which
 * share one class: that saves more time than the filters take.
 */
function makeDictionaries(req: Partial<IncomingMessage>, res: Partial<ServerResponse>): void {
  const { url } = req;
  const { sendDate } = res;
  delete req.url;
  delete res.sendDate;
  req.url = url;
  res.sendDate = sendDate;
}

/**
 * Reads an application, and gives its valves, constraints and filters as `(req, res, next)` middleware.
 * Rejects with an error whose `findings` list every reason why it cannot start.
 */
export async function filters(app: string, options: Options = {}): Promise<Middleware> {
  const gate = await Gate.open(app, options);
  function webxml(req: RoutedMessage, res: ServerResponse, next: Next): void {
    if (req.baseUrl !== undefined) makeDictionaries(req, res);
    gate.admit(req, res, req.originalUrl ?? req.url ?? '', new ExpressStop(req, res, next));
  }
  return Object.assign(webxml, { upgrade: gate.upgrade, close: gate.close });
}
