import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Next } from '../../container/node/node-call.js';
import type { RoutedMessage } from '../../container/node/node-request.js';
import type { Options } from '../../core/options.js';
import { ServletException } from '../../servlet/exceptions.js';
import { mountedUrls } from './request-urls.js';
import { emitAgain } from './server-listeners.js';
import { MiddlewareHost, type Controls } from './middleware-host.js';
import type { FrameworkAdapter } from './framework-exchange.js';

export interface Middleware extends Controls {
  (req: IncomingMessage, res: ServerResponse, next: Next): void;
}

/** `@fastify/middie`, which NestJS uses for `app.use`, copies these from Fastify's request. */
function isUnderFastify(req: RoutedMessage): boolean {
  return req.baseUrl === undefined && Object.hasOwn(req, 'ips') && Object.hasOwn(req, 'log');
}

function isExpressApplication(listener: object): boolean {
  return 'handle' in listener && 'settings' in listener;
}

class ExpressAdapter implements FrameworkAdapter {
  /** Whether `next` leads to the top-level router, which matches the whole URL again. */
  #isAtTop: boolean;

  constructor(
    readonly request: RoutedMessage,
    private readonly res: ServerResponse,
    private readonly next: Next,
  ) {
    this.#isAtTop = request.baseUrl === '' && request.route === undefined && request.url?.[0] === '/';
  }

  get hidesRequest(): boolean {
    return isUnderFastify(this.request);
  }

  get ownsListener(): FrameworkAdapter['ownsListener'] {
    return this.request.baseUrl === undefined ? undefined : isExpressApplication;
  }

  proceed(): void {
    this.#isAtTop = false;
    this.next();
  }

  restart(): void {
    if (this.#isAtTop) return this.proceed();
    if (emitAgain(this.request, this.res)) return;
    throw new ServletException(
      'the request cannot be routed again, because it has no server. Mount webxml with a plain app.use',
    );
  }

  release(): void {}

  /** A bare `next` may ignore its argument, and would then run the routes unguarded. */
  fail(error: Error): void {
    if (this.request.originalUrl !== undefined) this.next(error);
    else this.res.writeHead(500).end();
  }
}

/**
 * Express changes the prototype of each `req` and `res`, which makes every later property access slow in V8. Deleting
 * a property and adding it again switches these two objects to a faster representation. Their values stay the same.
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
  const host = await MiddlewareHost.open(app, options);
  function webxml(req: RoutedMessage, res: ServerResponse, next: Next): void {
    if (req.baseUrl !== undefined) makeDictionaries(req, res);
    const { url = '', originalUrl = url } = req;
    // Fastify has chosen the route already, and its `originalUrl` is the URL by which it did so.
    const urls = mountedUrls(originalUrl, req.baseUrl, isUnderFastify(req) ? originalUrl : url);
    host.admit(req, res, urls, new ExpressAdapter(req, res, next));
  }
  return Object.assign(webxml, { attach: host.attach, upgrade: host.upgrade, close: host.close });
}
