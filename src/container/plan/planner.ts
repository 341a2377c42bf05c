import { isError, type Finding } from '../../core/finding.js';
import type { Options } from '../../core/options.js';
import type { Located } from '../../core/position.js';
import type { TomcatVersion } from '../../core/tomcat-version.js';
import type { CodeGuard, Deployment } from '../../descriptor/deployment.js';
import {
  DEFAULT_SERVLET_CLASS,
  JSP_SERVLET_CLASS,
  type ComponentDeclaration,
  type FilterMapping,
  type ServletDeclaration,
} from '../../descriptor/model.js';
import { BUILT_IN_LISTENERS, findBuiltIn } from '../../filters/catalogue.js';
import type { BeanSetup, ConfiguredFilter, Environment } from '../../filters/definition.js';
import { planBuiltInServlet } from './built-in-servlets.js';
import { describedFilter } from '../classes/described-filter.js';
import { instantiate } from '../classes/instances.js';
import { unknownClass } from '../classes/missing-classes.js';
import { ClassResolver, type ResolvedClass } from '../classes/resolver.js';
import { userFilter } from '../classes/user-filter.js';
import { leavingToTomcat, originalAddressRule } from '../../migration/fallback/leniency.js';
import { absentFilter } from '../../migration/fallback/stranded.js';
import type { Plan, PlannedFilter, PlannedServlet } from './plan.js';
import type { ConfiguredSecurity } from '../security/security.js';

/** Resolves and configures each class of one deployment, and is the environment in which its filters are configured. */
export class Planner implements Environment {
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
    const { configureSecurity } = await import('../security/security.js');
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
