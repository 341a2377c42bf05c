// How Spring tells a browser from a script, by the headers Accept and X-Requested-With.
import { findCharset } from '../../../../java/charsets.js';
import { javaTrim } from '../../../../java/strings.js';
import type { HttpServletRequest } from '../../../../servlet/http-request.js';
import type { Generation } from '../generation.js';
import { allOf, anyOf, headerMatcher, not, type RequestMatcher } from '../matchers.js';

interface MediaRange {
  readonly type: string;
  readonly subtype: string;
  readonly quality: number;
  readonly hasParameters: boolean;
}

const TOKEN = /^[!#-'*+.\d^-z|~-]+$/;
const QUOTED = /"(?:[^"\\]|\\.)*"/g;

export const FROM_SCRIPT = headerMatcher('X-Requested-With', 'XMLHttpRequest');

function asToken(quoted: string): string {
  return quoted.slice(1, -1).replace(/[^\w.-]/g, '_') || '_';
}

function parseRange(written: string): MediaRange | undefined {
  const [name = '', ...parameters] = written.split(';').map(javaTrim);
  const [type = '', subtype = '', ...rest] = (name === '*' ? '*/*' : name).split('/');
  const pairs = parameters.filter((part) => part.includes('=')).map((part) => part.split(/[ \t]*=[ \t]*/));
  const quality = Number(pairs.findLast(([key]) => key === 'q')?.[1] ?? 1);
  const isSound = [type, subtype, ...pairs.flat()].every((token) => TOKEN.test(token)) && rest.length === 0;
  if (!isSound || (type === '*' && subtype !== '*') || !(quality >= 0 && quality <= 1)) return undefined;
  if (pairs.some(([key, value = '']) => key === 'charset' && !findCharset(value))) return undefined;
  return { type, subtype, quality, hasParameters: pairs.length > 0 };
}

/** A header that cannot be read accepts nothing. */
function acceptedBy(request: HttpServletRequest): readonly MediaRange[] {
  const items = request.getHeaders('Accept').flatMap((line) => line.toLowerCase().replace(QUOTED, asToken).split(','));
  const written = items.filter((item) => javaTrim(item) !== '');
  const ranges = (written.length > 0 ? written : ['*/*']).map(parseRange);
  return ranges.every((range) => range !== undefined) ? ranges : [];
}

function isCompatible({ type, subtype }: MediaRange, wanted: string): boolean {
  const [wantedType, wantedSubtype = ''] = wanted.split('/');
  if (type !== wantedType) return false;
  if (subtype === '*' || wantedSubtype === '*' || subtype === wantedSubtype) return true;
  return subtype.startsWith('*+') && (wantedSubtype === subtype.slice(2) || wantedSubtype.endsWith(subtype.slice(1)));
}

/** Whether the client names one of these types. To accept everything is to name none. */
export function asksFor(...types: string[]): RequestMatcher {
  return {
    description: `a request for ${types.join(' or ')}`,
    matches: (request) => acceptedBy(request).some((range) => types.some((type) => isCompatible(range, type))),
  };
}

function accepting(description: string, test: (ranges: readonly MediaRange[]) => boolean): RequestMatcher {
  return { description, matches: (request) => test(acceptedBy(request)) };
}

export const PREFERS_FORM = allOf([
  not(FROM_SCRIPT),
  asksFor('application/xhtml+xml', 'image/*', 'text/html', 'text/plain'),
]);

export function prefersBasic({ prefersByQuality }: Generation): RequestMatcher {
  const isAnything = ({ type, hasParameters }: MediaRange): boolean => type === '*' && !hasParameters;
  const comesLater = ({ type, quality }: MediaRange): boolean => quality < 1 && (prefersByQuality || type === '*');
  const forData = ['atom+xml', 'x-www-form-urlencoded', 'json', 'octet-stream', 'xml'];
  return anyOf([
    FROM_SCRIPT,
    allOf([
      not(accepting('a request for anything', (ranges) => ranges.some(({ type }) => type === '*'))),
      not(asksFor('text/html')),
      asksFor(...forData.map((subtype) => `application/${subtype}`), 'multipart/form-data', 'text/xml'),
    ]),
    accepting(
      'a request that prefers no type',
      (ranges) => ranges.some(isAnything) && ranges.every((range) => isAnything(range) || comesLater(range)),
    ),
  ]);
}
