import { METHODS } from 'node:http';
import { isIP } from 'node:net';
import { UsageError } from '../core/errors.js';
import { isRecord, optionFault, OPTIONS, TEXT, type OptionType } from '../core/option-check.js';
import type { Options } from '../core/options.js';
import { messageOf, quote } from '../core/printable.js';
import { withoutTomcat } from '../migration/options.js';
import { percentDecode } from '../servlet/percent-encoding.js';
import { SAFE_METHODS, type ProbeLimits } from './sides/probe-limits.js';

export interface ParityOptions extends Options {
  /** The reference: a URL, a recording, or another application or descriptor. With `againstTomcat`, the default is the same one. */
  readonly against?: string;
  /** The version of Tomcat that a reference in process behaves as. */
  readonly againstTomcat?: string;
  /** A server to take for the candidate. */
  readonly with?: string;
  /** A file to keep the reference's answers in. */
  readonly record?: string;
  /** HAR files or access logs with requests of your own. */
  readonly requests?: string | readonly string[];
  /** The methods that a server may be sent, besides GET, HEAD and OPTIONS. */
  readonly methods?: readonly string[];
  /** `NAME:PASSWORD`, the only login that a server is sent. */
  readonly user?: string;
  /** The most requests a second to a server. Default 50. */
  readonly rate?: number;
  /** The address that a server takes this machine for, where that is not the connection's. */
  readonly from?: string;
  /** Run the application's classes and pages, and compare the status, headers and body of what they answer. */
  readonly content?: boolean;
  /** With `content`: regular expressions for text that may differ. */
  readonly mask?: string | RegExp | readonly (string | RegExp)[];
  readonly onProgress?: (done: number, total: number) => void;
}

const DEFAULT_RATE = 50;
const isTextList = (value: unknown): boolean => Array.isArray(value) && value.every(TEXT.accepts);

const OWN_OPTIONS: Readonly<Record<Exclude<keyof ParityOptions, keyof Options>, OptionType>> = {
  against: TEXT,
  againstTomcat: { ...TEXT, wanted: 'a string, such as "9.0"' },
  with: TEXT,
  record: TEXT,
  requests: { wanted: 'a string or a list of strings', accepts: (value) => TEXT.accepts(value) || isTextList(value) },
  methods: { wanted: 'a list of strings', accepts: isTextList },
  user: { wanted: 'NAME:PASSWORD', accepts: (value) => typeof value === 'string' && value.indexOf(':') > 0 },
  rate: { wanted: 'a number above zero', accepts: (value) => typeof value === 'number' && value > 0 },
  from: { wanted: 'an IP address', accepts: (value) => typeof value === 'string' && isIP(value) !== 0 },
  content: { wanted: 'true or false', accepts: (value) => typeof value === 'boolean' },
  mask: {
    wanted: 'a regular expression or a list of them',
    accepts: (value) => [value].flat().every((each) => typeof each === 'string' || each instanceof RegExp),
  },
  onProgress: { wanted: 'a function', accepts: (value) => typeof value === 'function' },
};

export function checkParityOptions(options: unknown): void {
  if (!isRecord(options)) throw new UsageError('the options have to be an object');
  const known = new Map([...OPTIONS, ...Object.entries(OWN_OPTIONS)]);
  const faults = Object.entries(options).flatMap(([name, value]) => optionFault(name, value, known) ?? []);
  if (faults.length > 0) throw new UsageError(faults.join('\n'));
  if ((options['against'] ?? options['againstTomcat']) === undefined) {
    throw new UsageError('give the reference with --against: a URL, a recording, or another application');
  }
  if (options['mask'] !== undefined && options['content'] !== true) throw new UsageError('--mask needs --content');
}

export function masksOf({ mask = [] }: ParityOptions): RegExp[] {
  return [mask].flat().map((pattern) => {
    try {
      return new RegExp(pattern, `g${typeof pattern === 'string' ? 'm' : pattern.flags.replace(/[gy]/g, '')}`);
    } catch (thrown) {
      throw new UsageError(`--mask: ${messageOf(thrown)}`);
    }
  });
}

/** The whole policy is compared, as it would be enforced, and nothing is logged. */
export function applicationOptions(options: ParityOptions): Options {
  const common = Object.fromEntries(Object.entries(options).filter(([name]) => OPTIONS.has(name)));
  const evaluated = options.content ? { evaluate: true } : {};
  const local = { store: undefined, storePrefix: undefined };
  return {
    ...withoutTomcat(common),
    ...evaluated,
    ...local,
    reportOnly: false,
    onRefusal: undefined,
    log: () => undefined,
  };
}

export function probeLimitsOf({ methods = [], user, rate = DEFAULT_RATE }: ParityOptions): ProbeLimits {
  const more = methods
    .flatMap((list) => list.split(/[\s,]+/))
    .filter(Boolean)
    .map((method) => method.toUpperCase());
  const unknown = more.find((method) => !METHODS.includes(method) || method === 'CONNECT');
  if (unknown !== undefined) throw new UsageError(`--methods: ${quote(unknown)} is not a method that can be sent`);
  const colon = user?.indexOf(':') ?? 0;
  const credentials = user === undefined ? undefined : { name: user.slice(0, colon), password: user.slice(colon + 1) };
  return { methods: [...SAFE_METHODS, ...more], credentials, perSecond: rate };
}

export function isUrl(text: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(text);
}

/** The URL is never shown, since it may hold a password. */
export function serverUrl(text: string, flag: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new UsageError(`${flag} needs a URL that begins with http:// or https://`);
  if (url.username || url.password)
    throw new UsageError(`${flag}: take the login out of the URL, and give it with --user`);
  if (!percentDecode(url.pathname)) throw new UsageError(`${flag}: the URL's path has a malformed % escape`);
  if (url.search) throw new UsageError(`${flag}: give the URL of the application, without a query`);
  return url;
}
