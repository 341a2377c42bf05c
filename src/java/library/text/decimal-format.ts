import { Double, Float, JavaNumber } from '../lang/boxes.js';
import { isInt, javaClass } from '../lang/classes.js';
import { ArithmeticException, IllegalArgumentException } from '../lang/exceptions.js';
import { decimalDigits, isNegative, type Decimal } from '../lang/floating.js';
import { doubleToLong } from '../lang/operators.js';
import { digitValue } from '../lang/unicode.js';
import { BigDecimal } from '../math/big-decimal.js';
import { BigInteger } from '../math/big-integer.js';
import { RoundingMode } from '../math/rounding.js';
import { Locale } from '../util/locale.js';
import { digitsOfDecimal, errorOf, fractionDigits, integerDigits, rounded } from './digits.js';
import { expandAffix, parseNumberPattern, type Affix, type NumberPattern } from './number-pattern.js';
import { DecimalFormatSymbols, grouped, localDigits, type Currency } from './number-symbols.js';
import { ParseException, ParsePosition } from './parsing.js';

export { Currency, DecimalFormatSymbols } from './number-symbols.js';

/** No double has more digits than these before and after its point. */
const DOUBLE_DIGITS = { integer: 309, fraction: 340 };
const ZERO: Decimal = { digits: '', point: 0 };

const patterns = new Map<string, NumberPattern>();

function patternOf(source: string): NumberPattern {
  const pattern = patterns.get(source) ?? parseNumberPattern(source);
  if (patterns.size < 500) patterns.set(source, pattern);
  return { ...pattern };
}

/** The one kind of `NumberFormat` that the JDK makes. */
export class DecimalFormat {
  #pattern: NumberPattern;
  #symbols: DecimalFormatSymbols;
  #affixes: readonly [string, string, string, string] | undefined;
  #rounding = RoundingMode.HALF_EVEN;
  #parsesIntegerOnly = false;
  #parsesBigDecimal = false;

  constructor(pattern = Locale.getDefault().data().text('number'), symbols?: DecimalFormatSymbols) {
    this.#pattern = patternOf(pattern);
    this.#symbols = symbols?.clone() ?? new DecimalFormatSymbols();
  }

