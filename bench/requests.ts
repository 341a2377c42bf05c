// What is sent. `{n}` and `{client}` differ from one request to the next, so that no cache can stand in for a filter.
import { DOWNLOAD, GREETING, NONCE, ORIGINS, STYLESHEET } from './policy.js';

const PROXIED = { 'X-Forwarded-For': '{client}, 10.1.2.3', 'X-Forwarded-Proto': 'https' };
const CROSS_ORIGIN = { ...PROXIED, Origin: ORIGINS[0] };
const FORM = { 'Content-Type': 'application/x-www-form-urlencoded' };

const greets = (answer, body) => answer.status === 200 && body === GREETING;
const grants = (answer) => answer.headers.get('access-control-allow-origin') === ORIGINS[0];
const sessionOf = (answer) => answer.headers.getSetCookie()[0].split(';')[0];
const get = { method: 'GET', path: '/api/items/{n}?name=Grace', headers: CROSS_ORIGIN };
const usual = { make: () => get, isRight: (answer, body) => greets(answer, body) && grants(answer) };

/** Each gives its request for a running server, and says what the right answer is. */
export const REQUESTS = {
  'Six filters': usual,
  Preflight: {
    make: () => ({ ...get, method: 'OPTIONS', headers: { ...CROSS_ORIGIN, 'Access-Control-Request-Method': 'POST' } }),
    isRight: (answer, body) => answer.ok && body === '' && grants(answer),
  },
  Refusal: {
    make: () => ({ ...get, headers: { ...PROXIED, Origin: 'https://stranger.example' } }),
    isRight: (answer) => answer.status === 403,
    isRefused: true,
  },
  'Form with a nonce': {
    async make(url) {
      const fetched = await fetch(`${url}/forms/order`, { headers: { [NONCE]: 'Fetch' } });
      const headers = { ...PROXIED, ...FORM, Cookie: sessionOf(fetched) };
      const body = `name=Grace&item={n}&${NONCE}=${fetched.headers.get(NONCE)}`;
      return { method: 'POST', path: '/forms/order', headers, body };
    },
    isRight: greets,
  },
  '4 KiB file': {
    make: () => ({ method: 'GET', path: '/site.css', headers: PROXIED }),
    isRight: (answer, body) => answer.status === 200 && body === STYLESHEET,
  },
  '1 MiB file': {
    make: () => ({ method: 'GET', path: '/download.bin', headers: PROXIED }),
    isRight: (answer, body) => answer.status === 200 && body === DOWNLOAD,
  },
  'One connection': { ...usual, connections: 1 },
};

export const TABLE_PAGE = {
  make: () => ({ method: 'GET', path: '/catalog/{n}', headers: {} }),
  isRight: (answer, body) => answer.ok && body.split('<tr').length === 101 && body.includes('Nuts &amp; bolts 99'),
};

export const LOGGED_IN = {
  async make(url) {
    const page = await fetch(`${url}/login`);
    const [, token] = /name="_csrf"[^>]*value="([^"]*)"/.exec(await page.text());
    const body = new URLSearchParams({ username: 'grace', password: 'secret', _csrf: token });
    const login = { method: 'POST', headers: { Cookie: sessionOf(page) }, body };
    const answer = await fetch(`${url}/login`, { ...login, redirect: 'manual' });
    return { ...get, headers: { ...CROSS_ORIGIN, Cookie: sessionOf(answer) } };
  },
  isRight: greets,
};
