// The order in which a request meets valves, constraints and filters. The engine and the tools both lay it out here.
import type { ServerSettings } from '../../descriptor/server-model.js';

/** The constraints stand where the authenticator is declared among the context's valves, or else after them all. */
export function withConstraints<T>(valves: readonly T[], constraints: readonly T[], server: ServerSettings): T[] {
  return valves.toSpliced(server.authenticator?.after ?? valves.length, 0, ...constraints);
}

/** What a servlet enforces itself runs after every filter. */
export function withFront<T>(filters: readonly T[], front: T | undefined): T[] {
  return front === undefined ? [...filters] : [...filters, front];
}

export interface RequestSteps<T> {
  readonly hostValves: readonly T[];
  readonly contextValves: readonly T[];
  readonly constraints: readonly T[];
  /** As the `FilterSelector` gives them. */
  readonly filters: readonly T[];
  readonly front: T | undefined;
}

export function inRunningOrder<T>(steps: RequestSteps<T>, server: ServerSettings): T[] {
  const { hostValves, contextValves, constraints, filters, front } = steps;
  return [...hostValves, ...withConstraints(contextValves, constraints, server), ...withFront(filters, front)];
}