  static getInstance(locale = Locale.getDefault()): DecimalFormat {
    return DecimalFormat.#ofLocale('number', locale);
  }
  static getNumberInstance(locale?: Locale): DecimalFormat {
    return DecimalFormat.getInstance(locale);
  }
  static getPercentInstance(locale = Locale.getDefault()): DecimalFormat {
    return DecimalFormat.#ofLocale('percent', locale);
  }
  static getIntegerInstance(locale?: Locale): DecimalFormat {
    const format = DecimalFormat.getInstance(locale);
    format.setMaximumFractionDigits(0);
    format.setParseIntegerOnly(true);
    return format;
  }
  static getCurrencyInstance(locale = Locale.getDefault()): DecimalFormat {
    const format = DecimalFormat.#ofLocale('currency', locale);
    const digits = format.getCurrency().getDefaultFractionDigits();
    if (digits >= 0) format.#pattern.minFraction = format.#pattern.maxFraction = digits;
    return format;
  }
  static #ofLocale(kind: 'number' | 'percent' | 'currency', locale: Locale): DecimalFormat {
    return new DecimalFormat(locale.data().text(kind), new DecimalFormatSymbols(locale));
  }

  applyPattern(pattern: string): void {
    this.#pattern = patternOf(pattern);
    this.#affixes = undefined;
  }
  getDecimalFormatSymbols(): DecimalFormatSymbols {
    return this.#symbols.clone();
  }
  setDecimalFormatSymbols(symbols: DecimalFormatSymbols): void {
    this.#symbols = symbols.clone();
    this.#affixes = undefined;
  }
  getCurrency(): Currency {
    return this.#symbols.currency;
  }
  setCurrency(currency: Currency): void {
    if (currency !== this.getCurrency()) this.#symbols.setCurrency(currency);
    this.#affixes = undefined;
  }
  setRoundingMode(mode: RoundingMode): void {
    this.#rounding = mode;
  }
  setGroupingUsed(isUsed: boolean): void {
    this.#pattern.isGrouped = isUsed;
  }
  setGroupingSize(size: number): void {
    if (size < 0 || size > 127) throw new IllegalArgumentException(`newValue is out of valid range. value: ${size}`);
    this.#pattern.groupingSize = size;
  }
  setDecimalSeparatorAlwaysShown(isShown: boolean): void {
    this.#pattern.showsPoint = isShown;
  }
  setParseIntegerOnly(isIntegerOnly: boolean): void {
    this.#parsesIntegerOnly = isIntegerOnly;
  }
  setParseBigDecimal(isBigDecimal: boolean): void {
    this.#parsesBigDecimal = isBigDecimal;
  }
  setMinimumIntegerDigits(count: number): void {
    this.#pattern.minInteger = Math.max(0, count);
    this.#pattern.maxInteger = Math.max(this.#pattern.maxInteger, count);
  }
  setMaximumIntegerDigits(count: number): void {
    this.#pattern.maxInteger = Math.max(0, count);
    this.#pattern.minInteger = Math.min(this.#pattern.minInteger, this.#pattern.maxInteger);
  }
  setMinimumFractionDigits(count: number): void {
    this.#pattern.minFraction = Math.max(0, count);
    this.#pattern.maxFraction = Math.max(this.#pattern.maxFraction, count);
  }
  setMaximumFractionDigits(count: number): void {
    this.#pattern.maxFraction = Math.max(0, count);
    this.#pattern.minFraction = Math.min(this.#pattern.minFraction, this.#pattern.maxFraction);
  }

  format(value: unknown): string {
    if (!(value instanceof JavaNumber)) throw new IllegalArgumentException('Cannot format given Object as a Number');
    const isBinary = value instanceof Double || value instanceof Float || (typeof value === 'number' && !isInt(value));
    if (isBinary) return this.formatDouble(JavaNumber.doubleValue(value));
    const exact =
      value instanceof BigDecimal
        ? value
        : new BigDecimal(value instanceof BigInteger ? value : JavaNumber.longValue(value));
    const scaled = this.#pattern.multiplier === 1 ? exact : exact.multiply(new BigDecimal(this.#pattern.multiplier));
    return this.#formatDigits(digitsOfDecimal(scaled), exact.signum() < 0, this.#pattern);
  }

  /** As `format(double)`. */
  formatDouble(value: number): string {
    if (Number.isNaN(value)) return this.#symbols.notANumber;
    const pattern = this.#pattern;
    const scaled = value * pattern.multiplier;
    if (!Number.isFinite(scaled)) return this.#withAffixes(this.#symbols.infinity, value < 0);
    const number = decimalDigits(scaled);
    // Outside a short cut for the usual formats, Java takes a lone 5 that it would print with an exponent for a tie.
    const isSeenAsTie = number.digits === '5' && number.point < -2 && !this.#hasShortCut();
    const minInteger = Math.min(pattern.minInteger, DOUBLE_DIGITS.integer);
    const minFraction = Math.min(pattern.minFraction, DOUBLE_DIGITS.fraction);
    const maxFraction = Math.min(pattern.maxFraction, DOUBLE_DIGITS.fraction);
    const breakTie = (): number =>
      isSeenAsTie ? 0 : Number.isInteger(scaled) && Math.abs(scaled) < 2 ** 63 ? 1 : errorOf(scaled, number);
    return this.#formatDigits(
      number,
      isNegative(value),
      { ...pattern, minInteger, minFraction, maxFraction },
      breakTie,
    );
  }

  /** A whole number that fits is a `Long`, and any other a `Double`. With a position, a failure gives null. */
  parse(text: string): JavaNumber;
  parse(text: string, position: ParsePosition): JavaNumber | null;
  parse(text: string, position?: ParsePosition): JavaNumber | null {
    const cursor = position ?? new ParsePosition(0);
    const value = this.#read(text, cursor);
    if (value === null && !position) throw new ParseException(`Unparseable number: "${text}"`, cursor.getErrorIndex());
    return value;
  }

  #hasShortCut(): boolean {
    const { isGrouped, groupingSize, minInteger, minFraction, maxFraction, isCurrency, showsPoint, multiplier } =
      this.#pattern;
    const isPlain =
      isGrouped && groupingSize === 3 && minInteger === 1 && multiplier === 1 && !showsPoint && !isCurrency;
    return isPlain && minFraction === 0 && maxFraction === 3 && this.#rounding === RoundingMode.HALF_EVEN;
  }
  #expandedAffixes(): readonly [string, string, string, string] {
    const { prefix, suffix, negativePrefix, negativeSuffix } = this.#pattern;
    const expand = (affix: Affix): string => expandAffix(affix, this.#symbols);
    return (this.#affixes ??= [expand(prefix), expand(suffix), expand(negativePrefix), expand(negativeSuffix)]);
  }
  #withAffixes(text: string, isBelowZero: boolean): string {
    const [prefix, suffix, negativePrefix, negativeSuffix] = this.#expandedAffixes();
    return isBelowZero ? negativePrefix + text + negativeSuffix : prefix + text + suffix;
  }
  #separators(): readonly [point: string, grouping: string] {
    const symbols = this.#symbols;
    if (this.#pattern.isCurrency) return [symbols.monetaryDecimalSeparator, symbols.monetaryGroupingSeparator];
    return [symbols.decimalSeparator, symbols.groupingSeparator];
  }

  #formatDigits(number: Decimal, isBelowZero: boolean, pattern: NumberPattern, breakTie?: () => number): string {
    const hasExponent = pattern.exponentDigits > 0;
    const count = pattern.maxFraction + (hasExponent ? pattern.maxInteger : number.point);
    if (count < number.digits.length && this.#rounding === RoundingMode.UNNECESSARY && count >= 0) {
      throw new ArithmeticException('Rounding needed with the rounding mode being set to RoundingMode.UNNECESSARY');
    }
    // Java drops a number that is far below the last digit, whichever way it was told to round.
    const shown =
      count < 0
        ? ZERO
        : count === 0 && hasExponent
          ? number
          : rounded(number, count, this.#rounding, isBelowZero, breakTie);
    return this.#withAffixes(hasExponent ? this.#scientific(shown, pattern) : this.#fixed(shown, pattern), isBelowZero);
  }
  #fixed(
    number: Decimal,
    { minInteger, maxInteger, minFraction, isGrouped, groupingSize, showsPoint }: NumberPattern,
  ): string {
    const [point, grouping] = this.#separators();
    const { zeroDigit } = this.#symbols;
    const all = integerDigits(number).padStart(minInteger, '0');
    const fraction = fractionDigits(number).padEnd(minFraction, '0');
    const whole = localDigits(all.slice(Math.max(0, all.length - maxInteger)) || (fraction ? '' : '0'), zeroDigit);
    return (
      grouped(whole, isGrouped ? groupingSize : 0, grouping) +
      (fraction || showsPoint ? point : '') +
      localDigits(fraction, zeroDigit)
    );
  }
  #scientific(
    { digits, point }: Decimal,
    { minInteger, maxInteger, minFraction, exponentDigits }: NumberPattern,
  ): string {
    const isEngineering = maxInteger > 1 && maxInteger > minInteger;
    const least = isEngineering ? 1 : minInteger;
    const exponent =
      digits === '' ? 0 : isEngineering ? Math.floor((point - 1) / maxInteger) * maxInteger : point - least;
    const wholeCount = digits === '' ? least : point - exponent;
    const all = digits.padEnd(Math.max(minInteger + minFraction, wholeCount), '0');
    const { zeroDigit, exponentSeparator, minusText } = this.#symbols;
    const fraction = all.length > wholeCount ? this.#separators()[0] + all.slice(wholeCount) : '';
    const power =
      (exponent < 0 ? minusText : '') +
      localDigits(String(Math.abs(exponent)).padStart(exponentDigits, '0'), zeroDigit);
    return localDigits(all.slice(0, wholeCount) + fraction, zeroDigit) + exponentSeparator + power;
  }

  #read(text: string, position: ParsePosition): JavaNumber | null {
    const { notANumber, infinity } = this.#symbols;
    const start = position.getIndex();
    const fail = (index: number): null => (position.setErrorIndex(index), null);
    if (text.startsWith(notANumber, start)) return (position.setIndex(start + notANumber.length), new Double(NaN));
    const [prefix, suffix, negativePrefix, negativeSuffix] = this.#expandedAffixes();
    const signs = longestOf(
      [
        { sign: 1, prefix, suffix },
        { sign: -1, prefix: negativePrefix, suffix: negativeSuffix },
      ],
      'prefix',
      text,
      start,
    );
    if (!signs[0]) return fail(start);
    const from = start + signs[0].prefix.length;
    const isInfinite = text.startsWith(infinity, from);
    const number = isInfinite ? { end: from + infinity.length, value: '' } : this.#readDigits(text, from);
    if (!number) return fail(start);
    const [found, rival] = longestOf(signs, 'suffix', text, number.end);
    if (!found || rival) return fail(number.end);
    position.setIndex(number.end + found.suffix.length);
    return isInfinite ? new Double(found.sign * Infinity) : this.#valueOf(new BigDecimal(number.value), found.sign);
  }
  #readDigits(text: string, start: number): { value: string; end: number } | undefined {
    const [point, grouping] = this.#separators();
    let [value, end, at] = ['', start, start];
    for (; at < text.length; at++) {
      const digit = digitValue(text.charCodeAt(at), 10);
      if (digit >= 0) [value, end] = [value + digit, at + 1];
      else if (text[at] === point && !this.#parsesIntegerOnly && !value.includes('.'))
        [value, end] = [`${value}.`, end === at ? at + 1 : end];
      else if (text[at] !== grouping || !this.#pattern.isGrouped || value.includes('.')) break;
    }
    if (!/\d/.test(value)) return undefined;
    const { exponentSeparator, minusText } = this.#symbols;
    if (!text.startsWith(exponentSeparator, at)) return { value, end };
    const afterMark = at + exponentSeparator.length;
    const minus = text.startsWith(minusText, afterMark) ? minusText : '';
    const [digits] = /^\d{1,9}/.exec(text.slice(afterMark + minus.length)) ?? [];
    if (digits === undefined) return { value, end };
    return {
      value: `${value}e${minus && '-'}${digits}`,
      end: end === at ? afterMark + minus.length + digits.length : end,
    };
  }
  #valueOf(size: BigDecimal, sign: number): JavaNumber {
    const { multiplier } = this.#pattern;
    const exact = sign < 0 ? size.negate() : size;
    if (this.#parsesBigDecimal) return exact.divide(new BigDecimal(multiplier));
    const whole = exact.longValue();
    const isWhole =
      new BigDecimal(whole).compareTo(exact) === 0 && (whole !== 0n || sign > 0 || this.#parsesIntegerOnly);
    if (isWhole && whole % BigInt(multiplier) === 0n) return whole / BigInt(multiplier);
    const value = (sign * size.doubleValue()) / multiplier;
    const becomesLong =
      multiplier !== 1 &&
      (this.#parsesIntegerOnly || (Number.isInteger(value) && !Object.is(value, -0) && Math.abs(value) <= 2 ** 63));
    return becomesLong ? doubleToLong(value) : new Double(value);
  }
}

/** Those whose prefix or suffix stands at the index, less any whose is shorter than another's. */
function longestOf<T extends Record<Key, string>, Key extends string>(
  choices: T[],
  key: Key,
  text: string,
  index: number,
): T[] {
  const fitting = choices.filter((choice) => text.startsWith(choice[key], index));
  return fitting.filter((choice) => fitting.every((other) => other[key].length <= choice[key].length));
}

export const NumberFormat = DecimalFormat;
export type NumberFormat = DecimalFormat;

javaClass(DecimalFormat, 'java.text.DecimalFormat');
