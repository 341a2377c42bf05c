import { formatFinding, isError, warning, type Finding } from '../../../core/finding.js';
import { formatPosition, startOf } from '../../../core/position.js';
import type { XmlElement } from '../../../descriptor/xml-model.js';
import type { CompositeEnvironment, CompositeFilter } from '../../../filters/composite.js';
import type { BeanContext } from '../beans/context.js';
import { servletContext } from '../beans/contexts.js';
import { attribute, isElement } from '../beans/elements.js';
import { DISPATCHER_SERVLET } from '../class-names.js';
import { springVersionOf } from '../version.js';
import { generationOf, VERSION_FIX } from './generation.js';
import { ANY_REQUEST, matchesEverything, type RequestMatcher } from './matchers.js';
import type { ChainModel } from './model.js';
import { hasSpringMvc } from './mvc.js';
import { configuredChains } from './proxy.js';
import { unreadAddressRules } from './tools/unread-addresses.js';
import { PACKAGE } from './xml/beans.js';
import { SecurityElement } from './xml/element.js';
import { otherSchemas } from './xml/schemas.js';
import { readFirewall } from './xml/firewall.js';
import { readHttp } from './xml/http.js';
import { readMatcher, syntaxOf } from './xml/matchers.js';
import { invalid, unsupported, type Reading } from './xml/reading.js';

/** Each is read when a chain uses it, except `<debug>`, which only logs. */
const TOP_LEVEL = ['http', 'http-firewall', 'authentication-manager', 'user-service', 'jdbc-user-service', 'debug'];

/** Beans that change every chain by being there. */
const AMBIENT_CLASSES = [
  'config.core.GrantedAuthorityDefaults',
  'config.web.PathPatternRequestMatcherBuilderFactoryBean',
].map((name) => PACKAGE + name);

/** Sorts out what is reported while a part is read: Spring's own refusals, and what Tomcat could take over. */
class Triage {
  hasErrors = false;
  readonly #environment: CompositeEnvironment;
  readonly #reported = new Set<string>();

  constructor(environment: CompositeEnvironment) {
    this.#environment = environment;
  }

  /** Gives the result, and the first reason for which it cannot run here. */
  async of<T>(read: (report: Reading['report']) => T | Promise<T>): Promise<[T, unported: string | undefined]> {
    const findings: Finding[] = [];
    const result = await read((finding) => findings.push(finding));
    for (const finding of findings) this.report(finding);
    const obstacle = findings.find(isError);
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

function* unsupportedParts({ elements }: BeanContext): Iterable<Finding> {
  for (const element of elements) {
    const className = attribute(element, 'class')?.text ?? '';
    if (isElement(element, 'security') && !TOP_LEVEL.includes(element.name)) {
      yield unsupported(element.at, `<${element.name}>`, 'Remove it, or leave every chain to Tomcat with --fallback.');
    } else if (AMBIENT_CLASSES.includes(className) || attribute(element, 'id')?.text === 'portResolver') {
      yield unsupported(element.at, 'this bean, which changes every chain');
    }
  }
}

/** Its matcher is absent if it could not be read. */
async function readChain(
  element: XmlElement,
  reading: Reading,
): Promise<Omit<ChainModel, 'matcher'> & { matcher?: RequestMatcher; element: XmlElement }> {
  const http = new SecurityElement(element, reading);
  http.ignore('name', 'observation-registry-ref');
  const syntax = syntaxOf(http);
  const matcher = readMatcher(http, syntax, false);
  if (http.choice('security', ['none'])) {
    if (http.hasChildren) http.reject('a chain without security has no children', 'Remove them, or security="none".');
    return { at: element.at, element, matcher };
  }
  const model = await readHttp(http, syntax);
  http.finish();
  return { at: element.at, element, matcher, http: model };
}

function* unreachableChains(chains: readonly { at: ChainModel['at']; matcher?: RequestMatcher }[]): Iterable<Finding> {
  for (const [index, { at, matcher }] of chains.entries()) {
    const before = chains[index - 1]?.matcher;
    const isRepeat = before?.route?.syntax === 'ant' && before.description === matcher?.description;
    if (before && (matchesEverything(before) || isRepeat)) {
      const message = `the chain before this one already takes ${before.description}`;
      yield invalid(at, message, 'Give each <http> a pattern of its own, and put the one without a pattern last.');
    }
  }
}

function hasMvcElement({ elements }: BeanContext, ...names: string[]): boolean {
  return elements.some((element) => isElement(element, 'mvc', ...names));
}

/** `springSecurityFilterChain`, as the `<http>` elements of a context define it. */
export async function configureSecurityNamespace(
  context: BeanContext,
  environment: CompositeEnvironment,
): Promise<CompositeFilter | undefined> {
  const { deployment, options } = environment;
  const spring = springVersionOf(environment);
  const elements = context.elements.filter((element) => isElement(element, 'security', 'http'));
  const at = elements[0]?.at ?? startOf(deployment.descriptor.file);
  const dispatchers = deployment.descriptor.servlets.filter(({ className }) => className.text === DISPATCHER_SERVLET);
  const generation = generationOf(spring);
  const common = {
    context,
    environment,
    spring,
    generation,
    hasMvc: hasSpringMvc(deployment) || hasMvcElement(context) || context.has('mvcHandlerMappingIntrospector'),
    preparations: [] as Reading['preparations'],
  };

  const triage = new Triage(environment);
  const [firewall, unportedWhole] = await triage.of((report) => {
    if (generation.spring !== spring.name)
      report(unsupported(at, `the Spring Security of Spring ${spring.name}`, VERSION_FIX));
    else for (const finding of otherSchemas(context, generation)) report(finding);
    for (const finding of unsupportedParts(context)) report(finding);
    return readFirewall({ ...common, report });
  });
  const read = [];
  for (const element of elements) read.push(await triage.of((report) => readChain(element, { ...common, report })));
  for (const finding of unreachableChains(read.map(([chain]) => chain))) triage.report(finding);
  if (triage.hasErrors) return undefined;
  if (options.fallback !== undefined) {
    const found = read.map(([chain, unported]) => ({ ...chain, isUnported: unported !== undefined }));
    for (const finding of unreadAddressRules(found, context, deployment)) environment.report(finding);
  }

  const chains = read.map(([{ matcher = ANY_REQUEST, element: _element, ...chain }, unported]): ChainModel =>
    unported === undefined
      ? { ...chain, matcher }
      : { at: chain.at, matcher, unported, rules: chain.http?.authorization?.rules },
  );
  const contexts = [
    context,
    ...(await Promise.all(dispatchers.map((servlet) => servletContext(servlet, environment)))),
  ];
  const leftWhole = ({ http, ...chain }: ChainModel): ChainModel => ({
    ...chain,
    unported: unportedWhole,
    rules: http?.authorization?.rules ?? chain.rules,
  });
  const filter = configuredChains({
    at,
    generation,
    ...firewall,
    isReportOnly: options.reportOnly ?? false,
    hasMvcCors: contexts.some((each) => hasMvcElement(each, 'cors')),
    chains: unportedWhole === undefined ? chains : [...chains, { at, matcher: ANY_REQUEST }].map(leftWhole),
  });
  return {
    ...filter,
    async create(runtime) {
      for (const prepare of common.preparations) await prepare(runtime);
      return filter.create(runtime);
    },
  };
}
