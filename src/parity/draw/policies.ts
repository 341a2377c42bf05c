import type { HeadersPolicy, Policy, SamplesPolicy } from '../../filters/policy.js';
import { FORM_TYPE } from '../trial.js';
import { addressDrafts, addressWitnesses, proxyDrafts, proxyWitnesses } from './addresses.js';
import { corsDrafts, corsWitnesses } from './cors.js';
import { drafts, topicOf, type Draft, type Sketch } from './draft.js';
import type { Layout } from './layout.js';
import { loginDrafts } from './logins.js';
import { nonceDrafts, nonceWitnesses } from './nonces.js';

type Sample = SamplesPolicy['samples'][number];

/** Bytes that no two common charsets read alike. */
const NON_ASCII = 'utf8=%C3%A9%E2%82%AC&single=%E9%80%A4&double=%93%FA%B0%A1';
export const NON_ASCII_FORM: Sketch = { method: 'POST', headers: FORM_TYPE, body: NON_ASCII };

/** Malformed and non-ASCII parameters, in the query and in a form. */
export function parameterSketches(path: string): Sketch[] {
  const form = (body: string, type: string = FORM_TYPE['content-type']): Sketch => ({
    method: 'POST',
    headers: { 'content-type': type },
    body,
  });
  const malformed = ['a=%zz', 'a=%', '=1'];
  return [
    { path: `${path}?a=1&a=2&&b` },
    { path: `${path}?${NON_ASCII}`, oddity: 'parameters' },
    ...malformed.map((query): Sketch => ({ path: `${path}?${query}`, oddity: 'parameters' })),
    ...['f[a]=1', 'a=b|c'].map((query): Sketch => ({ path: `${path}?${query}`, oddity: 'spelling' })),
    NON_ASCII_FORM,
    ...['UTF-8', 'ISO-8859-1'].map((charset) => form(NON_ASCII, `${FORM_TYPE['content-type']}; charset=${charset}`)),
    ...malformed.map((body): Sketch => ({ ...form(body), oddity: 'parameters' })),
  ];
}

function sketchOf({ method, path, headers = {}, body }: Sample): Sketch {
  const lowered = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value] as const);
  return { method, path, body, headers: Object.fromEntries(lowered) };
}

/** A sample that comes again depends on those in between, so it is sent after them. */
function* sampleDrafts({ samples }: SamplesPolicy): Iterable<Draft> {
  const byRule = new Map<string, Sketch[]>();
  for (const sample of samples) {
    const key = `${sample.rule} ${sample.at.line}`;
    const earlier = byRule.get(key) ?? [];
    const probe = sketchOf(sample);
    const repeats = earlier.some((other) => JSON.stringify(other) === JSON.stringify(probe));
    yield { about: { name: sample.rule, at: sample.at }, probe, before: repeats ? earlier.slice(-1) : [] };
    byRule.set(key, [...earlier, probe]);
  }
}

function headerSketches({ types = [], statuses = [] }: HeadersPolicy): Sketch[] {
  const typed = [
    ...types.map((type) => (type.includes('/') ? type : `${type}/other`)),
    'text/plain',
    'application/other',
  ];
  return [
    {},
    { secure: true },
    { method: 'POST' },
    ...typed.map((type) => ({ act: { type } })),
    ...[...statuses, 304, 404].map((status) => ({ act: { status } })),
  ];
}

/** The few requests whose answers show whether the policy holds at a path. */
export function witnessesOf(policy: Policy, layout: Layout, path: string): Sketch[] {
  switch (policy.kind) {
    case 'cors':
      return corsWitnesses(policy);
    case 'address':
      return addressWitnesses(policy, layout, path);
    case 'proxy':
      return proxyWitnesses(policy, layout);
    case 'nonce':
      return nonceWitnesses(policy);
    case 'encoding':
      return [NON_ASCII_FORM];
    case 'rate':
      return [{ count: policy.requests + 1 }];
    case 'headers':
      return [{ secure: true }, ...headerSketches(policy).slice(3, 4)];
    case 'samples':
      return policy.samples
        .filter((sample) => sample.path === undefined)
        .slice(0, 2)
        .map(sketchOf);
    default:
      return [];
  }
}

/** Everything that the policy can be asked at one path where it holds. */
export function draftsOf(policy: Policy, layout: Layout, path: string): Iterable<Draft> {
  switch (policy.kind) {
    case 'cors':
      return corsDrafts(policy, layout);
    case 'address':
      return addressDrafts(policy, layout, path);
    case 'proxy':
      return proxyDrafts(policy, layout);
    case 'nonce':
      return nonceDrafts(policy, layout, path);
    case 'login':
      return loginDrafts(policy, layout);
    case 'encoding':
      return drafts(topicOf(policy.encoding), [...parameterSketches(path), { act: { type: 'text/plain' } }]);
    case 'rate':
      return drafts({ name: 'the limit' }, [{ count: policy.requests }, { count: policy.requests + 1 }]);
    case 'headers':
      return drafts({ name: 'the headers' }, headerSketches(policy));
    case 'samples':
      return sampleDrafts(policy);
    default:
      return [];
  }
}
