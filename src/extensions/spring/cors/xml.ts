import { warning, type Report } from '../../../core/finding.js';
import type { Located, Position } from '../../../core/position.js';
import { messageOf, quote } from '../../../core/printable.js';
import type { XmlElement } from '../../../descriptor/xml-model.js';
import { parseJavaBoolean, parseJavaLong } from '../../../java/numbers.js';
import { javaTrim } from '../../../java/strings.js';
import { beanProperty } from '../../../filters/params.js';
import { springBoolean } from '../bean-properties.js';
import type { Bean, BeanValue } from '../beans/bean.js';
import type { BeanContext } from '../beans/context.js';
import { attribute, childrenNamed, isElement } from '../beans/elements.js';
import { attempt, BeanFault, invalid, unknownName, unsupported } from '../beans/fault.js';
import { handlerPath, lookupPath, pathInApplication } from '../lookup-path.js';
import { tokens } from '../tokens.js';
import type { SpringVersion } from '../version.js';
import { compileCorsPattern, type CorsMapping, type CorsPattern } from './mappings.js';
import { CorsRules } from './rules.js';
import { SETTING_TYPES } from './settings-check.js';
import { withPermitDefaults, type CorsSettings } from './settings.js';
import { sourceOfMappings, type ConfiguredCorsSource } from './source.js';

type SettingName = keyof CorsSettings;

const CORS_CONFIGURATION = 'org.springframework.web.cors.CorsConfiguration';
export const URL_BASED_SOURCE = 'org.springframework.web.cors.UrlBasedCorsConfigurationSource';
const SETTING_NAMES = Object.keys(SETTING_TYPES) as SettingName[];

