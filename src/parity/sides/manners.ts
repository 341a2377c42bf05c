import { BASIC_LOGIN, type Probe, type Trial } from '../trial.js';
import type { Credentials, Vantage } from './side.js';

export const SAFE_METHODS: readonly string[] = ['GET', 'HEAD', 'OPTIONS'];

/** What may be done to a server. */
export interface Manners {
  readonly methods: readonly string[];
  readonly credentials: Credentials | undefined;
  readonly perSecond: number;
}

type Permissions = Pick<Manners, 'methods' | 'credentials'>;

function obstacleTo(probe: Probe, { methods }: Permissions, { origin, client }: Vantage): string | undefined {
  const { from, hostName, secure, act, count, oddity, method, headers } = probe;
  if ((from ?? client) !== client || hostName !== undefined)
    return "a request to a URL cannot come from another client's address";
  if (secure && !origin.startsWith('https:')) return 'the URL is not https';
  if (act) return 'only a stand-in can be told how to answer';
  if (count !== undefined) return "a server's rate limit is not used up on purpose";
  if (oddity === 'login' || (headers?.authorization ?? BASIC_LOGIN) !== BASIC_LOGIN)
    return 'a server is never sent a bad login';
  return methods.includes(method) ? undefined : 'the method is not among --methods';
}

/** Why a trial may not, or cannot, be sent to a server. */
export function obstacle({ probes, user }: Trial, manners: Permissions, vantage: Vantage): string | undefined {
  const reasons = probes.map((probe) => obstacleTo(probe, manners, vantage));
  const reason = reasons.find((each) => each !== undefined);
  if (!user || (user === 'given' && manners.credentials)) return reason;
  return reason ?? (user === 'given' ? 'a login needs --user' : 'a server knows no made-up user');
}
