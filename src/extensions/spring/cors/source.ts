import { andThen, type Awaitable } from '../../../core/awaitable.js';
import { UsageError } from '../../../core/errors.js';
import type { Position } from '../../../core/position.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import { ORIGIN } from '../../../filters/cors/headers.js';
import type { Runtime, Traits } from '../../../filters/definition.js';
import type { CorsPolicy, Policy, Setting } from '../../../filters/policy.js';
import { lookupPath } from '../lookup-path.js';
import type { SpringVersion } from '../version.js';
import { escapesMapping, matchMappings, type CorsMapping } from './mappings.js';
import type { CorsMatch } from './processor.js';
import { isPermitDefault, type CorsSettings } from './settings.js';
import {
  mappingsInCode,
  rulesInCode,
  UrlBasedCorsConfigurationSource,
  type CorsConfigurationSource,
} from './url-based-source.js';

export type FindCorsRules<Request = HttpServletRequest> = (request: Request) => Awaitable<CorsMatch>;

/** Where a filter gets its rules, as far as is known before anything runs. */
export interface ConfiguredCorsSource {
  readonly policies: readonly Policy[];
  /** Set if the source is a Java class that has no port. */
  readonly unported?: string;
  readonly isStricterAt?: Traits['isStricterAt'];
  create(runtime: Runtime): Awaitable<FindCorsRules>;
}

/** `at` is the place of whatever setting has none of its own. */
export function sourceOfMappings(
  mappings: readonly CorsMapping[],
  spring: SpringVersion,
  { at, pathOf = lookupPath }: { readonly at: Position; readonly pathOf?: typeof lookupPath },
): ConfiguredCorsSource {
  return {
    policies: mappings.map((mapping) => policyOf(mapping, at)),
    isStricterAt: (other, own) =>
      own.getHeader(ORIGIN) !== null && escapesMapping(mappings, pathOf(other, spring), pathOf(own, spring)),
    create: () => (request) => matchMappings(mappings, pathOf(request, spring)),
  };
}

/** Takes a `UrlBasedCorsConfigurationSource`, or the user's own `CorsConfigurationSource`; else throws. */
export function findRulesInCode<Request>(
  source: unknown,
  spring: SpringVersion,
  pathOf: (request: Request, spring: SpringVersion) => string,
): FindCorsRules<Request> {
  if (source instanceof UrlBasedCorsConfigurationSource) {
    const mappings = mappingsInCode(source, spring);
    return (request) => matchMappings(mappings, pathOf(request, spring));
  }
  if (!isOwnSource<Request>(source)) {
    throw new UsageError('a CORS source must be a UrlBasedCorsConfigurationSource, or have getCorsConfiguration()');
  }
  return (request) =>
    andThen(source.getCorsConfiguration(request), (found) => ({
      path: pathOf(request, spring),
      rules: found ? rulesInCode(found, spring) : undefined,
    }));
}

function isOwnSource<Request>(value: unknown): value is CorsConfigurationSource<Request> {
  return typeof value === 'object' && value !== null && 'getCorsConfiguration' in value;
}

function policyOf({ pattern, rules }: CorsMapping, fallback: Position): CorsPolicy {
  const { settings } = rules;
  function setting<T>(name: keyof CorsSettings, value: T): Setting<T> {
    const { parameter, at = fallback } = rules.describe(name);
    const written = settings[name];
    return {
      parameter,
      value,
      at,
      isDefault: typeof written === 'object' ? isPermitDefault(written) : written == null,
    };
  }
  return {
    kind: 'cors',
    path: pattern.source,
    anyOrigin: rules.anyOrigin || (settings.allowedOriginPatterns?.includes('*') ?? false),
    origins: setting('allowedOrigins', settings.allowedOrigins ?? []),
    originPatterns: settings.allowedOriginPatterns && setting('allowedOriginPatterns', settings.allowedOriginPatterns),
    allowsOrigin: (origin) => !rules.conflict && rules.allowOrigin(origin) !== undefined,
    anyMethod: rules.anyMethod,
    methods: setting('allowedMethods', rules.methods),
    anyHeader: rules.anyHeader,
    headers: setting('allowedHeaders', settings.allowedHeaders ?? []),
    exposedHeaders: setting('exposedHeaders', settings.exposedHeaders ?? []),
    credentials: setting('allowCredentials', settings.allowCredentials ?? false),
  };
}
