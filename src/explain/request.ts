import { UsageError } from '../core/errors.js';
import { quote } from '../core/printable.js';
import { checkedRequest } from '../hosts/inject.js';
import { percentDecode } from '../servlet/percent-encoding.js';
import { firstHeader, indexOfHeader } from '../servlet/raw-headers.js';
import type { ExplainRequest, FullRequest } from './explanation.js';

const WEBSOCKET_HEADERS = {
  Connection: 'Upgrade',
  Upgrade: 'websocket',
  'Sec-WebSocket-Version': '13',
  'Sec-WebSocket-Key': Buffer.alloc(16).toString('base64'),
};

export function withoutUserInfo(url: string): string {
  return url.replace(/^(\w+:\/\/)[^/?#]*@/, '$1');
}

function basicLogin(url: string): Record<string, string> {
  const userInfo = /^\w+:\/\/([^/?#]*)@/.exec(url)?.[1];
  if (userInfo === undefined) return {};
  const pair = userInfo.includes(':') ? userInfo : `${userInfo}:`;
  return { Authorization: `Basic ${(percentDecode(pair) ?? Buffer.from(pair)).toString('base64')}` };
}

function flatHeaders(headers: NonNullable<ExplainRequest['headers']>): string[] {
  if (Array.isArray(headers)) return headers.map(String);
  return Object.entries(headers).flatMap(([name, values]) => [values ?? []].flat().flatMap((value) => [name, value]));
}

/** Adds the headers that a client makes of the URL. */
export function fullRequest(request: ExplainRequest): FullRequest {
  const { method = 'GET', url: given, headers: own = [] } = checkedRequest(request);
  const whole = given.startsWith('/') ? `http://localhost${given}` : given;
  const url = withoutUserInfo(whole).replace(/^ws(s?):/i, 'http$1:');
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
    throw new UsageError(`${quote(withoutUserInfo(given))} is not an http, https, ws or wss URL`);
  }
  const headers = flatHeaders(own);
  for (const [name, value] of Object.entries({ ...basicLogin(whole), ...(/^ws/i.test(whole) && WEBSOCKET_HEADERS) })) {
    if (indexOfHeader(headers, name) < 0) headers.push(name, value);
  }
  return { ...request, method, url, headers };
}

export function isWebSocket({ headers }: FullRequest): boolean {
  return firstHeader(headers, 'Upgrade')?.toLowerCase() === 'websocket';
}
