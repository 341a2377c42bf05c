import { withTomcatsSessionName } from '../../migration/fallback/session-name.js';
import { splitPair } from '../secrets.js';
import {
  BASIC_LOGIN,
  NONCE,
  OWN_HOST,
  OWN_ORIGIN,
  PASSWORD,
  USER_NAME,
  type Probe,
  type Scenario,
} from '../scenario.js';
import type { Received, Outcome, Reply, Side, Site } from './side.js';

const PLACEHOLDER = /\{\{\w+\}\}/g;
const USER_AGENT = 'webxml-parity';

export function targetOf({ path }: Probe, { contextPath }: Site): string {
  const target = contextPath + path;
  return target.startsWith('/') ? target : `/${target}`;
}

export function ownNames({ origin }: Site): Map<string, string> {
  return new Map([
    [OWN_ORIGIN, origin],
    [OWN_HOST, origin.replace(/^\w+:\/\/|:\d+$/g, '')],
  ]);
}

function fill(text: string, values: ReadonlyMap<string, string>, encode = (value: string): string => value): string {
  return text.replace(PLACEHOLDER, (name) => {
    const value = values.get(name);
    return value === undefined ? name : encode(value);
  });
}

export function fillHeaders({ headers = {} }: Probe, values: ReadonlyMap<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, fill(value, values)]));
}

function keepCookies(jar: Map<string, string>, { headers }: Reply): void {
  for (const cookie of headers['set-cookie'] ?? []) {
    const [name, value] = splitPair(cookie.replace(/;.*/s, ''));
    if (value === '' || /;\s*max-age=0/i.test(cookie)) jar.delete(name);
    else jar.set(name, value);
  }
}

/** A server with `--fallback` names its sessions otherwise, on purpose. */
function asFromTomcat(reply: Reply, jar: ReadonlyMap<string, string>): Received {
  const headers = Object.entries(reply.headers).map(([name, values]) => {
    return [name, name === 'set-cookie' || name === 'location' ? values.map(withTomcatsSessionName) : values] as const;
  });
  const held = [...jar.keys()].map((name) => withTomcatsSessionName(`${name}=`).slice(0, -1));
  return { ...reply, headers: Object.fromEntries(headers), held };
}

/** Plays one client: it keeps cookies and a nonce, and follows no redirect. */
export async function playScenario(
  side: Side,
  { probes, user }: Scenario,
  types: readonly (string | undefined)[] = [],
): Promise<Outcome<Received>> {
  const values = ownNames(side.site);
  const credentials = side.credentialsOf(user);
  if (credentials) {
    const { name, password } = credentials;
    values.set(USER_NAME, name).set(PASSWORD, password);
    values.set(BASIC_LOGIN, `Basic ${Buffer.from(`${name}:${password}`).toString('base64')}`);
  }
  const jar = new Map<string, string>();
  const answers: Received[] = [];
  for (const [index, probe] of probes.entries()) {
    const headers: Record<string, string> = { 'user-agent': USER_AGENT, ...fillHeaders(probe, values) };
    if (jar.size > 0) headers['cookie'] = [...jar].map((pair) => pair.join('=')).join('; ');
    const target = fill(targetOf(probe, side.site), values, encodeURIComponent);
    const body = probe.body === undefined ? undefined : fill(probe.body, values, encodeURIComponent);
    const reply = await side.send({ probe, user, target, headers, body, type: types[index] });
    if ('stopped' in reply) return { answers, ...reply };
    answers.push(asFromTomcat(reply, jar));
    keepCookies(jar, reply);
    if (!probe.takesNonce) continue;
    const nonce = reply.nonce ?? side.fallbackNonce;
    if (nonce === undefined) return { answers, stopped: "the server's answer shows no nonce to send back" };
    values.set(NONCE, nonce);
  }
  return { answers };
}
