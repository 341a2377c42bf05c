import { parseJavaBoolean, parseJavaLong } from '../../../java/numbers.js';
import { javaTrim } from '../../../java/strings.js';
import { commaList } from '../../cors/lists.js';
import { flag, type ParamTable, type ParamValues } from '../../params.js';

export const CORS_PARAMS = {
  'cors.allowed.origins': {
    parse: (text) => ({ any: javaTrim(text) === '*', listed: commaList(text) }),
    default: (tomcat): string => (tomcat.has('corsSafeDefaults') ? '' : '*'),
    doc: 'Origins to admit, separated by commas and compared exactly, or a lone `*` for any.',
  },
  'cors.allowed.methods': {
    parse: commaList,
    default: 'GET,POST,HEAD,OPTIONS',
    doc: 'Methods to admit, in capitals. `*` is no wildcard.',
  },
  'cors.allowed.headers': {
    parse: (text) => commaList(text.toLowerCase()),
    default: 'Origin,Accept,X-Requested-With,Content-Type,Access-Control-Request-Method,Access-Control-Request-Headers',
    doc: 'Headers that a preflight may ask for, in any letter case. `*` is no wildcard.',
  },
  'cors.exposed.headers': { parse: commaList, default: '', doc: 'Response headers that the page may read.' },
  'cors.support.credentials': {
    parse: parseJavaBoolean,
    default: (tomcat): string => String(!tomcat.has('corsSafeDefaults')),
    doc: 'Whether the page may read the response to a request with cookies or a login.',
  },
  'cors.preflight.maxage': {
    parse: (text) => (text === '' || parseJavaLong(text) <= 0 ? undefined : String(BigInt(text))),
    default: '1800',
    doc: 'Seconds for which a browser may remember a preflight. Zero or less sends no header.',
  },
  'cors.request.decorate': flag(true, 'Whether to set the `cors.*` request attributes.'),
} as const satisfies ParamTable;

export type CorsParams = ParamValues<typeof CORS_PARAMS>;
