// A guard words its refusal from what it sees. With the whole application in view, the cause is often another.
import { policiesOf, titleOf } from '../check/components.js';
import type { Survey } from '../check/survey.js';
import { formatPosition } from '../core/position.js';
import { quote } from '../core/printable.js';
import type { Refusal } from '../core/refusal.js';
import { contains } from '../filters/tomcat/address/rules.js';
import type { InjectedResponse } from '../hosts/inject.js';
import { firstHeader, headerNames } from '../servlet/raw-headers.js';
import { originSeenByBrowser } from './browser.js';
import type { FullRequest } from './explanation.js';

const NEEDS_SESSION = /^(?:LOGIN_UNEXPECTED|NONCE_WITHOUT_SESSION)$|_CSRF_REJECTED$|_SESSION_INVALID$/;
const SECURE_COOKIE =
  'the session cookie is Secure and this request is over http, so a browser does not send the cookie';
const SECURE_COOKIE_FIX =
  'Use https, or remove <secure>true</secure> from the <cookie-config> where there is only http.';

function isOverHttp(request: FullRequest): boolean {
  return originSeenByBrowser(request).startsWith('http:');
}

/** Why a proxy valve that is there has not made the request secure. */
function proxyFix({ components }: Survey, { headers, remoteAddress = '127.0.0.1' }: FullRequest): string | undefined {
  const valves = [...components.hostValves, ...components.contextValves];
  const [valve, policy] = valves.flatMap((each) => policiesOf(each, 'proxy').map((it) => [each, it] as const))[0] ?? [];
  if (!valve || !policy) return undefined;
  const subject = `${titleOf(valve)} (${formatPosition(valve.declaration.at)})`;
  const { protocol } = policy.headers;
  const sent = headerNames(headers).find((name) => /proto|scheme|ssl|https/.test(name));
  if (!protocol) return `Set protocolHeader on ${subject}: without it, the valve does not change the scheme.`;
  const value = firstHeader(headers, protocol);
  if (value === null) {
    const instead =
      sent === undefined
        ? 'Use https, or let the proxy send that header'
        : `The request has ${sent}: correct protocolHeader`;
    return `The protocolHeader of ${subject} is ${quote(protocol)}, which this request lacks. ${instead}.`;
  }
  if (policy.internalProxies && !contains(policy.internalProxies.value, remoteAddress)) {
    return `Add ${remoteAddress} to ${policy.internalProxies.parameter} of ${subject}, if it is your proxy.`;
  }
  if (value.toLowerCase() !== policy.httpsValue.toLowerCase()) {
    return `${protocol} is ${quote(value)}, and ${subject} takes only ${quote(policy.httpsValue)} for https.`;
  }
  return `Move ${subject} above the authenticator valve.`;
}

export function diagnosed(refusal: Refusal, survey: Survey, request: FullRequest): Refusal {
  if (refusal.code === 'TRANSPORT_NOT_SECURE') return { ...refusal, fix: proxyFix(survey, request) ?? refusal.fix };
  const lacksSession =
    NEEDS_SESSION.test(refusal.code) && (refusal.code !== 'LOGIN_UNEXPECTED' || refusal.parameter !== null);
  if (!lacksSession || survey.descriptor.session.cookie.secure !== true || !isOverHttp(request)) return refusal;
  return { ...refusal, message: SECURE_COOKIE, fix: SECURE_COOKIE_FIX };
}

export function remarksOnSession(request: FullRequest, { headers, refusal }: InjectedResponse): string[] {
  const setsSecure = headers['set-cookie']?.some((cookie) => /;\s*secure\s*(?:;|$)/i.test(cookie)) ?? false;
  const namesSession = refusal !== null && /sess/i.test(firstHeader(request.headers, 'Cookie') ?? '');
  return [
    setsSecure &&
      isOverHttp(request) &&
      `The answer sets a Secure cookie over http, which a browser does not keep. ${SECURE_COOKIE_FIX}`,
    namesSession && 'explain starts without sessions, so the session that the cookie names is unknown here.',
  ].filter((remark) => remark !== false);
}
