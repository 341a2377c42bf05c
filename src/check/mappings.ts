import { FilterSelector } from '../container/routing/filter-selector.js';
import { note, type Finding } from '../core/finding.js';
import { distinct, ends, groupBy } from '../core/grouping.js';
import type { Located, Position } from '../core/position.js';
import { quote } from '../core/printable.js';
import type { FilterMapping } from '../descriptor/model.js';
import type { Component } from './components.js';

/** A component that a request passes, with the place that puts it there. */
export interface ChainEntry {
  readonly component: Component;
  readonly at: Position;
  /** Whether that is a mapping by `<servlet-name>`. */
  readonly byServlet?: boolean;
}

/** One pattern or servlet name of a `<filter-mapping>`. */
export interface Binding extends ChainEntry {
  readonly target: Located;
}

/** Far past any real chain. Without a bound, laying out every path would grow with the square of the file. */
const LONGEST_CHAIN = 50;

/** Equal for components that the rules of order cannot tell apart. */
export function roleOf({ component: { traits, policies, status } }: ChainEntry): string {
  return JSON.stringify([traits, policies.map(({ kind }) => kind), status]);
}

/** Which filters a request from a client meets, and through which mappings. */
export class Mappings {
  readonly bindings: readonly Binding[];
  readonly findings: Finding[] = [];
  readonly #selector: FilterSelector;

  constructor(mappings: readonly FilterMapping[], filters: ReadonlyMap<string, Component>) {
    const all = mappings.flatMap((mapping) => bindingsOf(mapping, filters.get(mapping.filterName.text)));
    const groups = groupBy(all, ({ target, byServlet }) => `${byServlet} ${target.text}`);
    const kept = new Set([...groups.values()].flatMap((group) => this.#bounded(group)));
    this.bindings = all.filter((binding) => kept.has(binding));
    // Named by their index, so that the selector's answer leads back to the mapping.
    this.#selector = new FilterSelector(
      this.bindings.map(({ target, byServlet, at }, index) => ({
        filterName: { text: String(index), at },
        urlPatterns: byServlet ? [] : [target],
        servletNames: byServlet ? [target] : [],
        dispatchers: ['REQUEST'],
        at,
      })),
    );
  }

  stepsFor(path: string, servletName: string | undefined): ChainEntry[] {
    const indexes = this.#selector.select(path, servletName, 'REQUEST');
    const bindings = indexes.map((index) => this.bindings[Number(index)]).filter((binding) => binding !== undefined);
    return distinct(bindings, ({ component }) => component);
  }

  #bounded(group: readonly Binding[]): Binding[] {
    const each = distinct(group, ({ component }) => component);
    const excess = each[LONGEST_CHAIN];
    if (!excess) return each;
    const message =
      `${each.length} filters are mapped to ${quote(excess.target.text)}, ` +
      'so only the first and last of each kind are compared and listed by path';
    this.findings.push(note('CHECK_PARTIAL', excess.at, message, 'Use explain to see the whole chain of a request.'));
    return ends(each, roleOf);
  }
}

function bindingsOf(mapping: FilterMapping, component: Component | undefined): Binding[] {
  const { urlPatterns, servletNames, dispatchers, at } = mapping;
  if (!component || !dispatchers.includes('REQUEST')) return [];
  return [
    ...urlPatterns.map((target) => ({ component, at, target, byServlet: false })),
    ...servletNames.map((target) => ({ component, at, target, byServlet: true })),
  ];
}
