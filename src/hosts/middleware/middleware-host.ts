import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { planToRun } from '../../application/plan-application.js';
import type { RunningServlet } from '../../container/classes/running-servlet.js';
import { EVERY_METHOD } from '../../container/node/handler-servlet.js';
import type { ServletView } from '../../container/node/servlet-view.js';
import type { Hosting } from '../../container/runtime/hosting.js';
import { ownRequest } from '../../container/runtime/own-request.js';
import type { Plan } from '../../container/plan/plan.js';
import { startEngine, type Engine } from '../../container/runtime/start.js';
import { requestedPath } from '../../container/static/dispatched.js';
import { andThen, orElse } from '../../core/awaitable.js';
import { UsageError } from '../../core/errors.js';
import type { Options } from '../../core/options.js';
import { quote } from '../../core/printable.js';
import { DEFAULT_SERVLET_CLASS } from '../../descriptor/model.js';
import { ServletException } from '../../servlet/exceptions.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import { handleUnlessReset } from '../node-exchange.js';
import { extensionEscapes } from './extension-escapes.js';
import { FrameworkExchange, type MiddlewareSettings, type FrameworkAdapter } from './framework-exchange.js';
import { recoverBody } from './parsed-body.js';
import { targetToJudge, type RequestUrls } from './request-urls.js';
import { declaresBody, MOST_RETURNED_BYTES } from './returned-body.js';
import { guardEvents, ListenerCheck, serverOf } from './server-listeners.js';
import { afterEarlierResponses, Handshake, type UpgradeListener } from './upgrade.js';

/** The methods that the middleware has in every framework. */
export interface Controls {
  /** Runs the filters before every listener of a server, including those that libraries such as socket.io add. */
  attach(this: void, server: EventEmitter): void;
  /** Wraps a listener of the server's `upgrade` event, so that it gets only the handshakes that the filters admit. */
  upgrade(this: void, listener: UpgradeListener): UpgradeListener;
  /** Runs every `destroy`, and closes the store. */
  close(this: void): Promise<void>;
}

const ROUTES: RunningServlet = {
  methods: EVERY_METHOD,
  routesItself: true,
  service(request, response) {
    if (request.getDispatcherType() === 'INCLUDE') {
      throw new ServletException(`${quote(requestedPath(request))} is no file, and a route cannot be included`);
    }
    return (ownRequest(request).exchange as FrameworkExchange | Handshake).handOver(request, response);
  },
};

const HOSTING: Hosting = {
  needs: ({ kind }) => kind === 'filter' || kind === 'valve',
  unmapped: ROUTES,
  async servlet({ status, declaration, builtIn }, runtime, root) {
    if (status === 'bound' || status === 'skipped') return undefined;
    const { pages = [] } = (await builtIn?.surveyPages?.()) ?? {};
    const runnable = new Set(pages.filter((page) => page.status !== 'unported').map((page) => page.path));
    if (builtIn && runnable.size > 0) {
      // A page runs as a view, a login page or an error page. A request for it still goes to the routes.
      const views = await builtIn.create(runtime, root);
      const isView = (request: HttpServletRequest): boolean =>
        request.getDispatcherType() !== 'REQUEST' && runnable.has(declaration.jspFile?.text ?? requestedPath(request));
      return {
        ...ROUTES,
        service: (request, response) => (isView(request) ? views : ROUTES).service(request, response),
      };
    }
    if (!builtIn || declaration.className.text !== DEFAULT_SERVLET_CLASS) return ROUTES;
    // A login page or an error page that is a file needs no route.
    const files = await builtIn.create(runtime, root);
    return {
      ...ROUTES,
      service(request, response) {
        const isFile =
          request.getDispatcherType() !== 'REQUEST' && root.find(requestedPath(request))?.isDirectory === false;
        // A filter that asks for this servlet by name skips the guards behind it, trusting that only files are served.
        const { route, running } = ownRequest(request).dispatch;
        const isByName = request.getDispatcherType() === 'FORWARD' && running !== route;
        return (isFile || isByName ? files : ROUTES).service(request, response);
      },
    };
  },
};

function settingsOf({ options, classes, hostValves, contextValves, filters, deployment }: Plan): MiddlewareSettings {
  const { scheme, secure, proxyName, maxPostSize } = deployment.server.connector;
  const traits = [...hostValves, ...contextValves, ...filters].flatMap(({ configured }) => configured?.traits ?? []);
  const facets = traits.flatMap(({ sets = [] }) => sets);
  const hasOwnFilters = classes.some(
    ({ kind, implementation }) => (kind === 'filter' || kind === 'valve') && implementation.form === 'module',
  );
  return {
    // A user's filter may wrap the body, and the first byte has to wait for a store to save the session.
    pipes: hasOwnFilters || options.store !== undefined,
    hasOwnFilters,
    isObserved: traits.some(({ observes }) => observes),
    maxFormBytes: maxPostSize < 0 ? MOST_RETURNED_BYTES : Math.min(maxPostSize, MOST_RETURNED_BYTES),
    findsClient:
      Boolean(scheme === 'https' || secure || proxyName) ||
      facets.some((facet) => facet === 'address' || facet === 'scheme' || facet === 'host'),
  };
}

