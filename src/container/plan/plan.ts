import { isError, type Finding } from '../../core/finding.js';
import { checkOptions } from '../../core/option-check.js';
import type { Options } from '../../core/options.js';
import { tomcatVersion, type TomcatVersion } from '../../core/tomcat-version.js';
import type { Deployment } from '../../descriptor/deployment.js';
import type { ComponentDeclaration, FilterMapping, ServletDeclaration } from '../../descriptor/model.js';
import { readDeployment } from '../../descriptor/read-deployment.js';
import type { ConfiguredFilter } from '../../filters/definition.js';
import type { ServletFactory } from './built-in-servlets.js';
import { unknownClass, unportedClass } from '../classes/missing-classes.js';
import type { ResolvedClass } from '../classes/resolver.js';
import type { Division } from '../../migration/fallback/division.js';
import { Planner } from './planner.js';
import type { ConfiguredSecurity } from '../security/security.js';

export interface PlannedFilter extends ResolvedClass {
  /** Absent after an error. */
  readonly configured: ConfiguredFilter | undefined;
  /** Under `--fallback`: the address rule or RemoteIp that a skipped or bound filter is in Tomcat. */
  readonly original?: ConfiguredFilter;
}

export interface PlannedServlet extends ResolvedClass {
  readonly declaration: ServletDeclaration;
  /** For one of Tomcat's own servlets. */
  readonly builtIn: ServletFactory | undefined;
  /** What the servlet's Java class would have enforced itself, and runs ahead of whatever stands in for it. */
  readonly front: ConfiguredFilter | undefined;
}

/** An application as it would run. Unless `evaluate` is set, making it runs no code of the user's, so `check` and `serve` share it. */
export interface Plan {
  readonly options: Options;
  readonly tomcat: TomcatVersion;
  readonly deployment: Deployment;
  /** Without the unported classes, which stop some hosts and not others: see `startErrors`. */
  readonly findings: readonly Finding[];
  /** Every class, the beans behind filters included. */
  readonly classes: readonly ResolvedClass[];
  readonly hostValves: readonly PlannedFilter[];
  readonly contextValves: readonly PlannedFilter[];
  readonly security: ConfiguredSecurity | undefined;
  readonly loadRealm: (() => Promise<unknown>) | undefined;
  /** The descriptor's, and then the guards that are declared in code. */
  readonly filters: readonly PlannedFilter[];
  readonly filterMappings: readonly FilterMapping[];
  readonly servlets: readonly PlannedServlet[];
  readonly listeners: readonly ResolvedClass[];
  /** There only under `--fallback`. */
  readonly division?: Division;
}

/** The caller disposes of the plan's deployment. */
export async function planApplication(app: string, options: Options): Promise<Plan> {
  checkOptions(app, options);
  const tomcat = tomcatVersion(options.tomcat);
  const findings: Finding[] = [];
  const deployment = await readDeployment(app, options, tomcat, (finding) => findings.push(finding));
  try {
    if (options.fallback === undefined) return await new Planner(deployment, options, tomcat, findings).plan();
    const { withDivision, withOwnCookie } = await import('../../migration/fallback/prepare.js');
    const plan = await new Planner(withOwnCookie(deployment), options, tomcat, findings).plan();
    return withDivision(plan, options.fallback);
  } catch (thrown) {
    await deployment.dispose();
    throw thrown;
  }
}

/** What another Tomcat would find in the classes and parameters of the same deployment. */
export async function findingsUnder(tomcat: TomcatVersion, { deployment, options }: Plan): Promise<readonly Finding[]> {
  return (await new Planner(deployment, options, tomcat, []).plan()).findings;
}

/** For a host, which runs the user's code in any case. */
export function planToRun(app: string, options: Options): Promise<Plan> {
  checkOptions(app, options);
  return planApplication(app, { ...options, evaluate: true });
}

/** Whatever stops the start, for a host that needs the classes which `needs` picks. `--fallback` needs none. */
export function startErrors(plan: Plan, needs: (unported: ResolvedClass) => boolean = () => true): Finding[] {
  const classless = new Set<ComponentDeclaration>(plan.deployment.descriptor.servlets.filter((it) => it.lacksClass));
  const unported = plan.classes
    .filter(({ status, declaration }) => status === 'unported' && !classless.has(declaration))
    .filter((resolved) => !plan.division && needs(resolved) && !unknownClass(resolved, plan.tomcat));
  return [...plan.findings.filter(isError), ...unported.map(unportedClass)];
}
