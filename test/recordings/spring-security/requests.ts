import { SPRING_SECURITY } from '../../recorder/targets.js';
import { filter, tag } from '../../support/descriptors.js';
import { FORM } from '../spring/requests.js';

export const [V5, V6] = [SPRING_SECURITY['5.8'], SPRING_SECURITY['6.5']];
export const BOTH = [V5, V6];

export const NO_CSRF = '<csrf disabled="true"/>';
/** Keeps recordings short where the headers are not the point. */
export const NO_HEADERS = '<headers disabled="true"/>';

/** Makes a request with the header `HTTPS` a secure one. */
export const BEHIND_PROXY = filter('proxy', 'RemoteIpFilter', { protocolHeader: 'X-Forwarded-Proto' });
export const HTTPS = { 'X-Forwarded-Proto': 'https' };

export const errorPage = (location, status?) =>
  tag('error-page', status ? tag('error-code', status) : '', tag('location', location));

export const get = (url, more = {}) => ({ url, ...more });

export const post = (url, body = '', { headers = {}, ...more } = {}) => ({
  method: 'POST',
  url,
  body,
  headers: { ...FORM, ...headers },
  ...more,
});

export const credentials = (name, password = 'secret') => ({
  Authorization: `Basic ${Buffer.from(`${name}:${password}`).toString('base64')}`,
});

/** A request with HTTP Basic and no cookies; without a name, an anonymous one. */
export const as = (name, url, more = {}) => ({ url, headers: name && credentials(name), jar: false, ...more });

/** Each URL from an anonymous client, a user and an administrator. */
export const byEveryone = (urls, more = {}) =>
  urls.flatMap((url) => [undefined, 'ann', 'root'].map((name) => as(name, url, more)));

/** Keeps the CSRF token as `{{token}}`. */
export const fetchToken = (url = '/open/form', more = {}) => ({
  url,
  probe: ['csrfToken'],
  keep: { token: { seen: 'csrfToken' } },
  ...more,
});

/** Takes it from a generated page, as a script would. */
export const scrapeToken = (url = '/login', more = {}) => ({
  url,
  keep: { token: { body: /name="_csrf" type="hidden" value="([^"]+)"/ } },
  ...more,
});

export const logIn = (name, password = 'secret', url = '/login', more = {}) =>
  post(url, `username=${name}&password=${password}`, more);

export const withToken = (request) => ({ ...request, body: `${request.body}&_csrf={{token}}` });

/** From a protected page, through a failed and a good login, to the logout. */
export function visit({ root = '', login = '/login', logout = '/logout', tokenAt = '/open/form' } = {}) {
  const token = fetchToken(root + tokenAt);
  return [
    get(`${root}/orders?page=2`),
    token,
    withToken(logIn('ann', 'wrong', root + login)),
    logIn('ann', 'secret', root + login, { jar: 'stranger' }),
    withToken(logIn('ann', 'secret', root + login)),
    get(`${root}/orders?page=2`),
    get(`${root}/orders?page=2&continue`),
    get(`${root}/admin/users`),
    withToken(post(`${root}/orders`)),
    token,
    withToken(post(`${root}/orders`)),
    post(`${root}/orders`),
    get(root + logout),
    post(root + logout),
    withToken(post(root + logout)),
    get(`${root}/orders`),
  ];
}

/** The same where no token is needed. */
export function plainVisit(login = '/login', logout = '/logout') {
  return [
    get('/orders?page=2'),
    logIn('ann', 'wrong', login),
    logIn('ann', 'secret', login),
    get('/orders'),
    get('/admin/users'),
    post('/orders'),
    post(logout),
    get('/orders'),
    logIn('root', 'secret', login, { jar: 'direct' }),
    get('/admin/users', { jar: 'direct' }),
    get(logout, { jar: 'direct' }),
    get('/admin/users', { jar: 'direct' }),
  ];
}
