import { springVersion } from '../version.js';
import { combineSettings, withoutDisplacedOrigins, withPermitDefaults, type CorsSettings } from './settings.js';
import { checkSettings } from './settings-check.js';

type ListSetting = 'allowedOrigins' | 'allowedOriginPatterns' | 'allowedMethods' | 'allowedHeaders' | 'exposedHeaders';
type List = readonly string[] | null;

/** Spring's class of this name. A new one allows no origin and no header, and the methods GET and HEAD. */
export class CorsConfiguration {
  #settings: CorsSettings = {};

  constructor(settings: CorsSettings | CorsConfiguration = {}) {
    this.#set(settings instanceof CorsConfiguration ? settings.settings : settings);
  }

  /** As they are now; a later change makes a new object. */
  get settings(): CorsSettings {
    return this.#settings;
  }

  setAllowedOrigins(origins: List): this {
    return this.#set({ allowedOrigins: origins ?? undefined });
  }
  addAllowedOrigin(origin: string): this {
    return this.#add('allowedOrigins', origin);
  }
  setAllowedOriginPatterns(patterns: List): this {
    return this.#set({ allowedOriginPatterns: patterns ?? undefined });
  }
  addAllowedOriginPattern(pattern: string): this {
    return this.#add('allowedOriginPatterns', pattern);
  }
  setAllowedMethods(methods: List): this {
    return this.#set({ allowedMethods: methods ?? undefined });
  }
  addAllowedMethod(method: string): this {
    return this.#add('allowedMethods', method);
  }
  setAllowedHeaders(headers: List): this {
    return this.#set({ allowedHeaders: headers ?? undefined });
  }
  addAllowedHeader(header: string): this {
    return this.#add('allowedHeaders', header);
  }
  setExposedHeaders(headers: List): this {
    return this.#set({ exposedHeaders: headers ?? undefined });
  }
  addExposedHeader(header: string): this {
    return this.#add('exposedHeaders', header);
  }
  setAllowCredentials(allow: boolean | null): this {
    return this.#set({ allowCredentials: allow ?? undefined });
  }
  setAllowPrivateNetwork(allow: boolean | null): this {
    return this.#set({ allowPrivateNetwork: allow ?? undefined });
  }
  setMaxAge(seconds: number | null): this {
    return this.#set({ maxAge: seconds ?? undefined });
  }

  /** Fills what is unset: every origin and header, the methods GET, HEAD and POST, and 30 minutes. */
  applyPermitDefaultValues(): this {
    return this.#set(withPermitDefaults(this.#settings));
  }

  /** A new configuration with the lists of both, and the single values of `other` where it has them. */
  combine(other: CorsConfiguration | null, spring?: string): CorsConfiguration {
    return other ? new CorsConfiguration(combineSettings(this.#settings, other.settings, springVersion(spring))) : this;
  }

  #add(setting: ListSetting, item: string): this {
    return this.#set({ [setting]: [...(this.#settings[setting] ?? []), item] });
  }

  #set(changes: CorsSettings): this {
    checkSettings(changes);
    this.#settings = withoutDisplacedOrigins({ ...this.#settings, ...changes });
    return this;
  }
}
