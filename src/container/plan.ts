import { isError, type Finding } from '../core/finding.js';
import { checkOptions } from '../core/option-check.js';
import type { Options } from '../core/options.js';
import type { Located } from '../core/position.js';
import { tomcatVersion, type TomcatVersion } from '../core/tomcat-version.js';
import type { CodeGuard, Deployment } from '../descriptor/deployment.js';
import {
  DEFAULT_SERVLET_CLASS,
  JSP_SERVLET_CLASS,
  type ComponentDeclaration,
  type FilterMapping,
  type ServletDeclaration,
} from '../descriptor/model.js';
import { readDeployment } from '../descriptor/read-deployment.js';
import { BUILT_IN_LISTENERS, findBuiltIn } from '../filters/catalogue.js';
import type { BeanSetup, ConfiguredFilter, Environment } from '../filters/definition.js';
import { planBuiltInServlet, type ServletFactory } from './built-in-servlets.js';
import { describedFilter } from './classes/described-filter.js';
import { instantiate } from './classes/instances.js';
import { unknownClass, unportedClass } from './classes/missing-classes.js';
import { ClassResolver, type ResolvedClass } from './classes/resolver.js';
import { userFilter } from './classes/user-filter.js';
import type { Division } from './fallback/division.js';
import { leavingToTomcat, originalAddressRule } from './fallback/leniency.js';
import { absentFilter } from './fallback/stranded.js';
import type { ConfiguredSecurity } from './security/security.js';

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
    const { withDivision, withOwnCookie } = await import('./fallback/prepare.js');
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

class Planner implements Environment {
  readonly #resolver: ClassResolver;

  constructor(
    readonly deployment: Deployment,
    readonly options: Options,
    readonly tomcat: TomcatVersion,
    private readonly findings: Finding[],
  ) {
    this.#resolver = new ClassResolver(options, deployment);
  }

  readonly report = (finding: Finding): void => void this.findings.push(finding);

  readonly isReplaced = (name: string): boolean => this.#resolver.replacements.has(name);

  readonly resolveFilter: Environment['resolveFilter'] = async (bean, setup = {}) => {
    const planned = await this.#filter('filter', bean, setup);
    return planned.configured ?? userFilter(planned);
  };

  readonly unresolvedFilter: Environment['unresolvedFilter'] = (bean, cause) =>
    this.#userFilter(this.#resolver.unresolved(bean, cause));

  readonly resolveBean: Environment['resolveBean'] = (bean) => {
    const resolved = this.#resolver.resolve('filter', bean, () => false);
    const { implementation } = resolved;
    return implementation.form === 'module' ? () => instantiate(resolved, implementation.load) : undefined;
  };

  async plan(): Promise<Plan> {
    const { deployment, options, tomcat, findings } = this;
    const { descriptor, server, codeGuards } = deployment;
    const guards = [...new Map(codeGuards.map(({ className }) => [className.text, namedAfter(className)])).values()];
    const plan: Plan = {
      options,
      tomcat,
      deployment,
      findings,
      classes: this.#resolver.inventory,
      hostValves: await inTurn(server.hostValves, (valve) => this.#filter('valve', valve)),
      contextValves: await inTurn(server.contextValves, (valve) => this.#filter('valve', valve)),
      security: await this.#security(),
      loadRealm: this.#boundRealm(),
      listeners: descriptor.listeners.map((className) =>
        this.#resolver.resolve('listener', namedAfter(className), (name) => BUILT_IN_LISTENERS.includes(name)),
      ),
      filters: await inTurn([...descriptor.filters, ...guards], (filter) => this.#filter('filter', filter)),
      filterMappings: [...descriptor.filterMappings, ...codeGuards.map(mappingOf)],
      servlets: await inTurn(descriptor.servlets, (servlet) => this.#servlet(servlet)),
    };
    for (const resolved of plan.classes) {
      const unknown = resolved.status === 'unported' && unknownClass(resolved, tomcat);
      if (unknown) this.report(unknown);
    }
    // A file that could not be read has no names to match.
    if (!findings.some(isError)) this.#resolver.replacements.assertAllUsed();
    return plan;
  }

  async #filter(
    kind: 'filter' | 'valve',
    declaration: ComponentDeclaration,
    setup: BeanSetup = { initAs: declaration },
  ): Promise<PlannedFilter> {
    const resolved = this.#resolver.resolve(kind, declaration, (className) => {
      const entry = findBuiltIn(kind, className);
      return entry !== undefined && (!entry.onlyWith || this.tomcat.has(entry.onlyWith));
    });
    const described = await describedFilter(resolved, this.#resolver, this);
    if (described) return described;
    const { implementation } = resolved;
    const configured =
      implementation.form === 'built-in'
        ? await (await findBuiltIn(kind, implementation.className)?.load())?.configure(declaration, this)
        : this.#userFilter(resolved, setup);
    return { ...resolved, configured, original: await originalAddressRule(resolved, configured, this) };
  }

  #userFilter(resolved: ResolvedClass, setup?: BeanSetup): ConfiguredFilter {
    const filter = userFilter(resolved, setup);
    if (resolved.implementation.form !== 'none') return filter;
    return absentFilter(resolved, filter, this.options.fallback !== undefined);
  }

  async #servlet(declaration: ServletDeclaration): Promise<PlannedServlet> {
    const isBuiltIn = (className: string): boolean => [DEFAULT_SERVLET_CLASS, JSP_SERVLET_CLASS].includes(className);
    const resolved = this.#resolver.resolve('servlet', declaration, isBuiltIn);
    const { implementation } = resolved;
    const environment = leavingToTomcat(this, () => resolved.status !== 'bound');
    const builtIn =
      implementation.form === 'built-in'
        ? planBuiltInServlet(implementation.className, declaration, environment)
        : undefined;
    const frontDefinition = await findBuiltIn('servlet-front', declaration.className.text)?.load();
    return { ...resolved, declaration, builtIn, front: await frontDefinition?.configure(declaration, this) };
  }

  async #security(): Promise<ConfiguredSecurity | undefined> {
    const { descriptor, server } = this.deployment;
    const isUsed = descriptor.constraints.length > 0 || descriptor.login || server.authenticator || server.realm;
    if (!isUsed && !this.isReplaced('realm')) return undefined;
    const { configureSecurity } = await import('./security/security.js');
    return configureSecurity(leavingToTomcat(this, ({ code }) => code.endsWith('_UNSUPPORTED')));
  }

  #boundRealm(): (() => Promise<unknown>) | undefined {
    if (!Object.hasOwn(this.options.bind ?? {}, 'realm')) return undefined;
    const realm = namedAfter({ text: 'realm', at: { file: this.deployment.descriptor.file, line: 1, column: 1 } });
    const replacement = this.#resolver.replacements.claim('realm', realm);
    if (!replacement || replacement.skip) return undefined;
    const implementation = this.#resolver.bound('realm', 'realm', replacement.target, () => false);
    return implementation.form === 'module' ? implementation.load : undefined;
  }
}

function namedAfter(className: Located): ComponentDeclaration {
  return { name: className, className, params: [], at: className.at };
}

function mappingOf({ className, urlPatterns }: CodeGuard): FilterMapping {
  const { at } = className;
  const patterns = urlPatterns.map((text) => ({ text, at }));
  return { filterName: className, urlPatterns: patterns, servletNames: [], dispatchers: ['REQUEST'], at };
}

/** One after another, so that findings and classes come in the order of the file. */
async function inTurn<Item, Result>(items: readonly Item[], map: (item: Item) => Promise<Result>): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) results.push(await map(item));
  return results;
}
