import { policiesOf, type Layout } from '../generate/layout.js';
import type { Answer } from '../result.js';
import { itemsOf } from './headers.js';

/** The parts of the container itself, whose 400 and 404 say nothing about an application's rules. */
export const CONTAINER_PARTS: readonly string[] = ['connector', 'container'];

/** What the rules of the applications in play can answer with. Whatever else a server sends is its application's. */
export class RuleEffects {
  /** The filters and valves that refuse, by the status with which they do. */
  readonly refusers = new Map<number, Set<string>>();
  readonly locations = new Set<string>();
  /** Headers and cookies, as `itemsOf` names them. */
  readonly items = new Set<string>();
  hasCors: boolean;

  constructor(layouts: readonly Layout[]) {
    const parts = layouts.flatMap((layout) => layout.parts);
    for (const { name, policies } of parts) {
      for (const policy of policies) if ('denyStatus' in policy) this.#noteRefuser(policy.denyStatus, name);
    }
    for (const name of policiesOf(parts, 'headers').flatMap(({ names }) => names)) this.items.add(name.toLowerCase());
    this.hasCors = policiesOf(parts, 'cors').length > 0;
  }

  /** @param answers Those of sides that run in process, and recorded ones. */
  learn(answers: Iterable<Answer>): void {
    for (const { status, headers, decision, refusal } of answers) {
      for (const name of itemsOf(headers).keys()) this.items.add(name);
      if (decision !== 'refused' || !refusal || CONTAINER_PARTS.includes(refusal.by)) continue;
      if (status >= 400) this.#noteRefuser(status, refusal.by);
      for (const location of headers['location'] ?? []) this.locations.add(location);
    }
    this.hasCors ||= this.items.has('access-control-allow-origin');
  }

  #noteRefuser(status: number, name: string): void {
    this.refusers.set(status, (this.refusers.get(status) ?? new Set<string>()).add(name));
  }
}
