import { NotSupportedError } from '../../not-supported.js';
import { Byte, Double, Float, Short } from '../lang/boxes.js';
import { Character } from '../lang/character.js';
import { className, hasMethod, isInt } from '../lang/classes.js';
import { decimalDigits, isNegative, type Decimal } from '../lang/floating.js';
import { hashCode, stringOf } from '../lang/objects.js';
import { BigDecimal } from '../math/big-decimal.js';
import { BigInteger } from '../math/big-integer.js';
import { abs, RoundingMode } from '../math/rounding.js';
import { GregorianCalendar } from '../util/calendar.js';
import { JavaDate } from '../util/date.js';
import { padded } from '../util/days.js';
import { Locale, toLowerCase, toUpperCase } from '../util/locale.js';
import { SimpleDateFormat } from './date-format.js';
import { digitsOfDecimal, fractionDigits, integerDigits, rounded } from './digits.js';
import { formatFailure, parseFormat, refuseFlags, unsupportedFormat, type Specifier } from './format-specifier.js';
import { grouped, localDigits } from './number-symbols.js';
import { parseNumberPattern } from './number-pattern.js';

function mismatch({ conversion }: Specifier, value: unknown): Error {
  if (hasMethod(value, 'isAfter'))
    return new NotSupportedError('a value of java.time cannot be given to %t; use a DateTimeFormatter');
  return formatFailure('IllegalFormatConversion', `${conversion} != ${className(value)}`);
}

/** The digits with their sign, and with zeros to fill the width if the flags ask for that. */
function signed(
  { flags, width = 0 }: Specifier,
  isBelowZero: boolean,
  digits: string,
  zero = '0',
  radixMark = '',
): string {
  const [before, after] = !isBelowZero
    ? [/[+ ]/.exec(flags)?.[0] ?? '', '']
    : flags.includes('(')
      ? ['(', ')']
      : ['-', ''];
  const room = flags.includes('0') && zero !== '' ? width - before.length - radixMark.length - after.length : 0;
  return before + radixMark + digits.padStart(room, zero) + after;
}

function localised(specifier: Specifier, isBelowZero: boolean, whole: string, rest: string, locale: Locale): string {
  const [zero = '0', point = '.', separator = ','] = locale.data().text('separators');
  const size = specifier.flags.includes(',') ? parseNumberPattern(locale.data().text('number')).groupingSize : 0;
  const digits = grouped(localDigits(whole, zero), size, separator) + localDigits(rest.replace('.', point), zero);
  return signed(specifier, isBelowZero, digits, zero);
}

function integer(specifier: Specifier, value: unknown, locale: Locale): string {
  const bits = isInt(value)
    ? 32
    : typeof value === 'bigint'
      ? 64
      : value instanceof Short
        ? 16
        : value instanceof Byte
          ? 8
          : 0;
  if (bits === 0 && !(value instanceof BigInteger)) throw mismatch(specifier, value);
  const number = BigInt(typeof value === 'object' ? (value as Short | BigInteger).value : (value as number | bigint));
  if (specifier.conversion === 'd') return localised(specifier, number < 0n, String(abs(number)), '', locale);
  if (bits > 0) refuseFlags(specifier, '( +');
  const shown = bits > 0 ? BigInt.asUintN(bits, number) : number;
  const isHex = specifier.conversion === 'x';
  return signed(
    specifier,
    shown < 0n,
    abs(shown).toString(isHex ? 16 : 8),
    '0',
    specifier.flags.includes('#') ? (isHex ? '0x' : '0') : '',
  );
}

function floating(specifier: Specifier, value: unknown, locale: Locale): string {
  if (specifier.conversion === 'a') throw new NotSupportedError(unsupportedFormat(specifier.text));
  let number: Decimal;
  let isBelowZero: boolean;
  if (value instanceof BigDecimal) {
    if (specifier.conversion !== 'f')
      throw new NotSupportedError(`${specifier.text} is not supported for a BigDecimal`);
    [number, isBelowZero] = [digitsOfDecimal(value), value.signum() < 0];
  } else {
    const double = value instanceof Double || value instanceof Float ? value.value : value;
    if (typeof double !== 'number' || isInt(value)) throw mismatch(specifier, value);
    if (!Number.isFinite(double)) return Number.isNaN(double) ? 'NaN' : signed(specifier, double < 0, 'Infinity', '');
    [number, isBelowZero] = [decimalDigits(double), isNegative(double)];
  }
  const round = (count: number): Decimal => rounded(number, count, RoundingMode.HALF_UP, isBelowZero);
  const { conversion, flags, precision = 6 } = specifier;
  const significant = conversion === 'g' ? precision || 1 : precision + 1;
  const shown = round(conversion === 'f' ? number.point + precision : significant);
  const exponent = shown.digits === '' ? 0 : shown.point - 1;
  const hasExponent = conversion === 'e' || (conversion === 'g' && (exponent < -4 || exponent >= significant));
  const mantissa = hasExponent ? { digits: shown.digits, point: 1 } : shown;
  const places = conversion === 'f' ? precision : significant - 1 - (hasExponent ? 0 : exponent);
  const fraction = places > 0 || flags.includes('#') ? `.${fractionDigits(mantissa).padEnd(places, '0')}` : '';
  const power = hasExponent ? `e${exponent < 0 ? '-' : '+'}${padded(Math.abs(exponent), 2)}` : '';
  return localised(specifier, isBelowZero, integerDigits(mantissa) || '0', fraction + power, locale);
}

