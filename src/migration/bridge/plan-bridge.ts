import type { Migration, Plan, PlannedFilter } from '../../container/plan/plan.js';
import { Planner, type PlanInput } from '../../container/plan/planner.js';
import { UsageError } from '../../core/errors.js';
import { isError, note, type Finding } from '../../core/finding.js';
import type { Options } from '../../core/options.js';
import { startOf } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import type { CompositeFilter } from '../../filters/composite.js';
import type { DoFilter } from '../../filters/definition.js';
import { surveyBoundPages, unportedPages } from '../pages.js';
import { parseTomcatUrl } from '../tomcat-url.js';
import { lostGuards, METHOD_SECURITY } from './controller-guards.js';
import { declaredLayout } from './declared-layout.js';
import { BridgeKey } from './key.js';
import { Placement, planRoutes, whyInJava } from './placement.js';

/** The codes for what webxml does not implement or cannot see, and Tomcat does. */
const OWN_LIMITS =
  /_UNSUPPORTED$|^(?:ELEMENT|CONF|JAR_RESOURCES|ANNOTATION)_IGNORED$|^FALLBACK_|^(?:XML_EXTERNAL_ENTITY|CONNECTOR_AMBIGUOUS|CLASS_UNREADABLE|USERS_FILE_MISSING)$/;

const pass: DoFilter = (request, response, chain) => chain.doFilter(request, response);

/** With `--with-tomcat`, webxml behaves as that very release unless `--tomcat` names another. */
export async function withManagedVersion(options: Options): Promise<Options> {
  if (options.withTomcat === undefined) return options;
  const { findInstallation } = await import('./tomcat/installation.js');
  const { version } = await findInstallation(options.withTomcat, '--with-tomcat');
  return { ...options, tomcat: options.tomcat ?? version };
}

/** Plans an application that Tomcat runs whole, and in which it calls Node for the servlets that have moved. */
export async function planWithBridge(input: PlanInput): Promise<Plan> {
  checkBridgeOptions(input);
  const { planned, unknownNames } = await planKnownNames(input);
  const routes = planRoutes(planned);
  const layout = await declaredLayout(planned);
  const pageReasons = unportedPages(await surveyBoundPages(planned.servlets));
  const placement = new Placement(planned, pageReasons);
  const moved = planned.servlets.filter((servlet) => whyInJava(servlet, planned) === undefined);
  const migration: Migration = {
    keepsFiltersInTomcat: true,
    reasonsFor: ({ servlet, path }) =>
      placement.routeAt(path) === undefined ? [placement.whyInJava(servlet?.name.text, path) ?? []].flat() : [],
    placement: () => placement.rows(layout),
    start: async (parts) =>
      (await import('./start-bridge.js')).startBridge(parts, { routes, pageReasons, layout, unknownNames }),
  };
  // Tomcat would refuse these files too, and a built-in servlet that is bound has to be able to run here.
  const stopping = new Set([
    ...input.findings.filter(({ code }) => !OWN_LIMITS.test(code)),
    ...planned.servlets.flatMap(({ status, findings }) => (status === 'bound' ? findings : [])),
  ]);
  return {
    ...planned,
    hostValves: planned.hostValves.map(leftToTomcat),
    contextValves: planned.contextValves.map(leftToTomcat),
    filters: planned.filters.map(leftToTomcat),
    findings: [
      ...planned.findings.map((finding) => (stopping.has(finding) ? finding : excused(finding))),
      ...lostGuards(planned, layout, new Set(moved.map(({ declaration }) => declaration.name.text))),
      ...unknownNames.map((name) => uncheckedName(name, planned)),
    ],
    migration,
  };
}

function checkBridgeOptions({ options, deployment }: PlanInput): void {
  const { withTomcat, fallback, bridgeKey } = options;
  if (withTomcat !== undefined && (fallback ?? bridgeKey) !== undefined) {
    throw new UsageError(
      '--with-tomcat starts a Tomcat of its own, so it cannot be used with --fallback or --bridge-key',
    );
  }
  if (options.reportOnly)
    throw new UsageError("--report-only cannot be used with the bridge, because Tomcat's own filters run");
  if (bridgeKey === undefined) return;
  if (fallback === undefined) throw new UsageError("--bridge-key needs --fallback with that Tomcat's URL");
  parseTomcatUrl(fallback, deployment.contextPath);
  BridgeKey.read(bridgeKey);
}

/** `--bind` and `--skip` may name what only the running Tomcat knows of. Those names are checked at the start. */
async function planKnownNames(input: PlanInput): Promise<{ planned: Plan; unknownNames: string[] }> {
  const { options } = input;
  const { bind = {}, skip = [], frontController = [] } = options;
  const first = await new Planner(input).plan();
  const known = new Set(
    first.classes.flatMap(({ declaration }) => [declaration.name.text, declaration.className.text]),
  );
  const isKnown = (name: string): boolean => known.has(name) || name === 'realm';
  const unknownNames = [...Object.keys(bind), ...skip, ...frontController].filter((name) => !isKnown(name));
  if (unknownNames.length === 0) return { planned: first, unknownNames };
  const knownOptions = {
    ...options,
    bind: Object.fromEntries(Object.entries(bind).filter(([name]) => isKnown(name))),
    skip: skip.filter(isKnown),
  };
  // Spring's files are read once for each deployment object, and the second plan has to hear of their faults too.
  const second = await new Planner({ ...input, deployment: { ...input.deployment }, options: knownOptions }).plan();
  return { planned: { ...second, options }, unknownNames: unknownNames.filter((name) => name !== METHOD_SECURITY) };
}

function uncheckedName(name: string, { deployment }: Plan): Finding {
  const message = `${quote(name)} is not in the descriptor, so it is looked for in the running Tomcat`;
  return note(
    'BRIDGE_NAME_UNKNOWN',
    startOf(deployment.descriptor.file),
    message,
    'The start stops if Tomcat has no such name either.',
  );
}

/** Tomcat reads the same files and is the one to judge them. If it refuses the application, the start stops. */
function excused(finding: Finding): Finding {
  const isOwnLimit = OWN_LIMITS.test(finding.code);
  if (!isOwnLimit && !isError(finding)) return finding;
  return {
    ...finding,
    severity: isOwnLimit ? 'note' : 'warning',
    message: `${finding.message}. This is left to Tomcat while the bridge is used`,
  };
}

/** The tools still read a filter's rules, and `explain` runs it. A server starts nothing but the access logs. */
function leftToTomcat(filter: PlannedFilter): PlannedFilter {
  const { configured = { traits: { guards: true }, policies: [], create: () => pass } } = filter;
  const create: CompositeFilter['create'] = (runtime) =>
    runtime.standIns || configured.traits.observes ? configured.create(runtime) : pass;
  return { ...filter, configured: { ...configured, create } };
}
