import { UsageError } from './errors.js';
import { nearMiss } from './near-miss.js';
import type { Options } from './options.js';
import { quote } from './printable.js';

/** What the value of an option has to be. */
export interface OptionType {
  /** Completes "it has to be …". */
  readonly wanted: string;
  accepts(this: void, value: unknown): boolean;
}

const LONGEST_SECONDS = 86_400;

const isText = (value: unknown): value is string => typeof value === 'string';
const isTextList = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isTarget = (value: unknown): boolean =>
  isText(value) ||
  typeof value === 'function' ||
  (typeof value === 'object' && value !== null && !Array.isArray(value));

/** A `Map` is none: its entries would be lost without a word. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !(Symbol.iterator in value);
}

function recordOf(wanted: string, accepts: OptionType['accepts']): OptionType {
  return { wanted, accepts: (value) => isRecord(value) && Object.values(value).every(accepts) };
}

export function oneOf(choices: readonly string[]): OptionType {
  return {
    wanted: `one of ${choices.map(quote).join(', ')}`,
    accepts: (value) => isText(value) && choices.includes(value),
  };
}

export const TEXT: OptionType = { wanted: 'a string', accepts: isText };
export const FLAG: OptionType = { wanted: 'true or false', accepts: (value) => typeof value === 'boolean' };
export const TEXT_OR_NUMBER: OptionType = {
  wanted: 'a number or a string',
  accepts: (value) => isText(value) || Number.isFinite(value),
};
const TEXT_LIST: OptionType = { wanted: 'a list of strings', accepts: isTextList };
const FUNCTION: OptionType = { wanted: 'a function', accepts: (value) => typeof value === 'function' };

const OPTION_TYPES: Readonly<Record<keyof Options, OptionType>> = {
  // As a number, 9.0 would read as 9, and 10.10 as 10.1.
  tomcat: { wanted: 'a string, such as "9.0"', accepts: isText },
  spring: { wanted: 'a string, such as "5.3"', accepts: isText },
  springSecurity: { wanted: 'a string, such as "5.8"', accepts: isText },
  conf: TEXT,
  virtualHost: TEXT,
  connector: TEXT_OR_NUMBER,
  contextPath: TEXT,
  properties: recordOf('an object whose values are strings', isText),
  env: FLAG,
  classes: { wanted: 'a string or a list of strings', accepts: (value) => isText(value) || isTextList(value) },
  extensions: { wanted: 'a list of modules', accepts: (value) => Array.isArray(value) && value.every(isTarget) },
  bind: recordOf('an object that gives each name a module, a class or a URL', isTarget),
  skip: TEXT_LIST,
  evaluate: FLAG,
  fallback: TEXT,
  withTomcat: TEXT,
  bridgeKey: TEXT,
  bridgeHost: TEXT,
  route: recordOf('an object that gives each url-pattern a module, a class or a URL', isTarget),
  share: TEXT_LIST,
  role: TEXT_LIST,
  unlisted: TEXT_LIST,
  frontController: TEXT_LIST,
  proxyTimeout: {
    wanted: `a number of seconds, up to ${LONGEST_SECONDS}`,
    accepts: (value) => typeof value === 'number' && value >= 0 && value <= LONGEST_SECONDS,
  },
  reportOnly: FLAG,
  store: TEXT,
  storePrefix: TEXT,
  relaxedPathChars: TEXT,
  relaxedQueryChars: TEXT,
  encodedSolidusHandling: oneOf(['reject', 'decode', 'passthrough']),
  URIEncoding: TEXT,
  onRefusal: FUNCTION,
  log: FUNCTION,
};

export const OPTIONS: ReadonlyMap<string, OptionType> = new Map(Object.entries(OPTION_TYPES));

/** What is wrong with one option, if anything. The value is never shown, since it may hold a password. */
export function optionFault(name: string, value: unknown, known = OPTIONS): string | undefined {
  if (value === undefined) return undefined;
  const type = known.get(name);
  if (type) return type.accepts(value) ? undefined : `${quote(name)} has to be ${type.wanted}`;
  const meant = nearMiss(name.replace(/[-_]/g, ''), known.keys());
  const hint = meant === undefined ? `The options are ${[...known.keys()].join(', ')}` : `Did you mean "${meant}"?`;
  return `there is no option ${quote(name)}. ${hint}`;
}

/** A misspelt `conf` would leave rules out, so a caller without types is held to them all the same. */
export function checkOptions(app: unknown, options: unknown): void {
  if (!isText(app)) throw new UsageError('the application has to be given as a path, in a string');
  if (!isRecord(options)) throw new UsageError('the options have to be an object');
  const faults = Object.entries(options).flatMap(([name, value]) => optionFault(name, value) ?? []);
  if (faults.length > 0) throw new UsageError(faults.join('\n'));
}
