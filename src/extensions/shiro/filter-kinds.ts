// Shiro's own filters, and the properties that `shiro.loginUrl` and its like set on them.
import type { WiredObject } from '../api/index.js';
import { shiroClassOf } from './settings.js';

const LOGIN = ['loginUrl'];
const AUTHENTICATION = [...LOGIN, 'successUrl'];
const AUTHORIZATION = [...LOGIN, 'unauthorizedUrl'];

const KINDS = {
  anon: ['authc.AnonymousFilter', []],
  authc: [
    'authc.FormAuthenticationFilter',
    [...AUTHENTICATION, 'usernameParam', 'passwordParam', 'rememberMeParam', 'failureKeyAttribute'],
  ],
  authcBasic: ['authc.BasicHttpAuthenticationFilter', [...AUTHENTICATION, 'applicationName']],
  authcBearer: ['authc.BearerHttpAuthenticationFilter', [...AUTHENTICATION, 'applicationName']],
  passThru: ['authc.PassThruAuthenticationFilter', AUTHENTICATION],
  logout: ['authc.LogoutFilter', ['redirectUrl', 'postOnlyLogout']],
  user: ['authc.UserFilter', LOGIN],
  noSessionCreation: ['session.NoSessionCreationFilter', []],
  roles: ['authz.RolesAuthorizationFilter', AUTHORIZATION],
  perms: ['authz.PermissionsAuthorizationFilter', AUTHORIZATION],
  rest: ['authz.HttpMethodPermissionFilter', AUTHORIZATION],
  port: ['authz.PortFilter', AUTHORIZATION],
  ssl: ['authz.SslFilter', AUTHORIZATION],
  ip: ['authz.IpFilter', AUTHORIZATION],
  invalidRequest: ['InvalidRequestFilter', LOGIN],
} as const;

export type FilterKind = keyof typeof KINDS;

const ALL = Object.keys(KINDS) as FilterKind[];

export const DEFAULT_FILTERS: ReadonlyMap<string, string> = new Map(
  ALL.filter((kind) => kind !== 'passThru').map((kind) => [kind, `org.apache.shiro.web.filter.${KINDS[kind][0]}`]),
);

export function kindOf(object: WiredObject): FilterKind | undefined {
  return ALL.find((kind) => `.${KINDS[kind][0]}`.endsWith(`.${shiroClassOf(object)}`));
}

export function takesProperty(object: WiredObject, property: string): boolean {
  const kind = kindOf(object);
  return kind !== undefined && (KINDS[kind][1] as readonly string[]).includes(property);
}
