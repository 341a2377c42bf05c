// `roles`, `perms`, `rest`, `ip`, `port` and `ssl`.
import net from 'node:net';
import { andThen, java, quote } from '../../api/index.js';
import { unsupported, type Settings } from '../settings.js';
import { proceed, redirect, refuse, sendToLogin, type ShiroFilter, type Visit } from './filter.js';
import { loginUrlOf } from './logins.js';

const ACTIONS = new Map(
  Object.entries({
    GET: 'read',
    HEAD: 'read',
    OPTIONS: 'read',
    TRACE: 'read',
    POST: 'create',
    MKCOL: 'create',
    PUT: 'update',
    DELETE: 'delete',
  }),
);

/** @param lack Says what the request lacks, if anything. */
function authorization(
  settings: Settings,
  isVersion2: boolean,
  lack: (visit: Visit) => string | undefined,
): ShiroFilter {
  const loginUrl = loginUrlOf(settings);
  const deniedUrl = java.trim(settings.text('unauthorizedUrl') ?? '');
  return (visit) => {
    const lacking = lack(visit);
    if (lacking === undefined) return proceed(visit);
    if (visit.subject.getPrincipal() === null) return sendToLogin(visit, loginUrl);
    const reason = [
      'SHIRO_ACCESS_DENIED',
      `needs ${lacking}`,
      'Grant it, or put a line that admits the request above this one.',
    ] as const;
    return deniedUrl === ''
      ? refuse(visit, isVersion2 ? 403 : 401, reason)
      : refuse(visit, 302, reason, () => redirect(visit, deniedUrl));
  };
}

export function roles(settings: Settings, isVersion2: boolean): ShiroFilter {
  return authorization(settings, isVersion2, ({ subject, options }) => {
    const missing = options.find((role) => !subject.hasRole(role));
    return missing === undefined ? undefined : `the role ${quote(missing)}`;
  });
}

/** What `rest` asks for, where the method names the action. */
export function restPermissions(options: readonly string[], method: string): string[] {
  return options.map((resource) => `${resource}:${ACTIONS.get(method.toUpperCase()) ?? method}`);
}

export function permissions(settings: Settings, isVersion2: boolean, isRest: boolean): ShiroFilter {
  return authorization(settings, isVersion2, ({ subject, options, request }) => {
    const missing = (isRest ? restPermissions(options, request.getMethod()) : options).find(
      (each) => !subject.isPermitted(each),
    );
    return missing === undefined ? undefined : `the permission ${quote(missing)}`;
  });
}

function readRanges(settings: Settings, name: string): (address: string) => boolean {
  const lists = { 4: new net.BlockList(), 6: new net.BlockList() };
  for (const range of (settings.text(name) ?? '').split(/[, \t]+/).filter(Boolean)) {
    const [, address = '', bits] = /^([^/]*)(?:\/([1-9]\d{0,2}))?$/.exec(range) ?? [];
    const [family, most] = net.isIPv4(address) ? ([4, 32] as const) : ([6, 128] as const);
    if (!net.isIP(address) || Number(bits) > most)
      throw unsupported(settings.at, `the range ${quote(range)}`, 'Write an address, with a prefix length above 0');
    lists[family].addSubnet(address, Number(bits ?? most), `ipv${family}`);
  }
  return (address) => (net.isIPv4(address) ? lists[4].check(address) : lists[6].check(address, 'ipv6'));
}

export function addressRule(settings: Settings, isVersion2: boolean): ShiroFilter {
  const [isDenied, isAllowed] = [readRanges(settings, 'deniedIps'), readRanges(settings, 'authorizedIps')];
  return authorization(settings, isVersion2, ({ request }) => {
    const address = request.getRemoteAddr();
    return !isDenied(address) && isAllowed(address) ? undefined : 'an address among its authorizedIps';
  });
}

export function portRule(settings: Settings, isSsl: boolean): ShiroFilter {
  const usualPort = settings.number('port', isSsl ? 443 : 80);
  const hsts = isSsl ? readHsts(settings.child('hsts')) : undefined;
  settings.ignore('loginUrl', 'unauthorizedUrl');
  return (visit) => {
    const { request, response, options } = visit;
    const port = options.length === 0 ? usualPort : java.parseInt(options.join());
    // The header is added after the chain, so a response that is committed by then goes without it.
    const addHsts = (): void =>
      hsts === undefined ? undefined : response.addHeader('Strict-Transport-Security', hsts);
    if (port === request.getServerPort() && (!isSsl || request.isSecure())) return andThen(proceed(visit), addHsts);
    const scheme = port === 80 ? 'http' : port === 443 || isSsl ? 'https' : request.getScheme();
    const query = request.getQueryString();
    const origin = `${scheme}://${request.getServerName()}${port === 80 || port === 443 ? '' : `:${port}`}`;
    const reason = [
      'SHIRO_ACCESS_DENIED',
      `is served only at ${origin}`,
      'Behind a proxy, let RemoteIpFilter run first.',
    ] as const;
    return refuse(visit, 302, reason, () =>
      redirect(visit, origin + request.getRequestURI() + (query === null ? '' : `?${query}`)),
    );
  };
}

function readHsts(settings: Settings | undefined): string | undefined {
  if (!settings) return undefined;
  const value = `max-age=${settings.number('maxAge', 31_536_000)}${settings.flag('includeSubDomains', false) ? '; includeSubDomains' : ''}`;
  const isEnabled = settings.flag('enabled', false);
  settings.finish();
  return isEnabled ? value : undefined;
}
