import { createHash } from 'node:crypto';
import { SocketAddress, isIPv6 } from 'node:net';
import { compileDateFormat } from '../../../java/date-format.js';
import type { BaseRequest, BaseResponse } from '../../../servlet/base.js';
import { maskText, maskValue } from '../masking.js';
import { LOG_ATTRIBUTES } from '../proxy/common.js';

/** A finished request, with what only its observer knows. */
export interface Visit {
  readonly request: BaseRequest;
  readonly response: BaseResponse;
  readonly remoteHost: string;
  /** Milliseconds since 1970. */
  readonly startedAt: number;
  readonly elapsedMs: number;
  /** Until the response was committed. */
  readonly firstByteMs: number | undefined;
}

export interface ElementSettings {
  /** Whether to prefer what RemoteIpFilter or RemoteIpValve has left in request attributes. */
  readonly requestAttributesEnabled: boolean;
  readonly ipv6Canonical: boolean;
}

/** What is absent or empty is logged as a dash. */
export type Element = (visit: Visit, settings: ElementSettings) => string | number | null | undefined;

const COMMON_LOG_TIME = compileDateFormat('[dd/MMM/yyyy:HH:mm:ss Z]');

export function textOf(value: unknown): string | undefined {
  if (value == null) return undefined;
  return typeof value === 'object' ? JSON.stringify(value) : String(value as string);
}

function forwarded(attribute: string, direct: Element): Element {
  return (visit, settings) =>
    (settings.requestAttributesEnabled ? textOf(visit.request.getAttribute(attribute)) : undefined) ??
    direct(visit, settings);
}

function address(element: Element): Element {
  return (visit, settings) => {
    const value = String(element(visit, settings));
    return settings.ipv6Canonical && isIPv6(value)
      ? new SocketAddress({ address: value, family: 'ipv6' }).address
      : value;
  };
}

function query({ request }: Visit): string {
  const text = request.getQueryString();
  return text === null ? '' : `?${maskText(text)}`;
}

/** Enough to follow one session through the log, and of no use for entering it. */
function sessionDigest({ request }: Visit): string | undefined {
  const id = request.storedSession?.id;
  return id && createHash('sha256').update(id).digest('hex').slice(0, 16);
}

function bytesSent({ request, response }: Visit): number {
  return request.getMethod() === 'HEAD' ? 0 : response.bytesWritten;
}

const clientAddress = address(forwarded(LOG_ATTRIBUTES.address, ({ request }) => request.getRemoteAddr()));
const serverPort = forwarded(LOG_ATTRIBUTES.serverPort, ({ request }) => request.getServerPort());

const DURATIONS = new Map<string, Element>([
  ['ns', ({ elapsedMs }) => Math.floor(elapsedMs * 1e6)],
  ['us', ({ elapsedMs }) => Math.floor(elapsedMs * 1e3)],
  ['ms', ({ elapsedMs }) => Math.floor(elapsedMs)],
  ['fracsec', ({ elapsedMs }) => (Math.floor(elapsedMs) / 1000).toFixed(3)],
]);
const seconds: Element = ({ elapsedMs }) => Math.floor(elapsedMs / 1000);

function timeFormat(format: string): (time: Date) => string {
  if (format === '') return COMMON_LOG_TIME;
  if (format === 'sec') return (time) => String(Math.floor(time.getTime() / 1000));
  if (format === 'msec') return (time) => String(time.getTime());
  return compileDateFormat(format === 'msec_frac' ? 'SSS' : format);
}

function timestamp(argument: string): Element {
  const [, moment, format = ''] = /^(?:(begin|end)(?::|$))?(.*)$/s.exec(argument) ?? [];
  const write = timeFormat(format);
  return ({ startedAt, elapsedMs }) => write(new Date(moment === 'begin' ? startedAt : startedAt + elapsedMs));
}

function listed(name: string, values: readonly (string | undefined)[]): string | undefined {
  const text = values.map((value) => value || '-').join(',');
  return text && maskValue(name, text);
}

/** `%x`, by its letter. */
export const PLAIN_ELEMENTS: Readonly<Record<string, Element | undefined>> = {
  '%': () => '%',
  a: clientAddress,
  A: address(({ request }) => request.getLocalAddr()),
  b: (visit) => bytesSent(visit) || undefined,
  B: bytesSent,
  D: DURATIONS.get('us'),
  F: ({ firstByteMs }) => firstByteMs && Math.floor(firstByteMs),
  h: address(forwarded(LOG_ATTRIBUTES.host, ({ remoteHost }) => remoteHost)),
  H: forwarded(LOG_ATTRIBUTES.protocol, ({ request }) => request.getProtocol()),
  I: () => `node-${process.pid}`,
  l: () => undefined,
  m: ({ request }) => request.getMethod(),
  p: serverPort,
  q: query,
  r: (visit) => {
    const { request } = visit;
    return `${request.getMethod()} ${maskText(request.getRequestURI())}${query(visit)} ${request.getProtocol()}`;
  },
  s: ({ response }) => response.getStatus(),
  S: sessionDigest,
  t: timestamp(''),
  T: seconds,
  u: ({ request }) => request.getRemoteUser(),
  U: ({ request }) => maskText(request.getRequestURI()),
  v: address(forwarded(LOG_ATTRIBUTES.serverName, ({ request }) => request.getServerName())),
  X: ({ response }) => (response.getHeader('connection')?.toLowerCase() === 'close' ? '-' : '+'),
};

/** `%{argument}x`, by its letter. */
export const ELEMENTS_WITH_ARGUMENT: Readonly<Record<string, ((argument: string) => Element) | undefined>> = {
  a: (which) => (which === 'peer' ? address(({ request }) => request.exchange.remoteAddress) : clientAddress),
  c:
    (name) =>
    ({ request }) => {
      const cookies = (request.getCookies() ?? []).filter((cookie) => cookie.getName() === name);
      return listed(
        name,
        cookies.map((cookie) => cookie.getValue()),
      );
    },
  i:
    (name) =>
    ({ request }) =>
      listed(name, request.getHeaders(name)),
  L:
    () =>
    ({ request }) =>
      request.getRemotePort().toString(16),
  o:
    (name) =>
    ({ response }) =>
      listed(name, response.getHeaders(name)),
  p: (which) => (which === 'remote' ? ({ request }) => request.getRemotePort() : serverPort),
  r:
    (name) =>
    ({ request }) =>
      listed(name, [textOf(request.getAttribute(name))]),
  s:
    (name) =>
    ({ request }) =>
      listed(name, [textOf(request.storedSession?.attributes.get(name))]),
  t: timestamp,
  T: (unit) => DURATIONS.get(unit) ?? seconds,
};
