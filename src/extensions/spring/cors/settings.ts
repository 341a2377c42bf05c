import type { SpringVersion } from '../version.js';

/** The properties of Spring's `CorsConfiguration`. Unset is not the same as empty: it gives way when two combine. */
export interface CorsSettings {
  readonly allowedOrigins?: readonly string[];
  readonly allowedOriginPatterns?: readonly string[];
  readonly allowedMethods?: readonly string[];
  readonly allowedHeaders?: readonly string[];
  readonly exposedHeaders?: readonly string[];
  readonly allowCredentials?: boolean;
  readonly allowPrivateNetwork?: boolean;
  /** In seconds. */
  readonly maxAge?: number;
}

type List = readonly string[] | undefined;

export const ALL = '*';

// A list that came from the defaults is told from an equal one that the user wrote by its identity.
const PERMIT_ALL: List = Object.freeze([ALL]);
const PERMIT_METHODS: List = Object.freeze(['GET', 'HEAD', 'POST']);
const PERMIT_MAX_AGE = 1800;

export function isPermitDefault(list: List): boolean {
  return list === PERMIT_ALL || list === PERMIT_METHODS;
}

/** Fills what is unset as `<mvc:cors>`, `addMapping` and `@CrossOrigin` do. */
export function withPermitDefaults(settings: CorsSettings): CorsSettings {
  return {
    ...settings,
    allowedOrigins: settings.allowedOrigins ?? (settings.allowedOriginPatterns ? undefined : PERMIT_ALL),
    allowedMethods: settings.allowedMethods ?? PERMIT_METHODS,
    allowedHeaders: settings.allowedHeaders ?? PERMIT_ALL,
    maxAge: settings.maxAge ?? PERMIT_MAX_AGE,
  };
}

/** Patterns displace the `*` of the defaults, which would otherwise admit every origin beside them. */
export function withoutDisplacedOrigins(settings: CorsSettings): CorsSettings {
  const isDisplaced = isPermitDefault(settings.allowedOrigins) && settings.allowedOriginPatterns?.length;
  return isDisplaced ? { ...settings, allowedOrigins: undefined } : settings;
}

/** Lists are united; of single values, the local one wins. */
export function combineSettings(global: CorsSettings, local: CorsSettings, spring: SpringVersion): CorsSettings {
  const unite = spring.has('corsWildcardWins') ? uniteKeepingWildcard : uniteDroppingWildcard;
  return withoutDisplacedOrigins({
    allowedOrigins: unite(global.allowedOrigins, local.allowedOrigins),
    allowedOriginPatterns: unite(global.allowedOriginPatterns, local.allowedOriginPatterns),
    allowedMethods: unite(global.allowedMethods, local.allowedMethods),
    allowedHeaders: unite(global.allowedHeaders, local.allowedHeaders),
    exposedHeaders: unite(global.exposedHeaders, local.exposedHeaders),
    allowCredentials: local.allowCredentials ?? global.allowCredentials,
    allowPrivateNetwork: local.allowPrivateNetwork ?? global.allowPrivateNetwork,
    maxAge: local.maxAge ?? global.maxAge,
  });
}

function uniteKeepingWildcard(global: List, local: List): List {
  if (!global || !local) return global ?? local ?? [];
  if (isPermitDefault(global)) return local;
  if (isPermitDefault(local)) return global;
  const united = new Set([...global, ...local]);
  return united.has(ALL) ? [ALL] : [...united];
}

function uniteDroppingWildcard(global: List, local: List): List {
  if (!local || local.includes(ALL)) return global;
  if (!global || global.includes(ALL)) return local;
  return [...new Set([...global, ...local])];
}
