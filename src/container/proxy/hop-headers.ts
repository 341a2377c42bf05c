import { allHeaders, headerPairs } from '../../servlet/raw-headers.js';

const HOP_BY_HOP = new Set([
  'connection',
  'keep-alive',
  'proxy-authenticate',
  'proxy-authorization',
  'proxy-connection',
  'te',
  'trailer',
  'transfer-encoding',
  'upgrade',
]);

/** Leaves out the headers that belong to one connection, including those that `Connection` names. */
export function endToEnd(headers: readonly string[]): [name: string, value: string][] {
  const named = allHeaders(headers, 'connection').flatMap((value) => value.toLowerCase().split(/[\s,]+/));
  return headerPairs(headers).filter(([name]) => {
    const folded = name.toLowerCase();
    return !HOP_BY_HOP.has(folded) && (folded === 'host' || !named.includes(folded));
  });
}
