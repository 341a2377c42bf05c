import { policiesOf, type Layout } from '../draw/layout.js';
import type { Answer } from '../result.js';
import { itemsOf } from './headers.js';

/** The parts of the container itself, whose 400 and 404 say nothing about an application's rules. */
export const CONTAINER_PARTS: readonly string[] = ['connector', 'container'];

/** What the rules of the applications in play can answer with. Whatever else a server sends is its application's. */
export class Vocabulary {
  readonly statuses = new Set<number>();
  readonly locations = new Set<string>();
  /** Headers and cookies, as `itemsOf` names them. */
  readonly items = new Set<string>();
  readonly hasCors: boolean;

  /** @param answers Those of sides that run in process, and recorded ones. */
  constructor(layouts: readonly Layout[], answers: Iterable<Answer>) {
    const parts = layouts.flatMap((layout) => layout.parts);
    for (const policy of parts.flatMap(({ policies }) => policies)) {
      if ('denyStatus' in policy) this.statuses.add(policy.denyStatus);
      if (policy.kind === 'headers') for (const name of policy.names) this.items.add(name.toLowerCase());
    }
    for (const { status, headers, decision, refusal } of answers) {
      for (const name of itemsOf(headers).keys()) this.items.add(name);
      if (decision !== 'refused' || !refusal || CONTAINER_PARTS.includes(refusal.by)) continue;
      if (status >= 400) this.statuses.add(status);
      for (const location of headers['location'] ?? []) this.locations.add(location);
    }
    this.hasCors = policiesOf(parts, 'cors').length > 0 || this.items.has('access-control-allow-origin');
  }
}