const DATE_PATTERNS: Partial<Record<string, string>> = {
  H: 'HH',
  I: 'hh',
  k: 'H',
  l: 'h',
  M: 'mm',
  S: 'ss',
  L: 'SSS',
  N: 'SSS000000',
  Z: 'z',
  a: 'EEE',
  A: 'EEEE',
  d: 'dd',
  e: 'd',
  j: 'DDD',
  m: 'MM',
  y: 'yy',
  Y: 'yyyy',
  R: 'HH:mm',
  T: 'HH:mm:ss',
  D: 'MM/dd/yy',
  F: 'yyyy-MM-dd',
  c: 'EEE MMM dd HH:mm:ss z yyyy',
};

function date(specifier: Specifier, value: unknown, locale: Locale): string {
  const time =
    typeof value === 'bigint'
      ? value
      : value instanceof JavaDate
        ? value.getTime()
        : value instanceof GregorianCalendar
          ? value.getTimeInMillis()
          : undefined;
  if (time === undefined) throw mismatch(specifier, value);
  const shown = (pattern: string, inLocale = locale): string => {
    const format = new SimpleDateFormat(pattern, inLocale);
    if (value instanceof GregorianCalendar) format.setTimeZone(value.getTimeZone());
    return format.format(time);
  };
  const digits = (text: string): string => localDigits(text, locale.data().text('separators').charAt(0));
  switch (specifier.conversion) {
    case 'Q':
    case 's':
      return digits(String(specifier.conversion === 's' ? time / 1000n : time));
    case 'C':
      return digits(padded(Math.trunc(Number(shown('y', Locale.US)) / 100), 2));
    case 'z':
      return digits(shown('Z'));
    case 'p':
      return toLowerCase(shown('a'), locale);
    case 'r':
      return toUpperCase(shown('hh:mm:ss a'), locale);
    case 'B':
    case 'b':
    case 'h':
      return (
        locale.data().list(specifier.conversion === 'B' ? 'months' : 'shortMonths')[
          Number(shown('M', Locale.US)) - 1
        ] ?? ''
      );
    default:
      return shown((DATE_PATTERNS[specifier.conversion] ?? '').replace(/0+/, digits));
  }
}

function character(specifier: Specifier, value: unknown): string {
  if (value instanceof Character) return value.value;
  const code = value instanceof Short || value instanceof Byte ? value.value : value;
  if (!isInt(code)) throw mismatch(specifier, value);
  if (code < 0 || code > 0x10ffff)
    throw formatFailure('IllegalFormatCodePoint', `Code point = 0x${(code >>> 0).toString(16)}`);
  return String.fromCodePoint(code);
}

function converted(specifier: Specifier, value: unknown, locale: Locale): string {
  const { conversion, precision, isDate } = specifier;
  if (conversion === 's' && !isDate) refuseFlags(specifier, '#');
  if (conversion === 'b' && !isDate) return String(value != null && value !== false).slice(0, precision);
  if (value == null || (conversion === 's' && !isDate)) return stringOf(value).slice(0, precision);
  if (isDate) return date(specifier, value, locale);
  if (conversion === 'h') return (hashCode(value) >>> 0).toString(16).slice(0, precision);
  if (conversion === 'c') return character(specifier, value);
  return ('dox'.includes(conversion) ? integer : floating)(specifier, value, locale);
}

/** As `String.format` with a locale. */
export function formatIn(locale: Locale | null, pattern: string, ...values: unknown[]): string {
  let [text, ordinary, last] = ['', -1, -1];
  for (const piece of parseFormat(pattern)) {
    if (typeof piece === 'string' || piece.conversion === 'n') {
      text += typeof piece === 'string' ? piece : '\n';
      continue;
    }
    const { argument, flags, width = 0 } = piece;
    let shown = '%';
    if (piece.conversion !== '%') {
      if (argument >= 0) last = argument === 0 ? ++ordinary : argument - 1;
      if (last < 0 || last >= values.length)
        throw formatFailure('MissingFormatArgument', `Format specifier '${piece.text}'`);
      shown = converted(piece, values[last], locale ?? Locale.US);
    }
    if (piece.isUpperCase) shown = toUpperCase(shown, locale ?? Locale.US);
    text += flags.includes('-') ? shown.padEnd(width) : shown.padStart(width);
  }
  return text;
}

/** As `String.format`. */
export function format(pattern: string, ...values: unknown[]): string {
  return formatIn(Locale.getDefault(), pattern, ...values);
}
