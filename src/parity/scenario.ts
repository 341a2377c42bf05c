import type { Position } from '../core/position.js';
import { isToken } from '../servlet/raw-headers.js';

/** What each side fills in for itself when it sends a probe. */
export const OWN_ORIGIN = '{{origin}}';
export const OWN_HOST = '{{host}}';
export const NONCE = '{{nonce}}';
export const USER_NAME = '{{user}}';
export const PASSWORD = '{{password}}';
export const BASIC_LOGIN = '{{basic}}';
/** The value that the previous page gives to the parameter of this name. */
export const CARRIED = '{{carried}}';

export const FORM_TYPE = { 'content-type': 'application/x-www-form-urlencoded' } as const;

/** What the stand-in servlet does, where it is not simply to answer 200. */
export interface Act {
  readonly forward?: string;
  readonly include?: string;
  readonly error?: number;
  /** The name of an exception's class. */
  readonly throws?: string;
  readonly status?: number;
  readonly type?: string;
  readonly session?: true;
}

/** One request, in a form that suits every side and holds no secret. Recordings keep it as it is. */
export interface Probe {
  readonly method: string;
  /** As sent, with its query and without the context path. */
  readonly path: string;
  /** Names in lower case. */
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string;
  /** The client's address, and the name that a look-up would give for it. */
  readonly from?: string;
  readonly hostName?: string;
  readonly secure?: true;
  readonly act?: Act;
  /** Which request of a rate limit's period this is. Later requests of the scenario count on from it. */
  readonly count?: number;
  /** What is wrong with it on purpose. */
  readonly oddity?: 'spelling' | 'parameters' | 'login';
  /** Where the answer shows the nonce that later probes carry. */
  readonly takesNonce?: { readonly header?: string; readonly parameter?: string };
}

/** The user of `--user`, or a made-up one with these roles. */
export type User = 'given' | readonly string[];

/** The requests of one client, in order and with one cookie jar. */
export interface Scenario {
  readonly probes: readonly Probe[];
  readonly user?: User;
}

/** A part of a descriptor that scenarios are generated from. */
export interface Rule {
  readonly name: string;
  readonly at?: Position;
  /** The filter or valve that a request has to reach for the rule to be exercised. */
  readonly step?: string;
}

export interface Case {
  readonly rule: Rule;
  readonly scenario: Scenario;
}

export function keyOf({ probes, user }: Scenario): string {
  return JSON.stringify([probes, user]);
}

export function logsIn({ headers, body }: Probe): boolean {
  return headers?.authorization === BASIC_LOGIN || body?.includes(PASSWORD) === true;
}

export function withQuery(path: string, pair: string): string {
  return `${path}${path.includes('?') ? '&' : '?'}${pair}`;
}

export function withoutQuery(path: string): string {
  return path.replace(/\?.*/s, '');
}

export function isHeaderValue(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

/** Whether HTTP can carry it, and a command line show it. */
export function isWellFormed({ method, path, headers = {}, body = '' }: Probe): boolean {
  const headersFit = Object.entries(headers).every(([name, value]) => isToken(name) && isHeaderValue(value));
  return isToken(method) && /^(?:[/?][!-~]*)?$/.test(path) && headersFit && isHeaderValue(body);
}
