// Declarations and parameters that change nothing, or that a build has left unfinished.
import { note, warning, type Finding } from '../../core/finding.js';
import { groupBy } from '../../core/grouping.js';
import { nearMiss } from '../../core/near-miss.js';
import type { Located } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import { unfilledName } from '../../descriptor/xml/placeholders.js';
import { policiesOf, titleOf, type Component } from '../components.js';
import type { Survey } from '../survey.js';

const BUILD_TOKEN = /@[A-Za-z_][\w.-]*@/;
/** Each suggestion looks at every servlet. */
const MOST_SUGGESTIONS = 20;

export function* checkUnmapped(survey: Survey): Iterable<Finding> {
  yield* unmappedFilters(survey);
  yield* unknownServlets(survey);
  yield* unmappedServlets(survey);
}

function* unmappedFilters({ plan, components }: Survey): Iterable<Finding> {
  const mappings = groupBy(plan.filterMappings, ({ filterName }) => filterName.text);
  for (const [name, filter] of components.filters) {
    const own = mappings.get(name) ?? [];
    if (!own[0]) {
      const fix = 'Add a <filter-mapping> for it, or remove it.';
      yield warning('NEVER_MAPPED', filter.declaration.at, `${titleOf(filter)} has no mapping, so it never runs`, fix);
    } else if (filter.policies.length > 0 && !own.some(({ dispatchers }) => dispatchers.includes('REQUEST'))) {
      const message = `${titleOf(filter)} runs only on ${own[0].dispatchers.join(' and ')}, never on a client's request`;
      yield warning('NEVER_MAPPED', own[0].at, message, 'Add <dispatcher>REQUEST</dispatcher>.');
    }
  }
}

function* unknownServlets({ descriptor }: Survey): Iterable<Finding> {
  const declared = new Set(['*', ...descriptor.servlets.map(({ name }) => name.text)]);
  const named = descriptor.filterMappings.flatMap(({ servletNames }) => servletNames);
  for (const [index, { text, at }] of named.filter((name) => !declared.has(name.text)).entries()) {
    const meant = index < MOST_SUGGESTIONS ? nearMiss(text, declared) : undefined;
    const fix = meant ? `Did you mean ${quote(meant)}?` : 'Correct the name, or map the filter by <url-pattern>.';
    yield warning(
      'MAPPING_NO_EFFECT',
      at,
      `no <servlet> is named ${quote(text)}, so the filter does not run for it`,
      fix,
    );
  }
}

/** One that is loaded on start-up has work to do without requests, and those of `conf/web.xml` may be unused. */
function* unmappedServlets({ descriptor }: Survey): Iterable<Finding> {
  const mapped = new Set(descriptor.servletMappings.map(({ servletName }) => servletName.text));
  for (const { name, at, loadOnStartup = -1, enabled } of descriptor.servlets) {
    if (mapped.has(name.text) || !enabled || at.file !== descriptor.file) continue;
    const message = `the servlet ${quote(name.text)} has no mapping, so no URL leads to it`;
    yield (loadOnStartup < 0 ? warning : note)(
      'NEVER_MAPPED',
      at,
      message,
      'Add a <servlet-mapping> if it is to answer.',
    );
  }
}

/** The reader reports `${name}` in a descriptor itself. */
export function* checkUnfilled(survey: Survey): Iterable<Finding> {
  const { hostValves, contextValves } = survey.components;
  const attributes = [...hostValves, ...contextValves].flatMap(({ declaration }) => declaration.params);
  for (const { value } of attributes) {
    const name = unfilledName(value.text);
    if (name === undefined) continue;
    const message = `nothing fills in \${${name}}, so it stays in the value as written`;
    yield warning('PLACEHOLDER_UNFILLED', value.at, message, `Pass -D ${name}=VALUE, or write the value out.`);
  }
  for (const { text, at } of [...attributes.map(({ value }) => value), ...valuesOf(survey)]) {
    const token = BUILD_TOKEN.exec(text)?.[0];
    if (token === undefined) continue;
    const fix = 'Check the file that the build makes, or write the value out.';
    yield warning('TOKEN_UNFILLED', at, `${token} was not replaced, so it stays in the value as written`, fix);
  }
}

function valuesOf({ descriptor }: Survey): Located[] {
  const { filters, servlets, contextParams, filterMappings, servletMappings, constraints, login } = descriptor;
  const declarations = [...filters, ...servlets];
  return [
    ...[...contextParams, ...declarations.flatMap(({ params }) => params)].map(({ value }) => value),
    ...declarations.map(({ className }) => className),
    ...filterMappings.flatMap(({ urlPatterns }) => urlPatterns),
    ...servletMappings.map(({ urlPattern }) => urlPattern),
    ...constraints.flatMap(({ collections, roles = [], transportGuarantee }) => [
      ...collections.flatMap(({ urlPatterns, methods }) => [...urlPatterns, ...methods]),
      ...roles,
      transportGuarantee,
    ]),
    login?.realmName,
    login?.loginPage,
    login?.errorPage,
  ].filter((value) => value !== undefined);
}

/** What each filter knows of itself. */
export function* checkAdvice({ components }: Survey): Iterable<Finding> {
  for (const component of components.all) {
    for (const { findings } of policiesOf(component, 'advice')) yield* findings();
  }
}

/** A nonce that comes only with an admitted request needs some request that is admitted without one. */
export function* checkEntryPoints({ components, router, mappings }: Survey): Iterable<Finding> {
  const runsOn = (filter: Component, entry: string): boolean => {
    const { path, servlet } = router.route(entry);
    return mappings.stepsFor(path, servlet?.name.text).some(({ component }) => component === filter);
  };
  // An entry that is no plain path has a warning of its own.
  const opens = (filter: Component, entry: string): boolean =>
    entry !== '' && (!/^\/[^*]*$/.test(entry) || runsOn(filter, entry));
  const issuers = components.all.flatMap((component) =>
    policiesOf(component, 'nonce')
      .filter(({ source, safeMethods }) => 'attribute' in source && safeMethods.length === 0)
      .map(({ paths, exemptions }) => ({ paths, exemptions, component })),
  );
  const hasWayIn = issuers.some(
    ({ paths, exemptions, component }) =>
      !component.traits.guards ||
      paths?.value.some((entry) => opens(component, entry)) ||
      exemptions?.isDefault === false,
  );
  for (const { paths, component } of hasWayIn ? [] : issuers) {
    if (!paths || !mappings.bindings.some((binding) => binding.component === component)) continue;
    const fault = paths.value.some(Boolean) ? 'is mapped to none of its' : 'has no';
    const message = `${titleOf(component)} ${fault} ${paths.parameter}, so no page can be opened to get a first nonce`;
    const fix = `List the pages at which visitors start in ${paths.parameter}, and map the filter to them too.`;
    yield warning('ADMITS_NOBODY', paths.at, message, fix);
  }
}
