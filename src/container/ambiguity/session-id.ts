import type { SessionManager } from '../../servlet/session-manager.js';

/** The target as a router gets it: without the `;jsessionid=` that `encodeURL` adds, which no route would match. */
export function withoutSessionId(target: string, { pathParameter }: SessionManager): string {
  if (!target.includes(';')) return target;
  return target.replace(/^([^?]*);([^;/?=]*)=[^;/?]*(?=\?|$)/, (whole, path: string, name: string) =>
    name === pathParameter ? path : whole,
  );
}
