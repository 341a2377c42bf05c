import { library, tomcat } from '../../recorder/targets.js';
import { AFTERWARDS, BASICS, casesOf, FRIEND, fromOrigins, ODDITIES, STRANGER } from './requests.js';

const { answers, refused } = casesOf(
  'com.thetransactioncompany.cors.CORSFilter',
  library('Transaction Company 2.9', tomcat('9.0'), ['com.thetransactioncompany:cors-filter:2.9']),
);

const SUBDOMAINS = fromOrigins([
  ...['a.', 'a.b.', 'A.', 'a', '.', 'a..', 'a_b.', '-a.', 'a-.', '1.', 'xn--9ca.', 'é.', 'me@a.', 'a@b@c.', '%61.'].map(
    (head) => `https://${head}friend.example`,
  ),
  ...[':443', ':', '/path', '?q', '#f', '.', '.stranger.example', ' x'].map(
    (tail) => `https://a.friend.example${tail}`,
  ),
  ...[63, 64].map((length) => `https://${'a'.repeat(length)}.friend.example`),
  ...[':8080', ':08080', ':8081', '', ':99999999999'].map((port) => `http://a.other.example${port}`),
  'HTTPS://A.FRIEND.EXAMPLE',
  'http://a.friend.example',
  'http://other.example:8080',
  'http://Other.example:8080',
  'https://stranger.example/.friend.example',
  'https://a.friend.example@stranger.example',
  'http://[::1]',
  'http://10.0.0.1',
  'http://a.10.0.0.1',
  'http://localhost',
  'http://a.localhost',
  'a.friend.example',
]);

const FILE = `# A policy\ncors.allowOrigin = ${FRIEND} \\\n  http://other.example\ncors.maxAge: 10\ncors.tagRequests true\nother=1\n`;
const inFile = (text) => ({ files: { 'WEB-INF/cors.properties': text } });
const NAMING_THE_FILE = { 'cors.configurationFile': '/WEB-INF/cors.properties' };

export default [
  answers('defaults', {}, [...BASICS, ...ODDITIES, ...AFTERWARDS]),
  answers('any origin without credentials', { 'cors.supportsCredentials': 'FALSE', 'cors.maxAge': '0' }),
  answers(
    'listed',
    {
      'cors.allowOrigin': `http://other.example:8080 ${FRIEND}`,
      'cors.supportedMethods': 'get, POST\n PUT,PATCH  propfind',
      'cors.supportedHeaders': 'content-type, X-API-KEY accept,origin',
      'cors.exposedHeaders': 'x-total, ETag, Link, X-Total',
      'cors.maxAge': '3600',
      'cors.tagRequests': 'true',
    },
    [...BASICS, ...ODDITIES, ...AFTERWARDS],
  ),
  answers('listed without credentials', { 'cors.allowOrigin': FRIEND, 'cors.supportsCredentials': 'false' }),
  answers('cross-origin only', { 'cors.allowGenericHttpRequests': 'false' }, [...BASICS, ...ODDITIES]),
  answers(
    'subdomains',
    {
      'cors.allowOrigin': `${FRIEND}, http://Other.example:8080, http://10.0.0.1, http://localhost/`,
      'cors.allowSubdomains': 'true',
    },
    [...BASICS, ...SUBDOMAINS],
  ),
  answers('no subdomains', { 'cors.allowOrigin': FRIEND }, SUBDOMAINS),
  answers('empty values', {
    'cors.allowOrigin': '',
    'cors.supportedMethods': '',
    'cors.supportedHeaders': '',
    'cors.supportsCredentials': '',
    'cors.maxAge': '',
  }),
  answers('stars in lists are literal', { 'cors.supportedMethods': '*, POST', 'cors.supportedHeaders': '*, Accept' }),
  answers(
    'a file replaces the parameters',
    { ...NAMING_THE_FILE, 'cors.allowOrigin': STRANGER, 'cors.supportedMethods': 'PUT' },
    BASICS,
    inFile(FILE),
  ),
  answers(
    'a file without a leading slash',
    { 'cors.configurationFile': 'WEB-INF/cors.properties' },
    BASICS,
    inFile(FILE),
  ),
  answers(
    'spaces after a star in a file',
    NAMING_THE_FILE,
    BASICS,
    inFile('cors.allowOrigin=* \ncors.supportedHeaders=* \n'),
  ),
  refused('a missing file', NAMING_THE_FILE),
  refused('a space after a boolean in a file', NAMING_THE_FILE, inFile('cors.tagRequests=true \n')),
  refused('a broken escape in a file', NAMING_THE_FILE, inFile('a=\\u12\n')),
  ...[
    'friend.example',
    'null',
    `*, ${FRIEND}`,
    'https://*.example',
    'http://a_b',
    'http://[::1]',
    'http://a.1b',
    'file:///',
    `,${FRIEND}`,
  ].map((origin) => refused(`the origin ${origin}`, { 'cors.allowOrigin': origin })),
  refused('a boolean in other words', { 'cors.supportsCredentials': 'yes' }),
  refused('a max age in words', { 'cors.maxAge': '1h' }),
  refused('a header with a colon', { 'cors.supportedHeaders': 'a:b' }),
  refused('a header with two hyphens', { 'cors.exposedHeaders': 'a--b' }),
];
