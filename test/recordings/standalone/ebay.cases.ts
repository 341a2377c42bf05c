import { library, tomcat } from '../../recorder/targets.js';
import { AFTERWARDS, BASICS, casesOf, FRIEND, ODDITIES, preflight } from './requests.js';

const { answers, refused } = casesOf(
  'org.ebaysf.web.cors.CORSFilter',
  library('eBay 1.0.1', tomcat('9.0'), ['org.ebaysf.web:cors-filter:1.0.1']),
);
const MANY_HEADERS = Array.from({ length: 30 }, (_, index) => `X-Header-${index * 7}`).join(', ');

export default [
  answers('defaults', {}, [...BASICS, ...ODDITIES, ...AFTERWARDS]),
  answers('any origin without credentials', { 'cors.support.credentials': 'no', 'cors.preflight.maxage': '-1' }),
  answers(
    'listed',
    {
      'cors.allowed.origins': `http://other.example:8080 , ${FRIEND},null`,
      'cors.allowed.methods': 'GET, POST, PUT,PATCH, delete, PROPFIND, TRACE',
      'cors.allowed.headers': 'Content-Type, X-Api-Key, Accept, Origin',
      'cors.exposed.headers': 'X-Total, ETag, Link, x-total',
      'cors.preflight.maxage': '+60',
      'cors.logging.enabled': 'true',
    },
    [...BASICS, ...ODDITIES],
  ),
  answers('listed without credentials', { 'cors.allowed.origins': FRIEND, 'cors.support.credentials': 'false' }),
  answers('undecorated', { 'cors.request.decorate': 'false', 'cors.support.credentials': 'TRUE', unknown: 'x' }),
  answers('stars in lists are literal', { 'cors.allowed.origins': `*,${FRIEND}`, 'cors.allowed.headers': '*' }),
  answers('a star for methods is literal', { 'cors.allowed.methods': '*' }),
  answers('a star and a comma', { 'cors.allowed.origins': '*,' }),
  answers('empty origins', { 'cors.allowed.origins': '' }),
  answers('empty values', { 'cors.allowed.headers': '', 'cors.preflight.maxage': '', 'cors.support.credentials': '' }),
  answers('empty items', { 'cors.allowed.headers': ',accept,,origin,', 'cors.exposed.headers': ', ,A' }, [
    ...BASICS,
    ...ODDITIES,
  ]),
  answers('long lists', { 'cors.allowed.headers': MANY_HEADERS, 'cors.exposed.headers': MANY_HEADERS }, [
    ...BASICS,
    preflight(FRIEND, 'GET', 'x-header-7'),
  ]),
  refused('a max age in words', { 'cors.preflight.maxage': '30m' }),
];
