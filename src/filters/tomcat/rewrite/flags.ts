// The `[…]` of a `RewriteRule`.
import { quote } from '../../../core/printable.js';
import { parseJavaBoolean, parseJavaInt } from '../../../java/numbers.js';
import { InvalidValue } from '../../params.js';

export interface CookieFlag {
  readonly name: string;
  readonly value: string;
  readonly domain: string | undefined;
  readonly maxAge: number;
  readonly path: string | undefined;
  readonly secure: boolean;
  readonly httpOnly: boolean;
}

/** Tomcat knows most flags by their first letters alone, so that `FOO` forbids. The first row that fits counts. */
const SWITCHES = [
  ['escapesGroups', /^B$/],
  ['chain', /^(?:chain|C)$/],
  ['forbidden', /^(?:forbidden|F)/],
  ['gone', /^(?:gone|G)/],
  ['host', /^(?:host|H)/],
  ['last', /^(?:last|L)/],
  ['noCase', /^(?:nocase|NC)/],
  ['noEscape', /^(?:noescape|NE)/],
  ['next', /^(?:next|N)/],
  ['appendsQuery', /^(?:qsappend|QSA)/],
  ['discardsQuery', /^(?:qsdiscard|QSD)/],
  ['skipsValve', /^(?:valveSkip|VS)/],
] as const;

const NAMED_STATUSES = new Map([
  ['temp', 302],
  ['permanent', 301],
  ['seeother', 303],
]);

export interface RuleFlags extends Partial<Record<(typeof SWITCHES)[number][0], true>> {
  redirectStatus?: number;
  skip?: number;
  contentType?: string;
  cookie?: CookieFlag;
  readonly attributes: { readonly name: string; readonly value: string }[];
}

export function flagList(written = ''): string[] {
  return written
    .replace(/^\[(.*)\]$/s, '$1')
    .split(',')
    .filter(Boolean);
}

export function unknownFlag(flag: string): InvalidValue {
  return new InvalidValue(`Tomcat cannot read the flag ${quote(flag)}`, 'Write flags as in [NC,L], with no spaces.');
}

export function readRuleFlags(written: string | undefined): RuleFlags {
  const flags: RuleFlags = { attributes: [] };
  for (const flag of flagList(written)) {
    const after = (names: string): string | undefined => new RegExp(`^(?:${names})=(.*)$`, 's').exec(flag)?.[1];
    const [name] = SWITCHES.find(([, spelling]) => spelling.test(flag)) ?? [];
    if (name) flags[name] = true;
    else if (/^(?:cookie|CO)=/.test(flag)) flags.cookie = readCookie(flag);
    else if (/^(?:env|E)=/.test(flag)) flags.attributes.push(readAttribute(flag));
    else if (/^(?:redirect|R)/.test(flag)) flags.redirectStatus = readStatus(after('redirect|R') ?? 'temp');
    else if (/^(?:skip|S)/.test(flag)) flags.skip = parseJavaInt(after('skip|S') ?? flag);
    else if (/^(?:type|T)/.test(flag)) flags.contentType = after('type|T') ?? flag;
    else throw unknownFlag(flag);
  }
  return flags;
}

function readStatus(text: string): number {
  return NAMED_STATUSES.get(text) ?? parseJavaInt(text);
}

function readCookie(flag: string): CookieFlag {
  const fields = flag.replace(/^\w+=/, '').split(':').filter(Boolean);
  const [name, value, domain, maxAge = '-1', path, secure = '', httpOnly = ''] = fields;
  if (name === undefined || value === undefined) throw unknownFlag(flag);
  const switches = { secure: parseJavaBoolean(secure), httpOnly: parseJavaBoolean(httpOnly) };
  return { name, value, domain, maxAge: parseJavaInt(maxAge), path, ...switches };
}

function readAttribute(flag: string): RuleFlags['attributes'][number] {
  const [, name, value] = /^\w+=([^:]*):(.+)$/s.exec(flag) ?? [];
  if (name === undefined || value === undefined) throw unknownFlag(flag);
  return { name, value };
}
