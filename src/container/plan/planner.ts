import type { Finding } from '../../core/finding.js';
import type { Options } from '../../core/options.js';
import type { Located } from '../../core/position.js';
import type { TomcatVersion } from '../../core/tomcat-version.js';
import type { CodeGuard, Deployment } from '../../descriptor/deployment.js';
import type { ComponentDeclaration, FilterMapping, ServletDeclaration } from '../../descriptor/model.js';
import type { InstanceSetup, CompositeFilter } from '../../filters/composite.js';
import type { ConfiguredFilter } from '../../filters/definition.js';
import { describedFilter } from '../classes/described-filter.js';
import { instantiate } from '../classes/instances.js';
import { whyAbsent } from '../classes/missing-classes.js';
import { ClassResolver, type ResolvedClass } from '../classes/resolver.js';
import { userFilter, watched } from '../classes/user-filter.js';
import type { Catalogue } from './catalogue.js';
import { type Extension, type ServletEnvironment, doesNothingHere } from './extension.js';
import type { Plan, PlannedFilter, PlannedServlet } from './plan.js';

export interface PlanInput extends Pick<Plan, 'deployment' | 'options' | 'tomcat' | 'catalogue' | 'findings'> {
  /** What runs for a filter or valve that is unported or skipped. By default, a skipped one is passed over. */
  absentFilter?(this: void, reason: string): ConfiguredFilter;
}

/** Resolves and configures each class of one deployment, and is the environment in which they are configured. */
export class Planner implements ServletEnvironment {
  readonly deployment: Deployment;
  readonly options: Options;
  readonly tomcat: TomcatVersion;
  readonly extensions: readonly Extension[];
  readonly #catalogue: Catalogue;
  readonly findings: Finding[];
  readonly #resolver: ClassResolver;

  constructor(private readonly input: PlanInput) {
    this.deployment = input.deployment;
    this.options = input.options;
    this.tomcat = input.tomcat;
    this.extensions = input.catalogue.extensions;
    this.#catalogue = input.catalogue;
    this.findings = [...input.findings];
    this.#resolver = new ClassResolver(input.options, input.deployment);
  }

  readonly report = (finding: Finding): void => void this.findings.push(finding);

  readonly isReplaced = (name: string): boolean => this.#resolver.replacements.has(name);

  readonly builtInFilter: ServletEnvironment['builtInFilter'] = (className) =>
    this.#catalogue.find('filter', className)?.load;

  readonly resolveFilter: ServletEnvironment['resolveFilter'] = async (declaration, setup = {}) => {
    const planned = await this.#filter('filter', declaration, setup);
    return planned.configured ?? userFilter(planned);
  };

  readonly unresolvedFilter: ServletEnvironment['unresolvedFilter'] = (declaration, cause) =>
    this.#userFilter(this.#resolver.unresolved(declaration, cause));

  readonly watch: ServletEnvironment['watch'] = (declaration, doFilter) =>
    watched({ kind: 'filter', declaration }, doFilter);

  readonly resolveObject: ServletEnvironment['resolveObject'] = (declaration) => {
    const resolved = this.#resolver.resolve('filter', declaration, () => false);
    const { implementation } = resolved;
    return implementation.form === 'module' ? () => instantiate(resolved, implementation.load) : undefined;
  };

