import { corsFilterOf } from '../../cors/filter.js';
import { findRulesInCode, sourceOfMappings } from '../../cors/source.js';
import {
  mappingsInCode,
  UrlBasedCorsConfigurationSource,
  type CorsConfigurationSource,
} from '../../cors/url-based-source.js';
import { lookupPath } from '../../lookup-path.js';
import { CREATION_POLICIES, FIXATION_PROTECTIONS, type SessionModel } from '../model.js';
import type { CsrfTokenRepository } from '../steps/csrf-repositories.js';
import { defaultHandling } from '../steps/csrf.js';
import { customize, flag, oneOf, text, Unsupported, url, type Customizer } from './arguments.js';
import { Configurer } from './configurer.js';
import type { CsrfDraft, Draft, SessionsDraft } from './draft.js';
import { matcherOf, matchersOf, type MatcherLike, type Matchers } from './matching.js';
import { AntPathRequestMatcher, CsrfTokenRequestAttributeHandler, type SessionCreationPolicy } from './vocabulary.js';

export class CsrfConfigurer extends Configurer<CsrfDraft> {
  readonly #draft: Draft;
  readonly #ignored: CsrfDraft['ignored'];

  constructor(csrf: CsrfDraft, draft: Draft) {
    super(csrf, () => (draft.csrf = undefined));
    this.#draft = draft;
    this.#ignored = csrf.ignored;
  }

  csrfTokenRepository(repository: CsrfTokenRepository): this {
    if (typeof repository?.loadToken !== 'function') throw new Error('this is no repository of CSRF tokens');
    return this.set({ repository });
  }

  csrfTokenRequestHandler(handler: CsrfTokenRequestAttributeHandler): this {
    if (!(handler instanceof CsrfTokenRequestAttributeHandler) || 'handle' in handler) {
      throw new Unsupported("a CSRF request handler of the application's own");
    }
    const { masked, attribute = defaultHandling(this.#draft.surroundings.generation).attribute } = handler;
    return this.set({ handling: { masked, attribute } });
  }

  requireCsrfProtectionMatcher(matcher: MatcherLike): this {
    return this.set({ matcher: matcherOf(matcher, this.#draft.surroundings) });
  }

  ignoringRequestMatchers(...matchers: Matchers): this {
    this.#ignored.push(...matchersOf(matchers, this.#draft.surroundings));
    return this;
  }

  ignoringAntMatchers(...patterns: string[]): this {
    return this.ignoringRequestMatchers(...patterns.map((pattern) => new AntPathRequestMatcher(pattern)));
  }
}

export class CorsConfigurer extends Configurer<Draft> {
  readonly #draft: Draft;

  constructor(draft: Draft, remove: () => void) {
    super(draft, remove);
    this.#draft = draft;
  }

  configurationSource(
    source: UrlBasedCorsConfigurationSource | CorsConfigurationSource | CorsConfigurationSource['getCorsConfiguration'],
  ): this {
    const { spring, here } = this.#draft.surroundings;
    const at = here();
    const findRules = findRulesInCode(
      typeof source === 'function' ? { getCorsConfiguration: source } : source,
      spring,
      lookupPath,
    );
    const configured =
      source instanceof UrlBasedCorsConfigurationSource
        ? sourceOfMappings(mappingsInCode(source, spring), spring, { at })
        : { policies: [], create: () => findRules };
    return this.set({ cors: corsFilterOf(`CorsFilter#${at.line}`, configured, spring) });
  }
}

export type SessionFixationConfigurer = Record<SessionModel['fixation'], () => SessionManagementConfigurer>;

export class SessionManagementConfigurer {
  readonly #sessions: SessionsDraft;

  constructor(sessions: SessionsDraft) {
    this.#sessions = sessions;
  }

  sessionCreationPolicy(policy: SessionCreationPolicy): this {
    this.#sessions.creation = oneOf(policy, CREATION_POLICIES);
    return this;
  }

  sessionFixation(): SessionFixationConfigurer;
  sessionFixation(customizer: Customizer<SessionFixationConfigurer>): this;
  sessionFixation(customizer?: Customizer<SessionFixationConfigurer>): SessionFixationConfigurer | this {
    const choose = (fixation: SessionModel['fixation']) => (): this => {
      this.#sessions.fixation = fixation;
      return this;
    };
    const choices = Object.fromEntries(FIXATION_PROTECTIONS.map((name) => [name, choose(name)]));
    const configurer = choices as Record<SessionModel['fixation'], () => this>;
    customize<SessionFixationConfigurer>(configurer, customizer);
    return customizer ? this : configurer;
  }

  invalidSessionUrl(target: string): this {
    this.#sessions.invalidSessionUrl = url(target);
    return this;
  }

  enableSessionUrlRewriting(enable: boolean): this {
    this.#sessions.rewritesUrls = flag(enable);
    return this;
  }

  requireExplicitAuthenticationStrategy(explicit: boolean): this {
    this.#sessions.isStrategyExplicit = flag(explicit);
    return this;
  }
}

export class AnonymousConfigurer {
  readonly #draft: Draft;

  constructor(draft: Draft) {
    this.#draft = draft;
  }

  principal(name: string): this {
    this.#draft.anonymous &&= { ...this.#draft.anonymous, name: text(name) };
    return this;
  }

  authorities(...authorities: string[]): this {
    this.#draft.anonymous &&= { ...this.#draft.anonymous, authorities: authorities.map(text) };
    return this;
  }

  disable(): void {
    this.#draft.anonymous = undefined;
  }
}
