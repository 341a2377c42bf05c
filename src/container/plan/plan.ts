import type { Awaitable } from '../../core/awaitable.js';
import { isError, type Finding } from '../../core/finding.js';
import type { Options } from '../../core/options.js';
import type { TomcatVersion } from '../../core/tomcat-version.js';
import type { Deployment } from '../../descriptor/deployment.js';
import type {
  ComponentDeclaration,
  Descriptor,
  ErrorPage,
  FilterMapping,
  ServletDeclaration,
} from '../../descriptor/model.js';
import type { CompositeFilter } from '../../filters/composite.js';
import type { ConfiguredFilter, Runtime } from '../../filters/definition.js';
import type { Request } from '../../servlet/request.js';
import type { Route } from '../../servlet/scope.js';
import { unknownClass, unportedClass } from '../classes/missing-classes.js';
import type { ResolvedClass } from '../classes/resolver.js';
import type { RunningServlet } from '../classes/running-servlet.js';
import type { Link, Step } from '../runtime/chain.js';
import type { ReportRefusal } from '../runtime/refusals.js';
import type { ConfiguredSecurity } from '../security/security.js';
import type { Catalogue } from './catalogue.js';
import type { ConfiguredEndpoints, ConfiguredServlet, RunningEndpoints } from './extension.js';

export interface PlannedFilter extends ResolvedClass {
  /** Absent after an error. */
  readonly configured: CompositeFilter | undefined;
  /** Set by a migration: the address rule or RemoteIp that a skipped or bound filter still is in Tomcat. */
  readonly original?: CompositeFilter;
}

export interface PlannedServlet extends ResolvedClass {
  readonly declaration: ServletDeclaration;
  /** For a class of the catalogue. Absent after an error. */
  readonly builtIn: ConfiguredServlet | undefined;
  /** Those of the plan's findings that configuring `builtIn` gave. */
  readonly findings: readonly Finding[];
  /** What the servlet's Java class would have enforced itself, and runs ahead of whatever stands in for it. */
  readonly front: CompositeFilter | undefined;
}

/** An application as it would run. Unless `evaluate` is set, making it runs no code of the user's, so `check` and `serve` share it. */
export interface Plan {
  readonly options: Options;
  readonly tomcat: TomcatVersion;
  readonly deployment: Deployment;
  readonly catalogue: Catalogue;
  /** Without the unported classes, which stop some hosts and not others: see `startErrors`. */
  readonly findings: readonly Finding[];
  /** Every class, the beans behind filters included. */
  readonly classes: readonly ResolvedClass[];
  readonly hostValves: readonly PlannedFilter[];
  readonly contextValves: readonly PlannedFilter[];
  readonly security: ConfiguredSecurity | undefined;
  /** Those of the findings that configuring `security` gave. */
  readonly securityFindings: readonly Finding[];
  readonly loadRealm: (() => Promise<unknown>) | undefined;
  /** The descriptor's, and then the guards that are declared in code. */
  readonly filters: readonly PlannedFilter[];
  readonly filterMappings: readonly FilterMapping[];
  readonly servlets: readonly PlannedServlet[];
  readonly listeners: readonly ResolvedClass[];
  /** Absent for an application that has no WebSocket endpoint. */
  readonly endpoints: ConfiguredEndpoints | undefined;
  /** Throws for a name in `--bind` or `--skip` that nothing has. */
  assertReplacementsUsed(this: void): void;
  /** Plans the application again, after listeners have changed its descriptor or added classes to it. */
  replan?(this: void, descriptor: Descriptor, bind: Readonly<Record<string, object>>): Promise<Plan>;
  /** There only while the application is shared with a Tomcat, which runs what is not ported. */
  readonly migration?: Migration;
}

/** How an application is shared with a running Tomcat. */
export interface Migration {
  /** True for the bridge: every request passes Tomcat's own guards, and only a servlet can run on Node. */
  readonly keepsFiltersInTomcat: boolean;
  /** Why Java answers a request. With no reason, Node does. */
  reasonsFor(route: Route): readonly string[];
  /** What runs where, as far as can be told before the start. */
  placement(): readonly PlacementRow[];
  /** Runs after the filters have started, and before the servlets do. */
  start(parts: MigrationParts): Promise<RunningMigration>;
}

/** Which side answers the requests of one pattern. A `--route` comes first, and then the closest pattern counts. */
export interface PlacementRow {
  readonly pattern: string;
  readonly side: 'node' | 'tomcat';
  /** Absent for a `--route`, and where no servlet is mapped. */
  readonly servlet: string | undefined;
  /** All that keeps them with Tomcat. */
  readonly reasons: readonly string[];
}

export interface MigrationParts {
  readonly plan: Plan;
  readonly runtime: Runtime;
  readonly link: Link;
  readonly reportRefusal: ReportRefusal;
  /** The access logs. */
  readonly observers: readonly Step[];
  readonly endpoints: RunningEndpoints | undefined;
  startStep(this: void, kind: Step['kind'], declaration: ComponentDeclaration, filter: ConfiguredFilter): Promise<Step>;
}

export interface RunningMigration {
  /** What answers a request in place of the container, if anything does. */
  intercept(this: void, request: Request): (() => Awaitable<void>) | undefined;
  /** Those that can be shown here. */
  readonly errorPages: readonly ErrorPage[];
  /** What stands for a servlet that only Tomcat can run. */
  servlet(planned: PlannedServlet): RunningServlet | undefined;
  /** Logs what runs where. */
  announce(): void;
}

/** Adds an error for each class that Tomcat could not load either. */
export function withUnknownClasses(plan: Plan): Plan {
  const unknown = plan.classes.flatMap(
    (resolved) => (resolved.status === 'unported' && unknownClass(resolved, plan)) || [],
  );
  return { ...plan, findings: [...plan.findings, ...unknown] };
}

/** Whatever stops the start, for a host that needs the classes which `needs` picks. A migration needs none. */
export function startErrors(plan: Plan, needs: (unported: ResolvedClass) => boolean = () => true): Finding[] {
  const classless = new Set<ComponentDeclaration>(plan.deployment.descriptor.servlets.filter((it) => it.lacksClass));
  const unported = plan.classes
    .filter(({ status, declaration }) => status === 'unported' && !classless.has(declaration))
    .filter(
      ({ kind, declaration, unfinished }) =>
        kind === 'filter' || unfinished || !plan.deployment.annotatedOnly.has(declaration.name.text),
    )
    .filter((resolved) => !plan.migration && needs(resolved) && !unknownClass(resolved, plan));
  return [...plan.findings.filter(isError), ...unported.map(unportedClass)];
}