  async plan(): Promise<Plan> {
    const { deployment, options, tomcat } = this;
    const listenerClasses = this.#catalogue.classNames('listener');
    const { descriptor, server, codeGuards } = deployment;
    const jvmOnly = this.extensions.flatMap(({ jvmOnlyListeners = [] }) => jvmOnlyListeners);
    for (const listener of descriptor.listeners) {
      if (jvmOnly.includes(listener.text) && !this.isReplaced(listener.text)) this.report(doesNothingHere(listener));
    }
    const guards = [...new Map(codeGuards.map(({ className }) => [className.text, namedAfter(className)])).values()];
    return {
      options,
      tomcat,
      deployment,
      catalogue: this.#catalogue,
      findings: this.findings,
      classes: this.#resolver.inventory,
      hostValves: await inTurn(server.hostValves, (valve) => this.#filter('valve', valve)),
      contextValves: await inTurn(server.contextValves, (valve) => this.#filter('valve', valve)),
      ...(await this.#security()),
      loadRealm: this.#boundRealm(),
      listeners: descriptor.listeners.map((className) =>
        this.#resolver.resolve('listener', namedAfter(className), (name) => listenerClasses.includes(name)),
      ),
      filters: await inTurn([...descriptor.filters, ...guards], (filter) => this.#filter('filter', filter)),
      filterMappings: [...descriptor.filterMappings, ...codeGuards.map(mappingOf)],
      servlets: await inTurn(descriptor.servlets, (servlet) => this.#servlet(servlet)),
      endpoints: await this.#endpoints(),
      assertReplacementsUsed: () => this.#resolver.replacements.assertAllUsed(),
    };
  }

  async #filter(
    kind: 'filter' | 'valve',
    declaration: ComponentDeclaration,
    setup: InstanceSetup = { initAs: declaration },
  ): Promise<PlannedFilter> {
    const resolved = this.#resolver.resolve(kind, declaration, (className) => {
      const entry = this.#catalogue.find(kind, className);
      return entry !== undefined && (!entry.onlyWith || this.tomcat.has(entry.onlyWith));
    });
    const described = await describedFilter(resolved, this.#resolver, this.#catalogue, this);
    if (described) return described;
    const { implementation } = resolved;
    const configured =
      implementation.form === 'built-in'
        ? await (await this.#catalogue.find(kind, implementation.className)?.load())?.configure(declaration, this)
        : this.#userFilter(resolved, setup);
    return { ...resolved, configured };
  }

  #userFilter(resolved: ResolvedClass, setup?: InstanceSetup): CompositeFilter {
    if (resolved.implementation.form !== 'none') return userFilter(resolved, setup);
    const reason = whyAbsent(resolved);
    return { ...(this.input.absentFilter?.(reason) ?? userFilter(resolved, setup)), unportedAt: () => reason };
  }

  async #servlet(declaration: ServletDeclaration): Promise<PlannedServlet> {
    const catalogue = this.#catalogue;
    const resolved = this.#resolver.resolve(
      'servlet',
      declaration,
      (name) => catalogue.findServlet(name) !== undefined,
    );
    const { implementation } = resolved;
    const entry = implementation.form === 'built-in' ? catalogue.findServlet(implementation.className) : undefined;
    const before = this.findings.length;
    const builtIn = await entry?.configure(declaration, this);
    const findings = this.findings.slice(before);
    const frontDefinition = await catalogue.find('servlet-front', declaration.className.text)?.load();
    return { ...resolved, declaration, builtIn, findings, front: await frontDefinition?.configure(declaration, this) };
  }

  async #endpoints(): Promise<Plan['endpoints']> {
    const planned = this.deployment.endpoints.map((declared) => ({
      ...this.#resolver.resolve('endpoint', namedAfter(declared.className), () => false),
      declared,
    }));
    const configure = this.extensions.find(({ configureEndpoints }) => configureEndpoints)?.configureEndpoints;
    return planned.length > 0 ? configure?.(planned, this) : undefined;
  }

  async #security(): Promise<Pick<Plan, 'security' | 'securityFindings'>> {
    const { descriptor, server } = this.deployment;
    const isUsed = descriptor.constraints.length > 0 || descriptor.login || server.authenticator || server.realm;
    if (!isUsed && !this.isReplaced('realm')) return { security: undefined, securityFindings: [] };
    const { configureSecurity } = await import('../security/security.js');
    const before = this.findings.length;
    const security = await configureSecurity(this);
    return { security, securityFindings: this.findings.slice(before) };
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
