import type { Report } from '../../core/finding.js';
import { quote } from '../../core/printable.js';
import type { ContextParameter, JarScanFilter, Reading } from '../reading.js';
import { contextDefaults } from '../server-defaults.js';
import type { CacheSettings, ContextSettings } from '../server-model.js';
import type { XmlElement } from '../xml-model.js';
import { Attributes, type KeysOf } from './attributes.js';
import { attributeOf, childrenOf, commaList, paramsOf, requiredAttribute } from './elements.js';

const SAME_SITE_VALUES = ['None', 'Lax', 'Strict'] as const;

export function readContextSettings(layers: readonly XmlElement[], reading: Reading): ContextSettings {
  const given = new Attributes(layers, reading.report);
  const defaults = contextDefaults(reading.tomcat);
  const boolean = (name: KeysOf<ContextSettings, boolean>): boolean => given.boolean(name) ?? defaults[name];
  const settings = {
    cookies: boolean('cookies'),
    useHttpOnly: boolean('useHttpOnly'),
    usePartitioned: boolean('usePartitioned'),
    sessionCookieName: given.text('sessionCookieName') || undefined,
    sessionCookiePath: given.text('sessionCookiePath') || undefined,
    sessionCookieDomain: given.text('sessionCookieDomain') || undefined,
    sessionCookiePathUsesTrailingSlash: boolean('sessionCookiePathUsesTrailingSlash'),
    useRelativeRedirects: boolean('useRelativeRedirects'),
    mapperContextRootRedirectEnabled: boolean('mapperContextRootRedirectEnabled'),
    mapperDirectoryRedirectEnabled: boolean('mapperDirectoryRedirectEnabled'),
    resourceOnlyServlets: given.parsed('resourceOnlyServlets', commaList) ?? defaults.resourceOnlyServlets,
    allowCasualMultipartParsing: boolean('allowCasualMultipartParsing'),
    preemptiveAuthentication: boolean('preemptiveAuthentication'),
    cache: readCache(layers, defaults.cache, reading.report),
  };
  given.refuse('className', 'org.apache.catalina.core.StandardContext');
  given.refuse('wrapperClass', 'org.apache.catalina.core.StandardWrapper');
  // These put other files in the place of those that are read, or change what their patterns cover.
  given.refuse('altDDName');
  given.refuse('defaultWebXml', 'conf/web.xml');
  given.refuse('defaultContextXml', 'conf/context.xml');
  given.refuse('aliases', '');
  given.refuse('urlPatternsProvidedInDecodedForm', 'false');
  given.accept('path', 'docBase', 'webappVersion', 'override', 'xmlNamespaceAware');
  given.reportRest();
  const params = [...layers, ...childrenOf(layers, 'CookieProcessor')].flatMap(paramsOf);
  const places = new Map(params.map(({ name, value }) => [name.text, value.at]));
  return { ...settings, ...readCookieProcessor(layers, reading), places };
}

/** A later `<Resources>` replaces an earlier one whole. */
function readCache(layers: readonly XmlElement[], defaults: CacheSettings, report: Report): CacheSettings {
  const given = new Attributes(childrenOf(layers, 'Resources').slice(-1), report);
  return {
    cachingAllowed: given.boolean('cachingAllowed') ?? defaults.cachingAllowed,
    cacheTtl: given.number('cacheTtl') ?? defaults.cacheTtl,
    cacheMaxSize: given.number('cacheMaxSize') ?? defaults.cacheMaxSize,
    cacheObjectMaxSize: given.number('cacheObjectMaxSize') ?? defaults.cacheObjectMaxSize,
  };
}

/** A later `<CookieProcessor>` replaces an earlier one whole. */
function readCookieProcessor(
  layers: readonly XmlElement[],
  { report, tomcat }: Reading,
): Pick<ContextSettings, 'sameSiteCookies' | 'partitionedCookies'> {
  const processor = childrenOf(layers, 'CookieProcessor').slice(-1);
  const given = new Attributes(processor, report);
  const sameSiteCookies = tomcat.has('sameSiteCookies') ? given.parsed('sameSiteCookies', parseSameSite) : undefined;
  const partitionedCookies = given.boolean('partitioned') ?? false;
  // The legacy processor differs only in the syntax that it accepts and writes, so it gets a note among the rest.
  if (!processor.some(isLegacyProcessor)) {
    given.refuse('className', 'org.apache.tomcat.util.http.Rfc6265CookieProcessor');
  }
  given.reportRest();
  return { sameSiteCookies, partitionedCookies };
}

function isLegacyProcessor(processor: XmlElement): boolean {
  return attributeOf(processor, 'className')?.text === 'org.apache.tomcat.util.http.LegacyCookieProcessor';
}

function parseSameSite(text: string): ContextSettings['sameSiteCookies'] {
  const value = SAME_SITE_VALUES.find((known) => known.toLowerCase() === text.toLowerCase());
  if (value || text.toLowerCase() === 'unset') return value;
  throw new Error(`${quote(text)} is none of unset, none, lax, strict`);
}

export function readParameters(layers: readonly XmlElement[], report: Report): ContextParameter[] {
  return childrenOf(layers, 'Parameter').flatMap((element) => {
    const name = requiredAttribute(element, 'name', report);
    const value = attributeOf(element, 'value');
    const override = new Attributes([element], report).boolean('override') ?? true;
    return name && value ? [{ name, value, override }] : [];
  });
}

export function readJarScanFilter(layers: readonly XmlElement[], report: Report): JarScanFilter {
  const scanner = childrenOf(layers, 'JarScanner').slice(-1);
  new Attributes(scanner, report).refuse('className', 'org.apache.tomcat.util.scan.StandardJarScanner');
  const given = new Attributes(childrenOf(scanner, 'JarScanFilter').slice(-1), report);
  given.refuse('className', 'org.apache.tomcat.util.scan.StandardJarScanFilter');
  return {
    skip: given.text('pluggabilitySkip'),
    scan: given.text('pluggabilityScan'),
    scanByDefault: given.boolean('defaultPluggabilityScan'),
  };
}
