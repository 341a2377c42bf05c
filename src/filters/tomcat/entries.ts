import type { TomcatFlag } from '../../core/tomcat-flags.js';
import type { CatalogueEntry } from '../catalogue.js';

const ADDRESS_RULES = new Set(
  ['Addr', 'Host', 'CIDR', 'Ip'].flatMap((it) => [`Remote${it}Filter`, `Remote${it}Valve`]),
);

function filter(name: string, load: CatalogueEntry['load'], onlyWith?: TomcatFlag): CatalogueEntry {
  return {
    kind: 'filter',
    classNames: [`org.apache.catalina.filters.${name}`],
    onlyWith,
    usesAddress: ADDRESS_RULES.has(name),
    load,
  };
}

function valve(name: string, load: CatalogueEntry['load'], onlyWith?: TomcatFlag): CatalogueEntry {
  return {
    kind: 'valve',
    classNames: [`org.apache.catalina.valves.${name}`],
    onlyWith,
    usesAddress: ADDRESS_RULES.has(name),
    load,
  };
}

export const TOMCAT_ENTRIES: readonly CatalogueEntry[] = [
  filter('CorsFilter', async () => (await import('./cors/filter.js')).corsFilter, 'corsFilter'),
  filter('CsrfPreventionFilter', async () => (await import('./csrf/filter.js')).csrfFilter),
  filter(
    'RestCsrfPreventionFilter',
    async () => (await import('./csrf/rest-filter.js')).restCsrfFilter,
    'restCsrfFilter',
  ),
  filter('RemoteAddrFilter', async () => (await import('./address/filters.js')).remoteAddrFilter),
  filter('RemoteHostFilter', async () => (await import('./address/filters.js')).remoteHostFilter),
  filter('RemoteCIDRFilter', async () => (await import('./address/filters.js')).remoteCidrFilter, 'cidrRules'),
  filter('RemoteIpFilter', async () => (await import('./proxy/filter.js')).remoteIpFilter),
  filter(
    'FailedRequestFilter',
    async () => (await import('./failed-request.js')).failedRequestFilter,
    'failedRequestFilter',
  ),
  filter(
    'SetCharacterEncodingFilter',
    async () => (await import('./set-character-encoding.js')).setCharacterEncodingFilter,
    'setCharacterEncodingFilter',
  ),
  filter(
    'HttpHeaderSecurityFilter',
    async () => (await import('./header-security.js')).headerSecurityFilter,
    'headerSecurityFilter',
  ),
  filter('RateLimitFilter', async () => (await import('./rate-limit.js')).rateLimitFilter, 'rateLimitFilter'),
  filter('ExpiresFilter', async () => (await import('./expires/filter.js')).expiresFilter),
  filter('AddDefaultCharsetFilter', async () => (await import('./add-default-charset.js')).addDefaultCharsetFilter),
  filter('RequestDumperFilter', async () => (await import('./request-dumper.js')).requestDumperFilter),
  filter(
    'SessionInitializerFilter',
    async () => (await import('./session-initializer.js')).sessionInitializerFilter,
    'sessionInitializerFilter',
  ),
  filter('WebdavFixFilter', async () => (await import('./webdav-fix.js')).webdavFixFilter, 'webdavFixFilter'),
  valve('RemoteAddrValve', async () => (await import('./address/valves.js')).remoteAddrValve),
  valve('RemoteHostValve', async () => (await import('./address/valves.js')).remoteHostValve),
  valve('RemoteCIDRValve', async () => (await import('./address/valves.js')).remoteCidrValve, 'cidrRules'),
  valve('RemoteIpValve', async () => (await import('./proxy/valve.js')).remoteIpValve),
  valve('rewrite.RewriteValve', async () => (await import('./rewrite/valve.js')).rewriteValve),
  valve('AccessLogValve', async () => (await import('./access-log/valve.js')).accessLogValve),
  valve('JsonAccessLogValve', async () => (await import('./access-log/valve.js')).jsonAccessLogValve),
  valve('ExtendedAccessLogValve', async () => (await import('./access-log/valve.js')).extendedAccessLogValve),
  valve('ErrorReportValve', async () => (await import('./ignored-valves.js')).errorReportValve),
  valve('StuckThreadDetectionValve', async () => (await import('./ignored-valves.js')).stuckThreadDetectionValve),
];
