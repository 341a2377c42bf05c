import { formatFinding, isError, warning, type Finding, type Report } from '../../../core/finding.js';
import { formatPosition, startOf, type Position } from '../../../core/position.js';
import type { CompositeEnvironment, CompositeFilter } from '../../../filters/composite.js';
import type { BeanValue } from '../beans/bean.js';
import type { BeanContext } from '../beans/context.js';
import { servletContext } from '../beans/contexts.js';
import { attribute, isElement } from '../beans/elements.js';
import { attempt } from '../beans/fault.js';
import { DISPATCHER_SERVLET } from '../class-names.js';
import { isMethodSecurity, reportMethodSecurity } from '../method-security.js';
import { generationFor } from './generation.js';
import { ANY_REQUEST, matchesEverything } from './matchers.js';
import type { ChainModel } from './model.js';
import { hasSpringMvc } from './mvc.js';
import { configuredChains } from './proxy.js';
import { unreadAddressRules } from './tools/unread-addresses.js';
import { chosenVersion, otherSchemas, securityVersionOf } from './version.js';
import { PACKAGE } from './xml/beans.js';
import { httpReader, readChainProxy, type ChainReader, type ReadChain } from './xml/chains.js';
import { dialectOfPages } from './xml/decisions.js';
import { readFirewall } from './xml/firewall.js';
import { invalid, unsupported, type Reading } from './xml/reading.js';

/** Each is read when a chain uses it, except `<debug>`, which only logs. */
const TOP_LEVEL = [
  'http',
  'http-firewall',
  'authentication-manager',
  'user-service',
  'jdbc-user-service',
  'debug',
  'filter-chain',
  'filter-security-metadata-source',
];
/** Beans that change every chain by being there. */
const AMBIENT_CLASSES = [
  'config.core.GrantedAuthorityDefaults',
  'config.web.PathPatternRequestMatcherBuilderFactoryBean',
].map((name) => PACKAGE + name);
const WHOLE_FIX = 'Remove it, or leave every chain to Tomcat with --fallback.';

/** Sorts what is reported while a part is read into Spring's own refusals, and what Tomcat could take over. */
class FindingSorter {
  hasErrors = false;
  readonly #environment: CompositeEnvironment;
  readonly #reported = new Set<string>();

  constructor(environment: CompositeEnvironment) {
    this.#environment = environment;
  }

