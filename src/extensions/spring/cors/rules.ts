import type { Position } from '../../../core/position.js';
import type { SpringVersion } from '../version.js';
import { compileOriginPattern, originEntries, withoutTrailingSlash } from './origins.js';
import { ALL, type CorsSettings } from './settings.js';

/** What a setting is called, and where it stands, for those who wrote it in a file. */
export type Describe = (setting: keyof CorsSettings) => { readonly parameter: string; readonly at?: Position };

/** A combination of settings that Spring throws on. */
export interface SettingsProblem {
  readonly setting: keyof CorsSettings;
  readonly message: string;
  readonly fix: string;
}

const STANDARD_METHODS = new Set(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'TRACE']);
const METHODS_IF_UNSET = ['GET', 'HEAD'];

/** Settings made ready to be asked on every request. */
export class CorsRules {
  readonly anyOrigin: boolean;
  readonly anyMethod: boolean;
  readonly anyHeader: boolean;
  readonly methods: readonly string[];
  /** The value of `Access-Control-Expose-Headers`; empty for none. */
  readonly exposed: string;
  readonly #origins: ReadonlySet<string>;
  readonly #patterns: readonly ((origin: string) => boolean)[];
  readonly #headers: ReadonlySet<string>;
  readonly #spring: SpringVersion;

  constructor(
    readonly settings: CorsSettings,
    spring: SpringVersion,
    readonly describe: Describe = (parameter) => ({ parameter }),
  ) {
    const { allowedOrigins, allowedOriginPatterns, allowedMethods, allowedHeaders, exposedHeaders } = settings;
    this.#spring = spring;
    this.#origins = new Set(originEntries(allowedOrigins, spring).map((origin) => origin.toLowerCase()));
    this.#patterns = originEntries(allowedOriginPatterns, spring).map(compileOriginPattern);
    this.#headers = new Set(allowedHeaders?.map((name) => name.toLowerCase()));
    this.methods = allowedMethods?.length ? allowedMethods : METHODS_IF_UNSET;
    this.exposed = exposedHeaders?.join(', ') ?? '';
    this.anyOrigin = this.#origins.has(ALL);
    this.anyMethod = this.methods.includes(ALL);
    this.anyHeader = this.#headers.has(ALL);
  }

  /** The value of `Access-Control-Allow-Origin`, if the origin is allowed. */
  allowOrigin(origin: string): string | undefined {
    if (origin === '') return undefined;
    if (this.anyOrigin) return this.settings.allowCredentials ? origin : ALL;
    const compared = withoutTrailingSlash(origin, this.#spring);
    const isAllowed = this.#origins.has(compared.toLowerCase()) || this.#patterns.some((matches) => matches(compared));
    return isAllowed ? origin : undefined;
  }

  /** Before version 6, a method that is not standard can be neither asked for nor named. */
  knowsMethod(method: string): boolean {
    return STANDARD_METHODS.has(method) || this.#spring.has('corsAnyMethodName');
  }

  allowsMethod(method: string): boolean {
    return (this.anyMethod || this.methods.includes(method)) && this.knowsMethod(method);
  }

  allowsHeader(name: string): boolean {
    return this.anyHeader || this.#headers.has(name.toLowerCase());
  }

  /** The setting that must not go with the origin `*`, if it is on. */
  get conflict(): 'allowCredentials' | 'allowPrivateNetwork' | undefined {
    if (!this.anyOrigin || !this.#spring.has('corsStrictWildcard')) return undefined;
    if (this.settings.allowCredentials) return 'allowCredentials';
    return this.settings.allowPrivateNetwork ? 'allowPrivateNetwork' : undefined;
  }

  describeConflict(setting: keyof CorsSettings): SettingsProblem {
    const name = (of: keyof CorsSettings): string => this.describe(of).parameter;
    return {
      setting,
      message: `${name(setting)} cannot go with the origin "*" in Spring ${this.#spring.name}`,
      fix: `List the origins in ${name('allowedOrigins')}, or use ${name('allowedOriginPatterns')}.`,
    };
  }

  /** Settings that this version of Spring does not have. */
  *unsupported(): Iterable<SettingsProblem> {
    const { allowedOriginPatterns, allowPrivateNetwork, exposedHeaders } = this.settings;
    const lacking = (setting: keyof CorsSettings, what: string): SettingsProblem => ({
      setting,
      message: `Spring ${this.#spring.name} has no ${what}${this.describe(setting).parameter}`,
      fix: 'Remove it, or choose a later version of Spring.',
    });
    if (!this.#spring.has('corsOriginPatterns')) {
      if (allowedOriginPatterns) yield lacking('allowedOriginPatterns', '');
      if (allowPrivateNetwork !== undefined) yield lacking('allowPrivateNetwork', '');
    }
    if (!this.#spring.has('corsExposesAll') && exposedHeaders?.includes(ALL))
      yield lacking('exposedHeaders', '"*" in ');
  }
}
