import { METHODS } from 'node:http';
import type { CorsPolicy } from '../../filters/policy.js';
import { FORM_TYPE, OWN_HOST, OWN_ORIGIN } from '../scenario.js';
import { viaProxy } from './addresses.js';
import { ANY, templates, FOREIGN_ORIGIN, topicOf, type Template, type PartialProbe } from './template.js';
import { policiesOf, type Layout } from './layout.js';

const USUAL_METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'DELETE', 'PATCH', 'OPTIONS'];
const USUAL_HEADERS = ['content-type', 'authorization', 'x-requested-with', 'x-unlisted'];

function from(origin: string, method = 'GET'): PartialProbe {
  return { method, headers: { origin } };
}

export function preflight(origin: string, method: string, headers?: string): PartialProbe {
  const asked: Record<string, string> = headers === undefined ? {} : { 'access-control-request-headers': headers };
  return { method: 'OPTIONS', headers: { origin, 'access-control-request-method': method, ...asked } };
}

/** Each entry as written, and as its author may have meant it. */
function listedOrigins({ origins, originPatterns }: CorsPolicy): string[] {
  const written = [...origins.value, ...(originPatterns?.value ?? [])].filter((origin) => origin !== '*');
  const meant = (origin: string): string =>
    origin
      .replace(/:\[(\d+)[^\]]*\]/, ':$1')
      .replace(/:(?:\[\*\]|\*)$/, ':8444')
      .replace(/^\*:/, 'https:')
      .replaceAll('\\.', '.')
      .replace(/\.?\*/g, (star) => (star === '*' ? ANY : `.${ANY}`))
      .replace(/\/\/\./, '//')
      .replace(/\/$/, '');
  return [...new Set(written.flatMap((origin) => [meant(origin), origin]))];
}

function nearMisses(origin: string): string[] {
  const [, scheme = 'https', host = origin, port = ''] = /^(\w+):\/\/([^:/]+)(:\d+)?$/.exec(origin) ?? [];
  return [
    `${scheme === 'https' ? 'http' : 'https'}://${host}${port}`,
    `${scheme}://${host}${port === '' ? ':8444' : ''}`,
    `${scheme}://${host}.foreign.example${port}`,
    `${scheme}://x${host}${port}`,
    `${scheme}://sub.${host}${port}`,
    `${scheme}://${host.replace('.', 'x')}${port}`,
    `${scheme}://${host.toUpperCase()}${port}`,
    `${origin}/`,
    origin.slice(0, -1),
  ];
}

function allowedOrigin(policy: CorsPolicy): string {
  const listed = listedOrigins(policy);
  return listed.find(policy.allowsOrigin) ?? listed[0] ?? FOREIGN_ORIGIN;
}

function allowedMethod({ methods }: CorsPolicy): string {
  return methods.value.find((method) => METHODS.includes(method)) ?? 'GET';
}

export function corsKeyProbes(policy: CorsPolicy): PartialProbe[] {
  const origin = allowedOrigin(policy);
  return [from(origin), from(FOREIGN_ORIGIN), preflight(origin, allowedMethod(policy))];
}

export function* corsTemplates(policy: CorsPolicy, layout: Layout): Iterable<Template> {
  const origin = allowedOrigin(policy);
  const method = allowedMethod(policy);
  const listed = listedOrigins(policy);
  const others = [FOREIGN_ORIGIN, OWN_ORIGIN, 'null', '', 'file://', 'no origin', 'https://a%0d.example'];
  // Behind a proxy that ends TLS, the site's own origin is a foreign one until the proxy is believed.
  const [behindProxy] = policiesOf(layout.parts, 'proxy').flatMap((proxy) => {
    const header = proxy.headers.protocol?.toLowerCase();
    return header ? viaProxy(proxy, layout.client, { origin: `https://${OWN_HOST}`, [header]: proxy.httpsValue }) : [];
  });
  yield* templates(topicOf(policy.origins), [
    ...[...listed, FOREIGN_ORIGIN].flatMap((each) => [from(each), preflight(each, method)]),
    ...[...others, `https://${OWN_HOST}`, ...listed.flatMap(nearMisses)].map((each) => from(each)),
    { method: 'POST', headers: { origin: FOREIGN_ORIGIN, ...FORM_TYPE }, body: 'a=1' },
    ...(behindProxy ? [behindProxy] : []),
  ]);

  const methods = [...new Set([...policy.methods.value, ...USUAL_METHODS])];
  yield* templates(topicOf(policy.methods), [
    ...[...methods, method.toLowerCase(), 'PROPFIND', ''].map((each) => preflight(origin, each)),
    ...methods.filter((each) => METHODS.includes(each) && each !== 'CONNECT').map((each) => from(origin, each)),
    ...['application/json', 'text/plain'].map((type) => ({
      method: 'POST',
      headers: { origin, 'content-type': type },
      body: '{}',
    })),
  ]);

  const [first = 'accept', second = first] = policy.headers.value;
  const asked = [...policy.headers.value, ...USUAL_HEADERS, `${first}x`, first.toUpperCase(), ''];
  yield* templates(
    topicOf(policy.headers),
    [...asked, `${first}, ${second}`, `${first},x-unlisted`].map((names) => preflight(origin, method, names)),
  );
  const actual = from(origin, policy.anyMethod || policy.methods.value.includes('GET') ? 'GET' : method);
  yield { about: topicOf(policy.exposedHeaders), probe: actual };
  yield* templates(topicOf(policy.credentials), [actual, preflight(origin, method)]);
}
