import { javaTrim } from '../../../java/strings.js';
import { matchesPieces } from '../../../filters/paths/glob.js';
import type { SpringVersion } from '../version.js';

const PORT_LIST = /:\[(\*|\d+(?:,\d+)*)\]$/;
const PORT = /:(\d+)$/;
const COMMA_OUTSIDE_BRACKETS = /,(?![^[\]]*\])/;

export function withoutTrailingSlash(origin: string, spring: SpringVersion): string {
  return origin.endsWith('/') && spring.has('corsTrailingSlash') ? origin.slice(0, -1) : origin;
}

/** Configured origins or patterns, one to an item, as they are compared. */
export function originEntries(written: readonly string[] | undefined, spring: SpringVersion): string[] {
  const isList = (entry: string): boolean => entry.includes(',') && spring.has('corsOriginLists');
  return (written ?? [])
    .flatMap((entry) => (isList(entry) ? entry.split(COMMA_OUTSIDE_BRACKETS).map(javaTrim) : entry))
    .map((entry) => withoutTrailingSlash(entry, spring));
}

/** `*` is any run of characters. An ending of `:[8080,8081]` lists ports, and `:[*]` allows any port or none. */
export function compileOriginPattern(pattern: string): (origin: string) => boolean {
  const ports = PORT_LIST.exec(pattern)?.[1]?.split(',');
  const pieces = pattern.replace(PORT_LIST, '').split('*');
  if (!ports) return (origin) => matchesPieces(pieces, origin);
  const anyPort = ports.includes('*');
  return (origin) => {
    if (anyPort && matchesPieces(pieces, origin)) return true;
    const port = PORT.exec(origin)?.[1];
    if (port === undefined || !(anyPort || ports.includes(port))) return false;
    return matchesPieces(pieces, origin.slice(0, -port.length - 1));
  };
}
