import { MASK, maskUrl, mayBeSecret, splitPair } from '../secrets.js';
import type { Reply, Site } from '../sides/side.js';

export type Headers = Record<string, string[]>;

/** They describe the connection or the content, and never the policy. */
const NEVER_COMPARED =
  /^(?:__proto__|date|server|connection|keep-alive|transfer-encoding|content-(?:type|length|language))$/;
const UNORDERED_LIST = /^(?:access-control-(?:allow-(?:methods|headers)|expose-headers)|allow|vary|cache-control)$/;
/** Their names sound secret, and their values are not. */
const PUBLIC = /^(?:access-control-.*|www-authenticate|public-key-pins.*|content-security-policy.*|auth-type)$/;
export const CACHING = ['cache-control', 'expires', 'pragma'];

const DAY = 86_400;

export function cookieName(cookie: string): string {
  return splitPair(cookie)[0];
}

/** A name for each header, and one for each cookie. */
export function itemsOf(headers: Readonly<Record<string, readonly string[]>>): Map<string, readonly string[]> {
  const items = new Map(Object.entries(headers));
  items.delete('set-cookie');
  for (const cookie of headers['set-cookie'] ?? []) items.set(`cookie ${cookieName(cookie)}`, [cookie]);
  return items;
}

function list(name: string, values: readonly string[]): string[] {
  const joined = values.join();
  const items = new Set(
    (/methods|allow$/.test(name) ? joined : joined.toLowerCase()).split(',').map((item) => item.trim()),
  );
  items.delete('');
  return items.size === 0 ? [] : [[...items].sort().join(', ')];
}

/** Makes one side's headers comparable with another's, and free of secrets. */
export class HeaderReader {
  /** @param common What `own` is to read as. */
  constructor(
    private readonly own: Site,
    private readonly common: Site,
  ) {}

  read(headers: Reply['headers']): Headers {
    const hasMaxAge = headers['cache-control']?.some((value) => /max-age=[1-9]/.test(value)) ?? false;
    const read: Headers = {};
    for (const name of Object.keys(headers).sort()) {
      if (NEVER_COMPARED.test(name)) continue;
      const sent = headers[name] ?? [];
      const values = UNORDERED_LIST.test(name) ? list(name, sent) : sent.map((it) => this.#value(name, it, hasMaxAge));
      if (values.length > 0) read[name] = values;
    }
    return read;
  }

  #value(name: string, value: string, hasMaxAge: boolean): string {
    switch (name) {
      case 'set-cookie':
        return this.#cookie(value);
      case 'location':
        return this.#location(maskUrl(value));
      case 'expires':
        return hasMaxAge || Date.parse(value) > Date.UTC(2000, 0) ? '<date>' : '<past>';
      case 'access-control-allow-origin':
        return value === this.own.origin
          ? this.common.origin
          : value.replace(this.#host(this.own), this.#host(this.common));
      case 'strict-transport-security':
      case 'x-xss-protection':
        return value
          .toLowerCase()
          .split(/\s*;\s*/)
          .sort()
          .join('; ');
      case 'ratelimit':
      case 'ratelimit-policy':
        // What is left depends on earlier requests, and so does the number of a policy without a name.
        return value.replace(/;r=\d+/, ';r=<n>').replace(/^"(fast|exact)-\d+"/, '"$1"');
      case 'remote-user':
        return MASK;
      default:
        return !PUBLIC.test(name) && value !== 'Required' && mayBeSecret(name, value) ? MASK : value;
    }
  }

  #host({ origin }: Site): string {
    return `//${new URL(origin).hostname}`;
  }

  #inContext(path: string): string {
    const { own, common } = this;
    const rest = path.slice(own.contextPath.length);
    const isInside = path.startsWith(own.contextPath) && /^(?:[/?]|$)/.test(rest);
    return isInside && own.contextPath !== common.contextPath ? common.contextPath + rest || '/' : path;
  }

  /** A redirect within the server means the same whether it is absolute or not. */
  #location(url: string): string {
    const [, origin = '', path = url] = /^(\w+:\/\/[^/?]*)(.*)$/s.exec(url) ?? [];
    const elsewhere = origin === this.own.origin ? '' : origin.replace(this.#host(this.own), this.#host(this.common));
    return elsewhere + this.#inContext(path);
  }

  #cookie(cookie: string): string {
    const [pair = '', ...attributes] = cookie.split(/\s*;\s*/);
    const [name, value] = splitPair(pair);
    const hasMaxAge = attributes.some((attribute) => /^max-age=/i.test(attribute));
    const spelled = attributes.flatMap((attribute) => {
      const [key, setting] = splitPair(attribute);
      const lowered = key.toLowerCase();
      if (lowered === 'expires') return hasMaxAge ? [] : 'expires=<date>';
      if (lowered === 'path') return `path=${this.#inContext(setting.replace(/\/$/, '')) || '/'}`;
      return attribute.toLowerCase() || [];
    });
    return [`${name}=${value === '' ? '' : MASK}`, ...spelled.sort()].join('; ');
  }
}

function maxAgeIn(value: string): number | undefined {
  const digits = /max-age=(-?\d+)/.exec(value)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** A lifetime such as "1 month" or "1 day" is longer on some dates, and in some time zones, than on others. */
function slackFor(seconds: number): number {
  return seconds >= 28 * DAY ? 3 * DAY + 3600 : seconds >= DAY - 3600 ? 3600 : 1;
}

/** @param atOneTime Whether both were made here and now, so that lifetimes are exact. */
export function isSameValue(
  name: string,
  one: readonly string[] = [],
  other: readonly string[] = [],
  atOneTime = false,
): boolean {
  const [first, second] = [one.join('\n'), other.join('\n')];
  if (first === second) return true;
  const [age, otherAge] = [first, second].map(maxAgeIn);
  if (name !== 'cache-control' || atOneTime || age === undefined || otherAge === undefined) return false;
  const isSameOtherwise = first.replace(`=${age}`, '') === second.replace(`=${otherAge}`, '');
  return isSameOtherwise && Math.abs(age - otherAge) <= slackFor(Math.max(age, otherAge));
}
