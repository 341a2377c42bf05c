import { quote } from '../../../core/printable.js';
import type { Reason } from '../../../core/refusal.js';
import type { OwnSite } from '../../../filters/cors/origins.js';
import { headerNotAllowed, methodNotAllowed, originNotAllowed } from '../../../filters/cors/refusals.js';
import type { CorsRules } from './rules.js';

/** 403 is Spring's refusal; 500 is where Spring throws. */
export interface CorsRefusal {
  readonly status: 403 | 500;
  readonly reason: Reason;
}

export const REFUSAL_BODY = 'Invalid CORS request';

export function malformedOrigin(origin: string, status: CorsRefusal['status']): CorsRefusal {
  const message = `Spring cannot tell whether the origin ${quote(origin)} is the site's own`;
  const fix = 'Send scheme://host or scheme://host:port as the Origin, and numbers as forwarded ports.';
  return { status, reason: { code: 'CORS_ORIGIN_MALFORMED', value: origin, message, fix } };
}

export function unmappedPreflight(path: string): CorsRefusal {
  const message = `no CORS configuration covers ${quote(path)}, so its preflight is refused`;
  const fix = 'Add a pattern for this path. Under a servlet mapped to /prefix/*, patterns leave the prefix out.';
  return { status: 403, reason: { code: 'SPRING_CORS_PATH_NOT_MAPPED', value: path, message, fix } };
}

export function conflictingSettings(rules: CorsRules): CorsRefusal | undefined {
  const { conflict } = rules;
  if (!conflict) return undefined;
  const { message, fix } = rules.describeConflict(conflict);
  return { status: 500, reason: { code: 'SPRING_CORS_WILDCARD_CONFLICT', ...rules.describe(conflict), message, fix } };
}

export function originRefused(request: OwnSite, origin: string, rules: CorsRules): CorsRefusal {
  const { allowedOrigins = [], allowedOriginPatterns = [] } = rules.settings;
  const byPatterns = allowedOrigins.length === 0 && allowedOriginPatterns.length > 0;
  const { parameter, at } = rules.describe(byPatterns ? 'allowedOriginPatterns' : 'allowedOrigins');
  const reason = originNotAllowed(request, origin, parameter, byPatterns ? allowedOriginPatterns : allowedOrigins);
  return { status: 403, reason: { ...reason, at } };
}

export function methodRefused(method: string, rules: CorsRules): CorsRefusal {
  const { parameter, at } = rules.describe('allowedMethods');
  const reason = { ...methodNotAllowed(method, parameter, rules.methods), at };
  if (rules.knowsMethod(method)) return { status: 403, reason };
  const message = `${quote(method)} is no standard method, and before version 6 Spring allows no other`;
  return { status: 403, reason: { ...reason, message, fix: 'Have the client use a standard method, in capitals.' } };
}

export function headersRefused(names: readonly string[], rules: CorsRules): CorsRefusal {
  const { parameter, at } = rules.describe('allowedHeaders');
  const reason = headerNotAllowed(names.join(', '), parameter, rules.settings.allowedHeaders ?? []);
  return { status: 403, reason: { ...reason, at } };
}
