import { error, type Report } from '../../core/finding.js';
import { formatPosition, type Located } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import type { LoginConfig } from '../model.js';
import type { Component, Layer } from './layer.js';

/** The text by which two files' values are compared, and the place to report. */
type View<T> = (value: T, key: string) => Located;

const itself: View<Located> = (value) => value;
/** For what Tomcat refuses in two fragments even if they agree. */
const unlikeAnyOther = ({ at }: Located): Located => ({ text: formatPosition(at), at });

/** Adds to `own` what the `others` declare and it does not. Where it is silent, the others must agree. */
export function mergeLayers(own: Layer, others: readonly Layer[], report: Report): void {
  const merger = new Merger(report);
  const fill = <T>(what: string, mapOf: (layer: Layer) => Map<string, T>, view: View<T>): void => {
    const filled = merger.keyed(what, mapOf(own), others.map(mapOf), view);
    for (const [key, value] of filled) mapOf(own).set(key, value);
  };
  fill(
    'the setting',
    (layer) => layer.settings,
    (value, key) => (key === 'display-name' ? unlikeAnyOther(value) : value),
  );
  fill(
    'the context parameter',
    (layer) => layer.contextParams,
    ({ value }) => value,
  );
  fill(
    'the cookie attribute',
    (layer) => layer.cookieAttributes,
    ({ value }) => value,
  );
  fill(
    'the error page',
    (layer) => layer.errorPages,
    ({ location }) => unlikeAnyOther(location),
  );
  fill('the MIME type of', (layer) => layer.mimeTypes, itself);
  fill('the encoding of', (layer) => layer.localeEncodings, itself);

  // Mapping a filter or a servlet anywhere replaces all the mappings that other files give it.
  const mappedServlets = new Set([...own.servletMappings.values()].map(({ servletName }) => servletName.text));
  const offered = others.map(
    (layer) =>
      new Map([...layer.servletMappings].filter(([, { servletName }]) => !mappedServlets.has(servletName.text))),
  );
  const mappings = merger.keyed('the servlet mapping', own.servletMappings, offered, ({ urlPattern }) =>
    unlikeAnyOther(urlPattern),
  );
  for (const [pattern, mapping] of mappings) own.servletMappings.set(pattern, mapping);
  const mappedFilters = new Set(own.filterMappings.map(({ filterName }) => filterName.text));
  for (const mapping of others.flatMap((layer) => layer.filterMappings)) {
    if (!mappedFilters.has(mapping.filterName.text)) own.filterMappings.push(mapping);
  }

  merger.components(
    'filter',
    own.filters,
    others.map((layer) => layer.filters),
  );
  merger.components(
    'servlet',
    own.servlets,
    others.map((layer) => layer.servlets),
  );
  own.login ??= merger.agreed(
    '<login-config>',
    others.map((layer) => layer.login),
    loginView,
  );
  for (const other of others) {
    for (const constraint of other.constraints) own.constraints.push(constraint);
    for (const list of ['roles', 'listeners', 'jspPatterns'] as const)
      for (const item of other[list]) own[list].push(item);
  }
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

  keyed<T>(
    what: string,
    own: ReadonlyMap<string, T>,
    offered: readonly ReadonlyMap<string, T>[],
    view: View<T>,
  ): Map<string, T> {
    const merged = new Map(own);
    for (const [key, values] of groupByKey(offered)) {
      if (own.has(key)) continue;
      this.agreed(`${what} ${quote(key)}`, values, (value) => view(value, key));
      merged.set(key, values[0]);
    }
    return merged;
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
      code: this.agreed(
        `${what} class`,
        parts.map(({ code }) => code),
        (code) => code.jspFile ?? code.className,
      ),
      params: this.keyed(
        `${what} parameter`,
        new Map(),
        parts.map(({ params }) => params),
        ({ name, value }) => value ?? name,
      ),
      settings: this.keyed(
        `${what} setting`,
        new Map(),
        parts.map(({ settings }) => settings),
        itself,
      ),
      roleRefs: parts.flatMap(({ roleRefs }) => roleRefs),
    };
  }
}
