import type { Answer } from '../result.js';
import type { Received } from '../sides/side.js';
import { readDecision, type Evidence, type Reading } from './decision.js';
import { CACHING, cookieName, itemsOf, type HeaderReader, type Headers } from './headers.js';

/** Where no code of the user's has run, only a filter can have set these, be it one that the descriptor lacks. */
const SIGNS_OF_A_FILTER = ['x-frame-options', 'strict-transport-security'];
const CORS_VARY = /^(?:origin|access-control-request-\w+)$/;

export function answerInProcess({ status, headers, trace }: Received, reader: HeaderReader): Answer {
  const { refusal, reached, saw = {} } = trace ?? {};
  return {
    status,
    headers: reader.read(headers),
    decision: refusal ? 'refused' : reached ? 'admitted' : 'answered',
    refusal: refusal && { code: refusal.code, by: refusal.by },
    saw,
  };
}

function withoutNumbers(headers: Headers): string {
  return JSON.stringify([headers['cache-control']?.join().replace(/\d+/g, ''), headers['expires'] !== undefined]);
}

/** Filters give way to an application that has said how to cache, and some go by its status and its file's age. */
function cachingIsOwn({ reply, headers, local }: Evidence): boolean {
  const hasLifetime = local.headers['expires']?.includes('<date>') ?? false;
  if (hasLifetime && reply.status !== local.status) return true;
  if (hasLifetime && reply.headers['last-modified'] && headers['expires']) {
    const [expires, modified] = ['expires', 'last-modified'].map((name) => Date.parse(reply.headers[name]?.[0] ?? ''));
    const lifetime = Number(/max-age=(\d+)/.exec(local.headers['cache-control']?.[0] ?? '')?.[1]);
    if (Number(expires) - Number(modified) === lifetime * 1000) return true;
  }
  return CACHING.some((name) => headers[name]) && withoutNumbers(headers) !== withoutNumbers(local.headers);
}

/** Whether a header or cookie, or the lack of it, may be the doing of the server's application. */
function isOwn(item: string, evidence: Evidence, { decision, statusIsOwn }: Reading): boolean {
  const { reply, local, localReply, ruleEffects, isReference } = evidence;
  const standIn = localReply.trace?.standIn;
  const hasRun = decision === 'admitted' || standIn !== undefined;
  const isExpected = itemsOf(local.headers).has(item);
  const isSent = itemsOf(evidence.headers).has(item);
  if (item === 'allow' || (item === 'location' && (decision === 'admitted' || statusIsOwn))) return true;
  // An application that fails may reset the response, and a 400 may have come before any filter.
  if (!isSent && decision === 'admitted' && (reply.status >= 500 || reply.status === 400)) return true;
  if (item.startsWith('cookie ')) {
    return (
      reply.held.includes(item.slice('cookie '.length)) || (!isExpected && (hasRun || !ruleEffects.items.has(item)))
    );
  }
  if (CACHING.includes(item)) return hasRun ? cachingIsOwn(evidence) : !isExpected && !ruleEffects.items.has(item);
  if (isExpected) return false;
  if (standIn === 'filter' || (item === 'x-content-type-options' && reply.status >= 400)) return true;
  if (item.startsWith('access-control-')) return isReference && hasRun && !ruleEffects.hasCors;
  if (item === 'location' || item === 'www-authenticate') return decision === 'admitted';
  return !ruleEffects.items.has(item) && !(isReference && standIn === undefined && SIGNS_OF_A_FILTER.includes(item));
}

/** The policy's part of `Vary`, and whether the application has had a hand in it. */
function corsVary({ vary = [] }: Headers): { readonly own: boolean; readonly policy: string[] } {
  const names = vary.flatMap((value) => value.split(', '));
  const policy = names.filter((name) => CORS_VARY.test(name));
  return { own: policy.length < names.length, policy: policy.length > 0 ? [policy.join(', ')] : [] };
}

/** A server's answer, less whatever is its application's own. */
export function answerOfServer(evidence: Evidence): Answer {
  const { reply, local } = evidence;
  const reading = readDecision(evidence);
  const vary = corsVary(evidence.headers);
  const items = new Set([...itemsOf(evidence.headers).keys(), ...itemsOf(local.headers).keys()]);
  const ignored = [...items].filter((item) =>
    item === 'vary' && vary.own && vary.policy.length === 0 ? true : isOwn(item, evidence, reading),
  );
  const { 'set-cookie': cookies = [], ...others } = { ...evidence.headers, vary: vary.policy } as Headers;
  const kept = {
    ...others,
    'set-cookie': cookies.filter((cookie) => !ignored.includes(`cookie ${cookieName(cookie)}`)),
  };
  const headers = Object.entries(kept).filter(([name, values]) => values.length > 0 && !ignored.includes(name));
  return {
    status: reply.status,
    headers: Object.fromEntries(headers),
    decision: reading.decision,
    doubt: reading.doubt,
    refusal:
      reading.decision === 'refused' && (local.status === reply.status || reading.statusIsOwn)
        ? local.refusal
        : undefined,
    ignored: [...(reading.statusIsOwn ? ['status'] : []), ...ignored].sort(),
  };
}
