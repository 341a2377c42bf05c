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

/** Without the headers that belong to one connection, those that `Connection` names included. */
export function endToEnd(headers: readonly string[]): [name: string, value: string][] {
  const named = allHeaders(headers, 'connection').flatMap((value) => value.toLowerCase().split(/[\s,]+/));
  return headerPairs(headers).filter(([name]) => {
    const folded = name.toLowerCase();
    return !HOP_BY_HOP.has(folded) && (folded === 'host' || !named.includes(folded));
  });
}
