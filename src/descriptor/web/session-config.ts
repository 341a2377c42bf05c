import { error, warning, type Report } from '../../core/finding.js';
import type { Located } from '../../core/position.js';
import { messageOf, quote } from '../../core/printable.js';
import { parseJavaBoolean, parseJavaInt } from '../../java/numbers.js';
import type { SessionConfig, SessionCookieConfig, TrackingMode } from '../model.js';
import type { XmlElement } from '../xml-model.js';
import { elementsAt, setPresent, textsAt, type ElementReader } from './element-reader.js';
import type { Layer } from './layer.js';

const DEFAULT_TIMEOUT_MINUTES = 30;
const TRACKING_MODES: readonly TrackingMode[] = ['COOKIE', 'URL', 'SSL'];
/** Elements of `<cookie-config>` that are short for an `<attribute>`. */
const ATTRIBUTE_OF_ELEMENT = new Map([
  ['domain', 'domain'],
  ['path', 'path'],
  ['comment', 'comment'],
  ['http-only', 'httponly'],
  ['secure', 'secure'],
  ['max-age', 'max-age'],
]);

export function readSessionConfig(root: XmlElement, layer: Layer, read: ElementReader): void {
  const config = read.only(root, 'session-config');
  if (!config) return;
  // A host's defaults replace those of the server whole.
  for (const key of ['session-timeout', 'cookie-config/name', 'tracking-mode']) layer.settings.delete(key);
  layer.cookieAttributes.clear();
  setPresent(layer.settings, {
    'session-timeout': read.number(config, 'session-timeout', parseJavaInt),
    'cookie-config/name': read.text(config, 'cookie-config/name'),
    'tracking-mode': readTrackingModes(config, read.report),
  });
  for (const element of elementsAt(config, 'cookie-config').flatMap(({ children }) => children)) {
    addCookieAttribute(element, layer, read);
  }
}

/** As one value, since files must agree on the whole set. */
function readTrackingModes(config: XmlElement, report: Report): Located | undefined {
  const written = textsAt(config, 'tracking-mode');
  for (const { text, at } of written) {
    if (TRACKING_MODES.some((mode) => mode === text)) continue;
    report(error('VALUE_INVALID', at, `${quote(text)} is not a tracking mode`, 'Write COOKIE or URL, in capitals.'));
  }
  const modes = TRACKING_MODES.filter((mode) => written.some(({ text }) => text === mode));
  return written[0] && { text: modes.join(' '), at: written[0].at };
}

function addCookieAttribute(element: XmlElement, { cookieAttributes }: Layer, read: ElementReader): void {
  const shortFor = ATTRIBUTE_OF_ELEMENT.get(element.name);
  const [name, value] =
    element.name === 'attribute'
      ? [read.required(element, 'attribute-name'), read.wanted(element, 'attribute-value')]
      : [shortFor === undefined ? undefined : { text: shortFor, at: element.at }, element.content];
  if (!name || !value) return;
  const key = name.text.toLowerCase();
  const earlier = cookieAttributes.get(key);
  if (earlier) read.overridden(`the cookie attribute ${quote(name.text)}`, earlier.name.at, name.at);
  cookieAttributes.set(key, { name, value });
}

export function sessionConfigOf(layer: Layer, report: Report): SessionConfig {
  const timeout = Number(layer.settings.get('session-timeout')?.text ?? DEFAULT_TIMEOUT_MINUTES);
  const modes = layer.settings.get('tracking-mode');
  if (modes?.text.includes('SSL')) {
    const message = 'sessions cannot be tracked by SSL, since no connector here speaks TLS';
    report(error('VALUE_INVALID', modes.at, message, 'Track them by COOKIE.'));
  }
  return {
    timeoutMinutes: timeout === 0 ? -1 : timeout,
    cookie: cookieConfigOf(layer, report),
    trackingModes: TRACKING_MODES.filter((mode) => modes?.text.includes(mode)),
    trackingAt: modes?.at,
  };
}

function cookieConfigOf({ settings, cookieAttributes }: Layer, report: Report): SessionCookieConfig {
  const valueOf = (key: string): Located | undefined => cookieAttributes.get(key)?.value;
  const [httpOnly, secure, maxAge] = [valueOf('httponly'), valueOf('secure'), valueOf('max-age')];
  const named = new Set(ATTRIBUTE_OF_ELEMENT.values());
  const others = [...cookieAttributes].filter(([key]) => !named.has(key));
  const cookieName = settings.get('cookie-config/name');
  const places = new Map([...cookieAttributes].map(([key, { value }]) => [key, value.at]));
  if (cookieName) places.set('name', cookieName.at);
  return {
    name: cookieName?.text,
    places,
    domain: valueOf('domain')?.text,
    path: valueOf('path')?.text,
    httpOnly: httpOnly && parseJavaBoolean(httpOnly.text),
    secure: secure && parseJavaBoolean(secure.text),
    maxAge: maxAge && parseMaxAge(maxAge, report),
    attributes: new Map(others.map(([, { name, value }]) => [name.text, value.text])),
  };
}

function parseMaxAge({ text, at }: Located, report: Report): number | undefined {
  try {
    return parseJavaInt(text);
  } catch (thrown) {
    const message = `<max-age>: ${messageOf(thrown)}; Tomcat fails each request that makes a session`;
    report(warning('VALUE_INVALID', at, message, 'Write a number of seconds.'));
    return undefined;
  }
}
