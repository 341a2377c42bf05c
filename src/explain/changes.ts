import { quote } from '../core/printable.js';
import type { HttpServletRequest } from '../servlet/http-request.js';
import type { HttpServletResponse } from '../servlet/http-response.js';

/** What a step can change, under the name that a note gives it. */
export type Snapshot = ReadonlyMap<string, string>;

export function snapshot(request: HttpServletRequest, response: HttpServletResponse): Snapshot {
  const facts: [string, string | null][] = [
    ['the method', request.getMethod()],
    ['the client', request.getRemoteAddr()],
    ['the scheme', request.getScheme()],
    ['the server', `${request.getServerName()}:${request.getServerPort()}`],
    ['the context path', request.getContextPath()],
    ['the encoding', request.getCharacterEncoding()],
    ['the user', request.getRemoteUser()],
    ...response.getHeaderNames().map((name): [string, string] => [name, response.getHeaders(name).join(', ')]),
  ];
  return new Map(facts.filter((fact): fact is [string, string] => fact[1] !== null));
}

export function describeChanges(before: Snapshot, after: Snapshot): string[] {
  const set = [...after].filter(([what, value]) => before.get(what) !== value);
  const dropped = [...before.keys()].filter((what) => !after.has(what));
  return [...set.map(([what, value]) => `sets ${what} to ${quote(value)}`), ...dropped.map((what) => `drops ${what}`)];
}
