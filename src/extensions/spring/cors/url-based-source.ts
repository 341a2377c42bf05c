import type { Awaitable } from '../../../core/awaitable.js';
import { UsageError } from '../../../core/errors.js';
import { messageOf, quote } from '../../../core/printable.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import type { SpringVersion } from '../version.js';
import { CorsConfiguration } from './configuration.js';
import { compileCorsPattern, type CorsMapping } from './mappings.js';
import { CorsRules } from './rules.js';
import type { CorsSettings } from './settings.js';

/** Chooses a configuration for each request, in any way that it likes. */
export interface CorsConfigurationSource<Request = HttpServletRequest> {
  getCorsConfiguration(request: Request): Awaitable<CorsConfiguration | CorsSettings | null | undefined>;
}

/** Configurations by Ant pattern. The first pattern that matches decides, in the order of registration. */
export class UrlBasedCorsConfigurationSource {
  readonly #configurations = new Map<string, CorsConfiguration>();

  constructor(configurations: Readonly<Record<string, CorsConfiguration | CorsSettings>> = {}) {
    for (const [pattern, settings] of Object.entries(configurations)) this.registerCorsConfiguration(pattern, settings);
  }

  registerCorsConfiguration(pattern: string, configuration: CorsConfiguration | CorsSettings): this {
    this.#configurations.set(pattern, asConfiguration(configuration));
    return this;
  }

  getCorsConfigurations(): ReadonlyMap<string, CorsConfiguration> {
    return this.#configurations;
  }
}

function asConfiguration(given: CorsConfiguration | CorsSettings): CorsConfiguration {
  return given instanceof CorsConfiguration ? given : new CorsConfiguration(given);
}

/** The rules of a configuration that was written in code. Throws a `UsageError` for what Spring throws on. */
export function rulesInCode(given: CorsConfiguration | CorsSettings, spring: SpringVersion): CorsRules {
  const rules = new CorsRules(asConfiguration(given).settings, spring);
  const [problem = rules.conflict && rules.describeConflict(rules.conflict)] = rules.unsupported();
  if (problem) throw new UsageError(`${problem.message}. ${problem.fix}`);
  return rules;
}

/** The source as it is now: later changes to it have no effect. */
export function mappingsInCode(source: UrlBasedCorsConfigurationSource, spring: SpringVersion): CorsMapping[] {
  return [...source.getCorsConfigurations()].map(([pattern, configuration]) => {
    try {
      return { pattern: compileCorsPattern(pattern, spring), rules: rulesInCode(configuration, spring) };
    } catch (thrown) {
      throw new UsageError(`CORS for ${quote(pattern)}: ${messageOf(thrown)}`, { cause: thrown });
    }
  });
}
