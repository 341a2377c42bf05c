// The yardstick: node:http gives each kind of request its answer, and checks nothing.
import http from 'node:http';
import { DOWNLOAD, GREETING, NONCE, ORIGINS, STYLESHEET } from '../policy.js';

const SECURE = [
  'Strict-Transport-Security',
  'max-age=0',
  'X-Frame-Options',
  'DENY',
  'X-Content-Type-Options',
  'nosniff',
];
const GRANTED = [
  'Vary',
  'Origin',
  'Access-Control-Allow-Origin',
  ORIGINS[0],
  'Access-Control-Allow-Credentials',
  'true',
];
const TEXT = ['Content-Type', 'text/plain;charset=UTF-8'];

function fixed(status, headers, body: string | Buffer = '') {
  const all = [...SECURE, ...headers, 'Content-Length', String(body.length)];
  return (response) => response.writeHead(status, all).end(body);
}

const greeting = fixed(200, [...GRANTED, ...TEXT], GREETING);
const preflight = fixed(200, [
  ...GRANTED,
  'Access-Control-Allow-Methods',
  'GET,POST',
  'Access-Control-Max-Age',
  '1800',
]);
const refusal = fixed(403, TEXT);
const session = fixed(200, ['Set-Cookie', 'JSESSIONID=0', NONCE, '0']);
const posted = fixed(200, TEXT, GREETING);
const stylesheet = fixed(200, ['Content-Type', 'text/css'], STYLESHEET);
const download = fixed(200, ['Content-Type', 'application/octet-stream'], Buffer.from(DOWNLOAD));

http
  .createServer((request, response) => {
    const { method, url, headers } = request;
    if (method === 'POST') request.resume().on('end', () => posted(response));
    else if (method === 'OPTIONS') preflight(response);
    else if (headers.origin) (headers.origin === ORIGINS[0] ? greeting : refusal)(response);
    else if (url === '/download.bin') download(response);
    else (url === '/site.css' ? stylesheet : session)(response);
  })
  .listen(Number(process.argv[2]), '127.0.0.1');
