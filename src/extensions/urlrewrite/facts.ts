// What a condition or a `%{…}` can ask about a request.
import { andThen, percentDecodeText, type Awaitable, type HttpServletRequest } from '../api/index.js';

export type Value = string | number | boolean | null;

/** A type such as `header`, and for some types a name. */
export interface Fact {
  readonly type: string;
  readonly name: string | undefined;
  /** For `request-filename`: version 4 does not decode the path. */
  readonly isEncoded?: boolean;
}

type Reader = (request: HttpServletRequest, name: string | undefined, isEncoded?: boolean) => Awaitable<Value>;

function asText(value: unknown): string | null {
  return (value as { toString(): string } | null | undefined)?.toString() ?? null;
}

function named(read: (request: HttpServletRequest, name: string) => Awaitable<Value>): Reader {
  return (request, name) => (name === undefined ? null : read(request, name));
}

const NUMBERS: Readonly<Record<string, Reader>> = {
  time: () => Date.now(),
  year: () => new Date().getFullYear(),
  month: () => new Date().getMonth(),
  dayofmonth: () => new Date().getDate(),
  dayofweek: () => new Date().getDay() + 1,
  ampm: () => Number(new Date().getHours() >= 12),
  hourofday: () => new Date().getHours(),
  minute: () => new Date().getMinutes(),
  second: () => new Date().getSeconds(),
  millisecond: () => new Date().getMilliseconds(),
  'content-length': (request) => request.getContentLength(),
  'local-port': (request) => request.getLocalPort(),
  port: (request) => request.getServerPort(),
};

const parameter = named((request, name) => request.getParameter(name));

const OTHERS: Readonly<Record<string, Reader>> = {
  attribute: named((request, name) => asText(request.getAttribute(name))),
  'auth-type': (request) => request.getAuthType(),
  'character-encoding': (request) => request.getCharacterEncoding(),
  'content-type': (request) => request.getContentType(),
  'context-path': (request) => request.getContextPath(),
  cookie: named(
    (request, name) =>
      request
        .getCookies()
        ?.find((cookie) => cookie.getName() === name)
        ?.getValue() ?? null,
  ),
  header: named((request, name) => request.getHeader(name)),
  method: (request) => request.getMethod(),
  parameter,
  param: parameter,
  'path-info': (request) => request.getPathInfo(),
  'path-translated': (request) => request.getPathTranslated(),
  protocol: (request) => request.getProtocol(),
  'query-string': (request) => request.getQueryString(),
  'remote-addr': (request) => request.getRemoteAddr(),
  'remote-host': (request) => request.getRemoteHost(),
  'remote-user': (request) => request.getRemoteUser(),
  'requested-session-id': (request) => request.getRequestedSessionId(),
  'requested-session-id-from-cookie': (request) => request.isRequestedSessionIdFromCookie(),
  'requested-session-id-from-url': (request) => request.isRequestedSessionIdFromURL(),
  'requested-session-id-valid': (request) => request.isRequestedSessionIdValid(),
  'request-uri': (request) => request.getRequestURI(),
  'request-url': (request) => request.getRequestURL(),
  'request-filename': fileName,
  'session-attribute': named((request, name) =>
    andThen(request.getSession(false), (session) => asText(session?.getAttribute(name))),
  ),
  'session-isnew': (request) => andThen(request.getSession(false), (session) => session?.isNew() ?? false),
  'server-name': (request) => request.getServerName(),
  scheme: (request) => request.getScheme(),
  'user-in-role': (request, name) => name !== undefined && request.isUserInRole(name),
  context: named((request, name) => {
    const context = request.getServletContext();
    return asText(context.getAttribute(name)) ?? String(context.getInitParameter(name));
  }),
};

const READERS = new Map(Object.entries({ ...NUMBERS, ...OTHERS }));
const UTF_8 = { decode: (bytes: Uint8Array) => Buffer.from(bytes).toString() };

function fileName(request: HttpServletRequest, _name: unknown, isEncoded = false): string | null {
  const uri = request.getRequestURI();
  const inside = uri.startsWith(`${request.getContextPath()}/`) ? uri.slice(request.getContextPath().length) : uri;
  return request.getServletContext().getRealPath(isEncoded ? inside : (percentDecodeText(inside, UTF_8) ?? inside));
}

export function isKnownType(type: string): boolean {
  return READERS.has(type);
}

export function isNumeric(type: string): boolean {
  return Object.hasOwn(NUMBERS, type);
}

export function readFact({ type, name, isEncoded }: Fact, request: HttpServletRequest): Awaitable<Value> {
  return READERS.get(type)?.(request, name, isEncoded) ?? null;
}

/** The text of `%{type:name}`. A few types are for conditions only, and a cookie that is not among others reads "null". */
export function readVariable(fact: Fact, request: HttpServletRequest): Awaitable<string> {
  if (/^(?:requested-session-id-|request-filename)/.test(fact.type)) return '';
  const absent = fact.type === 'cookie' && fact.name !== undefined && request.getCookies() ? 'null' : '';
  return andThen(readFact(fact, request), (value) => String(value ?? absent));
}
