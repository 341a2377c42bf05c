import type { HttpServletRequest } from '../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../servlet/http-response.js';
import {
  ALLOW_CREDENTIALS,
  ALLOW_HEADERS,
  ALLOW_METHODS,
  ALLOW_ORIGIN,
  EXPOSE_HEADERS,
  MAX_AGE,
  ORIGIN,
  REQUEST_HEADERS,
  REQUEST_METHOD,
} from '../../../filters/cors/headers.js';
import type { AddressedRequest } from '../forwarded/headers.js';
import { tokens } from '../tokens.js';
import type { SpringVersion } from '../version.js';
import * as refusals from './refusals.js';
import type { CorsRules } from './rules.js';
import { classifyOrigin } from './same-origin.js';

/** The little that the processor needs, so that the filter and the middleware can share it. */
export type CorsRequest = AddressedRequest & Pick<HttpServletRequest, 'getMethod' | 'getHeaders'>;
export type CorsResponse = Pick<HttpServletResponse, 'getHeader' | 'getHeaders' | 'addHeader'>;

/** The rules for a request, if any, and the path by which they were looked up. */
export interface CorsMatch {
  readonly path: string;
  readonly rules: CorsRules | undefined;
}

const VARIES_BY = ['Origin', 'Access-Control-Request-Method', 'Access-Control-Request-Headers'];

export function isPreflight(request: CorsRequest): boolean {
  const isOptions = request.getMethod() === 'OPTIONS';
  return isOptions && request.getHeader(ORIGIN) !== null && request.getHeader(REQUEST_METHOD) !== null;
}

/** Spring's `DefaultCorsProcessor`: adds the headers that the request has earned, or says why it is refused. */
export function processCors(
  { path, rules }: CorsMatch,
  request: CorsRequest,
  response: CorsResponse,
  spring: SpringVersion,
): refusals.CorsRefusal | undefined {
  if (spring.has('corsAlwaysVaries')) addVary(response);
  const origin = request.getHeader(ORIGIN);
  if (origin === null) return undefined;
  const kind = classifyOrigin(origin, request, spring);
  if (kind === 'malformed') return refusals.malformedOrigin(origin, spring.has('rfcUris') ? 403 : 500);
  if (kind === 'bad port') return refusals.malformedOrigin(origin, 500);
  if (kind === 'same' || response.getHeader(ALLOW_ORIGIN) !== null) return undefined;

  const preflight = isPreflight(request);
  if (!rules) return preflight ? refusals.unmappedPreflight(path) : undefined;
  const allowOrigin = rules.allowOrigin(origin);
  if (allowOrigin === undefined) return refusals.originRefused(request, origin, rules);
  if (rules.conflict) return refusals.conflictingSettings(rules);
  const method = preflight ? (request.getHeader(REQUEST_METHOD) ?? '') : request.getMethod();
  if (!rules.allowsMethod(method)) return refusals.methodRefused(method, rules);

  const refusal = preflight ? answerPreflight(rules, method, requestedHeaders(request, spring), response) : undefined;
  if (refusal) return refusal;
  response.addHeader(ALLOW_ORIGIN, allowOrigin);
  if (!spring.has('corsAlwaysVaries')) response.addHeader('Vary', 'Origin');
  addGrants(rules, request, response);
  return undefined;
}

function addVary(response: CorsResponse): void {
  const present = response.getHeaders('Vary');
  for (const name of VARIES_BY) if (!present.includes(name)) response.addHeader('Vary', name);
}

function requestedHeaders(request: CorsRequest, spring: SpringVersion): string[] {
  const names = request.getHeaders(REQUEST_HEADERS).flatMap((value) => tokens(value));
  return spring.has('quotedHeaderLists') ? names.map((name) => name.replace(/^"(.+)"$/, '$1')) : names;
}

function answerPreflight(
  rules: CorsRules,
  method: string,
  requested: readonly string[],
  response: CorsResponse,
): refusals.CorsRefusal | undefined {
  // One allowed header is enough: the browser is told which, and is left to refuse the rest.
  const allowed = requested.filter((name) => rules.allowsHeader(name));
  if (requested.length > 0 && allowed.length === 0) return refusals.headersRefused(requested, rules);
  const methods = rules.anyMethod ? [method] : rules.methods.map((name) => (rules.knowsMethod(name) ? name : 'null'));
  response.addHeader(ALLOW_METHODS, methods.join(','));
  if (allowed.length > 0) response.addHeader(ALLOW_HEADERS, allowed.join(', '));
  if (rules.settings.maxAge !== undefined) response.addHeader(MAX_AGE, String(rules.settings.maxAge));
  return undefined;
}

function addGrants({ exposed, settings }: CorsRules, request: CorsRequest, response: CorsResponse): void {
  if (exposed) response.addHeader(EXPOSE_HEADERS, exposed);
  if (settings.allowCredentials) response.addHeader(ALLOW_CREDENTIALS, 'true');
  if (!settings.allowPrivateNetwork) return;
  const isAsked = request.getHeader('Access-Control-Request-Private-Network')?.toLowerCase() === 'true';
  if (isAsked) response.addHeader('Access-Control-Allow-Private-Network', 'true');
}
