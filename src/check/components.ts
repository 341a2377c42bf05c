import type { ClassStatus } from '../container/classes/resolver.js';
import type { Plan, PlannedFilter } from '../container/plan/plan.js';
import { quote } from '../core/printable.js';
import type { ComponentDeclaration } from '../descriptor/model.js';
import type { CompositeFilter } from '../filters/composite.js';
import type { Policy } from '../filters/policy.js';

/** Something that a request passes. A `front` is what a servlet enforces ahead of its own work. */
export interface Component extends Omit<CompositeFilter, 'create'> {
  readonly kind: 'valve' | 'constraints' | 'filter' | 'front';
  readonly declaration: ComponentDeclaration;
  readonly status: ClassStatus;
}

export interface Components {
  readonly hostValves: readonly Component[];
  readonly contextValves: readonly Component[];
  readonly filters: ReadonlyMap<string, Component>;
  /** By the servlet's name. */
  readonly fronts: ReadonlyMap<string, Component>;
  readonly all: readonly Component[];
}

export function componentsOf(plan: Plan): Components {
  const hostValves = plan.hostValves.map((valve) => component('valve', valve));
  const contextValves = plan.contextValves.map((valve) => component('valve', valve));
  const filters = plan.filters.map((filter) => component('filter', filter));
  const fronts = plan.servlets.flatMap((servlet) =>
    servlet.front ? component('front', { ...servlet, status: 'built-in', configured: servlet.front }) : [],
  );
  const all = [...hostValves, ...contextValves, ...filters, ...fronts];
  return { hostValves, contextValves, filters: byName(filters), fronts: byName(fronts), all };
}

function component(kind: Component['kind'], { declaration, status, configured }: PlannedFilter): Component {
  const unusable = { traits: { guards: true }, policies: [], unportedAt: () => declaration.className.text };
  return { kind, declaration, status, ...(configured ?? unusable) };
}

function byName(components: readonly Component[]): Map<string, Component> {
  return new Map(components.map((each) => [each.declaration.name.text, each]));
}

export function policiesOf<Kind extends Policy['kind']>(
  { policies }: Pick<Component, 'policies'>,
  kind: Kind,
): Extract<Policy, { kind: Kind }>[] {
  return policies.filter((policy): policy is Extract<Policy, { kind: Kind }> => policy.kind === kind);
}

export function simpleName(className: string): string {
  return className.slice(className.lastIndexOf('.') + 1);
}

/** As a message names it. */
export function titleOf({ kind, declaration: { name } }: Component): string {
  if (kind === 'constraints') return 'the <security-constraint>';
  if (kind === 'valve') return `the ${simpleName(name.text)}`;
  return `the ${kind === 'front' ? 'servlet' : 'filter'} ${quote(name.text)}`;
}
