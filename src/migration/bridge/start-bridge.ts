import { once } from 'node:events';
import net from 'node:net';
import { ClassResolver } from '../../container/classes/resolver.js';
import type { MigrationParts, PlannedServlet, RunningMigration } from '../../container/plan/plan.js';
import { isOnLoopback } from '../../container/proxy/backend-url.js';
import { StartError, UsageError } from '../../core/errors.js';
import { error, isError, type Finding } from '../../core/finding.js';
import { startOf } from '../../core/position.js';
import { messageOf, quote } from '../../core/printable.js';
import { findCharset, UTF_8 } from '../../java/charsets.js';
import { Listeners } from '../../servlet/listeners.js';
import type { Scope } from '../../servlet/scope.js';
import { SessionManager } from '../../servlet/session-manager.js';
import type { PageReasons } from '../pages.js';
import { bridgedContext, type TomcatContext } from './call/context.js';
import { runCall, type CallSetting, type CallTarget } from './call/run-call.js';
import { CallbackServer, type CallbackHandlers } from './callback-server.js';
import { lostGuards } from './controller-guards.js';
import { frontControllersOf } from './declared-layout.js';
import { BridgeKey } from './key.js';
import type { Layout } from './layout.js';
import type { TomcatReport } from './messages.js';
import { madeDeclaration, whyInJava } from './placement.js';
import { announceBridge, mismatches } from './report.js';
import { Targets } from './targets.js';
import { Tickets } from './tickets.js';
import { TomcatLink } from './tomcat-link.js';
import { readJavaSources } from './tomcat/java-sources.js';
import { ManagedTomcat } from './tomcat/managed-tomcat.js';

export interface BridgePlan {
  readonly routes: readonly PlannedServlet[];
  readonly pageReasons: PageReasons;
  readonly layout: Layout;
  /** Those of `--bind`, `--skip` and `--front-controller` that the descriptor does not have. */
  readonly unknownNames: readonly string[];
}

export async function startBridge(parts: MigrationParts, planned: BridgePlan): Promise<RunningMigration> {
  const { plan, runtime } = parts;
  if (runtime.standIns) {
    // `explain` runs the descriptor's rules itself for what has moved, in Tomcat's place.
    return {
      intercept: ({ dispatch }) => (plan.migration?.reasonsFor(dispatch.route).length ? () => undefined : undefined),
      errorPages: plan.deployment.descriptor.errorPages,
      servlet: () => undefined,
      announce: () => undefined,
    };
  }
  const bridge = new RunningBridge(parts, planned);
  const link = await bridge.start();
  return {
    intercept: (request) => () => link.forward(request),
    errorPages: [],
    // Every servlet is reached through Tomcat's guards, never through webxml's own chain.
    servlet: () => ({ methods: [], service: (_request, response) => response.sendError(503) }),
    announce: () => bridge.announce(),
  };
}

class RunningBridge implements CallbackHandlers {
  readonly #servlets = new Map<string, CallTarget>();
  readonly #routes = new Map<string, CallTarget>();
  readonly #tomcatContext: TomcatContext = { servletNames: new Set(), attributes: [] };
  readonly #setting: CallSetting;
  readonly #targets: Targets;
  /** The descriptor's servlets, and then those that only Tomcat knew of. */
  readonly #planned: PlannedServlet[];
  readonly #hosts: Set<string>;
  #link: TomcatLink | undefined;
  #report: TomcatReport | undefined;
  #origin = '';

  constructor(
    private readonly parts: MigrationParts,
    private readonly bridgePlan: BridgePlan,
  ) {
    const { plan, runtime } = parts;
    const { deployment, tomcat } = plan;
    const { connector, context, hostNames } = deployment.server;
    const shared = new Set(plan.options.share);
    const servletContext = bridgedContext(runtime.servletContext, this.#tomcatContext, shared);
    // Tomcat's own listeners hear of requests and sessions, and the sessions are Tomcat's too.
    const listeners = new Listeners(() => undefined);
    const sessions = new SessionManager(deployment, runtime.store.sessions, servletContext, listeners);
    const uriCharset = findCharset(connector.URIEncoding) ?? UTF_8;
    const { descriptor } = deployment;
    const scope: Scope = {
      tomcat,
      descriptor,
      connector,
      context,
      uriCharset,
      servletContext,
      sessions,
      listeners,
      authenticator: undefined,
    };
    this.#setting = { scope, shared, log: runtime.log };
    this.#targets = new Targets(parts, scope, bridgePlan.pageReasons);
    this.#planned = [...plan.servlets];
    this.#hosts = new Set(hostNames?.own);
  }

  async start(): Promise<TomcatLink> {
    const { plan, runtime } = this.parts;
    // A module that cannot be loaded is reported before the long wait for Tomcat.
    for (const servlet of plan.servlets) await this.#add(servlet);
    for (const route of this.bridgePlan.routes)
      this.#routes.set(route.declaration.name.text, await this.#targets.create(route, true));
    const { url, keyFile } = await this.#findTomcat();
    this.#origin = url.origin;
    const key = BridgeKey.read(keyFile);
    const tickets = new Tickets(key, readJavaSources().version);
    const server = new CallbackServer(key, tickets, this, runtime.log);
    runtime.onDestroy(() => server.close());
    const host = plan.options.bridgeHost ?? (await addressFacing(url));
    const callback = await server.listen(host).catch((thrown: unknown) => {
      throw new UsageError(`--bridge-host: webxml cannot listen on ${quote(host)}: ${messageOf(thrown)}`);
    });
    const link = (this.#link = new TomcatLink(url, tickets, callback, this.parts));
    await link.verify();
    await this.#targets.loadOnStartup();
    if (!/^(?:127\.|::1$)/.test(callback.address)) {
      const message = `BRIDGE_UNENCRYPTED: Tomcat calls webxml at ${callback.address}, and requests and sessions cross unencrypted. Fix: Run both on one machine, or on a network that you trust.`;
      runtime.log({ level: 'warning', message, details: { code: 'BRIDGE_UNENCRYPTED' } });
    }
    return link;
  }

  async #findTomcat(): Promise<{ url: URL; keyFile: string }> {
    const { plan, runtime } = this.parts;
    const { withTomcat, fallback = '', bridgeKey = '' } = plan.options;
    if (withTomcat === undefined) return { url: new URL(fallback), keyFile: bridgeKey };
    const managed = await ManagedTomcat.start(withTomcat, plan.deployment, plan.options, runtime.log);
    runtime.onDestroy(() => managed.close());
    return { url: new URL(managed.url), keyFile: managed.keyFile };
  }

  async #add(servlet: PlannedServlet): Promise<void> {
    if (!servlet.declaration.enabled || whyInJava(servlet, this.parts.plan) !== undefined) return;
    this.#servlets.set(servlet.declaration.name.text, await this.#targets.create(servlet, false));
  }

