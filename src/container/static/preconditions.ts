import { parseHttpDate } from '../../servlet/http-date.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';

/** What a conditional request is compared with. A missing file has none. */
export interface Validators {
  readonly etag: string;
  readonly modifiedMs: number;
}

const ENTITY_TAG = /[ \t]*(W\/[ \t]*)?"((?:[^"\\]|\\.)*)"[ \t]*(,|$)/gsy;

/** The status to answer with if a condition fails, by the rules of RFC 9110, section 13.2.2. */
export function failedPrecondition(request: HttpServletRequest, file?: Validators): 304 | 400 | 412 | undefined {
  const ifMatch = request.getHeaders('If-Match');
  if (ifMatch.length > 0) {
    const match = matchTags(ifMatch, file?.etag, 'strong');
    if (match !== 'found') return match === 'malformed' ? 400 : 412;
  } else if (modifiedSince(request, 'If-Unmodified-Since', file) === true) return 412;

  const reads = request.getMethod() === 'GET' || request.getMethod() === 'HEAD';
  const ifNoneMatch = request.getHeaders('If-None-Match');
  if (ifNoneMatch.length === 0) {
    return reads && modifiedSince(request, 'If-Modified-Since', file) === false ? 304 : undefined;
  }
  const match = matchTags(ifNoneMatch, file?.etag, 'weak');
  if (match === 'found') return reads ? 304 : 412;
  return match === 'malformed' ? 400 : undefined;
}

/** Whether `If-Range` allows the ranges to be served. */
export function checkIfRange(request: HttpServletRequest, file: Validators): 'current' | 'stale' | 'malformed' {
  const [value, ...others] = request.getHeaders('If-Range');
  if (value === undefined) return 'current';
  if (others.length > 0) return 'malformed';
  if (value.length > 2 && /^(?:W\/)?"[^"]*"$/.test(value)) {
    return value === file.etag && !value.startsWith('W/') ? 'current' : 'stale';
  }
  const date = parseHttpDate(value);
  if (date === undefined) return 'malformed';
  return file.modifiedMs >= date && file.modifiedMs < date + 1000 ? 'current' : 'stale';
}

/** Undefined where the header has to be ignored: if it is absent, repeated or not a date. */
function modifiedSince(request: HttpServletRequest, header: string, file: Validators | undefined): boolean | undefined {
  const [value, ...others] = request.getHeaders(header);
  if (value === undefined || others.length > 0 || !file || file.modifiedMs <= 0) return undefined;
  const date = parseHttpDate(value);
  return date === undefined ? undefined : file.modifiedMs >= date + 1000;
}

type Comparison = 'strong' | 'weak';
type TagMatch = 'found' | 'absent' | 'malformed';

/** The first header that matches or is malformed decides; `*` has to stand alone. */
function matchTags(headers: readonly string[], etag: string | undefined, comparison: Comparison): TagMatch {
  for (const header of headers) {
    if (header === '*') {
      if (headers.length > 1) return 'malformed';
      return etag === undefined ? 'absent' : 'found';
    }
    const tags = [...header.matchAll(ENTITY_TAG)];
    if (tags.at(-1)?.[3] !== '') return 'malformed';
    const wanted = comparison === 'weak' ? etag?.replace('W/', '') : etag;
    if (tags.some(([, weak, text]) => `"${text}"` === wanted && (comparison === 'weak' || !weak))) return 'found';
  }
  return 'absent';
}
