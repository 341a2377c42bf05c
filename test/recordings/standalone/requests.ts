import type { CaseRequest } from '../../recorder/case.js';
import { filter, servlet } from '../../support/descriptors.js';

export const FRIEND = 'https://friend.example';
export const STRANGER = 'https://stranger.example';

export function actual(method: string, Origin: string | string[], headers = {}): CaseRequest {
  return { method, headers: { Origin, ...headers } };
}

export function preflight(Origin: string, method: string, asked?: string | string[]): CaseRequest {
  return actual('OPTIONS', Origin, {
    'Access-Control-Request-Method': method,
    'Access-Control-Request-Headers': asked,
  });
}

export const fromOrigins = (origins: string[]) => origins.map((origin) => actual('GET', origin));
export const askingFor = (lists: (string | string[])[]) => lists.map((asked) => preflight(FRIEND, 'POST', asked));

/** Sent to every configuration. */
export const BASICS: CaseRequest[] = [
  {},
  { method: 'OPTIONS', headers: { 'Access-Control-Request-Method': 'PUT' } },
  ...fromOrigins([FRIEND, STRANGER, 'http://app.test', 'null']),
  ...['HEAD', 'POST', 'PUT', 'PATCH', 'OPTIONS'].map((method) => actual(method, FRIEND)),
  actual('POST', FRIEND, { 'Content-Type': 'application/json' }),
  ...['GET', 'PUT', 'PATCH'].map((method) => preflight(FRIEND, method)),
  preflight(STRANGER, 'GET'),
  ...askingFor(['content-type', 'x-api-key', 'Content-Type, X-API-KEY']),
];

/** What no browser sends. */
export const ODDITIES: CaseRequest[] = [
  ...fromOrigins([
    '',
    '*',
    'file://',
    'file:///a',
    'friend.example',
    'a:b',
    'https://',
    'http://[::1]:81',
    'https://é.example',
  ]),
  ...fromOrigins(['/', ':443', '.', '%0d%0aA:1', ' x', '.stranger.example'].map((tail) => FRIEND + tail)),
  ...fromOrigins([
    FRIEND.toUpperCase(),
    `${STRANGER} ${FRIEND}`,
    `${STRANGER},${FRIEND}`,
    'http://app.test:80',
    'http://APP.test',
  ]),
  actual('GET', [FRIEND, STRANGER]),
  actual('GET', [STRANGER, FRIEND]),
  actual('GET', 'http://app.test:8080', { Host: 'app.test:8080' }),
  actual('GET', FRIEND, { 'Access-Control-Request-Method': 'PUT' }),
  ...['DELETE', 'PROPFIND'].map((method) => actual(method, FRIEND)),
  ...['text/plain', 'TEXT/Plain', 'text/plain;charset=utf-8', 'multipart/form-data', ''].map((type) =>
    actual('POST', FRIEND, { 'Content-Type': type }),
  ),
  ...['', 'get', '*', 'GET, POST', 'DELETE', 'TRACE'].map((method) => preflight(FRIEND, method)),
  preflight('http://app.test', 'GET'),
  preflight(STRANGER, 'PURGE', 'a:b'),
  preflight(FRIEND, 'PURGE', 'a:b'),
  preflight(FRIEND, 'PURGE', 'x-other'),
  ...askingFor([
    '',
    ',',
    '*',
    'accept,',
    ',accept',
    'accept,,origin',
    'accept origin',
    'accept\t,  origin',
    'a:b',
    'é',
  ]),
  ...askingFor(['x-api-key-', '-', '-x', 'x--y', 'a:b, -x', '-x, a:b', ['accept', 'x-other']]),
  ...askingFor(['"accept"', '" accept " junk, origin', '"a,b", "c\\"d', '"a\\', 'a"b, "", c ,']),
];

/** Makes the cases of one class on one target. */
export function casesOf(className: string, target) {
  const webXml = (params) => [filter('cors', className, params), servlet('report', 'probe.Report')];
  return {
    answers: (name: string, params, requests = BASICS, more = {}) => ({
      name,
      targets: [target],
      webXml: webXml(params),
      probe: ['attributes cors.'],
      compareBody: true,
      requests,
      ...more,
    }),
    refused: (name: string, params, more = {}) => ({
      name: `refuses ${name}`,
      targets: [target],
      webXml: webXml(params),
      starts: false,
      ...more,
    }),
  };
}

/** What the application does to the response after the filter has passed it on. */
export const AFTERWARDS: CaseRequest[] = [
  ['reset'],
  [
    'addHeader Vary Accept',
    'setHeader Access-Control-Max-Age 5',
    'setHeader access-control-allow-methods PUT',
    'reset',
  ],
  ['error 404'],
  ['throw'],
  ['redirect /elsewhere'],
].map((probe) => ({ ...actual('GET', FRIEND), probe }));
