import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Next } from '../../container/node/node-call.js';
import { andThen, orElse } from '../../core/awaitable.js';
import { UsageError } from '../../core/errors.js';
import type { Options } from '../../core/options.js';
import { annotations } from '../../extensions/spring/cors/annotated-routes.js';
import { handlerSettings, settingsOfAnnotation, type CrossOrigin } from '../../extensions/spring/cors/cross-origin.js';
import { basisFor, combinedMatch, corsBases } from '../../extensions/spring/cors/handler-rules.js';
import { CorsRegistry } from '../../extensions/spring/cors/registry.js';
import { findRulesInCode } from '../../extensions/spring/cors/source.js';
import {
  rulesInCode,
  type CorsConfigurationSource,
  type UrlBasedCorsConfigurationSource,
} from '../../extensions/spring/cors/url-based-source.js';
import { baseRequest } from '../../servlet/unwrap.js';
import { CorsExchange, corsSetup, pathOf } from './spring-cors-exchange.js';

export type CorsOptions = Pick<Options, 'spring' | 'reportOnly' | 'onRefusal' | 'log'>;
export type CorsMiddleware = (req: IncomingMessage, res: ServerResponse, next: Next) => void;

/** Spring's `CorsFilter` as middleware that needs no descriptor. It decides alone, whatever the routes say. */
export function corsFilter(
  source: UrlBasedCorsConfigurationSource | CorsConfigurationSource<IncomingMessage>,
  options: CorsOptions = {},
): CorsMiddleware {
  const setup = corsSetup('corsFilter', options, source);
  const { spring } = setup;
  const findRules = findRulesInCode(source, spring, pathOf);
  return function cors(req, res, next) {
    const exchange = new CorsExchange(req, res, setup);
    const goesOn = orElse(
      () => andThen(findRules(req), (match) => exchange.apply(match, !spring.has('corsFilterEndsPreflights'))),
      (thrown) => exchange.fail(thrown),
    );
    void andThen(goesOn, (isAdmitted) => (isAdmitted ? next() : undefined));
  };
}

/**
 * The global mappings of `WebMvcConfigurer.addCorsMappings`, which combine with each route's `crossOrigin`.
 * It answers the routes' preflights, so mount it even if there are no mappings.
 */
export function addCorsMappings(
  configure: (registry: CorsRegistry) => void = () => undefined,
  options: CorsOptions = {},
): CorsMiddleware {
  if (typeof configure !== 'function')
    throw new UsageError('addCorsMappings takes a function, and gives it the registry');
  const registry = new CorsRegistry();
  configure(registry);
  const setup = corsSetup('addCorsMappings', options, registry);
  const findRules = findRulesInCode(registry, setup.spring, pathOf);
  const isEmpty = registry.getCorsConfigurations().size === 0;
  return function corsMappings(req, res, next) {
    const exchange = new CorsExchange(req, res, setup);
    void andThen(findRules(req), (global) => {
      const basis = basisFor(req, exchange, global, setup.spring);
      corsBases.set(req, basis);
      if (exchange.apply(combinedMatch(basis), isEmpty && !exchange.isPreflight)) next();
    });
  };
}

/** `@CrossOrigin`: before a route's handler it stands on the method, and in a router's `use` on the class. */
export function crossOrigin(attributes: CrossOrigin = {}, options: CorsOptions = {}): CorsMiddleware {
  const settings = settingsOfAnnotation(attributes);
  const setup = corsSetup('crossOrigin', options);
  // The origins may yet come from a group or a mapping, so credentials without them are no fault here.
  const lacksOrigins = !settings.allowedOrigins && !settings.allowedOriginPatterns;
  rulesInCode(
    handlerSettings([lacksOrigins ? { ...settings, allowedOrigins: ['null'] } : settings], undefined),
    setup.spring,
  );

  function annotated(req: IncomingMessage, res: ServerResponse, next: Next): void {
    const earlier = corsBases.get(req) ?? (req.webxml && corsBases.get(baseRequest(req.webxml.request)));
    if (earlier?.annotations.includes(settings)) return next();
    const exchange = new CorsExchange(req, res, setup);
    // No earlier look ahead has reached this far, as into a mounted application: what it granted is decided anew.
    if (earlier && combinedMatch(earlier).rules) exchange.withdrawGrants();
    const global = earlier?.global ?? { path: pathOf(req), rules: undefined };
    const found = basisFor(req, exchange, global, earlier?.spring ?? setup.spring);
    const basis = {
      ...found,
      annotations: [...new Set([...(earlier?.annotations ?? []), ...found.annotations, settings])],
    };
    corsBases.set(req, basis);
    if (exchange.apply(combinedMatch(basis), false, basis.spring)) next();
  }
  annotations.set(annotated, settings);
  return annotated;
}
