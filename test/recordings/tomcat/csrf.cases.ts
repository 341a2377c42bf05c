import type { Case, CaseRequest } from '../../recorder/case.js';
import { filter, servlet } from '../../support/descriptors.js';
import { errorPage, post, refused, REPORT, sideBySide, targets, words } from './builders.js';

const NONCE = 'org.apache.catalina.filters.CSRF_NONCE';
const csrf = (params = {}, patterns?, dispatchers?) =>
  filter('csrf', 'CsrfPreventionFilter', { entryPoints: '/start', ...params }, patterns, dispatchers);

/** Keeps the nonce of a link, which every version offers. */
const enter = (name: string, more: CaseRequest = {}): CaseRequest => ({
  url: '/start',
  probe: ['encodeURL x'],
  keep: { [name]: { seen: 'encodeURL x', match: /([\dA-F]{32})$/ } },
  ...more,
});
const offer = (name: string, more: CaseRequest = {}): CaseRequest => ({ url: `/x?${NONCE}={{${name}}}`, ...more });

const LINKS = words(`/shop/a a ../a ../../shop/a ./ . .. ?q ? a? a?b=1 a?b=1& a?&b a#f a?b#f a#f?g #f /shop /shopping /
  /other /shop/../other /shop/%2e%2e/other /shop/..;/other /%73hop;a/b /other/../shop /../shop /shop/%00 /shop%5Ca /shop/a.css /shop/a.css?v=1 /shop/a;p=1 a?${NONCE}=old a?${NONCE}=old&b=1 a?b=1&${NONCE}=old#f
  a?${NONCE} a?${NONCE}x=1 a?&${NONCE}=1 a?${NONCE}=1& http://app.test/shop/a HTTP://APP.test:80/shop/a http://app.test
  http://app.test:81/shop/a https://app.test/shop/a //app.test/shop/a //other.test/shop/a http://u@app.test/shop/a
  http://app.test@other.test/shop/a http:a http:/shop/a mailto:a@b.test javascript:a() a|b a%zz /shop/é ///shop/a`);

const TOKEN = 'X-CSRF-Token';
const fetchToken = (more: CaseRequest = {}): CaseRequest => ({
  headers: { [TOKEN]: 'Fetch' },
  keep: { token: { header: TOKEN } },
  ...more,
});

