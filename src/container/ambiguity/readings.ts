import { normalisePath } from '../../servlet/paths.js';
import { withoutPathParameters } from '../connector/request-target.js';

/** A path with none of these has one reading. */
const HAS_READINGS = /^[^/]|[%;\\#]|\/\/|\/\.\.?(?:\/|$)/;
/** These limit the work for each request. Only a path that was crafted to confuse exceeds them. */
const MAX_READINGS = 128;
const MAX_CHARACTERS = 48_000;
const ESCAPES = /(?:%[\da-f]{2})+/gi;
/** No client can send these characters otherwise, so a route for them is written with the escapes. */
const UNAVOIDABLE_ESCAPES = /(?:%(?:[0189a-f][\da-f]|2[023]|3[cef]|5[bde]|60|7[b-df]))+/gi;

/** What routers and URL parsers do to a path, each in its own order, or leave undone. */
const STEPS: readonly ((path: string) => string)[] = [
  withoutPathParameters,
  (path) => path.replace(/[;#].*/s, ''),
  (path) => path.replaceAll('\\', '/'),
  (path) => path.replace(/\/{2,}/g, '/'),
  // `new URL(path, base)` takes what follows two slashes for a host.
  (path) => path.replace(/^\/{2,}[^/]*\/*/, '/'),
  withoutDotSegments,
  (path) => normalisePath(path) ?? path,
];

/** As a URL parser resolves them: `%2e` is a dot, an empty segment counts, and the root is its own parent. */
function withoutDotSegments(path: string): string {
  const kept: string[] = [];
  let endsInDots = false;
  for (const segment of path.split('/').slice(1)) {
    endsInDots = /^(?:\.|%2e){1,2}$/i.test(segment);
    if (!endsInDots) kept.push(segment);
    else if (!/^(?:\.|%2e)$/i.test(segment)) kept.pop();
  }
  return `/${[...kept, ...(endsInDots ? [''] : [])].join('/')}`;
}

function decode(path: string, escapes: RegExp): string {
  return path.replace(escapes, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}

/** A router that strips the origin up to the first slash finds a path even in the query of `http://host?/path`. */
function pathsIn(target: string): string[] {
  const withoutOrigin = [/^[^/?]*:\/\/[^/?]*\/?/, /^[^/?]*:\/\/[^/]*\//].filter((origin) => origin.test(target));
  const paths = withoutOrigin.length > 0 ? withoutOrigin.map((origin) => target.replace(origin, '/')) : [target];
  return paths.map(withoutQuery);
}

function withoutQuery(target: string): string {
  const mark = target.indexOf('?');
  return mark < 0 ? target : target.slice(0, mark);
}

/** Stops once there are too many. */
function afterAnySteps(paths: readonly string[], limit: number): string[] {
  const found = new Set(paths);
  for (const path of found) {
    if (found.size > limit) break;
    for (const step of STEPS) found.add(step(path));
  }
  return [...found];
}

/**
 * Every path that a router may see in a request's target, letter case and a trailing slash aside.
 * Gives nothing where there are too many to judge.
 */
export function readingsOf(target: string): string[] | undefined {
  const path = withoutQuery(target);
  if (!HAS_READINGS.test(path)) return [path];
  const limit = Math.min(MAX_READINGS, MAX_CHARACTERS / path.length);
  const sent = pathsIn(target).map((each) => decode(each, UNAVOIDABLE_ESCAPES));
  const raw = afterAnySteps(sent, limit);
  if (raw.length > limit) return undefined;
  const decoded = afterAnySteps(path.includes('%') ? raw.map((each) => decode(each, ESCAPES)) : [], limit);
  return decoded.length > limit ? undefined : [...new Set([...raw, ...decoded])];
}