function dashed(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** The schema has no attribute for private networks. */
const MAPPING_ATTRIBUTES = new Map(
  SETTING_NAMES.filter((name) => name !== 'allowPrivateNetwork').map((name) => [dashed(name), name]),
);

/** Turns the plain error of a parser into a fault with a place. */
function parsed<T>({ text, at }: Located, parse: (text: string) => T): T {
  try {
    return parse(text);
  } catch (thrown) {
    throw invalid(at, messageOf(thrown), 'Correct the value.');
  }
}

function patternOf(path: Located, spring: SpringVersion): CorsPattern {
  return parsed(path, (text) => compileCorsPattern(text, spring));
}

/** A pattern that is registered again keeps its place, and takes the later rules. */
function distinct(mappings: readonly (CorsMapping | undefined)[]): CorsMapping[] {
  return [...new Map(mappings.flatMap((mapping) => (mapping ? [[mapping.pattern.source, mapping]] : []))).values()];
}

function checked(rules: CorsRules, fallback: Position): CorsRules {
  const [problem] = rules.unsupported();
  if (problem) throw invalid(rules.describe(problem.setting).at ?? fallback, problem.message, problem.fix);
  return rules;
}

/** The source of the context's `<mvc:cors>`, if it has one. A later element replaces an earlier one whole. */
export function mvcCorsSource(
  context: BeanContext,
  spring: SpringVersion,
  report: Report,
): ConfiguredCorsSource | undefined {
  const cors = context.elements.findLast((element) => isElement(element, 'mvc', 'cors'));
  if (!cors) return undefined;
  const written = childrenNamed(cors, 'mapping');
  if (written.length === 0) {
    const message = "this allows every origin here, but Spring's schema refuses <mvc:cors> without a mapping";
    report(warning('SPRING_BEAN_INVALID', cors.at, message, 'Add <mvc:mapping path="/**"/>.'));
  }
  const mappings = (written.length > 0 ? written : [cors]).map((element) =>
    attempt(report, () => {
      const path = element === cors ? { text: '/**', at: cors.at } : attribute(element, 'path');
      if (!path) throw invalid(element.at, 'the mapping has no path', 'Give it one, such as path="/api/**".');
      return { pattern: patternOf(context.fill(path), spring), rules: mappingRules(element, spring, report) };
    }),
  );
  return sourceOfMappings(distinct(mappings), spring, { at: cors.at, pathOf: handlerPath });
}

function mappingRules(mapping: XmlElement, spring: SpringVersion, report: Report): CorsRules {
  let settings: CorsSettings = {};
  for (const { name, value } of mapping.attributes.filter((given) => given.name.text !== 'path')) {
    attempt(report, () => {
      const setting = MAPPING_ATTRIBUTES.get(name.text);
      if (!setting) throw unknownName(name, `<${mapping.name}>`, [...MAPPING_ATTRIBUTES.keys()]);
      const parse = { list: tokens, boolean: parseJavaBoolean, seconds: parseJavaLong }[SETTING_TYPES[setting]];
      settings = { ...settings, [setting]: parsed<unknown>(value, parse) };
    });
    if (value.text.includes('${')) {
      const message = `Spring replaces no placeholder in ${name.text}, so this one stands as plain text`;
      report(
        warning('SPRING_PLACEHOLDER_LITERAL', value.at, message, 'Write the value out, or use a CorsFilter bean.'),
      );
    }
  }
  const rules = new CorsRules(withPermitDefaults(settings), spring, (setting) => ({
    parameter: dashed(setting),
    at: (attribute(mapping, dashed(setting)) ?? mapping).at,
  }));
  if (!rules.conflict) return checked(rules, mapping.at);
  const { message, fix } = rules.describeConflict(rules.conflict);
  throw new BeanFault('SPRING_CORS_WILDCARD_CONFLICT', rules.describe(rules.conflict).at ?? mapping.at, message, fix);
}

/** A `UrlBasedCorsConfigurationSource` bean. Faults go to `report`, one for each pattern. */
export function urlBasedSource(bean: Bean, spring: SpringVersion, report: Report): ConfiguredCorsSource {
  const { corsConfigurations, alwaysUseFullPath, ...others } = Object.fromEntries(bean.properties);
  for (const [name, value] of [...Object.entries(others), ...bean.arguments]) {
    throw unsupported(value.at, `${typeof name === 'string' ? quote(name) : 'an argument'} of a CORS source`);
  }
  const mappings = (corsConfigurations?.map() ?? []).map(([path, configuration]) =>
    attempt(report, () => ({
      pattern: patternOf(path, spring),
      rules: beanRules(configuration.bean(), spring, report),
    })),
  );
  const fullPath = alwaysUseFullPath && parsed(alwaysUseFullPath.text(), springBoolean);
  return sourceOfMappings(distinct(mappings), spring, {
    at: bean.at,
    pathOf: fullPath ? pathInApplication : lookupPath,
  });
}

function beanRules(bean: Bean, spring: SpringVersion, report: Report): CorsRules {
  const { className, initMethod, properties } = bean;
  if (className.text !== CORS_CONFIGURATION) throw unsupported(className.at, `${className.text} as CORS settings`);
  if (initMethod && initMethod.text !== 'applyPermitDefaultValues') throw unsupported(initMethod.at, 'this method');
  const [original] = bean.arguments.values();
  if (original) throw unsupported(original.at, 'a copy of another configuration');

  let settings: CorsSettings = {};
  for (const [name, value] of properties) {
    attempt(report, () => {
      const setting = SETTING_NAMES.find((known) => known === beanProperty(name));
      if (!setting) throw unknownName({ text: name, at: value.at }, 'CorsConfiguration', SETTING_NAMES);
      settings = { ...settings, [setting]: propertyValue(value, setting) };
    });
  }
  const rules = new CorsRules(initMethod ? withPermitDefaults(settings) : settings, spring, (setting) => ({
    parameter: setting,
    at: (properties.get(setting) ?? bean).at,
  }));
  if (rules.conflict) {
    const { message, fix } = rules.describeConflict(rules.conflict);
    const at = rules.describe(rules.conflict).at ?? bean.at;
    report(warning('SPRING_CORS_WILDCARD_CONFLICT', at, `${message}: every cross-origin request gets 500`, fix));
  }
  return checked(rules, bean.at);
}

function propertyValue(value: BeanValue, setting: SettingName): CorsSettings[SettingName] {
  if (value.isNull) return undefined;
  if (SETTING_TYPES[setting] === 'list') return value.list().map((item) => item.text().text);
  const written = value.text();
  if (javaTrim(written.text) === '') return undefined;
  return SETTING_TYPES[setting] === 'boolean'
    ? parsed(written, springBoolean)
    : parsed(written, (text) => parseJavaLong(javaTrim(text)));
}
