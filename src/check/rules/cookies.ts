// Settings with which a browser drops the session cookie, or never sends it back.
import { note, warning, type Finding } from '../../core/finding.js';
import { nearMiss } from '../../core/near-miss.js';
import { startOf, type Located } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import { isToken } from '../../servlet/raw-headers.js';
import { OTHER_METHODS, type Survey } from '../survey.js';

const SAME_SITE_VALUES = ['None', 'Lax', 'Strict'];
const ATTRIBUTES = ['SameSite', 'Partitioned', 'Secure', 'HttpOnly', 'Max-Age', 'Domain'];
const SECURE_FIX = 'Add <secure>true</secure> to the <cookie-config>.';
const HOST_NAME = /^(?:[a-z\d](?:[a-z\d-]*[a-z\d])?\.)*[a-z\d](?:[a-z\d-]*[a-z\d])?$/i;

/** The session cookie's settings, from the descriptor and from the `<Context>`. */
interface SessionCookie {
  readonly name?: Located;
  readonly domain?: Located;
  readonly path?: Located;
  readonly sameSite?: Located;
  readonly partitioned?: Located;
}

function sessionCookieOf({ descriptor, plan }: Survey): SessionCookie {
  const { cookie } = descriptor.session;
  const { context } = plan.deployment.server;
  const start = startOf(descriptor.file);
  const own = (key: string, text: string | undefined): Located | undefined =>
    text ? { text, at: cookie.places?.get(key) ?? start } : undefined;
  const ofContext = (key: string, text: string | undefined | false): Located | undefined =>
    text ? { text, at: context.places?.get(key) ?? start } : undefined;
  const attribute = (key: string): Located | undefined =>
    own(key, [...cookie.attributes].find(([name]) => name.toLowerCase() === key)?.[1]);
  return {
    name: ofContext('sessionCookieName', context.sessionCookieName) ?? own('name', cookie.name),
    domain: ofContext('sessionCookieDomain', context.sessionCookieDomain) ?? own('domain', cookie.domain),
    path: ofContext('sessionCookiePath', context.sessionCookiePath) ?? own('path', cookie.path),
    sameSite: attribute('samesite') ?? ofContext('sameSiteCookies', context.sameSiteCookies),
    partitioned: attribute('partitioned') ?? ofContext('usePartitioned', context.usePartitioned && 'true'),
  };
}

/** Tomcat adds `Secure` by itself to the cookie of a request that it knows to be https. */
function isSentSecure({ descriptor, plan, components, demandFor }: Survey): boolean {
  return (
    descriptor.session.cookie.secure === true ||
    plan.deployment.server.connector.secure ||
    components.all.some(({ traits }) => traits.sets?.includes('scheme')) ||
    ['GET', OTHER_METHODS].every((method) => demandFor('/any/path', method)?.transport)
  );
}

function dropped({ at }: Located, why: string, fix: string): Finding {
  return warning('COOKIE_DROPPED', at, `browsers drop the session cookie: ${why}`, fix);
}

function* needsSecure({ name, sameSite, partitioned }: SessionCookie): Iterable<Finding> {
  const when = 'and over http or behind an undeclared proxy it is sent without';
  if (sameSite?.text.toLowerCase() === 'none')
    yield dropped(sameSite, `SameSite=None needs Secure, ${when}`, SECURE_FIX);
  else if (partitioned?.text.toLowerCase() === 'true')
    yield dropped(partitioned, `Partitioned needs Secure, ${when}`, SECURE_FIX);
  else if (name && /^__(?:secure|host)-/i.test(name.text))
    yield dropped(name, `its name's prefix needs Secure, ${when}`, SECURE_FIX);
}

