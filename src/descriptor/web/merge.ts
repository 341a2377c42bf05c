import { error, type Report } from '../../core/finding.js';
import { formatPosition, type Located } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import type { ErrorPage, LoginConfig, ServletMapping } from '../model.js';
import type { Component, DeclaredParam, Layer } from './layer.js';

/** The text by which two files' values are compared, and the place to report. */
type View<T> = (value: T, key: string) => Located;

const itself: View<Located> = (value) => value;
/** For what Tomcat refuses in two fragments even if they agree. */
const unlikeAnyOther = ({ at }: Located): Located => ({ text: formatPosition(at), at });
const byValue: View<DeclaredParam> = ({ name, value }) => value ?? name;
const bySetting: View<Located> = (value, key) => (key === 'display-name' ? unlikeAnyOther(value) : value);
const byLocation: View<ErrorPage> = ({ location }) => unlikeAnyOther(location);
const byPattern: View<ServletMapping> = ({ urlPattern }) => unlikeAnyOther(urlPattern);
const byCode = ({ className, jspFile }: NonNullable<Component['code']>): Located => jspFile ?? className;

/** Adds to `own` what the `others` declare and it does not. Where it is silent, the others must agree. */
export function mergeLayers(own: Layer, others: readonly Layer[], report: Report): void {
  const merger = new Merger(report);
  merger.fill('the setting', own.settings, each(others, 'settings'), bySetting);
  merger.fill('the context parameter', own.contextParams, each(others, 'contextParams'), byValue);
  merger.fill('the cookie attribute', own.cookieAttributes, each(others, 'cookieAttributes'), byValue);
  merger.fill('the error page', own.errorPages, each(others, 'errorPages'), byLocation);
  merger.fill('the MIME type of', own.mimeTypes, each(others, 'mimeTypes'), itself);
  merger.fill('the encoding of', own.localeEncodings, each(others, 'localeEncodings'), itself);
  merger.components('filter', own.filters, each(others, 'filters'));
  merger.components('servlet', own.servlets, each(others, 'servlets'));
  mergeMappings(own, others, merger);
  own.login ??= merger.agreed('<login-config>', each(others, 'login'), loginView);
  for (const constraint of each(others, 'constraints').flat()) own.constraints.push(constraint);
  for (const list of ['roles', 'listeners'] as const) {
    for (const item of each(others, list).flat()) own[list].push(item);
  }
  own.jspPropertyGroups.push(...each(others, 'jspPropertyGroups').flat());
  merger.fill('the tag library', own.taglibs, each(others, 'taglibs'), itself);
}

/** Mapping a filter or a servlet anywhere replaces all the mappings that the other files give it. */
function mergeMappings(own: Layer, others: readonly Layer[], merger: Merger): void {
  const filters = new Set(own.filterMappings.map(({ filterName }) => filterName.text));
  for (const mapping of each(others, 'filterMappings').flat()) {
    if (!filters.has(mapping.filterName.text)) own.filterMappings.push(mapping);
  }
  const servlets = new Set([...own.servletMappings.values()].map(({ servletName }) => servletName.text));
  const offered = each(others, 'servletMappings').map(
    (mappings) => new Map([...mappings].filter(([, { servletName }]) => !servlets.has(servletName.text))),
  );
  merger.fill('the servlet mapping', own.servletMappings, offered, byPattern);
}

function each<T, Key extends keyof T>(items: readonly T[], key: Key): T[Key][] {
  return items.map((item) => item[key]);
}

function loginView({ authMethod, realmName, loginPage, errorPage, at }: LoginConfig): Located {
  return { text: JSON.stringify([authMethod, realmName, loginPage, errorPage].map((value) => value?.text)), at };
}

function groupByKey<T>(maps: readonly ReadonlyMap<string, T>[]): Map<string, [T, ...T[]]> {
  const groups = new Map<string, [T, ...T[]]>();
  for (const [key, value] of maps.flatMap((map) => [...map])) {
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  }
  return groups;
}

class Merger {
  constructor(readonly report: Report) {}

  /** The first value that is offered; any other that differs is a conflict. */
  agreed<T>(what: string, offered: readonly (T | undefined)[], view: (value: T) => Located): T | undefined {
    const [first, ...rest] = offered.filter((value) => value !== undefined);
    if (first === undefined) return undefined;
    const expected = view(first);
    for (const { text, at } of rest.map((value) => view(value))) {
      if (text === expected.text) continue;
      const message = `${what} conflicts with the one at ${formatPosition(expected.at)}`;
      const fix = 'Settle it in web.xml, or leave one of the jars out with <absolute-ordering>.';
      this.report(error('FRAGMENTS_CONFLICT', at, message, fix));
    }
    return first;
  }

  /** Adds to `own` each key that it lacks, and returns it. */
  fill<T>(
    what: string,
    own: Map<string, T>,
    offered: readonly ReadonlyMap<string, T>[],
    view: View<NoInfer<T>>,
  ): Map<string, T> {
    for (const [key, values] of groupByKey(offered)) {
      if (own.has(key)) continue;
      this.agreed(`${what} ${quote(key)}`, values, (value) => view(value, key));
      own.set(key, values[0]);
    }
    return own;
  }

  /** Of a component that `own` declares, Tomcat takes what is missing from the first file that has it, with no check. */
  components(kind: string, own: Map<string, Component>, offered: readonly ReadonlyMap<string, Component>[]): void {
    const lenient = new Merger(() => {});
    for (const [name, parts] of groupByKey(offered)) {
      const declared = own.get(name);
      const what = `of the ${kind} ${quote(name)}, the`;
      own.set(name, declared ? lenient.#joined(what, [declared, ...parts]) : this.#joined(what, parts));
    }
  }

  #joined(what: string, parts: readonly [Component, ...Component[]]): Component {
    return {
      ...parts[0],
      code: this.agreed(`${what} class`, each(parts, 'code'), byCode),
      params: this.fill(`${what} parameter`, new Map<string, DeclaredParam>(), each(parts, 'params'), byValue),
      settings: this.fill(`${what} setting`, new Map<string, Located>(), each(parts, 'settings'), itself),
      roleRefs: parts.flatMap(({ roleRefs }) => roleRefs),
    };
  }
}
