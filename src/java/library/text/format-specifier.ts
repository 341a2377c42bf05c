// Reads the `%` specifiers of `String.format`, and refuses what Java refuses.
import { IllegalFormatException, subclassNamed } from '../lang/exceptions.js';

export interface Specifier {
  readonly text: string;
  /** From 1. It is 0 for the next argument, and -1 for the last one again. */
  readonly argument: number;
  readonly flags: string;
  readonly width: number | undefined;
  readonly precision: number | undefined;
  /** In lower case, but for the letter of a date. */
  readonly conversion: string;
  readonly isDate: boolean;
  readonly isUpperCase: boolean;
}

const failures = new Map<string, typeof IllegalFormatException>();

/** `kind` is the name of the exception's class, less `Exception`. */
export function formatFailure(kind: string, message: string): IllegalFormatException {
  const Class = failures.get(kind) ?? subclassNamed(IllegalFormatException, `java.util.${kind}Exception`);
  failures.set(kind, Class);
  return new Class(message);
}

const FLAG_ORDER = '-#+ 0,(<';

export function refuseFlags({ flags, conversion }: Specifier, refused: string): void {
  const flag = refused.split('').find((candidate) => flags.includes(candidate));
  if (flag) throw formatFailure('FormatFlagsConversionMismatch', `Conversion = ${conversion}, Flags = ${flag}`);
}

function check(specifier: Specifier): void {
  const { flags, width, precision, conversion, isDate, text } = specifier;
  const has = (wanted: string): boolean => wanted.split('').every((flag) => flags.includes(flag));
  const noPrecision = (): void => {
    if (precision !== undefined) throw formatFailure('IllegalFormatPrecision', String(precision));
  };
  const widthFor = (...needing: string[]): void => {
    if (width === undefined && needing.some(has)) throw formatFailure('MissingFormatWidth', text);
  };
  const badFlags = (): Error =>
    formatFailure('IllegalFormatFlags', `Flags = '${specifier.isUpperCase ? flags.replace(/^-?/, '$&^') : flags}'`);
  if (isDate || conversion === 'c') {
    noPrecision();
    if (isDate && !/[HIklMNLQpsSTzZaAbBCdehjmrRyYcDF]/.test(conversion))
      throw formatFailure('UnknownFormatConversion', `Conversion = 't${conversion}'`);
    refuseFlags(specifier, '#+ 0,(');
    widthFor('-');
  } else if ('bhs'.includes(conversion)) {
    if (conversion !== 's') refuseFlags(specifier, '#');
    widthFor('-');
    refuseFlags(specifier, '+ 0,(');
  } else if (conversion === '%' || conversion === 'n') {
    noPrecision();
    if (conversion === 'n' && width !== undefined) throw formatFailure('IllegalFormatWidth', String(width));
    if (flags !== '' && (conversion === 'n' || flags !== '-')) throw badFlags();
    widthFor('-');
  } else {
    widthFor('-', '0');
    if (has('+ ') || has('-0')) throw badFlags();
    if ('dox'.includes(conversion)) noPrecision();
    refuseFlags(specifier, { d: '#', g: '#', f: '', a: '(,' }[conversion] ?? ',');
  }
}

function specifierOf([, index, written = '', width, precision, date, letter = '']: RegExpExecArray): Specifier {
  if (Number(index) === 0) throw formatFailure('IllegalFormatArgumentIndex', 'Illegal format argument index = 0');
  const repeated = written.split('').find((flag, at) => written.indexOf(flag) < at);
  if (repeated) throw formatFailure('DuplicateFormatFlags', `Flags = '${repeated}'`);
  if (!date && !/[bBhHsScCdoxXeEfgGaA%n]/.test(letter))
    throw formatFailure('UnknownFormatConversion', `Conversion = '${letter}'`);
  const flags = FLAG_ORDER.replace(/./g, (flag) => (written.includes(flag) ? flag : ''));
  const specifier = {
    text: `%${flags}${index && !flags.includes('<') ? `${Number(index)}$` : ''}${width ?? ''}${precision ? `.${Number(precision)}` : ''}${date === 'T' ? `T${letter.toUpperCase()}` : (date ?? '') + letter}`,
    argument: flags.includes('<') ? -1 : Number(index ?? 0),
    flags,
    width: width === undefined ? undefined : Number(width),
    precision: precision === undefined ? undefined : Number(precision),
    conversion: date ? letter : letter.toLowerCase(),
    isDate: date !== undefined,
    isUpperCase: /[A-Z]/.test(date ?? letter),
  };
  check(specifier);
  return specifier;
}

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([tT])?([a-zA-Z%])|%|[^%]+/g;
const formats = new Map<string, readonly (string | Specifier)[]>();

export function parseFormat(format: string): readonly (string | Specifier)[] {
  const pieces =
    formats.get(format) ??
    Array.from(format.matchAll(SPECIFIER), (match) => {
      if (match[0] !== '%') return match[0].startsWith('%') ? specifierOf(match) : match[0];
      throw formatFailure('UnknownFormatConversion', `Conversion = '${format[match.index + 1] ?? '%'}'`);
    });
  if (formats.size < 500 && format.length < 1000) formats.set(format, pieces);
  return pieces;
}

/** Why a format cannot be used here. One that Java refuses too can be: it throws when it is used. */
export function unsupportedFormat(format: string): string | undefined {
  const hexadecimal = Array.from(format.matchAll(SPECIFIER)).find((match) => !match[5] && /^a$/i.test(match[6] ?? ''));
  return hexadecimal && `the conversion ${hexadecimal[0]} is not supported`;
}
