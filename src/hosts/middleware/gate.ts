import type { IncomingMessage, ServerResponse } from 'node:http';
import { planToRun } from '../../application/plan-application.js';
import type { RunningServlet } from '../../container/classes/running-servlet.js';
import { EVERY_METHOD } from '../../container/node/handler-servlet.js';
import type { Hosting } from '../../container/runtime/hosting.js';
import { ownRequest } from '../../container/runtime/own-request.js';
import type { Plan } from '../../container/plan/plan.js';
import { startEngine, type Engine } from '../../container/runtime/start.js';
import { requestedPath } from '../../container/static/dispatched.js';
import { UsageError } from '../../core/errors.js';
import type { Options } from '../../core/options.js';
import { quote } from '../../core/printable.js';
import { DEFAULT_SERVLET_CLASS } from '../../descriptor/model.js';
import { ServletException } from '../../servlet/exceptions.js';
import { handleUnlessReset } from '../node-exchange.js';
import { extensionEscapes } from './extension-escapes.js';
import { Passage, type PassageRules, type Stop } from './passage.js';
import { declaresBody, MOST_RETURNED_BYTES } from './returned-body.js';
import { Handshake, type UpgradeListener } from './upgrade.js';

/** What the middleware of each framework offers beside being one. */
export interface Controls {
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
    return (ownRequest(request).exchange as Passage | Handshake).handOver(request, response);
  },
};

const HOSTING: Hosting = {
  needs: ({ kind }) => kind === 'filter' || kind === 'valve',
  unmapped: ROUTES,
  async servlet({ status, declaration, builtIn }, runtime, root) {
    if (status === 'bound' || status === 'skipped') return undefined;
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

function rulesOf({ options, classes, hostValves, contextValves, filters, deployment }: Plan): PassageRules {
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
export class Gate implements Controls {
  readonly #rules: PassageRules;

  private constructor(private readonly engine: Engine) {
    this.#rules = rulesOf(engine.plan);
  }

  static async open(app: string, options: Options): Promise<Gate> {
    if (options.fallback !== undefined) {
      throw new UsageError(
        'fallback is for serve and load: behind the middleware, the framework answers every request',
      );
    }
    const plan = await planToRun(app, options);
    return new Gate(await startEngine({ ...plan, findings: [...plan.findings, ...extensionEscapes(plan)] }, HOSTING));
  }

  /** @param target As the client sent it, wherever the middleware is mounted. */
  admit(req: IncomingMessage, res: ServerResponse, target: string, stop: Stop): void {
    const earlier: unknown = req.webxml;
    const begun = Passage.begun(earlier, this.#rules);
    if (begun) return begun.resume(stop);
    if (this.#isOutside(target)) return stop.proceed(undefined);
    const isConsumed = req.readableEnded || (req.readableDidRead && !earlier);
    if (isConsumed && declaresBody(req)) return stop.fail(this.#mountedTooLate());
    handleUnlessReset(this.engine.container, new Passage(req, res, target, this.#rules, stop));
  }

  readonly upgrade: Controls['upgrade'] = (listener) => (req, socket, head) => {
    const accept = (): void => listener(req, socket, head);
    if (this.#isOutside(req.url ?? '')) accept();
    else handleUnlessReset(this.engine.container, new Handshake(req, socket, accept));
  };

  readonly close: Controls['close'] = () => this.engine.close();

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

/** Hands a request to its server's listeners again, which is the one way to the top of any stack. */
export function emitAgain(req: IncomingMessage, res: ServerResponse): boolean {
  const { server } = req.socket as { server?: NodeJS.EventEmitter };
  return server?.emit('request', req, res) ?? false;
}
