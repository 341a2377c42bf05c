// Names of methods and headers, in CORS policies, proxy settings and constraints.
import { METHODS } from 'node:http';
import { note, warning, type Finding } from '../../core/finding.js';
import { nearMiss } from '../../core/near-miss.js';
import type { Position } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import type { CorsPolicy, ProxyPolicy } from '../../filters/policy.js';
import { isToken, sameHeaderName } from '../../servlet/raw-headers.js';
import { policiesOf, type Component } from '../components.js';
import { eachEntry } from '../list-entries.js';
import { USUAL_METHODS, type Survey } from '../survey.js';

interface Place {
  readonly parameter: string;
  readonly at: Position;
}

const REQUEST_HEADERS =
  `Accept Accept-Encoding Accept-Language Authorization Cache-Control Content-Language Content-Length
  Content-Range Content-Type If-Match If-Modified-Since If-None-Match If-Range If-Unmodified-Since Last-Event-ID Origin
  Access-Control-Request-Headers Access-Control-Request-Method X-Requested-With X-CSRF-Token X-XSRF-Token X-CSRFToken
  X-HTTP-Method-Override`.split(/\s+/);
/** No page sends these, and none can read them unless they are exposed. */
const RESPONSE_HEADERS =
  `Location ETag Link Retry-After WWW-Authenticate Accept-Ranges Set-Cookie RateLimit RateLimit-Policy
  X-Total-Count`.split(/\s+/);
const KNOWN_HEADERS = [
  ...REQUEST_HEADERS,
  ...RESPONSE_HEADERS,
  'Content-Disposition',
  'Content-Location',
  'Content-Encoding',
  'Last-Modified',
];
/** The headers that proxies send, by what they carry. */
const PROXY_HEADERS = {
  address: ['X-Forwarded-For', 'X-Real-IP'],
  proxies: ['X-Forwarded-By'],
  protocol: ['X-Forwarded-Proto', 'X-Forwarded-Protocol', 'X-Forwarded-Scheme'],
  host: ['X-Forwarded-Host'],
  port: ['X-Forwarded-Port'],
} as const;
const COOKIE_FIX = 'Remove it. For cookies, allow credentials and let the page ask with them.';
const PROXY_FIELDS = ['address', 'proxies', 'protocol', 'host', 'port'] as const;

/** The known header that a name misspells, or spells as a CGI variable or without its hyphens. */
function misspeltHeader(name: string, known: readonly string[]): string | undefined {
  if (known.some((each) => sameHeaderName(each, name))) return undefined;
  const bare = (text: string): string => text.toLowerCase().replace(/^http_|[-_]/g, '');
  const edits = name.length >= 12 ? 2 : name.length >= 7 ? 1 : 0;
  // Two short words that differ, as in X-Auth-Token and X-CSRF-Token, are two names.
  const near = nearMiss(name, known, /^x-\w{3,4}-token$/i.test(name) ? 1 : edits);
  return known.find((each) => bare(each) === bare(name)) ?? near;
}

export function* checkNames({ components, descriptor }: Survey): Iterable<Finding> {
  for (const component of components.all) {
    for (const policy of policiesOf(component, 'cors')) yield* checkLists(policy);
    for (const policy of policiesOf(component, 'proxy')) yield* checkProxyHeaders(policy, component);
  }
  for (const { methods, omittedMethods } of descriptor.constraints.flatMap(({ collections }) => collections)) {
    for (const { text, at } of methods) yield* checkMethod(text, { parameter: '<http-method>', at });
    for (const { text, at } of omittedMethods) yield* checkMethod(text, { parameter: '<http-method-omission>', at });
  }
}

function* checkLists(policy: CorsPolicy): Iterable<Finding> {
  const { anyMethod, methods, anyHeader, headers, exposedHeaders, credentials } = policy;
  if (!anyMethod) {
    yield* eachEntry(methods.value, (method) => checkMethod(method, methods));
    if (!methods.value.some(Boolean)) {
      const message = `${methods.parameter} is empty, so no method is allowed`;
      yield warning('ADMITS_NOBODY', methods.at, message, 'List the methods, or remove it for the default.');
    }
  }
  if (!anyHeader && !headers.isDefault) yield* eachEntry(headers.value, (name) => checkAllowedHeader(name, policy));
  // It is the browser that reads this `*`, and only for a request without credentials.
  const exposed = exposedHeaders.value.filter((name) => name !== '*' || credentials.value);
  yield* eachEntry(exposed, (name) => checkExposedHeader(name, exposedHeaders));
}