function* checkName({ name, domain, path }: SessionCookie, contextPath: string): Iterable<Finding> {
  if (name && !isToken(name.text)) {
    const message = `${quote(name.text)} is not a valid cookie name, so every request that creates a session fails`;
    yield warning('VALUE_INVALID', name.at, message, 'Use only letters, digits, hyphens and underscores.');
  }
  if (!name || !/^__host-/i.test(name.text)) return;
  if (domain) yield dropped(domain, 'a name that starts with __Host- must have no domain', 'Remove the domain.');
  if ((path?.text ?? (contextPath || '/')) !== '/') {
    yield dropped(
      path ?? name,
      'a name that starts with __Host- needs the path /',
      'Set <path>/</path>, or use __Secure-.',
    );
  }
}

function* checkDomain(domain: Located, { plan }: Survey): Iterable<Finding> {
  const { text, at } = domain;
  const host = text.replace(/^\w+:\/\/|^\*?\.|[:/].*$/g, '');
  const acceptsDot = plan.tomcat.line === '7.0' || plan.tomcat.line === '8.0';
  if (/[$@]/.test(text)) return;
  if (!HOST_NAME.test(acceptsDot ? text.replace(/^\./, '') : text)) {
    const message = `${quote(text)} is not a valid cookie domain, so no session can be kept`;
    yield warning('VALUE_INVALID', at, message, `Write the host name alone${HOST_NAME.test(host) ? `: ${host}` : ''}.`);
  } else if (/^(?:[a-z]{2,3}|(?:co|com|org|ac|gov)\.[a-z]{2})$/i.test(host)) {
    yield dropped(domain, `${quote(host)} is a public suffix`, 'Write your own domain, or remove it.');
  }
}

function* checkPath({ text, at }: Located, { plan }: Survey): Iterable<Finding> {
  const { contextPath } = plan.deployment;
  if (/[$@]/.test(text)) return;
  if (!text.startsWith('/') || text.includes('*')) {
    const message = `the cookie path ${quote(text)} is not a path: it has to start with "/", and * is no wildcard`;
    yield warning('PATH_NEVER_MATCHES', at, message, 'Write / or the context path.');
  } else if (!`${contextPath}/`.startsWith(text.endsWith('/') ? text : `${text}/`)) {
    // Unless the context path is given, it may well be this one.
    const severity = plan.options.contextPath === undefined ? note : warning;
    const message = `browsers send the session cookie only below ${quote(text)}, and the application is at ${quote(contextPath || '/')}`;
    yield severity('COOKIE_DROPPED', at, message, 'Remove the path, or give the right --context-path.');
  }
}

function* checkAttributes({ sameSite }: SessionCookie, { descriptor }: Survey): Iterable<Finding> {
  const { attributes, places, maxAge } = descriptor.session.cookie;
  const placeOf = (key: string): Located['at'] => places?.get(key.toLowerCase()) ?? startOf(descriptor.file);
  if (sameSite && !SAME_SITE_VALUES.some((value) => value.toLowerCase() === sameSite.text.toLowerCase())) {
    const fix = `Write ${nearMiss(sameSite.text, SAME_SITE_VALUES) ?? 'Lax, Strict or None'}.`;
    yield warning('VALUE_INVALID', sameSite.at, `browsers ignore SameSite=${quote(sameSite.text)}`, fix);
  }
  for (const name of attributes.keys()) {
    const meant = nearMiss(name, ATTRIBUTES);
    if (meant === undefined || meant.toLowerCase() === name.toLowerCase()) continue;
    yield warning('NAME_NEVER_SENT', placeOf(name), `browsers ignore the attribute ${quote(name)}`, `Write ${meant}.`);
  }
  if (maxAge === 0) {
    const fix = 'Write -1 to keep it until the browser closes, or a number of seconds.';
    yield dropped({ text: '0', at: placeOf('max-age') }, 'a max-age of 0 deletes it at once', fix);
  }
}

export function* checkSessionCookie(survey: Survey): Iterable<Finding> {
  const cookie = sessionCookieOf(survey);
  if (!isSentSecure(survey)) yield* needsSecure(cookie);
  yield* checkName(cookie, survey.plan.deployment.contextPath);
  if (cookie.domain) yield* checkDomain(cookie.domain, survey);
  if (cookie.path) yield* checkPath(cookie.path, survey);
  yield* checkAttributes(cookie, survey);
}
