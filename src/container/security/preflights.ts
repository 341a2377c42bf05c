import type { TomcatVersion } from '../../core/tomcat-version.js';
import { CORS_FILTER_CLASS, type Descriptor } from '../../descriptor/model.js';
import { extensionOf, parseUrlPattern, type UrlPattern } from '../../descriptor/url-pattern.js';
import { isOwnOrigin, isUriOrigin } from '../../filters/cors/origins.js';
import { hashSetOrder } from '../../java/strings.js';
import type { BaseRequest } from '../../servlet/base.js';
import type { ValveSettings } from './configure-login.js';

type RequestTest = (request: BaseRequest) => boolean;

/** Which requests `allowCorsPreflight` lets past login and roles. `corsRuns` is false where the filter is skipped. */
export function preflightExemption(
  mode: ValveSettings['allowCorsPreflight'],
  descriptor: Descriptor,
  tomcat: TomcatVersion,
  corsRuns: RequestTest,
): RequestTest {
  if (mode === 'never') return () => false;
  if (mode === 'always') return isPreflight;
  const isExemptPath = preflightExemptPaths(mode, descriptor, tomcat);
  return function isExempt(request) {
    const path = request.getServletPath() + (request.getPathInfo() ?? '');
    return isPreflight(request) && isExemptPath(path) && corsRuns(request);
  };
}

export function preflightExemptPaths(
  mode: ValveSettings['allowCorsPreflight'] | undefined,
  descriptor: Descriptor,
  tomcat: TomcatVersion,
): (path: string) => boolean {
  if (mode !== 'filter') return () => mode === 'always';
  const patterns = corsPatterns(descriptor)
    .filter((text) => text === '/*' || tomcat.has('corsPreflightByPattern'))
    .map(parseUrlPattern);
  return (path) => patterns.some((pattern) => matches(pattern, path));
}

function isPreflight(request: BaseRequest): boolean {
  const origin = request.getMethod() === 'OPTIONS' ? request.getHeader('Origin') : null;
  if (!origin || !request.getHeader('Access-Control-Request-Method') || isOwnOrigin(request, origin)) return false;
  return origin === 'null' || isUriOrigin(origin) || /^file:\/\/[^%]*$/.test(origin);
}

/** Tomcat looks at one CorsFilter, the first in its hash table, and only at the URL patterns of its first mapping. */
function corsPatterns({ filters, filterMappings }: Descriptor): string[] {
  const classes = new Map(filters.map(({ name, className }) => [name.text, className.text]));
  const first = hashSetOrder(classes.keys()).find((name) => classes.get(name) === CORS_FILTER_CLASS);
  const mapping = filterMappings.find(({ filterName }) => filterName.text === first);
  return mapping?.dispatchers.includes('REQUEST') ? mapping.urlPatterns.map(({ text }) => text) : [];
}

function matches(pattern: UrlPattern, path: string): boolean {
  if (pattern.kind === 'prefix') return `${path}/`.startsWith(`${pattern.prefix}/`);
  if (pattern.kind === 'extension') return extensionOf(path) === pattern.extension;
  return path === (pattern.kind === 'exact' ? pattern.path : '/');
}