function* checkAllowedHeader(name: string, { headers, exposedHeaders }: CorsPolicy): Iterable<Finding> {
  const isExposed = exposedHeaders.value.some((each) => each === '*' || sameHeaderName(each, name));
  const subject = `${quote(name)} in ${headers.parameter} is a response header, which no page sends`;
  if (/^access-control-(?:allow|expose|max)-/i.test(name)) {
    yield note('NAME_NEVER_SENT', headers.at, subject, 'Remove it: the filter sets that header itself.');
  } else if (RESPONSE_HEADERS.some((each) => sameHeaderName(each, name)) && !isExposed) {
    const fix = sameHeaderName(name, 'Set-Cookie')
      ? COOKIE_FIX
      : `To let a page read it, move it to ${exposedHeaders.parameter}.`;
    yield warning('NAME_NEVER_SENT', headers.at, subject, fix);
  } else {
    yield* checkName('header', name, misspeltHeader(name, KNOWN_HEADERS), headers);
  }
}

function* checkExposedHeader(name: string, place: Place): Iterable<Finding> {
  const unreadable = 'a browser never lets a page read Set-Cookie, even if it is exposed';
  if (sameHeaderName(name, 'Set-Cookie')) yield warning('PARAMETER_NO_EFFECT', place.at, unreadable, COOKIE_FIX);
  else yield* checkName('header', name, misspeltHeader(name, KNOWN_HEADERS), place);
}

function* checkProxyHeaders(
  { headers, httpsValue }: ProxyPolicy,
  { declaration: { params } }: Component,
): Iterable<Finding> {
  for (const field of PROXY_FIELDS) {
    const header = headers[field];
    const candidates = params.filter(({ name, value }) => name.text.endsWith('Header') && value.text === header);
    const param = candidates.find(({ name }) => name.text.toLowerCase().includes(field)) ?? candidates[0];
    if (!header || !param) continue;
    const { at } = param.value;
    const subject = `${quote(header)} in ${param.name.text}`;
    const [usual] = PROXY_HEADERS[field];
    const carries = PROXY_FIELDS.find((each) => PROXY_HEADERS[each].some((name) => sameHeaderName(name, header)));
    const meant = misspeltHeader(header, Object.values(PROXY_HEADERS).flat());
    if (carries !== undefined && carries !== field) {
      yield warning('NAME_NEVER_SENT', at, `${subject} carries the ${carries}, not the ${field}`, `Write ${usual}.`);
    } else if (sameHeaderName(header, 'Forwarded')) {
      const message = `${subject} is a list of name=value pairs, which Tomcat does not take apart`;
      yield warning('NAME_NEVER_SENT', at, message, `Let the proxy send ${usual}, and name that.`);
    } else if (meant !== undefined) {
      yield warning('NAME_NEVER_SENT', at, `${subject} does not match the header ${meant}`, `Write ${meant}.`);
    } else if (!isToken(header) && !/[$@]/.test(header)) {
      yield warning('NAME_NEVER_SENT', at, `${subject} is not the name of a header`, 'Name one header.');
    }
  }
  const written = params.find(({ name, value }) => /httpsValue$/i.test(name.text) && value.text === httpsValue);
  if (written && sameHeaderName(headers.protocol ?? '', 'X-Forwarded-Proto') && !/^https$|[$@]/i.test(httpsValue)) {
    const message = `proxies write https in X-Forwarded-Proto, never ${quote(httpsValue)}, so no request counts as secure`;
    yield warning('NAME_NEVER_SENT', written.value.at, message, `Remove ${written.name.text}.`);
  }
}

function* checkMethod(name: string, place: Place): Iterable<Finding> {
  if (METHODS.includes(name)) return;
  const meant = nearMiss(name, USUAL_METHODS, 1) ?? (name === name.toUpperCase() ? undefined : name.toUpperCase());
  yield* checkName('method', name, meant, place);
}

function* checkName(
  what: string,
  name: string,
  meant: string | undefined,
  { parameter, at }: Place,
): Iterable<Finding> {
  const subject = `${quote(name)} in ${parameter}`;
  if (name.includes('*')) {
    yield warning('WILDCARD_LITERAL', at, `${subject} is taken for the name of a ${what}`, `List each ${what}.`);
  } else if (!isToken(name)) {
    const separately = parameter.startsWith('<') ? `a ${parameter} of its own` : 'an entry of its own, after a comma';
    yield warning('NAME_NEVER_SENT', at, `${subject} is not the name of a ${what}`, `Give each ${what} ${separately}.`);
  } else if (meant !== undefined) {
    yield warning('NAME_NEVER_SENT', at, `${subject} does not match the ${what} ${meant}`, `Write ${meant}.`);
  }
}
