import type { IncomingMessage } from 'node:http';
import { ORIGIN, REQUEST_METHOD } from '../../../filters/cors/headers.js';
import type { SpringVersion } from '../version.js';
import { findAnnotatedRoute, type AnnotatedRoute } from './annotated-routes.js';
import { handlerSettings } from './cross-origin.js';
import { isPreflight, type CorsMatch, type CorsRequest } from './processor.js';
import { CorsRules } from './rules.js';
import { combineSettings } from './settings.js';

/** What a request's CORS headers rest on, for a `crossOrigin` that finds itself left out. */
export interface CorsBasis extends AnnotatedRoute {
  readonly global: CorsMatch;
  readonly spring: SpringVersion;
}

/** By the Node request, or by the container's where the mappings are those of `<mvc:cors>`. */
export const corsBases = new WeakMap<object, CorsBasis>();

/** As Spring's handler mapping: the global mapping combined with the annotations of the route. */
export function combinedMatch({ global, annotations, method, spring }: CorsBasis): CorsMatch {
  if (annotations.length === 0) return global;
  const local = handlerSettings(annotations, method);
  const settings = global.rules ? combineSettings(global.rules.settings, local, spring) : local;
  return { path: global.path, rules: new CorsRules(settings, spring) };
}

/** Looks for the route that a cross-origin request is for, inside a framework. */
export function basisFor(
  req: IncomingMessage | undefined,
  request: CorsRequest,
  global: CorsMatch,
  spring: SpringVersion,
): CorsBasis {
  const method = isPreflight(request) ? request.getHeader(REQUEST_METHOD) : request.getMethod();
  const route = req && request.getHeader(ORIGIN) !== null ? findAnnotatedRoute(req, method ?? '') : undefined;
  // A request that reaches an unseen route has that route's method.
  const unseen = { annotations: [], method: isPreflight(request) ? undefined : request.getMethod() };
  return { ...(route ?? unseen), global, spring };
}
