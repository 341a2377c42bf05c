import type { HttpServletRequest } from '../../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../../servlet/http-response.js';
import type { Generation } from '../generation.js';
import {
  CACHE_CONTROL,
  CONTENT_TYPE_OPTIONS,
  contentSecurityPolicy,
  frameOptions,
  hsts,
  POLICY_HEADERS,
  staticHeader,
  XSS_VALUES,
  xssProtection,
  type HeaderWriter,
  type HstsSettings,
} from '../steps/headers.js';
import { customize, flag, oneOf, text, type Customizer } from './arguments.js';
import type { Draft } from './draft.js';
import { matcherOf, type MatcherLike } from './matching.js';

export interface Disableable {
  disable(): void;
}

export interface HstsConfig extends Disableable {
  maxAgeInSeconds(seconds: number): HstsConfig;
  includeSubDomains(include: boolean): HstsConfig;
  preload(preload: boolean): HstsConfig;
  requestMatcher(matcher: MatcherLike): HstsConfig;
}

export interface ContentSecurityPolicyConfig {
  policyDirectives(directives: string): ContentSecurityPolicyConfig;
  reportOnly(): ContentSecurityPolicyConfig;
}

type PolicyHeader = keyof typeof POLICY_HEADERS;
type PolicyCustomizer<Name extends PolicyHeader> = Customizer<{
  policy(value: (typeof POLICY_HEADERS)[Name][number]): void;
}>;

export function defaultWriters(generation: Generation): Map<unknown, HeaderWriter> {
  return new Map([
    ['content-type', CONTENT_TYPE_OPTIONS],
    ['xss', xssProtection(generation.xssProtection)],
    ['cache', CACHE_CONTROL],
    ['hsts', hsts({})],
    ['frame', frameOptions('DENY')],
  ]);
}

export class HeadersConfigurer {
  readonly #draft: Draft;
  readonly #writers: Map<unknown, HeaderWriter>;

  constructor(draft: Draft) {
    this.#draft = draft;
    this.#writers = draft.headers ??= defaultWriters(draft.surroundings.generation);
  }

  disable(): void {
    this.#writers.clear();
  }

  defaultsDisabled(): this {
    for (const key of defaultWriters(this.#draft.surroundings.generation).keys()) this.#writers.delete(key);
    return this;
  }

  contentTypeOptions(customizer?: Customizer<Disableable>): this {
    customize(this.#enabled('content-type'), customizer);
    return this;
  }

  cacheControl(customizer?: Customizer<Disableable>): this {
    customize(this.#enabled('cache'), customizer);
    return this;
  }

  xssProtection(
    customizer?: Customizer<Disableable & { headerValue(value: (typeof XSS_VALUES)[number]): void }>,
  ): this {
    const headerValue = (value: string): void => void this.#writers.set('xss', xssProtection(oneOf(value, XSS_VALUES)));
    customize({ ...this.#enabled('xss'), headerValue }, customizer);
    return this;
  }

  frameOptions(customizer?: Customizer<Disableable & { deny(): void; sameOrigin(): void }>): this {
    const mode = (policy: 'DENY' | 'SAMEORIGIN') => (): void => void this.#writers.set('frame', frameOptions(policy));
    customize({ ...this.#enabled('frame'), deny: mode('DENY'), sameOrigin: mode('SAMEORIGIN') }, customizer);
    return this;
  }

  httpStrictTransportSecurity(customizer?: Customizer<HstsConfig>): this {
    let settings: HstsSettings = {};
    const change = (more: HstsSettings): HstsConfig => {
      this.#writers.set('hsts', hsts((settings = { ...settings, ...more })));
      return config;
    };
    const config: HstsConfig = {
      ...this.#enabled('hsts'),
      maxAgeInSeconds(maxAgeSeconds) {
        if (!Number.isSafeInteger(maxAgeSeconds) || maxAgeSeconds < 0)
          throw new Error('give a whole number of seconds');
        return change({ maxAgeSeconds });
      },
      includeSubDomains: (include) => change({ includeSubDomains: flag(include) }),
      preload: (preload) => change({ preload: flag(preload) }),
      requestMatcher: (matcher) => change({ matcher: matcherOf(matcher, this.#draft.surroundings) }),
    };
    customize(config, customizer);
    return this;
  }

  contentSecurityPolicy(customizer?: Customizer<ContentSecurityPolicyConfig>): this {
    let [directives, reportOnly] = ["default-src 'self'", false];
    const config: ContentSecurityPolicyConfig = {
      policyDirectives(given) {
        directives = text(given);
        return config;
      },
      reportOnly() {
        reportOnly = true;
        return config;
      },
    };
    customize(config, customizer);
    this.#writers.set('csp', contentSecurityPolicy(directives, reportOnly));
    return this;
  }

  referrerPolicy(customizer?: PolicyCustomizer<'Referrer-Policy'>): this {
    return this.#static('Referrer-Policy', 'no-referrer').#policy('Referrer-Policy', customizer);
  }

  permissionsPolicy(customizer: Customizer<{ policy(value: string): void }>): this {
    customize({ policy: (value: string) => void this.#static('Permissions-Policy', text(value)) }, customizer);
    return this;
  }

  crossOriginOpenerPolicy(customizer: PolicyCustomizer<'Cross-Origin-Opener-Policy'>): this {
    return this.#policy('Cross-Origin-Opener-Policy', customizer);
  }

  crossOriginEmbedderPolicy(customizer: PolicyCustomizer<'Cross-Origin-Embedder-Policy'>): this {
    return this.#policy('Cross-Origin-Embedder-Policy', customizer);
  }

  crossOriginResourcePolicy(customizer: PolicyCustomizer<'Cross-Origin-Resource-Policy'>): this {
    return this.#policy('Cross-Origin-Resource-Policy', customizer);
  }

  /** It runs as the response commits, and cannot wait. */
  addHeaderWriter(write: (request: HttpServletRequest, response: HttpServletResponse) => void): this {
    if (typeof write !== 'function') throw new Error('a header writer is a function of the request and the response');
    this.#writers.set(write, { names: [], write: (request, response) => write(request, response) });
    return this;
  }

  /** Naming a default header brings it back after `defaultsDisabled`. */
  #enabled(key: string): Disableable {
    const writer = this.#writers.get(key) ?? defaultWriters(this.#draft.surroundings.generation).get(key);
    if (writer) this.#writers.set(key, writer);
    return { disable: () => void this.#writers.delete(key) };
  }

  #static(name: string, value: string): this {
    this.#writers.set(name, staticHeader(name, value));
    return this;
  }

  #policy<Name extends PolicyHeader>(name: Name, customizer: PolicyCustomizer<Name> | undefined): this {
    customize({ policy: (value: string) => void this.#static(name, oneOf(value, POLICY_HEADERS[name])) }, customizer);
    return this;
  }
}
