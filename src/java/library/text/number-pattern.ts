import { IllegalArgumentException } from '../lang/exceptions.js';
import { MAX_INT } from '../lang/operators.js';
import type { DecimalFormatSymbols } from './number-symbols.js';

/** Plain text, and the names of the symbols that stand between it. */
export type Affix = readonly (string | { readonly symbol: 'minus' | 'percent' | 'perMille' | 'currency' | 'code' })[];

export interface NumberPattern {
  prefix: Affix;
  suffix: Affix;
  negativePrefix: Affix;
  negativeSuffix: Affix;
  minInteger: number;
  maxInteger: number;
  minFraction: number;
  maxFraction: number;
  groupingSize: number;
  isGrouped: boolean;
  showsPoint: boolean;
  /** 0 for a number without an exponent. */
  exponentDigits: number;
  multiplier: number;
  isCurrency: boolean;
}

const SYMBOLS = { '-': 'minus', '%': 'percent', '‰': 'perMille', '¤': 'currency', '¤¤': 'code' } as const;

export function expandAffix(affix: Affix, symbols: DecimalFormatSymbols): string {
  const texts = {
    minus: symbols.minusText,
    percent: symbols.percentText,
    perMille: symbols.perMilleText,
    currency: symbols.currencySymbol,
    code: symbols.currency.getCurrencyCode(),
  };
  return affix.map((part) => (typeof part === 'string' ? part : texts[part.symbol])).join('');
}

/** What stands on one side of the semicolon. Digits among the suffix still count as digits. */
interface Half {
  readonly prefix: Affix[number][];
  readonly suffix: Affix[number][];
  digits: string;
  exponentDigits: number;
  multiplier: number;
  isCurrency: boolean;
  isQuoting: boolean;
  end: number;
}

function readHalf(pattern: string, start: number, refuse: (problem: string) => never): Half {
  const half: Half = {
    prefix: [],
    suffix: [],
    digits: '',
    exponentDigits: 0,
    multiplier: 1,
    isCurrency: false,
    isQuoting: false,
    end: pattern.length,
  };
  const token = (expression: RegExp, at: number): RegExpExecArray | null => expression.exec(pattern.slice(at));
  for (let at = start; at < pattern.length;) {
    const affix = half.digits === '' ? half.prefix : half.suffix;
    const number = half.isQuoting ? null : token(/^([#0,.]+)(E0*)?/, at);
    const [text = ''] = number ?? token(half.isQuoting ? /^''|^./s : /^''|^¤¤|^./s, at) ?? [];
    at += text.length;
    if (number) {
      half.digits += number[1];
      if (start === 0) checkDigits(half, number[2], refuse);
    } else if (text === "'") half.isQuoting = !half.isQuoting;
    else if (half.isQuoting || text === "''") affix.push(text.charAt(0));
    else if (text === ';') {
      if (half.digits === '' || start > 0) refuse("Unquoted special character ';' in pattern");
      half.end = at;
      break;
    } else if (Object.hasOwn(SYMBOLS, text)) {
      affix.push({ symbol: SYMBOLS[text as keyof typeof SYMBOLS] });
      half.isCurrency ||= text.startsWith('¤');
      if (text !== '%' && text !== '‰') continue;
      if (half.multiplier !== 1) refuse('Too many percent/per mille characters in pattern');
      half.multiplier = text === '%' ? 100 : 1000;
    } else affix.push(text);
  }
  return half;
}

function checkDigits(half: Half, exponent: string | undefined, refuse: (problem: string) => never): void {
  const zero = /^.*?0.*?#.*?0/.exec(half.digits)?.[0].length ?? Infinity;
  const point = /^.*?\..*?\./.exec(half.digits)?.[0].length ?? Infinity;
  if (zero < point) refuse("Unexpected '0' in pattern");
  if (point < zero) refuse('Multiple decimal separators in pattern');
  if (exponent === undefined) return;
  if (half.exponentDigits > 0) refuse('Multiple exponential symbols in pattern');
  if (exponent === 'E' || !/[#0]/.test(half.digits)) refuse('Malformed exponential pattern');
  half.exponentDigits = exponent.length - 1;
}

export function parseNumberPattern(pattern: string): NumberPattern {
  const refuse = (problem: string): never => {
    throw new IllegalArgumentException(`${problem} "${pattern}"`);
  };
  const positive = readHalf(pattern, 0, refuse);
  const { prefix, suffix, exponentDigits, multiplier } = positive;
  // Without a zero, the digit beside the point is one.
  const digits = positive.digits.includes('0')
    ? positive.digits
    : positive.digits.replace(/#(,*\.)|(?<!#.*)(\.,*)#/, (_, after = '', before = '') => `${before}0${after}`);
  const [whole = '', fraction] = digits.split('.');
  const [integers, fractions] = [whole.replaceAll(',', ''), (fraction ?? '').replaceAll(',', '')];
  const groupingSize = fraction?.includes(',')
    ? 0
    : whole.includes(',')
      ? whole.length - 1 - whole.lastIndexOf(',')
      : -1;
  const isInOrder = fraction === undefined ? !/0#/.test(integers) : /^#*0*$/.test(integers) && /^0*#*$/.test(fractions);
  if (!isInOrder || groupingSize === 0 || positive.isQuoting) refuse('Malformed pattern');
  const negative = positive.end < pattern.length ? readHalf(pattern, positive.end, refuse) : positive;
  if (negative.isQuoting) refuse('Malformed pattern');
  const isSame = JSON.stringify([prefix, suffix]) === JSON.stringify([negative.prefix, negative.suffix]);
  return {
    prefix,
    suffix,
    negativePrefix: isSame ? [{ symbol: 'minus' }, ...prefix] : negative.prefix,
    negativeSuffix: negative.suffix,
    minInteger: integers.replaceAll('#', '').length,
    maxInteger: exponentDigits > 0 ? integers.length : MAX_INT,
    minFraction: fractions.replaceAll('#', '').length,
    maxFraction: pattern === '' ? MAX_INT : fractions.length,
    groupingSize: pattern === '' ? 3 : Math.max(groupingSize, 0),
    isGrouped: pattern === '' || groupingSize > 0,
    showsPoint: fraction !== undefined && (integers === '' || fractions === ''),
    exponentDigits,
    multiplier,
    isCurrency: positive.isCurrency || negative.isCurrency,
  };
}
