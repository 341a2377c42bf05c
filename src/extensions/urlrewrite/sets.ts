// `<set>`: what a rule that matches does to the request and the response.
import {
  andThen,
  Cookie,
  java,
  quote,
  type Awaitable,
  type HttpServletRequest,
  type HttpServletResponse,
} from '../api/index.js';
import { wholeNumber } from './conditions.js';
import { compileTemplate, type Template } from './template.js';
import type { WrittenSet } from './written.js';

/** One request's way through the rules. */
export interface Visit {
  readonly request: HttpServletRequest;
  readonly response: HttpServletResponse;
  /** What the rest of the chain is to see in place of the request's own. */
  method?: string;
  parameters?: Map<string, string[]>;
}

export interface Setter {
  readonly type: string;
  readonly value: Template | undefined;
  apply(this: void, value: string | null, visit: Visit): Awaitable<void>;
}

const DAY_MS = 86_400_000;
const UNIT_MS = new Map(
  Object.entries({
    year: 365.25 * DAY_MS,
    month: (365.25 / 12) * DAY_MS,
    week: 7 * DAY_MS,
    day: DAY_MS,
    hour: 3_600_000,
    minute: 60_000,
    second: 1000,
  }),
);

/** Throws for what the library takes for a mistake. */
export function compileSet(set: WrittenSet, isVersion5: boolean): Setter {
  const { type = 'request', value } = set;
  return {
    type,
    value: value === undefined ? undefined : compileTemplate(value, isVersion5),
    apply: actionOf(type, set),
  };
}

function actionOf(type: string, { name = '', value: written }: WrittenSet): Setter['apply'] {
  switch (type) {
    case 'request':
      return (value, { request }) => request.setAttribute(name, value);
    case 'session':
      return (value, { request }) => andThen(request.getSession(), (session) => session.setAttribute(name, value));
    case 'response-header':
      return (value, { response }) => (value === null || name === '' ? undefined : response.addHeader(name, value));
    case 'content-type':
      return (value, { response }) => response.setContentType(value);
    case 'charset':
      return (value, { response }) => response.setCharacterEncoding(value);
    case 'method':
      return (value, visit) => void (visit.method = value ?? undefined);
    case 'param':
    case 'parameter':
      return (value, visit) =>
        void (visit.parameters ??= new Map()).set(name, [...(visit.parameters.get(name) ?? []), value ?? '']);
    case 'status': {
      const status = wholeNumber(written);
      return (_, { response }) => response.setStatus(status);
    }
    case 'expires': {
      const lifetime = lifetimeOf(written ?? '');
      return (_, { response }) => response.setDateHeader('Expires', Date.now() + lifetime);
    }
    case 'locale': {
      const locale = localeOf(written ?? '');
      return (_, { response }) => response.setLocale(locale);
    }
    case 'cookie':
      if (name === '' || written === undefined) throw new Error('a cookie needs a name and a value');
      return (value, { response }) => response.addCookie(cookieOf(name, value ?? ''));
    default:
      throw new Error(`there is no type of <set> ${quote(type)}`);
  }
}

function lifetimeOf(text: string): number {
  const spans = [...text.matchAll(/(\d+)\s+(\w+)/g)].map(
    ([, count, unit = '']) => Number(count) * (UNIT_MS.get(unit.replace(/s$/, '')) ?? 0),
  );
  if (spans.length === 0 || spans.includes(0)) throw new Error(`${quote(text)} is no span of time, such as "1 hour"`);
  return spans.reduce((sum, span) => sum + span);
}

/** The library cuts a locale with a country at the wrong places. */
function localeOf(text: string): string {
  if (/^[a-z]{2}$/i.test(text)) return text.toLowerCase();
  if (!/^[a-z]{2}-[a-z]{2}(?:-.*)?$/i.test(text)) throw new Error(`${quote(text)} is no locale`);
  return 'und';
}

/** `VALUE:DOMAIN:SECONDS:PATH`. */
function cookieOf(name: string, text: string): Cookie {
  const [value = '', domain, seconds, path] = java.split(text, ':');
  const cookie = new Cookie(name, value);
  if (domain !== undefined) cookie.setDomain(domain);
  if (seconds !== undefined) cookie.setMaxAge(/^[+-]?\d{1,9}$/.test(seconds) ? Number(seconds) : 0);
  if (path !== undefined) cookie.setPath(path);
  return cookie;
}
