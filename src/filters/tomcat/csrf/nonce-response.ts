import querystring from 'node:querystring';
import { parseUri } from '../../../java/uri.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../servlet/http-response.js';
import { HttpServletResponseWrapper } from '../../../servlet/response-wrapper.js';
import type { Exemptions } from './exemptions.js';

export interface LinkRules {
  readonly parameter: string;
  readonly exemptions: Exemptions;
  readonly replacesNonce: boolean;
  readonly ownUrlsOnly: boolean;
  readonly normalises: boolean;
}

const HOST_AND_PORT = /^(?:[^@]*@)?(\[.*\]|[^:]*)(?::(\d*))?$/;

/** A fragment counts as part of the last parameter, as it does in Tomcat. */
function withoutParameter(url: string, name: string): string {
  const start = url.indexOf('?');
  if (start < 0) return url;
  const isNonce = (pair: string): boolean => pair === name || pair.startsWith(`${name}=`);
  const pairs = url.slice(start + 1).split('&');
  const kept = pairs.filter((pair) => !isNonce(pair));
  const isBare = kept.length === 0 || (kept.join('&') === '' && pairs.at(-1) === '');
  return url.slice(0, start) + (isBare ? '' : `?${kept.join('&')}`);
}

function withParameter(url: string, pair: string): string {
  const fragment = url.includes('#') ? url.indexOf('#') : url.length;
  const target = url.slice(0, fragment);
  return `${target}${target.includes('?') ? '&' : '?'}${pair}${url.slice(fragment)}`;
}

/** As `URI.resolve`, which leaves an absolute path as it is, and keeps a `..` that climbs above the root. */
function resolvePath(base: string, path: string): string {
  if (path.startsWith('/')) return path;
  const segments: string[] = [];
  for (const segment of [...base.split('/').slice(0, -1), ...path.split('/')]) {
    if (segment === '..' && segments.length > 0 && segments.at(-1) !== '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return `/${segments.join('/')}`;
}

function isThisServer(request: HttpServletRequest, authority: string): boolean {
  const [, host, port] = HOST_AND_PORT.exec(authority.toLowerCase()) ?? [];
  const defaultPort = request.getScheme() === 'https' ? 443 : 80;
  return (
    host === request.getServerName().toLowerCase() && (port ? Number(port) : defaultPort) === request.getServerPort()
  );
}

/** Undefined for a URL that is malformed or leads to another server. */
function pathOnThisServer(request: HttpServletRequest, url: string): string | undefined {
  const uri = parseUri(url);
  if (uri?.path === undefined || !parseUri(request.getRequestURL())) return undefined;
  const { scheme, authority, path } = uri;
  if (scheme !== undefined && (authority === undefined || scheme.toLowerCase() !== request.getScheme()))
    return undefined;
  if (authority !== undefined) return isThisServer(request, authority) ? path : undefined;
  return url.startsWith('#') ? request.getRequestURI() : resolvePath(request.getRequestURI(), path);
}

function leadsIntoApplication(request: HttpServletRequest, url: string, normalises: boolean): boolean {
  const path = pathOnThisServer(request, url);
  const contextPath = request.getServletContext().getContextPath();
  if (path === undefined || !normalises) return path?.startsWith(contextPath) ?? false;
  const decoded = querystring.unescape(path.replace(/;[^/]*/g, '')).replaceAll('\\', '/');
  const normal = `${resolvePath('', `./${decoded}`)}/`;
  return !normal.startsWith('/../') && !normal.includes('\0') && normal.startsWith(`${contextPath}/`);
}

/** Adds the nonce to the URLs that the application encodes. */
export class NonceResponse extends HttpServletResponseWrapper {
  readonly #request: HttpServletRequest;
  readonly #nonce: string;
  readonly #rules: LinkRules;

  constructor(request: HttpServletRequest, response: HttpServletResponse, nonce: string, rules: LinkRules) {
    super(response);
    this.#request = request;
    this.#nonce = nonce;
    this.#rules = rules;
  }

  override encodeURL(url: string): string {
    return this.#withNonce(url, (link) => super.encodeURL(link));
  }

  override encodeRedirectURL(url: string): string {
    return this.#withNonce(url, (link) => super.encodeRedirectURL(link));
  }

  /** A URL that gets no nonce gets no session id either. */
  #withNonce(url: string, encode: (link: string) => string): string {
    const { parameter, exemptions, replacesNonce, ownUrlsOnly, normalises } = this.#rules;
    const link = replacesNonce ? withoutParameter(url, parameter) : url;
    if (exemptions.cover(link, this.#request.getServletContext())) return link;
    if (ownUrlsOnly && !leadsIntoApplication(this.#request, link, normalises)) return link;
    return withParameter(encode(link), `${parameter}=${this.#nonce}`);
  }
}
