import type { TomcatVersion } from '../../../core/tomcat-version.js';
import type { HttpServletResponse } from '../../../servlet/http-response.js';
import {
  ALLOW_CREDENTIALS,
  ALLOW_HEADERS,
  ALLOW_METHODS,
  ALLOW_ORIGIN,
  EXPOSE_HEADERS,
  MAX_AGE,
} from '../../cors/headers.js';
import { joinAsSet } from '../../cors/lists.js';
import { addVary } from '../../cors/vary.js';
import type { CorsParams } from './params.js';

/** Adds the headers for each kind of request that `CorsFilter` admits. */
export interface CorsHeaders {
  forPlain(response: HttpServletResponse, origin: string | null, method: string): void;
  forActual(response: HttpServletResponse, origin: string, method: string): void;
  forPreflight(response: HttpServletResponse, origin: string, requestedMethod: string): void;
}

type Values = ReturnType<typeof headerValues>;

function headerValues(params: CorsParams) {
  return {
    anyOrigin: params['cors.allowed.origins'].any,
    credentials: params['cors.support.credentials'],
    exposed: joinAsSet(params['cors.exposed.headers']),
    methods: joinAsSet(params['cors.allowed.methods']),
    headers: joinAsSet(params['cors.allowed.headers']),
    maxAge: params['cors.preflight.maxage'],
  };
}

function addIfSet(response: HttpServletResponse, name: string, value: string | null | undefined): void {
  if (value != null) response.addHeader(name, value);
}

function grant(response: HttpServletResponse, origin: string | null, { anyOrigin, credentials }: Values): void {
  addIfSet(response, ALLOW_ORIGIN, anyOrigin && !credentials ? '*' : origin);
  if (credentials) response.addHeader(ALLOW_CREDENTIALS, 'true');
}

function describeLimits(response: HttpServletResponse, methods: string | undefined, values: Values): void {
  addIfSet(response, MAX_AGE, values.maxAge);
  addIfSet(response, ALLOW_METHODS, methods);
  addIfSet(response, ALLOW_HEADERS, values.headers);
}

function uniformHeaders(values: Values, forAll: boolean): CorsHeaders {
  function varyByOrigin(response: HttpServletResponse): void {
    if (!values.anyOrigin) addVary(response, 'Origin');
  }
  function addAll(response: HttpServletResponse, origin: string | null, method: string): void {
    varyByOrigin(response);
    grant(response, origin, values);
    addIfSet(response, EXPOSE_HEADERS, values.exposed);
    if (method !== 'OPTIONS') return;
    addVary(response, 'Access-Control-Request-Method');
    addVary(response, 'Access-Control-Request-Headers');
    describeLimits(response, values.methods, values);
  }
  return {
    forPlain: forAll ? addAll : varyByOrigin,
    forActual: addAll,
    forPreflight: (response, origin) => addAll(response, origin, 'OPTIONS'),
  };
}

function separateHeaders(values: Values, varies: boolean): CorsHeaders {
  return {
    forPlain() {},
    forActual(response, origin) {
      grant(response, origin, values);
      addIfSet(response, EXPOSE_HEADERS, values.exposed);
      if (varies) response.addHeader('Vary', 'Origin');
    },
    forPreflight(response, origin, requestedMethod) {
      grant(response, origin, values);
      describeLimits(response, requestedMethod, values);
    },
  };
}

export function corsHeaders(params: CorsParams, tomcat: TomcatVersion): CorsHeaders {
  return tomcat.has('corsUniformHeaders')
    ? uniformHeaders(headerValues(params), tomcat.has('corsHeadersForAll'))
    : separateHeaders(headerValues(params), tomcat.has('corsVary'));
}