  /** Gives the result, and the first reason for which it cannot run here. */
  async of<T>(read: (report: Report) => T | Promise<T>): Promise<[T, unported: string | undefined]> {
    const findings: Finding[] = [];
    const result = await read((finding) => findings.push(finding));
    // The container lists an unported class, and refuses to start with it. Only `--fallback` needs to hear of it here.
    const own = findings.filter(({ code }) => code !== 'CLASS_UNPORTED');
    for (const finding of own) this.report(finding);
    const obstacle = (this.#environment.options.fallback === undefined ? own : findings).find(isError);
    return [result, obstacle && `${obstacle.message} (${formatPosition(obstacle)})`];
  }

  report(finding: Finding): void {
    const { code, message, fix } = finding;
    const isSpringsOwn = code === 'SPRING_SECURITY_INVALID' || code === 'SPRING_BEAN_INVALID';
    const isLeft = isError(finding) && !isSpringsOwn && this.#environment.options.fallback !== undefined;
    this.hasErrors ||= isError(finding) && !isLeft;
    // Chains share beans and users, and each chain reads them.
    if (this.#reported.has(formatFinding(finding))) return;
    this.#reported.add(formatFinding(finding));
    this.#environment.report(isLeft ? warning(code, finding, message, fix) : finding);
  }
}

function reportOtherParts({ context, report }: Reading): void {
  for (const element of context.elements) {
    const className = attribute(element, 'class')?.text ?? '';
    if (isMethodSecurity(element)) reportMethodSecurity(element, report);
    else if (isElement(element, 'security') && !TOP_LEVEL.includes(element.name)) {
      report(unsupported(element.at, `<${element.name}>`, WHOLE_FIX));
    } else if (AMBIENT_CLASSES.includes(className) || attribute(element, 'id')?.text === 'portResolver') {
      report(unsupported(element.at, 'this bean, which changes every chain', WHOLE_FIX));
    }
  }
}

function* unreachableChains(chains: readonly ReadChain[]): Iterable<Finding> {
  for (const [index, { at, matcher, element }] of chains.entries()) {
    const { matcher: before, element: earlier } = chains[index - 1] ?? {};
    const isRepeat = before?.route?.syntax === 'ant' && before.description === matcher?.description;
    if (before && element.name === 'http' && earlier !== element && (matchesEverything(before) || isRepeat)) {
      const message = `the chain before this one already takes ${before.description}`;
      yield invalid(at, message, 'Give each <http> a pattern of its own, and put the one without a pattern last.');
    }
  }
}

function hasMvcElement({ elements }: BeanContext, ...names: string[]): boolean {
  return elements.some((element) => isElement(element, 'mvc', ...names));
}

function withReason({ matcher = ANY_REQUEST, at, http }: ReadChain, unported: string | undefined): ChainModel {
  return unported === undefined ? { at, matcher, http } : { at, matcher, unported, rules: http?.authorization?.rules };
}

/** Leaves every request to Tomcat, those that no chain takes too. */
function allUnported(chains: readonly ChainModel[], at: Position, unported: string): ChainModel[] {
  return [...chains, { at, matcher: ANY_REQUEST }].map(({ http, ...chain }: ChainModel) => ({
    ...chain,
    unported,
    rules: http?.authorization?.rules ?? chain.rules,
  }));
}

/** The filter that the `<http>` elements of a context define, or else the `FilterChainProxy` bean `proxy`. */
export async function configureSecurityNamespace(
  context: BeanContext,
  environment: CompositeEnvironment,
  proxy?: BeanValue,
): Promise<CompositeFilter | undefined> {
  const { deployment, options } = environment;
  const elements = context.elements.filter((element) => isElement(element, 'security', 'http'));
  const at = (proxy ? proxy.element : elements[0])?.at ?? startOf(deployment.descriptor.file);
  const version = securityVersionOf(environment, context.schemas);
  const { spring, generation = generationFor(spring.name) } = version;
  const common = {
    context,
    environment,
    spring,
    generation,
    isVersionGuessed: version.source === 'guess',
    hasMvc: hasSpringMvc(deployment) || hasMvcElement(context) || context.has('mvcHandlerMappingIntrospector'),
    preparations: [] as Reading['preparations'],
  };
  const sorter = new FindingSorter(environment);
  const [{ readers, ...shared }, unportedWhole] = await sorter.of((report) => {
    const reading = { ...common, report };
    for (const finding of [chosenVersion(version, at), ...otherSchemas(context.schemas, version)]) report(finding);
    const declared = version.generation && proxy && attempt(report, () => readChainProxy(proxy, reading));
    const found: readonly ChainReader[] = proxy ? (declared?.readers ?? []) : elements.map(httpReader);
    if (version.generation) reportOtherParts(reading);
    const { firewall, rejectionStatus } = readFirewall(reading, at, proxy === undefined);
    return {
      readers: version.generation ? found : [],
      firewall: declared?.firewall ?? firewall,
      rejectionStatus,
      dialect: dialectOfPages(reading),
    };
  });
  const read: (readonly [ReadChain, string | undefined])[] = [];
  for (const reader of readers) {
    const [chains, unported] = await sorter.of((report) => reader({ ...common, report }));
    read.push(...chains.map((chain) => [chain, unported] as const));
  }
  for (const finding of unreachableChains(read.map(([chain]) => chain))) sorter.report(finding);
  if (sorter.hasErrors) return undefined;
  if (options.fallback !== undefined) {
    const found = read.map(([chain, unported]) => ({ ...chain, isUnported: unported !== undefined }));
    const unread = readers.length > 0 ? found : elements.map((element) => ({ element, isUnported: true }));
    for (const finding of unreadAddressRules(unread, context, deployment, proxy !== undefined))
      environment.report(finding);
  }
  const chains = read.map(([chain, unported]) => withReason(chain, unported));
  const dispatchers = deployment.descriptor.servlets.filter(({ className }) => className.text === DISPATCHER_SERVLET);
  const contexts = [
    context,
    ...(await Promise.all(dispatchers.map((servlet) => servletContext(servlet, environment)))),
  ];
  const filter = configuredChains({
    at,
    generation,
    ...shared,
    isReportOnly: options.reportOnly ?? false,
    hasMvcCors: contexts.some((each) => hasMvcElement(each, 'cors')),
    chains: unportedWhole === undefined ? chains : allUnported(chains, at, unportedWhole),
  });
  return {
    ...filter,
    async create(runtime) {
      for (const prepare of common.preparations) await prepare(runtime);
      return filter.create(runtime);
    },
  };
}
