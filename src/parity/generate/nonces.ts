import type { NoncePolicy } from '../../filters/policy.js';
import { compilePattern } from '../../java/regex.js';
import { sampleMatches } from '../../java/regex/samples.js';
import { encodePath } from '../../servlet/percent-encoding.js';
import { FORM_TYPE, NONCE, withQuery } from '../scenario.js';
import { ANY, templates, topicOf, type Template, type PartialProbe } from './template.js';
import { policiesOf, type Layout } from './layout.js';

const WRONG_NONCE = 'not-the-nonce';
/** Past this, overflowing the cache takes more requests than it is worth. */
const LARGEST_CACHE = 50;
const MIME_SAMPLES = ['css', 'png', 'js', 'pdf', 'json'];

/** Paths that an exemption covers, beside `path` where it leaves the choice. */
function exempted(pattern: string, path: string): string[] {
  if (pattern.startsWith('mime:')) return MIME_SAMPLES.map((extension) => `${path}.${extension}`);
  if (pattern.startsWith('*')) return [path + encodePath(pattern.slice(1))];
  if (pattern.endsWith('*')) return [encodePath(pattern.slice(0, -1) + ANY)];
  const samples = sampleMatches(compilePattern(pattern.slice(1, -1)), 8).map(encodePath);
  return samples.map((sample) => (sample.startsWith('/') ? sample : path + sample));
}

function exemptPaths({ exemptions }: NoncePolicy, path: string): string[] {
  return (exemptions?.value ?? []).flatMap((pattern) => exempted(pattern, path));
}

function listedPaths({ paths }: NoncePolicy): string[] {
  return (paths?.value ?? []).filter((path) => path.startsWith('/')).map(encodePath);
}

/** The request whose answer has a nonce for `path`. */
export function fetchNonce(policy: NoncePolicy, layout: Layout, path: string): PartialProbe {
  const { source, header, parameter, safeMethods } = policy;
  const takesNonce = { header, parameter };
  if ('fetchValue' in source && header)
    return { path, takesNonce, headers: { [header.toLowerCase()]: source.fetchValue } };
  const isCovered = (other: string): boolean => policiesOf(layout.partsAt(other), 'nonce').includes(policy);
  const entries = safeMethods.includes('GET') ? [] : [...listedPaths(policy), ...exemptPaths(policy, path)];
  return { path: entries.find(isCovered) ?? path, takesNonce };
}

function inQuery(parameter: string, path: string, nonce: string): string {
  return withQuery(path, `${encodeURIComponent(parameter)}=${nonce}`);
}

export function carryingNonce(
  { header, parameter = '' }: NoncePolicy,
  probe: PartialProbe & { path: string },
  nonce = NONCE,
): PartialProbe {
  if (header) return { ...probe, headers: { ...probe.headers, [header.toLowerCase()]: nonce } };
  return { ...probe, path: inQuery(parameter, probe.path, nonce) };
}

export function nonceKeyProbes({ source, header }: NoncePolicy): PartialProbe[] {
  const fetches = 'fetchValue' in source && header ? [{ headers: { [header.toLowerCase()]: source.fetchValue } }] : [];
  return [{ method: 'POST' }, ...fetches];
}

export function* nonceTemplates(policy: NoncePolicy, layout: Layout, path: string): Iterable<Template> {
  const { parameter, paths, exemptions, cacheSize } = policy;
  const fetch = fetchNonce(policy, layout, path);
  const about = { name: 'the nonce' };
  for (const method of ['GET', 'HEAD', 'OPTIONS', 'POST', 'PUT', 'DELETE', 'PATCH']) {
    const wrong = carryingNonce(policy, { method, path }, WRONG_NONCE);
    yield* templates(about, [{ method }, wrong]);
    if (method !== 'GET' && method !== 'POST') continue;
    for (const probe of [{ method }, wrong, carryingNonce(policy, { method, path })])
      yield { about, before: [fetch], probe };
  }
  const inForm = (target: string): PartialProbe => {
    return {
      method: 'POST',
      path: target,
      headers: FORM_TYPE,
      body: `${encodeURIComponent(parameter ?? '')}=${NONCE}`,
    };
  };
  if (parameter) yield { about, before: [fetch], probe: inForm(path) };

  for (const listed of paths ? listedPaths(policy) : []) {
    const topic = paths ? topicOf(paths) : about;
    const near = [listed, `${listed}/`, `${listed}x`, listed.replace(/\*+/g, ANY), listed.toUpperCase()];
    yield* templates(topic, [
      ...near.map((each) => ({ path: each })),
      ...['HEAD', 'POST'].map((method) => ({ method, path: listed })),
    ]);
    if (parameter) yield { about: topic, before: [fetch], probe: inForm(listed) };
  }
  if (exemptions) {
    const around = (exempt: string): PartialProbe[] => [
      { path: exempt },
      { path: `${exempt}x` },
      { method: 'POST', path: exempt },
    ];
    yield* templates(topicOf(exemptions), exemptPaths(policy, path).flatMap(around));
  }
  if (cacheSize === undefined || cacheSize > LARGEST_CACHE) return;
  // The oldest nonce that is still valid, and the newest that is not.
  for (const later of [cacheSize - 1, cacheSize]) {
    const before = [fetch, ...Array.from({ length: later }, () => ({ path: fetch.path }))];
    yield { about: { name: 'the number of valid nonces' }, before, probe: carryingNonce(policy, { path }) };
  }
}
