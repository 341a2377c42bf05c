import { warning, type Finding } from '../../core/finding.js';
import type { Located } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import type { ComponentDeclaration, Param } from '../../descriptor/model.js';
import type { ConfiguredFilter, Environment } from '../definition.js';
import type { Bean, BeanValue } from './beans/bean.js';
import { attempt, invalid, unsupported } from './beans/fault.js';
import { CORS_FILTER } from './class-names.js';
import { corsFilterOf } from './cors/filter.js';
import { findRulesInCode, type ConfiguredCorsSource } from './cors/source.js';
import { URL_BASED_SOURCE, urlBasedSource } from './cors/xml.js';
import { lookupPath } from './lookup-path.js';
import { springVersionOf } from './version.js';

/** The properties that the arguments of a constructor set, by class and number of arguments. */
const CONSTRUCTORS = new Map([
  [
    'org.springframework.web.filter.CharacterEncodingFilter',
    [['encoding'], ['encoding', 'forceEncoding'], ['encoding', 'forceRequestEncoding', 'forceResponseEncoding']],
  ],
]);

/** A bean that is known by its name alone: a stand-in has to be bound to it. */
export function byName(name: Located, params: readonly Param[] = []): ComponentDeclaration {
  return { name, className: name, params, at: name.at };
}

/**
 * The filter that a bean is: bound by its name, of a built-in or ported class, or else unported.
 * `initParams` are given only where the bean's `init` and `destroy` are to run.
 */
export async function filterBean(
  value: BeanValue,
  environment: Environment,
  initParams?: readonly Param[],
): Promise<ConfiguredFilter> {
  const lifecycle = initParams !== undefined;
  const name = value.reference;
  if (name && environment.isReplaced(name.text)) return environment.resolveFilter(byName(name, initParams), lifecycle);

  const faults: Finding[] = [];
  const read = attempt(
    (fault) => faults.push(fault),
    () => readFilterBean(value.bean(), { ...environment, report: (finding) => faults.push(finding) }, initParams),
  );
  const obstacles = faults.filter(isObstacle);
  faults.filter((fault) => !isObstacle(fault)).forEach(environment.report);
  if (!read || obstacles.length > 0)
    return unportedBean(name ?? { text: 'inner bean', at: value.at }, obstacles, environment);
  return 'create' in read ? read : environment.resolveFilter(read, lifecycle);
}

/** What keeps webxml from a bean that Spring may well have. */
function isObstacle({ code, severity }: Finding): boolean {
  return severity === 'error' && code !== 'SPRING_BEAN_INVALID';
}

/** It stops the start as any unported filter does, and like one it can be left to Tomcat. */
export function unportedBean(
  name: Located,
  causes: readonly Finding[],
  environment: Environment,
): Promise<ConfiguredFilter> {
  for (const cause of causes) {
    environment.report(environment.options.fallback ? warning(cause.code, cause, cause.message, cause.fix) : cause);
  }
  return environment.resolveFilter(byName(name));
}

function readFilterBean(
  bean: Bean,
  environment: Environment,
  initParams: readonly Param[] = [],
): ConfiguredFilter | ComponentDeclaration {
  const { name, className, at } = bean;
  if (environment.isReplaced(className.text)) return { name, className, params: initParams, at };
  if (className.text === CORS_FILTER) {
    const [source] = bean.arguments.values();
    if (!source) throw invalid(at, 'CorsFilter has no source', 'Give it a <constructor-arg>.');
    for (const [property, value] of bean.properties) throw unsupported(value.at, `${quote(property)} of CorsFilter`);
    return corsFilterOf(name.text, corsSourceBean(source, environment), springVersionOf(environment));
  }
  const params = [...argumentParams(bean), ...[...bean.properties].map(([text, value]) => asParam(text, value))];
  const byParamName = new Map([...params, ...initParams].map((param) => [param.name.text, param]));
  return { name, className, params: [...byParamName.values()], at };
}

function asParam(name: string, value: BeanValue): Param {
  return { name: { text: name, at: value.at }, value: value.text() };
}

function argumentParams({ className, arguments: given }: Bean): Param[] {
  const names = CONSTRUCTORS.get(className.text)?.[given.size - 1];
  return [...given].map(([key, value]) => {
    const name = typeof key === 'string' ? names?.find((known) => known === key) : names?.[key];
    if (name === undefined) throw unsupported(value.at, `this argument of ${className.text}`);
    return asParam(name, value);
  });
}

/** A `CorsConfigurationSource` bean: bound by its name, Spring's own, or a ported class. Throws a `BeanFault`. */
export function corsSourceBean(value: BeanValue, environment: Environment): ConfiguredCorsSource {
  const spring = springVersionOf(environment);
  const { reference } = value;
  const bean = reference && environment.isReplaced(reference.text) ? byName(reference) : value.bean();
  if ('properties' in bean) {
    if (bean.className.text === URL_BASED_SOURCE) return urlBasedSource(bean, spring, environment.report);
    for (const given of [...bean.arguments.values(), ...bean.properties.values()]) {
      throw unsupported(given.at, `the properties of ${bean.className.text}`);
    }
  }
  const load = environment.resolveBean({ name: bean.name, className: bean.className, params: [], at: bean.at });
  return {
    policies: [],
    unported: load ? undefined : `the CORS source ${quote(bean.name.text)} is not ported`,
    async create(runtime) {
      const source = load && !runtime.standIns ? await load(runtime) : { getCorsConfiguration: () => null };
      return findRulesInCode(source, spring, lookupPath);
    },
  };
}
