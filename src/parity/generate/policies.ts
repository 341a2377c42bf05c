import type { HeadersPolicy, Policy, SamplesPolicy } from '../../filters/policy.js';
import { FORM_TYPE } from '../scenario.js';
import { addressTemplates, addressKeyProbes, proxyTemplates, proxyKeyProbes } from './addresses.js';
import { corsTemplates, corsKeyProbes } from './cors.js';
import { templates, topicOf, type Template, type PartialProbe } from './template.js';
import type { Layout } from './layout.js';
import { loginTemplates } from './logins.js';
import { nonceTemplates, nonceKeyProbes } from './nonces.js';

type Sample = SamplesPolicy['samples'][number];

/** Bytes that no two common charsets read alike. */
const NON_ASCII = 'utf8=%C3%A9%E2%82%AC&single=%E9%80%A4&double=%93%FA%B0%A1';
export const NON_ASCII_FORM: PartialProbe = { method: 'POST', headers: FORM_TYPE, body: NON_ASCII };

/** Malformed and non-ASCII parameters, in the query and in a form. */
export function parameterProbes(path: string): PartialProbe[] {
  const form = (body: string, type: string = FORM_TYPE['content-type']): PartialProbe => ({
    method: 'POST',
    headers: { 'content-type': type },
    body,
  });
  const malformed = ['a=%zz', 'a=%', '=1'];
  return [
    { path: `${path}?a=1&a=2&&b` },
    { path: `${path}?${NON_ASCII}`, oddity: 'parameters' },
    ...malformed.map((query): PartialProbe => ({ path: `${path}?${query}`, oddity: 'parameters' })),
    ...['f[a]=1', 'a=b|c'].map((query): PartialProbe => ({ path: `${path}?${query}`, oddity: 'spelling' })),
    NON_ASCII_FORM,
    ...['UTF-8', 'ISO-8859-1'].map((charset) => form(NON_ASCII, `${FORM_TYPE['content-type']}; charset=${charset}`)),
    ...malformed.map((body): PartialProbe => ({ ...form(body), oddity: 'parameters' })),
  ];
}

function partialProbeOf({ method, path, headers = {}, body }: Sample): PartialProbe {
  const lowered = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value] as const);
  return { method, path, body, headers: Object.fromEntries(lowered) };
}

/** A sample that comes again depends on those in between, so it is sent after them. */
function* sampleTemplates({ samples }: SamplesPolicy): Iterable<Template> {
  const byRule = new Map<string, PartialProbe[]>();
  for (const sample of samples) {
    const key = `${sample.rule} ${sample.at.line}`;
    const earlier = byRule.get(key) ?? [];
    const probe = partialProbeOf(sample);
    const repeats = earlier.some((other) => JSON.stringify(other) === JSON.stringify(probe));
    yield { about: { name: sample.rule, at: sample.at }, probe, before: repeats ? earlier.slice(-1) : [] };
    byRule.set(key, [...earlier, probe]);
  }
}

function headerProbes({ types = [], statuses = [] }: HeadersPolicy): PartialProbe[] {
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
export function keyProbesOf(policy: Policy, layout: Layout, path: string): PartialProbe[] {
  switch (policy.kind) {
    case 'cors':
      return corsKeyProbes(policy);
    case 'address':
      return addressKeyProbes(policy, layout, path);
    case 'proxy':
      return proxyKeyProbes(policy, layout);
    case 'nonce':
      return nonceKeyProbes(policy);
    case 'encoding':
      return [NON_ASCII_FORM];
    case 'rate':
      return [{ count: policy.requests + 1 }];
    case 'headers':
      return [{ secure: true }, ...headerProbes(policy).slice(3, 4)];
    case 'samples':
      return policy.samples
        .filter((sample) => sample.path === undefined)
        .slice(0, 2)
        .map(partialProbeOf);
    default:
      return [];
  }
}

/** Everything that the policy can be asked at one path where it holds. */
export function templatesOf(policy: Policy, layout: Layout, path: string): Iterable<Template> {
  switch (policy.kind) {
    case 'cors':
      return corsTemplates(policy, layout);
    case 'address':
      return addressTemplates(policy, layout, path);
    case 'proxy':
      return proxyTemplates(policy, layout);
    case 'nonce':
      return nonceTemplates(policy, layout, path);
    case 'login':
      return loginTemplates(policy, layout);
    case 'encoding':
      return templates(topicOf(policy.encoding), [...parameterProbes(path), { act: { type: 'text/plain' } }]);
    case 'rate':
      return templates({ name: 'the limit' }, [{ count: policy.requests }, { count: policy.requests + 1 }]);
    case 'headers':
      return templates({ name: 'the headers' }, headerProbes(policy));
    case 'samples':
      return sampleTemplates(policy);
    default:
      return [];
  }
}
