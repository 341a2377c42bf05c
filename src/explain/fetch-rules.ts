// The Fetch standard's rules for a cross-origin request. Each check gives the reason why it fails, or nothing.
import { quote } from '../core/printable.js';
import { mediaTypeOf } from '../servlet/media-type.js';
import { isToken } from '../servlet/raw-headers.js';

type Headers = Readonly<Record<string, readonly string[] | undefined>>;

export interface Asked {
  readonly origin: string;
  readonly method: string;
  /** In lower case: those that a preflight has to allow. */
  readonly headers: readonly string[];
  readonly credentials: boolean;
}

export interface Fault {
  readonly kind: 'status' | 'origin' | 'repeated' | 'any-origin' | 'credentials' | 'list';
  /** Completes a sentence that begins with "the answer". */
  readonly text: string;
}

const SAFE_METHODS = ['GET', 'HEAD', 'POST'];
const SIMPLE_TYPES = ['application/x-www-form-urlencoded', 'multipart/form-data', 'text/plain'];
const UNSAFE_BYTE = /[\0-\x08\n-\x1f"():<>?@[\\\]{}\x7f]/;
const LONGEST_SAFE_VALUE = 128;

export function isSafelisted(name: string, value: string): boolean {
  if (value.length > LONGEST_SAFE_VALUE) return false;
  if (name === 'accept') return !UNSAFE_BYTE.test(value);
  if (name === 'accept-language' || name === 'content-language') return /^[0-9A-Za-z *,\-.;=]*$/.test(value);
  if (name === 'content-type') return !UNSAFE_BYTE.test(value) && SIMPLE_TYPES.includes(mediaTypeOf(value));
  return name === 'range' && /^bytes=\d+-\d*$/.test(value);
}

export function needsPreflight({ method, headers }: Asked): boolean {
  return !SAFE_METHODS.includes(method) || headers.length > 0;
}

export function checkSharing({ origin, credentials }: Asked, headers: Headers): Fault | undefined {
  const values = headers['access-control-allow-origin'] ?? [];
  const [allowed] = values;
  if (allowed === undefined) return { kind: 'origin', text: 'has no Access-Control-Allow-Origin' };
  if (values.length > 1) return { kind: 'repeated', text: 'has Access-Control-Allow-Origin more than once' };
  if (allowed === '*') {
    return credentials
      ? { kind: 'any-origin', text: 'allows the origin *, which does not count with credentials' }
      : undefined;
  }
  if (allowed !== origin) return { kind: 'origin', text: `allows the origin ${quote(allowed)}, not ${quote(origin)}` };
  if (!credentials || headers['access-control-allow-credentials']?.join() === 'true') return undefined;
  return { kind: 'credentials', text: 'lacks Access-Control-Allow-Credentials: true' };
}

export function checkPreflight(asked: Asked, status: number, headers: Headers): Fault | undefined {
  if (status < 200 || status > 299) return { kind: 'status', text: 'is not a success' };
  const unshared = checkSharing(asked, headers);
  if (unshared) return unshared;
  const methods = itemsOf(headers['access-control-allow-methods']);
  const names = itemsOf(headers['access-control-allow-headers']).map((name) => name.toLowerCase());
  if (![...methods, ...names].every(isToken))
    return { kind: 'list', text: 'has a malformed list of methods or headers' };

  const isWild = (items: readonly string[]): boolean => !asked.credentials && items.includes('*');
  if (![...SAFE_METHODS, ...methods].includes(asked.method) && !isWild(methods)) {
    return { kind: 'list', text: `does not list ${asked.method} in Access-Control-Allow-Methods` };
  }
  const missing = asked.headers.filter((name) => !names.includes(name) && (name === 'authorization' || !isWild(names)));
  if (missing.length === 0) return undefined;
  return { kind: 'list', text: `does not list ${missing.join(', ')} in Access-Control-Allow-Headers` };
}

export function itemsOf(values: readonly string[] = []): string[] {
  return values.flatMap((value) => value.split(',').map((item) => item.trim())).filter(Boolean);
}
