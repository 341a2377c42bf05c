import { BASIC_LOGIN, type Probe, type Scenario } from '../scenario.js';
import type { Credentials, Site } from './side.js';

export const SAFE_METHODS: readonly string[] = ['GET', 'HEAD', 'OPTIONS'];

/** What may be sent to a server, or to classes that really run. */
export interface ProbeLimits {
  readonly methods: readonly string[];
  readonly credentials: Credentials | undefined;
  readonly perSecond: number;
}

type Permissions = Pick<ProbeLimits, 'methods' | 'credentials'>;

function reasonToWithholdProbe(probe: Probe, { methods }: Permissions, { origin, client }: Site): string | undefined {
  const { from, hostName, secure, act, count, oddity, method, headers } = probe;
  if ((from ?? client) !== client || hostName !== undefined)
    return "a request to a URL cannot come from another client's address";
  if (secure && !origin.startsWith('https:')) return 'the URL is not https';
  if (act) return 'a server cannot be told to forward, include or fail';
  if (count !== undefined) return "a server's rate limit is not used up on purpose";
  if (oddity === 'login' || (headers?.authorization ?? BASIC_LOGIN) !== BASIC_LOGIN)
    return 'a server is never sent a bad login';
  return methods.includes(method) ? undefined : 'the method is not among --methods';
}

/** Why a scenario may not, or cannot, be sent to a server. */
export function reasonToWithhold({ probes, user }: Scenario, probeLimits: Permissions, site: Site): string | undefined {
  const reasons = probes.map((probe) => reasonToWithholdProbe(probe, probeLimits, site));
  const reason = reasons.find((each) => each !== undefined);
  if (!user || (user === 'given' && probeLimits.credentials)) return reason;
  return reason ?? (user === 'given' ? 'a login needs --user' : 'a server does not know made-up users');
}
