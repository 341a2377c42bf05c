import { quote } from '../../../core/printable.js';
import type { Reason } from '../../../core/refusal.js';
import type { TomcatVersion } from '../../../core/tomcat-version.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import { REQUEST_METHOD } from '../../cors/headers.js';
import { requestedHeaders } from '../../cors/lists.js';
import { isOwnOrigin, isUriOrigin, ownOrigin } from '../../cors/origins.js';
import {
  headerNotAllowed,
  methodNotAllowed,
  originNotAllowed,
  POST_WITHOUT_CONTENT_TYPE,
  PREFLIGHT_WITHOUT_METHOD,
} from '../../cors/refusals.js';
import {
  isBareSimpleType,
  isSimpleContentType,
  requestKind,
  RFC_7231_METHODS,
  type RequestKind,
} from '../../cors/request-kind.js';
import type { CorsParams } from './params.js';

/** The decisions of `CorsFilter`, as one version of Tomcat makes them. */
export class CorsRules {
  readonly #params: CorsParams;
  readonly #tomcat: TomcatVersion;
  readonly #origins: ReadonlySet<string>;

  constructor(params: CorsParams, tomcat: TomcatVersion) {
    this.#params = params;
    this.#tomcat = tomcat;
    this.#origins = new Set(params['cors.allowed.origins'].listed);
  }

  isWellFormed(origin: string): boolean {
    if (isUriOrigin(origin)) return true;
    if (origin === 'null') return this.#tomcat.has('corsNullOrigin');
    return origin.startsWith('file://') && !origin.includes('%') && this.#tomcat.has('corsFileOrigin');
  }

  isSameOrigin(request: HttpServletRequest, origin: string): boolean {
    if (this.#tomcat.has('corsExactSameOrigin')) return isOwnOrigin(request, origin);
    return this.#tomcat.has('corsSameOrigin') && origin.toLowerCase() === ownOrigin(request).toLowerCase();
  }

  isListed(origin: string): boolean {
    return this.#params['cors.allowed.origins'].any || this.#origins.has(origin);
  }

  kindOf(request: HttpServletRequest): RequestKind {
    const isSimple = this.#tomcat.has('corsMediaTypes') ? isSimpleContentType : isBareSimpleType;
    return requestKind(request, isSimple);
  }

  /** What makes a request of no kind at all, so that it is refused whatever the policy. */
  flawOf(request: HttpServletRequest): Reason | undefined {
    const method = request.getMethod();
    if (method === 'OPTIONS' && request.getHeader(REQUEST_METHOD) === '') return PREFLIGHT_WITHOUT_METHOD;
    if (method === 'POST' && request.getContentType() === null && !this.#tomcat.has('corsUntypedPost')) {
      return POST_WITHOUT_CONTENT_TYPE;
    }
    return this.#unknownMethod(method);
  }

  refusalOf(request: HttpServletRequest, origin: string, method: string): Reason | undefined {
    const { 'cors.allowed.origins': origins, 'cors.allowed.methods': methods } = this.#params;
    if (!this.isListed(origin)) return originNotAllowed(request, origin, 'cors.allowed.origins', origins.listed);
    return methods.includes(method) ? undefined : methodNotAllowed(method, 'cors.allowed.methods', methods);
  }

  refusalOfPreflight(request: HttpServletRequest, origin: string, method: string): Reason | undefined {
    const allowed = this.#params['cors.allowed.headers'];
    const refusal = this.refusalOf(request, origin, method) ?? this.#unknownMethod(method);
    if (refusal) return refusal;
    const header = requestedHeaders(request).find((name) => !allowed.includes(name));
    return header === undefined ? undefined : headerNotAllowed(header, 'cors.allowed.headers', allowed);
  }

  #unknownMethod(method: string): Reason | undefined {
    if (this.#tomcat.has('corsAnyMethod') || RFC_7231_METHODS.has(method)) return undefined;
    return {
      code: 'CORS_METHOD_NOT_ALLOWED',
      value: method,
      message: `Tomcat ${this.#tomcat.name} refuses the method ${quote(method)} across origins, listed or not`,
      fix: 'Run as a newer Tomcat.',
    };
  }
}