export default [
  {
    name: 'defaults',
    targets,
    webXml: [csrf({ entryPoints: '/start, /a b ,\n/dir/,/star/*,relative' }), REPORT],
    requests: [
      ...words(`/ /start/ /START /start;a=b /./start /%73tart /a%20b /dir /dir/ /star/x /star/* /relative /a.css /a.CSS
        /a.css/b /a;.css /a?.css /a.mjs /a.woff /x?${NONCE} /x?${NONCE}=1`).map((url) => ({
        url,
        jar: false as const,
      })),
      ...['HEAD', 'OPTIONS', 'POST'].flatMap((method) => ['/start', '/a.css'].map((url) => ({ method, url }))),
      enter('a', { probe: ['encodeURL x', 'attributes org.apache.catalina.filters', 'session'] }),
      offer('a'),
      offer('a', { method: 'DELETE' }),
      offer('a', { jar: 'stranger' }),
      post(`${NONCE}={{a}}`),
      post(`${NONCE}={{a}}`, `/x?${NONCE}=wrong`),
      { ...post(`${NONCE}={{a}}`), method: 'PUT' },
      { url: '/x', headers: { [NONCE]: '{{a}}' } },
      { url: `/x?${NONCE}={{a}}%20` },
      offer('a'),
      offer('a'),
      enter('b', { probe: ['encodeURL x', 'invalidate'] }),
      offer('b'),
    ],
  },
  {
    name: 'links',
    targets,
    contextPath: '/shop',
    webXml: [csrf({ entryPoints: '/in/start' }), REPORT],
    requests: [
      { url: '/shop/in/start', probe: ['encodeURL a?b#c', 'encodeURL /shop/a.css', 'encodeRedirectURL a'] },
      { url: '/shop/in/start', probe: ['encodeURL ', 'encodeURL a b', ...LINKS.map((link) => `encodeURL ${link}`)] },
      { url: '/shop/in/start', probe: ['encodeRedirectURL a.js', 'encodeRedirectURL /other', 'redirect a'] },
    ],
  },
  {
    name: 'a session in the URL',
    targets,
    webXml: [csrf({ denyStatus: 409, randomClass: 'java.util.Random' }), REPORT, errorPage(409)],
    probe: ['dispatcher'],
    requests: [
      { url: '/start', jar: false, probe: ['encodeURL /x'], keep: { link: { seen: 'encodeURL /x' } } },
      { url: '{{link}}', jar: false, probe: ['encodeURL /y'] },
      { url: '/x', probe: ['encodeURL /y'] },
    ],
  },
  ...[2, 0, -1].map((nonceCacheSize) => ({
    name: `a cache of ${nonceCacheSize}`,
    targets,
    webXml: [csrf({ NonceCacheSize: nonceCacheSize }), REPORT],
    requests: [enter('a'), enter('b'), { url: '/x' }, offer('a'), offer('a'), offer('b'), offer('b')],
  })),
  {
    name: 'another parameter, not enforced',
    targets,
    webXml: [csrf({ nonceRequestParameterName: 'n[1]', enforce: 'no' }), REPORT],
    probe: ['encodeURL /a?n[1]=old'],
    requests: [post('a=1'), { url: '/x?n%5B1%5D=wrong' }],
  },
  {
    name: 'exemptions',
    ...sideBySide(
      'CsrfPreventionFilter',
      {
        none: { noNonceURLPatterns: '' },
        ends: { noNonceURLPatterns: '*.png ,, /ends/open*,*/x*' },
        all: { noNonceURLPatterns: '*' },
        regex: { noNonceURLPatterns: '/.*/[a-z]{1,4}/' },
        list: { noNonceURLPatterns: String.raw`/.*\.css/, *.png` },
        whole: { noNonceURLPatterns: String.raw`/.*\.css/, /.*\.png/` },
        mime: { noNonceURLPatterns: 'mime:image/*, mime:*/css, mime:/.*pdf/' },
      },
      words('/a.css /a.png /a.pdf /open /opened/x /x*').map((url) => ({ url })),
    ),
  },
  {
    name: 'empty entry points',
    targets,
    webXml: [csrf({ entryPoints: '' }), servlet('report', 'probe.Report', ['', '/'])],
    requests: [{ url: '/' }, { url: '/x' }],
  },
  {
    name: 'a welcome file as the entry point',
    targets,
    files: { 'index.html': 'hello', 'dir/index.html': 'hello' },
    webXml: csrf({ entryPoints: '/index.html,/dir/' }),
    requests: words('/ /index.html /dir /dir/').map((url) => ({ url })),
  },
  {
    name: 'two instances share their nonces',
    targets,
    webXml: [
      csrf({ nonceCacheSize: 2 }, ['/start', '/x']),
      filter('other', 'CsrfPreventionFilter', { nonceCacheSize: 9 }, '/y'),
      REPORT,
    ],
    requests: [enter('a'), ...Array(3).fill({ url: `/y?${NONCE}={{a}}` })],
  },
  {
    name: 'dispatches',
    targets,
    webXml: [csrf({}, '/*', ['REQUEST', 'FORWARD', 'INCLUDE', 'ERROR']), REPORT, errorPage(403)],
    probe: ['dispatcher', 'encodeURL y'],
    requests: [
      enter('a'),
      { url: '/x' },
      ...['forward /x', 'include /x'].map((step) => ({ url: '/start', probe: [step] })),
    ],
  },
  ...refused('CsrfPreventionFilter', [
    { entrypoints: '/' },
    { nonceCacheSize: '' },
    { denyStatus: '403.0' },
    { randomClass: 'java.lang.String' },
    { noNonceURLPatterns: '/exact' },
    { noNonceURLPatterns: '/' },
    { noNonceURLPatterns: '/(/' },
  ]),
  {
    name: 'REST',
    targets,
    webXml: [
      filter('rest', 'RestCsrfPreventionFilter', { pathsAcceptingParams: '/form , /f/*', denyStatus: 412 }),
      REPORT,
    ],
    requests: [
      ...['GET', 'HEAD', 'OPTIONS', 'POST', 'PUT', 'PATCH', 'DELETE', 'PROPFIND'].map((method) => ({ method })),
      { method: 'POST', headers: { [TOKEN]: 'Fetch' } },
      { headers: { [TOKEN]: 'other' } },
      fetchToken({ probe: ['encodeURL /x', 'attributes org.apache.catalina.filters'] }),
      fetchToken({ method: 'OPTIONS', headers: { [TOKEN]: 'FETCH' } }),
      ...['{{token}}', '{{token}}0', '', ['{{token}}', 'x'], ['x', '{{token}}']].map((value) => ({
        method: 'PUT',
        headers: { [TOKEN]: value },
      })),
      { method: 'PUT', headers: { [TOKEN]: '{{token}}' }, jar: 'stranger' },
      ...words('/form /form/ /f/x /other').map((url) => post(`${TOKEN}={{token}}`, url)),
      ...['{{token}}', 'x'].map((value) => post(`${TOKEN}={{token}}`, `/form?${TOKEN}=${value}`)),
      ...['', 'x'].map((value) => ({ method: 'PUT', url: `/form?${TOKEN}={{token}}`, headers: { [TOKEN]: value } })),
      { probe: ['invalidate'] },
      { method: 'PUT', headers: { [TOKEN]: '{{token}}' } },
    ],
  },
  ...refused('RestCsrfPreventionFilter', [{ entryPoints: '/' }, { randomClass: '' }]),
] satisfies Case[];
