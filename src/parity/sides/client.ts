import { withTomcatsSessionName } from '../../migration/fallback/session-name.js';
import { splitPair } from '../secrets.js';
import {
  BASIC_LOGIN,
  CARRIED,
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
const CARRIED_PAIR = new RegExp(`([^?&=]+)=${CARRIED.replace(/[{}]/g, '\\$&')}`, 'g');
const USER_AGENT = 'webxml-parity';

export function targetOf({ path }: Probe, { contextPath }: Site): string {
  const target = contextPath + path;
  return target.startsWith('/') ? target : `/${target}`;
}

export function ownNames({ origin }: Site): Map<string, string> {
  return new Map<string, string>().set(OWN_ORIGIN, origin).set(OWN_HOST, origin.replace(/^\w+:\/\/|:\d+$/g, ''));
}

function fill(text: string, values: ReadonlyMap<string, string>, encode = (value: string): string => value): string {
  if (!text.includes('{{')) return text;
  return text.replace(PLACEHOLDER, (name) => {
    const value = values.get(name);
    return value === undefined ? name : encode(value);
  });
}

export function fillHeaders({ headers = {} }: Probe, values: ReadonlyMap<string, string>): Record<string, string> {
  const filled: Record<string, string> = {};
  for (const [name, value] of Object.entries(headers)) filled[name] = fill(value, values);
  return filled;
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
  let { headers } = reply;
  for (const name of ['set-cookie', 'location']) {
    const values = headers[name];
    if (values) headers = { ...headers, [name]: values.map(withTomcatsSessionName) };
  }
  const held = jar.size === 0 ? [] : [...jar.keys()].map((name) => withTomcatsSessionName(`${name}=`).slice(0, -1));
  const { status, nonce, hasLoginForm, trace, body } = reply;
  return { status, headers, nonce, hasLoginForm, trace, body, held };
}

export interface Playing {
  /** The media types with which the other side answered. */
  readonly types?: readonly (string | undefined)[];
  /** Given where bodies are read: finds a parameter's value in the page before, as it has to be sent. */
  carry?(this: void, page: Reply, name: string, from: Probe, to: Probe): string;
}

/** Plays one client: it keeps cookies and a nonce, and follows no redirect. */
export async function playScenario(
  side: Side,
  { probes, user }: Scenario,
  { types, carry }: Playing,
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
  for (const probe of probes) {
    const index = answers.length;
    const [page, previous] = index === 0 ? [] : [answers[index - 1], probes[index - 1]];
    const filled = (text: string): string => {
      const plain = fill(text, values, encodeURIComponent);
      if (!carry || !page || !previous) return plain;
      return plain.replace(CARRIED_PAIR, (_, name: string) => `${name}=${carry(page, name, previous, probe)}`);
    };
    const headers = fillHeaders(probe, values);
    headers['user-agent'] ??= USER_AGENT;
    if (jar.size > 0) headers['cookie'] = [...jar].map((pair) => pair.join('=')).join('; ');
    const reply = await side.send({
      probe,
      user,
      target: filled(targetOf(probe, side.site)),
      headers,
      body: probe.body === undefined ? undefined : filled(probe.body),
      type: types?.[index],
      isFirst: index === 0,
      readsBody: carry !== undefined,
    });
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
