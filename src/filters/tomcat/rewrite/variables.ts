// The `%{…}` of rewrite rules. Several mean something else than in Apache httpd, and are kept as Tomcat has them.
import { quote } from '../../../core/printable.js';
import type { BaseRequest } from '../../../servlet/base.js';
import { InvalidValue } from '../../params.js';

/** What rules read of one request. The host names are looked up beforehand, if a rule needs them. */
export interface Facts {
  readonly request: BaseRequest;
  readonly remoteHost: string;
  readonly localName: string;
  property(name: string): string | undefined;
}

type Variable = (request: BaseRequest, facts: Facts) => string | number | null;

const HEADERS = ['USER_AGENT', 'REFERER', 'COOKIE', 'FORWARDED', 'PROXY_CONNECTION', 'ACCEPT'];

const VARIABLES = new Map<string, Variable>([
  ...HEADERS.map((name): [string, Variable] => [
    `HTTP_${name}`,
    (request) => request.getHeader(name.replace('_', '-')),
  ]),
  ...Object.entries<Variable>({
    HTTP_HOST: (request) => request.getServerName(),
    REMOTE_ADDR: (request) => request.getRemoteAddr(),
    REMOTE_HOST: (_, { remoteHost }) => remoteHost,
    REMOTE_PORT: (request) => request.getRemotePort(),
    REMOTE_USER: (request) => request.getRemoteUser(),
    REMOTE_IDENT: (request) => request.getRemoteUser(),
    AUTH_TYPE: (request) => request.getAuthType(),
    REQUEST_METHOD: (request) => request.getMethod(),
    REQUEST_URI: (request) => request.getRequestURI(),
    REQUEST_PATH: (request) => (request.inContext ? request.path : null),
    REQUEST_FILENAME: (request) => request.getPathTranslated(),
    SCRIPT_FILENAME: (request) => request.getServletContext().getRealPath(request.getServletPath()),
    DOCUMENT_ROOT: (request) => request.getServletContext().getRealPath('/'),
    CONTEXT_PATH: (request) => request.getContextPath(),
    SERVLET_PATH: (request) => request.getServletPath(),
    PATH_INFO: (request) => request.getPathInfo() ?? '',
    QUERY_STRING: (request) => request.getQueryString() ?? '',
    THE_REQUEST: (request) => `${request.getMethod()} ${request.getRequestURI()} ${request.getProtocol()}`,
    SERVER_NAME: (_, { localName }) => localName,
    SERVER_ADDR: (request) => request.getLocalAddr(),
    SERVER_PORT: (request) => request.getLocalPort(),
    SERVER_PROTOCOL: (request) => request.getProtocol(),
    SERVER_SOFTWARE: () => 'tomcat',
    HTTPS: (request) => (request.isSecure() ? 'on' : 'off'),
    'SSL:HTTPS': (request) => (request.exchange.secure ? 'on' : 'off'),
    TIME: () => new Date().toUTCString(),
    TIME_YEAR: () => new Date().getFullYear(),
    TIME_MON: () => new Date().getMonth(),
    TIME_DAY: () => new Date().getDate(),
    TIME_WDAY: () => new Date().getDay() + 1,
    TIME_HOUR: () => new Date().getHours(),
    TIME_MIN: () => new Date().getMinutes(),
    TIME_SEC: () => new Date().getSeconds(),
  }),
]);

export const VARIABLE_NAMES: readonly string[] = [...VARIABLES.keys()];

/** Whether the variable has a meaning. Throws for a name that Tomcat refuses. */
export function isKnownVariable(name: string): boolean {
  if (VARIABLES.has(name) || /^(?:HTTP|ENV|SSL):/.test(name)) return true;
  if (!name.includes(':')) return false;
  throw new InvalidValue(`${quote(name)} is no kind of variable`, 'Begin it with HTTP:, ENV: or SSL:, in capitals.');
}

export function readVariable(name: string, facts: Facts): string | null {
  const { request } = facts;
  if (name.startsWith('HTTP:')) return request.getHeader(name.slice('HTTP:'.length)) ?? '';
  if (!name.startsWith('ENV:')) return VARIABLES.get(name)?.(request, facts)?.toString() ?? null;
  const key = name.slice('ENV:'.length);
  const attribute = request.getAttribute(key) as string | number | boolean | null;
  return attribute?.toString() ?? facts.property(key) ?? null;
}
