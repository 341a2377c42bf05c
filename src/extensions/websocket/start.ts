// The filter that hands a handshake to its endpoint, and the sessions that come of it.
import { setTimeout as sleep } from 'node:timers/promises';
import type { PlannedEndpoint, RunningEndpoints } from '../../container/plan/extension.js';
import { ownRequest } from '../../container/runtime/own-request.js';
import type { Chain, DoFilter, Runtime } from '../../filters/definition.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import type { Listener } from '../../servlet/listeners.js';
import { CloseCodes, CloseReason } from '../../servlet/websocket/close-reason.js';
import { deployEndpoints } from './deploy.js';
import { acceptHandshake, invalidHandshake, isHandshake } from './handshake.js';
import { Logins } from './logins.js';
import type { PathMatch } from './paths.js';
import type { DeployedEndpoint, EndpointContainer } from './server-container.js';
import { Session } from './session.js';

const STOPPING = new CloseReason(CloseCodes.GOING_AWAY, 'The web application is stopping');
/** How long the endpoints and their clients have to finish when the application stops. */
const LONGEST_STOP_MS = 2000;

const NO_SOCKET = invalidHandshake(
  'the server did not hand over the connection',
  "Send no body and only Upgrade: websocket. On a server of your own, add the application's upgrade listener.",
);

export async function startEndpoints(
  planned: readonly PlannedEndpoint[],
  runtime: Runtime,
  runsModules: boolean,
): Promise<RunningEndpoints> {
  const container = await deployEndpoints(planned, runtime, runsModules);
  for (const prefix of ['javax', 'jakarta'])
    runtime.servletContext.setAttribute(`${prefix}.websocket.server.ServerContainer`, container);
  return new Endpoints(container, runtime);
}

class Endpoints implements RunningEndpoints {
  readonly listener: Listener;
  readonly #logins: Logins;
  readonly #sessions = new Set<Session>();
  #isStopping = false;

  constructor(
    private readonly container: EndpointContainer,
    private readonly runtime: Runtime,
  ) {
    this.#logins = new Logins(runtime.store.sessions);
    this.listener = this.#logins.listener;
  }

  readonly doFilter: DoFilter = (request, response, chain) => {
    const match = this.#match(request);
    return match?.target.create ? this.#upgrade(match, request, response, chain) : chain.doFilter(request, response);
  };

  statusFor(request: HttpServletRequest): 'runs' | 'unported' | undefined {
    const match = this.#match(request);
    return match && (match.target.create ? 'runs' : 'unported');
  }

  async close(): Promise<void> {
    this.#isStopping = true;
    this.#logins.close();
    const ends = [...this.#sessions].map(async (session) => {
      await session.shutDown(STOPPING);
      await session.ended;
    });
    const patience = new AbortController();
    await Promise.race([Promise.all(ends), sleep(LONGEST_STOP_MS, undefined, { signal: patience.signal })]);
    patience.abort();
  }

  #match(request: HttpServletRequest): PathMatch<DeployedEndpoint> | undefined {
    if (!isHandshake(request)) return undefined;
    return this.container.paths.match(request.getServletPath() + (request.getPathInfo() ?? ''));
  }

  async #upgrade(
    match: PathMatch<DeployedEndpoint>,
    request: HttpServletRequest,
    response: HttpServletResponse,
    chain: Chain,
  ): Promise<void> {
    const { container, runtime } = this;
    if (this.#isStopping) return response.sendError(503);
    const own = ownRequest(request);
    const { upgrade } = own.exchange;
    const handshake = await acceptHandshake(match, request, response, chain);
    if (!handshake) return undefined;
    if (runtime.standIns) {
      const note = 'a WebSocket endpoint has this path. Unless its code has run here, that may still refuse it';
      return chain.note?.(request, note);
    }
    if (!upgrade) {
      response.reset();
      return chain.refuse(request, response, 400, NO_SOCKET);
    }
    // The head leaves like any other. A filter may still change the status, and then no connection comes of it.
    own.onEnd(() => {
      const { create, sessions: peers } = match.target;
      if (!create || upgrade.socket.destroyed || own.response.getStatus() !== 101) return;
      const session = new Session(upgrade, handshake, { container, log: runtime.log, peers });
      this.#sessions.add(session);
      void session.ended.then(() => this.#sessions.delete(session));
      const httpSession = handshake.request.getHttpSession();
      if (httpSession && handshake.request.getUserPrincipal()) this.#logins.watch(session, httpSession);
      if (this.#isStopping) session.close(STOPPING);
      if (session.isOpen()) session.open(() => create(session));
    });
    return undefined;
  }
}
