import type { ChainModel } from '../model.js';
import { ALLOWANCES, type FirewallSettings } from '../steps/firewall.js';
import { oneOf } from './arguments.js';
import type { Surroundings } from './draft.js';
import { MatcherList } from './matching.js';

export interface WebDraft {
  readonly ignored: ChainModel[];
  firewall: FirewallSettings;
}

/** What holds for all chains. */
export class WebSecurity {
  readonly #draft: WebDraft;
  readonly #surroundings: Surroundings;

  constructor(draft: WebDraft, surroundings: Surroundings) {
    this.#draft = draft;
    this.#surroundings = surroundings;
  }

  /** Requests that pass the firewall and nothing else. */
  ignoring(): MatcherList {
    const { here } = this.#surroundings;
    return new MatcherList(this.#surroundings, (matcher) => this.#draft.ignored.push({ at: here(), matcher }));
  }

  /** The properties of a `StrictHttpFirewall`, such as `{ allowSemicolon: true }`. */
  httpFirewall(settings: FirewallSettings): this {
    for (const name of Object.keys(settings)) {
      oneOf(name, [...ALLOWANCES, 'allowedHttpMethods', 'unsafeAllowAnyHttpMethod']);
    }
    this.#draft.firewall = settings;
    return this;
  }
}
