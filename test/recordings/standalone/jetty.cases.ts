import { library, tomcat } from '../../recorder/targets.js';
import { actual, AFTERWARDS, BASICS, casesOf, FRIEND, fromOrigins, ODDITIES } from './requests.js';

function jetty12(environment: string, host: string) {
  const jar = `org.eclipse.jetty.${environment}:jetty-${environment}-servlets:12.0.14`;
  const target = library(`Jetty 12.0.14 ${environment}`, tomcat(host), [jar]);
  return casesOf(`org.eclipse.jetty.${environment}.servlets.CrossOriginFilter`, target);
}

const { answers, refused } = jetty12('ee10', '10.1');
const jetty11 = casesOf(
  'org.eclipse.jetty.servlets.CrossOriginFilter',
  library('Jetty 11.0.24', tomcat('10.1'), ['org.eclipse.jetty:jetty-servlets:11.0.24']),
);

const jetty9 = casesOf(
  'org.eclipse.jetty.servlets.CrossOriginFilter',
  library('Jetty 9.4.57', tomcat('9.0'), ['org.eclipse.jetty:jetty-servlets:9.4.57.v20241219']),
);

const LISTED = {
  allowedOrigins: `http://other.example:8080 , ${FRIEND},null`,
  allowedTimingOrigins: FRIEND,
  allowedMethods: 'POST, GET,PUT , delete',
  allowedHeaders: 'X-Api-Key, Content-Type,Accept, origin',
  exposedHeaders: 'X-Total, ETag, X-Total',
  preflightMaxAge: '60',
};

const UPGRADES = [
  ['Upgrade', 'websocket'],
  ['UPGRADE', 'WebSocket'],
  ['keep-alive, Upgrade', 'websocket'],
  ['Upgrade', 'other'],
].map(([connection, Upgrade]) => actual('GET', FRIEND, { Connection: ['close', connection], Upgrade }));

const WILDCARDS = fromOrigins([
  ...['a.', 'a.b.', '.', '', 'a', 'x/y.'].map((head) => `https://${head}friend.example`),
  'http://a.friend.example',
  'https://a.friend.example:1',
  'https://a.friendxexample',
  'https://A.FRIEND.example',
  'http://localhost',
  'http://localhost:3000',
  'http://localhost.stranger.example',
  'http://a.other.example',
  'https://a.other.example',
  'ftp://a.other.example',
  'x  https://a.friend.example',
  'https://x y.friend.example',
]);

export default [
  jetty9.answers('defaults', {}, BASICS),
  jetty9.answers('listed', LISTED, BASICS),
  answers('defaults', {}, [...BASICS, ...ODDITIES, ...AFTERWARDS, ...UPGRADES]),
  answers('listed', LISTED, [...BASICS, ...ODDITIES]),
  answers('unchained', { ...LISTED, chainPreflight: 'false', allowCredentials: 'no' }),
  answers('the old name wins', { chainPreflight: 'true', forwardPreflight: 'false', allowedTimingOrigins: '*' }),
  answers('any header', { allowedHeaders: '*', preflightMaxAge: '0' }, [...BASICS, ...ODDITIES]),
  answers('a star among origins', { allowedOrigins: `${FRIEND}, *`, preflightMaxAge: '30m' }),
  answers('other stars are literal', { allowedMethods: '*,POST', allowedHeaders: '*,Accept' }, [
    ...BASICS,
    ...ODDITIES,
  ]),
  answers(
    'wildcards',
    {
      allowedOrigins: 'https://*.friend.example, http://localhost*, https?://*.other.example',
      allowedTimingOrigins: 'https://a.*',
    },
    WILDCARDS,
  ),
  answers('empty origins', { allowedOrigins: '' }),
  answers('empty values', {
    allowedHeaders: '',
    exposedHeaders: '',
    allowCredentials: '',
    chainPreflight: '',
    preflightMaxAge: '',
  }),
  answers('quoted and empty items', {
    allowedOrigins: `"${FRIEND}" junk,,`,
    allowedMethods: '"GET",,POST,',
    allowedHeaders: '" Content-Type ", "a\\"b"',
    exposedHeaders: ',A B, "C,D',
  }),
  refused('a wildcard that is no regular expression', { allowedOrigins: 'https://(*.example' }),
  ...[jetty12('ee8', '9.0'), jetty12('ee9', '10.1'), jetty11].map((other) => other.answers('listed', LISTED)),
];
