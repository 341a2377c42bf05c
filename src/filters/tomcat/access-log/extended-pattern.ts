// The fields of `ExtendedAccessLogValve`, which writes the W3C Extended Log File Format.
import { hostname } from 'node:os';
import { maskText, maskValue } from '../masking.js';
import { ELEMENTS_WITH_ARGUMENT, PLAIN_ELEMENTS, textOf, type Element, type Visit } from './elements.js';
import { escaped, type LogPattern } from './pattern.js';

const FIELD = /[^\s(]+(?:\([^)]*\))?/g;
const UNIT = /^time-taken-(\w+)$/;

function utc(start: number, end: number): Element {
  return ({ startedAt, elapsedMs }) => new Date(startedAt + elapsedMs).toISOString().slice(start, end);
}

const query: Element = ({ request }) => maskText(request.getQueryString() ?? '');

const PLAIN_FIELDS: Readonly<Record<string, Element | undefined>> = {
  date: utc(0, 10),
  time: utc(11, 19),
  'time-taken': PLAIN_ELEMENTS['T'],
  bytes: PLAIN_ELEMENTS['b'],
  cached: () => undefined,
  'c-ip': PLAIN_ELEMENTS['a'],
  'c-dns': PLAIN_ELEMENTS['h'],
  's-ip': PLAIN_ELEMENTS['A'],
  's-dns': () => hostname(),
  'cs-method': PLAIN_ELEMENTS['m'],
  'cs-uri': (visit, settings) => ['U', 'q'].map((letter) => PLAIN_ELEMENTS[letter]?.(visit, settings)).join(''),
  'cs-uri-stem': PLAIN_ELEMENTS['U'],
  'cs-uri-query': query,
  'sc-status': PLAIN_ELEMENTS['s'],
  'sc-comment': () => '?',
  'x-threadname': PLAIN_ELEMENTS['I'],
};

/** `x-H(…)`. */
const REQUEST_FACTS: Readonly<Record<string, ((request: Visit['request']) => unknown) | undefined>> = {
  authType: (request) => request.getAuthType(),
  characterEncoding: (request) => request.getCharacterEncoding(),
  contentLength: (request) => request.getContentLength(),
  locale: (request) => request.getLocale().replaceAll('-', '_'),
  protocol: (request) => request.getProtocol(),
  remoteUser: (request) => request.getRemoteUser(),
  requestedSessionId: (request) => request.getRequestedSessionId() && maskValue('jsessionid', 'id'),
  requestedSessionIdFromCookie: (request) => request.isRequestedSessionIdFromCookie(),
  requestedSessionIdValid: (request) => request.isRequestedSessionIdValid(),

  secure: (request) => request.isSecure(),
};

function named(name: string, valueOf: (visit: Visit) => unknown): Element {
  return (visit) => {
    const text = textOf(valueOf(visit));
    return text && maskValue(name, text);
  };
}

/** The fields that have a name in brackets. Their values stand in quotes. */
function quotedField(kind: string, name: string): Element | undefined {
  const fact = Object.hasOwn(REQUEST_FACTS, name) ? REQUEST_FACTS[name] : undefined;
  const letter = { 'x-C': 'c', 'x-O': 'o', 'x-R': 'r', 'x-S': 's' }[kind];
  if (letter !== undefined) return ELEMENTS_WITH_ARGUMENT[letter]?.(name);
  if (kind === 'cs') return named(name, ({ request }) => request.getHeader(name));
  if (kind === 'sc') return named(name, ({ response }) => response.getHeader(name));
  if (kind === 'x-A') return named(name, ({ request }) => request.getServletContext().getAttribute(name));
  if (kind === 'x-H') return fact && (({ request }) => textOf(fact(request)));
  if (kind !== 'x-P') return undefined;
  // The request is over, so its body can no longer be read.
  return named(name, ({ request }) => {
    const value = new URLSearchParams(request.getQueryString() ?? '').get(name);
    return value && new URLSearchParams({ '': value }).toString().slice(1);
  });
}

function compileField(field: string): LogPattern['format'] | undefined {
  const [, kind = '', name] = /^([^(]+)\((.*)\)$/.exec(field) ?? [];
  if (/^(?:sr|rs)[-(]/.test(field)) return () => '-';
  // The only field with a name in brackets that Tomcat does not quote.
  if (field === 'x-H(scheme)') return escaped(({ request }) => request.getScheme());
  if (name === undefined) {
    const unit = UNIT.exec(field)?.[1];
    const plain = Object.hasOwn(PLAIN_FIELDS, field) ? PLAIN_FIELDS[field] : undefined;
    const element = unit === undefined ? plain : ELEMENTS_WITH_ARGUMENT['T']?.(unit);
    return element && escaped(element);
  }
  const element = quotedField(kind, name);
  const write = element && escaped(element);
  return (
    write &&
    ((visit, settings) => {
      const text = write(visit, settings);
      return text === '-'
        ? text
        : `"${text.replace(/\\(.)/g, (escape, character) => (character === '"' ? '""' : escape))}"`;
    })
  );
}

export function compileExtendedPattern(text: string): LogPattern {
  const fields = (text.match(FIELD) ?? []).map((field) => ({ field, write: compileField(field) }));
  return {
    needsHost: fields.some(({ field }) => field === 'c-dns'),
    unknownCodes: fields.filter(({ write }) => !write).map(({ field }) => field),
    heading: `#Fields: ${text}\n#Version: 2.0\n#Software: webxml\n`,
    format: (visit, settings) => fields.map(({ write }) => write?.(visit, settings) ?? '???').join(' '),
  };
}
