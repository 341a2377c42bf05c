import type { Case } from '../../recorder/case.js';
import { filter, servlet } from '../../support/descriptors.js';
import { actual, BASICS, FRIEND, fromOrigins, ODDITIES, preflight, STRANGER } from '../standalone/requests.js';
import { errorPage, refused, REPORT, sideBySide, targets, words } from './builders.js';

const probe = ['attributes cors.'];
const friendly = { 'cors.allowed.origins': FRIEND };
const cors = (params = {}, patterns?, dispatchers?) =>
  filter('cors', 'CorsFilter', { ...friendly, ...params }, patterns, dispatchers);
const FEW = [{}, ...fromOrigins([FRIEND, STRANGER]), preflight(FRIEND, 'GET'), preflight(FRIEND, 'PUT', 'x-api-key')];

const ORIGINS = words(`http://app.test:080 https://app.test http://app.test/ HTTP://app.test ws://app.test //app.test
  http: http:// http://a_b http://a:b:c http://a..b http://- http://[::1 http://[zz] http://a^b http://a|b http://a#b#c
  1a://b a+b-c.d://e urn:x NULL file: FILE:///a^ file://a^ file://%41 chrome-extension://abc http://u:p@h http://é`);

export default [
  { name: 'defaults', targets, webXml: [filter('cors', 'CorsFilter'), REPORT], probe, requests: FEW },
  {
    name: 'a listed origin with credentials',
    targets,
    webXml: [
      cors({
        'cors.allowed.methods': 'GET, HEAD, POST, PUT, PATCH, OPTIONS',
        'cors.allowed.headers': 'Content-Type, X-Api-Key',
        'cors.exposed.headers': 'X-Total, Link, ETag',
        'cors.support.credentials': true,
        'cors.preflight.maxage': 600,
      }),
      REPORT,
    ],
    probe,
    requests: [...BASICS, ...ODDITIES],
  },
  {
    name: 'any origin that is well formed',
    targets,
    webXml: [cors({ 'cors.allowed.origins': ' * ', 'cors.support.credentials': false }), REPORT],
    probe: ['attribute cors.request.type'],
    requests: [
      ...BASICS,
      ...fromOrigins(ORIGINS),
      ...['text/plain ; a=b', 'text /plain', ';', 'text', 'text/plain,a/b'].map((type) =>
        actual('POST', FRIEND, { 'Content-Type': type }),
      ),
    ],
  },
  {
    name: 'odd values',
    probe: ['attribute cors.isCorsRequest'],
    ...sideBySide(
      'CorsFilter',
      {
        padded: { 'cors.allowed.origins': `\n ${STRANGER} ,\n\t${FRIEND},, `, 'cors.allowed.methods': ' PUT ,,GET,' },
        spaced: { 'cors.allowed.origins': `${STRANGER} ${FRIEND}` },
        starred: {
          'cors.allowed.origins': `*,${FRIEND}`,
          'cors.allowed.methods': '*,GET',
          'cors.allowed.headers': '*',
        },
        slash: { 'cors.allowed.origins': `${FRIEND}/` },
        lower: { ...friendly, 'cors.allowed.methods': 'get,put' },
        empty: { ...friendly, 'cors.allowed.headers': '', 'cors.exposed.headers': '', 'cors.preflight.maxage': '' },
        commas: {
          ...friendly,
          'cors.allowed.headers': ',',
          'cors.exposed.headers': ', ,',
          'cors.preflight.maxage': -1,
        },
        repeats: { ...friendly, 'cors.allowed.headers': 'A,a,B', 'cors.exposed.headers': 'A,a,,A' },
        long: { ...friendly, 'cors.preflight.maxage': '+09223372036854775807', 'cors.support.credentials': 'TRUE' },
        yes: { ...friendly, 'cors.support.credentials': 'yes', 'cors.request.decorate': 'yes' },
        unknown: { ...friendly, 'cors.allowed.origin': STRANGER, 'Cors.allowed.methods': 'PUT' },
      },
      FEW,
    ),
  },
  {
    name: "the server's own origin",
    targets,
    webXml: [filter('ip', 'RemoteIpFilter', { protocolHeader: 'X-Proto' }), cors(), REPORT],
    requests: ['app.test', 'APP.test', 'app.test:80', 'app.test:8443', '[::1]:81'].flatMap((Host) =>
      ['http', 'https'].flatMap((scheme) =>
        [undefined, 'https'].map((proto) => actual('PUT', `${scheme}://${Host}`, { Host, 'X-Proto': proto })),
      ),
    ),
  },
  {
    name: 'headers that others set',
    targets,
    webXml: [filter('before', 'probe.Mark'), cors(), REPORT],
    requests: [
      ...['Accept-Encoding', '*', 'Origin', 'a, B ,a', 'a, *', 'a b, c', '"a"'].map((names) => ({
        ...preflight(FRIEND, 'GET'),
        mark: [`addHeader Vary ${names}`],
      })),
      { mark: ['addHeader Vary A', 'addHeader Vary B'] },
      { ...actual('GET', FRIEND), mark: ['setHeader Access-Control-Allow-Origin *'] },
      { ...actual('GET', STRANGER), mark: ['contentType text/html;charset=UTF-16', 'write early'], compareBody: true },
      ...['reset', 'error 404', 'throw', 'redirect /x', 'addHeader Vary Cookie'].map((step) => ({
        ...actual('GET', FRIEND),
        probe: [step],
      })),
    ],
  },
  {
    name: 'dispatches and error pages',
    targets,
    webXml: [cors({}, '/*', ['REQUEST', 'FORWARD', 'INCLUDE', 'ERROR']), REPORT, errorPage(403), errorPage(404)],
    probe: ['dispatcher'],
    requests: [
      actual('GET', STRANGER),
      ...['forward /x', 'include /x', 'error 404'].map((step) => ({ ...actual('GET', FRIEND), probe: [step] })),
    ],
  },
  {
    name: 'two policies on one path',
    targets,
    webXml: [
      filter('open', 'CorsFilter', { 'cors.allowed.origins': '*', 'cors.support.credentials': false }),
      cors({ 'cors.allowed.methods': 'GET,PUT' }),
      servlet('report', 'probe.Report', '/'),
    ],
    requests: [...FEW, preflight(STRANGER, 'GET'), actual('POST', FRIEND)],
  },
  ...refused('CorsFilter', [
    { 'cors.allowed.origins': '*', 'cors.support.credentials': 'True' },
    { 'cors.preflight.maxage': '1h' },
    { 'cors.preflight.maxage': '9223372036854775808' },
  ]),
] satisfies Case[];