  enrol: CallbackHandlers['enrol'] = () => {
    const { plan } = this.parts;
    const { share = [], role: roles = [], unlisted = [], bind = {} } = plan.options;
    const settings = {
      contextPath: plan.deployment.contextPath,
      servlets: [...this.#servlets.keys()],
      routes: [...this.#routes.keys()],
      frontControllers: frontControllersOf(plan),
      shared: share,
      roles,
      unlisted,
      wantsGuards: this.#routes.size > 0 || Object.keys(bind).length > 0 || this.bridgePlan.unknownNames.length > 0,
    };
    return { settings, hosts: [...this.#hosts] };
  };

  lost(): void {
    this.#link?.distrust();
  }

  report: CallbackHandlers['report'] = async (ticket, report) => {
    try {
      await this.#accept(report);
      this.#link?.reported.set(ticket, 'accepted');
    } catch (thrown) {
      this.#link?.reported.set(
        ticket,
        thrown instanceof StartError
          ? thrown
          : new StartError([
              error(
                'CLASS_LOAD_FAILED',
                startOf(this.parts.plan.deployment.descriptor.file),
                messageOf(thrown),
                'Correct the option.',
              ),
            ]),
      );
    }
    return [...this.#servlets.keys()];
  };

  call: CallbackHandlers['call'] = (ticket, snapshot, connection) => {
    const target = snapshot.route === null ? this.#servlets.get(snapshot.servlet) : this.#routes.get(snapshot.route);
    if (!target) return connection.breakOff();
    this.#tomcatContext.attributes = snapshot.state.contextAttributes;
    void runCall(target, ticket, snapshot, connection, this.#setting);
  };

  /** Runs again after each restart of Tomcat, which may have brought another application. */
  async #accept(report: TomcatReport): Promise<void> {
    const { plan, runtime } = this.parts;
    const isFirst = !this.#report;
    if (isFirst) await this.#addUndeclared(report);
    const moved = new Set(this.#servlets.keys());
    const findings = [
      ...mismatches(plan, report, moved, this.bridgePlan.unknownNames),
      ...lostGuards(plan, report, moved, this.bridgePlan.layout),
    ];
    if (findings.some(isError)) throw new StartError(findings.filter(isError));
    const isNew = ({ message }: Finding): boolean => !plan.findings.some((known) => known.message === message);
    for (const finding of isFirst ? findings.filter(isNew) : []) {
      runtime.log({
        level: 'warning',
        message: `${finding.code}: ${finding.message}. Fix: ${finding.fix}`,
        details: finding,
      });
    }
    this.#report = report;
    this.#hosts.add(report.host);
    this.#tomcatContext.servletNames = new Set(report.servlets.map(({ name }) => name));
  }

  /** Servlets that an annotation or an initializer has registered move like any other. */
  async #addUndeclared({ servlets }: TomcatReport): Promise<void> {
    const { plan } = this.parts;
    const resolver = new ClassResolver(plan.options, plan.deployment);
    for (const { name, className, params, loadOnStartup } of servlets) {
      if (className === null || this.#planned.some(({ declaration }) => declaration.name.text === name)) continue;
      const declaration = { ...madeDeclaration(plan, name, className, params), loadOnStartup };
      const servlet = {
        ...resolver.resolve('servlet', declaration, () => false),
        declaration,
        builtIn: undefined,
        findings: [],
        front: undefined,
      };
      this.#planned.push(servlet);
      await this.#add(servlet);
    }
  }

  announce(): void {
    const { plan, runtime } = this.parts;
    const { routes, pageReasons } = this.bridgePlan;
    if (!this.#report) return;
    announceBridge(
      { ...plan, servlets: this.#planned },
      this.#report,
      { origin: this.#origin, routes, pageReasons },
      runtime.log,
    );
  }
}

/** The address of this machine by which Tomcat sees it. */
async function addressFacing(url: URL): Promise<string> {
  if (isOnLoopback(url)) return url.hostname === '[::1]' ? '::1' : '127.0.0.1';
  const port = Number(url.port || (url.protocol === 'https:' ? 443 : 80));
  const socket = net.connect({ host: url.hostname.replace(/^\[|\]$/g, ''), port, signal: AbortSignal.timeout(10_000) });
  // If Tomcat cannot be reached, the probe that follows says so.
  await once(socket, 'connect').catch(() => undefined);
  const { localAddress = '127.0.0.1' } = socket;
  socket.destroy();
  return localAddress;
}
