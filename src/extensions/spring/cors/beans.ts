import { quote } from '../../../core/printable.js';
import type { CompositeEnvironment, CompositeFilter } from '../../../filters/composite.js';
import type { Bean, BeanValue } from '../beans/bean.js';
import { invalid, unsupported } from '../beans/fault.js';
import { lookupPath } from '../lookup-path.js';
import { springVersionOf } from '../version.js';
import { corsFilterOf } from './filter.js';
import { findRulesInCode, type ConfiguredCorsSource } from './source.js';
import { URL_BASED_SOURCE, urlBasedSource } from './xml.js';

const NO_RULES = { getCorsConfiguration: () => null };

/** A bean of Spring's `CorsFilter`. Throws a `BeanFault`. */
export function corsFilterBean(
  { name, arguments: given, properties, at }: Bean,
  environment: CompositeEnvironment,
): CompositeFilter {
  const [source] = given.values();
  if (!source) throw invalid(at, 'CorsFilter has no source', 'Give it a <constructor-arg>.');
  const [property] = properties.values();
  if (property) throw unsupported(property.at, 'a property of CorsFilter');
  return corsFilterOf(name.text, corsSourceBean(source, environment), springVersionOf(environment));
}

/** A `CorsConfigurationSource` bean: bound by its name, Spring's own, or a ported class. Throws a `BeanFault`. */
export function corsSourceBean(value: BeanValue, environment: CompositeEnvironment): ConfiguredCorsSource {
  const { reference } = value;
  if (reference && environment.isReplaced(reference.text)) {
    return usersSource({ name: reference, className: reference, at: reference.at }, environment);
  }
  const bean = value.bean();
  if (bean.className.text === URL_BASED_SOURCE)
    return urlBasedSource(bean, springVersionOf(environment), environment.report);
  const [setting] = [...bean.arguments.values(), ...bean.properties.values()];
  if (setting) throw unsupported(setting.at, `the settings of ${bean.className.text}`);
  return usersSource(bean, environment);
}

function usersSource(
  { name, className, at }: Pick<Bean, 'name' | 'className' | 'at'>,
  environment: CompositeEnvironment,
): ConfiguredCorsSource {
  const spring = springVersionOf(environment);
  const load = environment.resolveObject({ name, className, params: [], at });
  return {
    policies: [],
    unported: load ? undefined : `the CORS source ${quote(name.text)} is not ported`,
    create: async (runtime) =>
      findRulesInCode(load && runtime.runsUserCode ? await load(runtime) : NO_RULES, spring, lookupPath),
  };
}