/** An application's valves, constraints and filters, in front of a framework's routes. */
export class MiddlewareHost implements Controls {
  readonly #settings: MiddlewareSettings;
  readonly #listeners: ListenerCheck;
  readonly #admittedHandshakes = new WeakSet<IncomingMessage>();

  private constructor(private readonly engine: Engine) {
    this.#settings = settingsOf(engine.plan);
    this.#listeners = new ListenerCheck(engine.log);
  }

  static async open(app: string, options: Options): Promise<MiddlewareHost> {
    if ((options.fallback ?? options.withTomcat) !== undefined) {
      throw new UsageError(
        `${options.fallback === undefined ? 'withTomcat' : 'fallback'} is for serve and load: behind the middleware, the framework answers every request`,
      );
    }
    const plan = await planToRun(app, options);
    return new MiddlewareHost(
      await startEngine({ ...plan, findings: [...plan.findings, ...extensionEscapes(plan)] }, HOSTING),
    );
  }

  admit(req: IncomingMessage, res: ServerResponse, urls: RequestUrls, adapter: FrameworkAdapter): void {
    const earlier: unknown = req.webxml;
    const begun = FrameworkExchange.begun(earlier, this.#settings);
    if (begun) return this.#admitAgain(begun, urls, adapter);
    const server = serverOf(req);
    if (server) this.#listeners.inspect(server, adapter.ownsListener);

    const { original, routed } = urls;
    const isOriginalOutside = this.#isOutside(original);
    const isOutside = isOriginalOutside && (routed === original || this.#isOutside(routed));
    // Another application's middleware has given the request its view.
    if (isOutside && earlier) return adapter.proceed(req.webxml);
    const target = isOutside ? original : isOriginalOutside ? routed : targetToJudge(urls);
    const exchange = new FrameworkExchange(req, res, target, routed, this.#settings, adapter);
    if (isOutside) return this.#passOutside(exchange);
    if ((req.readableEnded || (req.readableDidRead && !earlier)) && declaresBody(req)) {
      const body = recoverBody(req);
      if (!body) return adapter.fail(this.#mountedTooLate());
      exchange.useParsedBody(body);
    }
    handleUnlessReset(this.engine.container, exchange);
  }

  /** Warns of the server's other listeners now, and not only at the first request. */
  inspect(server: EventEmitter, ownsListener: FrameworkAdapter['ownsListener']): void {
    this.#listeners.inspect(server, ownsListener);
  }

  readonly upgrade: Controls['upgrade'] = (listener) => {
    const guarded: UpgradeListener = (req, socket, head) =>
      this.#admitHandshake(req, socket, () => listener(req, socket, head));
    this.#listeners.noteGuarded(guarded);
    return guarded;
  };

  readonly attach: Controls['attach'] = (server) => {
    this.#listeners.noteGuarded(server);
    guardEvents(server, {
      request: (req, res, emit) => {
        const url = req.url ?? '';
        this.admit(
          req,
          res,
          { original: url, routed: url },
          {
            request: req,
            hidesRequest: true,
            proceed: emit,
            restart: emit,
            release: () => undefined,
            fail: () => void res.writeHead(500).end(),
          },
        );
      },
      upgrade: (req, socket, emit) => this.#admitHandshake(req, socket, emit),
    });
  };

  readonly close: Controls['close'] = () => this.engine.close();

  /** The URL may have been rewritten since the filters ran, as between `attach` and the mounted middleware. */
  #admitAgain(exchange: FrameworkExchange, { routed }: RequestUrls, adapter: FrameworkAdapter): void {
    const { ambiguity, reportRefusal } = this.engine.container.parts;
    const own = ownRequest(exchange.request);
    const isJudged = routed === exchange.routedTarget || own.dispatch.type !== 'REQUEST';
    const reason = isJudged ? undefined : ambiguity?.refusalOfTarget(own, routed);
    if (!reason) return exchange.resume(adapter);
    reportRefusal(own, { by: 'container', at: reason.at, status: 400, reason, enforced: true });
    adapter.release();
    own.response.sendError(400);
  }

  #passOutside(exchange: FrameworkExchange): void {
    const { container } = this.engine;
    const { completion } = container.parts;
    const own = container.locate(exchange);
    void orElse(
      () => andThen(exchange.passOutside(own), () => completion.afterSuccess(own)),
      (thrown) => completion.afterFailure(own, thrown),
    );
  }

  #admitHandshake(req: IncomingMessage, socket: Duplex, accept: () => void): void {
    if (this.#admittedHandshakes.has(req)) return accept();
    const { container } = this.engine;
    const admitted = (): void => {
      this.#admittedHandshakes.add(req);
      accept();
    };
    afterEarlierResponses(socket, () => {
      const handshake = new Handshake(req, socket, admitted);
      if (!this.#isOutside(handshake.target)) return handleUnlessReset(container, handshake);
      const own = container.locate(handshake);
      const view = req.webxml as ServletView | undefined;
      handshake.letThrough(view ?? { request: own, response: own.response });
    });
  }

  #isOutside(target: string): boolean {
    return this.engine.container.parts.ambiguity?.isOutside(target) ?? false;
  }

  #mountedTooLate(): Error {
    const code = 'BODY_ALREADY_READ';
    const message = `${code}: the request's body was read before webxml's filters could see it. Fix: Mount webxml before any body parser.`;
    this.engine.log({ level: 'error', message, details: { code } });
    return Object.assign(new Error(message), { code });
  }
}
