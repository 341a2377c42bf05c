import { isInt, typeToken } from './classes.js';
import { NumberFormatException } from './exceptions.js';
import { bitLength } from './floating.js';
import { MAX_INT, MAX_LONG, MIN_INT, MIN_LONG } from './operators.js';
import { digitValue } from './unicode.js';

function notANumber(text: string, radix: number): NumberFormatException {
  return new NumberFormatException(`For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`);
}

function parseSigned(text: string | null, radix: number, bits: number): bigint {
  if (text === null) throw new NumberFormatException('Cannot parse null string');
  if (radix < 2) throw new NumberFormatException(`radix ${radix} less than Character.MIN_RADIX`);
  if (radix > 36) throw new NumberFormatException(`radix ${radix} greater than Character.MAX_RADIX`);
  const start = /^[+-]/.test(text) ? 1 : 0;
  if (text.length === start) throw notANumber(text, radix);
  const sign = text.startsWith('-') ? -1n : 1n;
  let value = 0n;
  for (let index = start; index < text.length; index++) {
    const digit = digitValue(text.charCodeAt(index), radix);
    value = value * BigInt(radix) + sign * BigInt(digit);
    if (digit < 0 || BigInt.asIntN(bits, value) !== value) throw notANumber(text, radix);
  }
  return value;
}

function parseInt(text: string | null, radix = 10): number {
  if (radix === 10 && text !== null && /^-?\d{1,9}$/.test(text)) return Number(text) | 0;
  return Number(parseSigned(text, radix, 32));
}

/** As `Long.decode`: hexadecimal after `0x` or `#`, and octal after `0`. */
function decode(text: string, bits: number): bigint {
  if (text === '') throw new NumberFormatException('Zero length string');
  const [, sign = '', prefix = '', digits = ''] = /^([+-]?)(0[xX]|#|0(?=.)|)(.*)$/s.exec(text) ?? [];
  if (/^[+-]/.test(digits)) throw new NumberFormatException('Sign character in wrong position');
  return parseSigned((sign === '-' ? sign : '') + digits, prefix === '' ? 10 : prefix === '0' ? 8 : 16, bits);
}

/** As `Short.parseShort` and `Byte.parseByte`. */
export function parseNarrow(text: string | null, radix: number, bits: number): number {
  const value = parseInt(text, radix);
  if ((value << (32 - bits)) >> (32 - bits) === value) return value;
  throw new NumberFormatException(`Value out of range. Value:"${text}" Radix:${radix}`);
}

export function inRadix(value: number | bigint, radix: number): string {
  return value.toString(radix < 2 || radix > 36 ? 10 : radix);
}

function countOnes(unsigned: number | bigint): number {
  return unsigned.toString(2).replaceAll('0', '').length;
}

export const Integer = Object.assign(typeToken<number>('java.lang.Integer', isInt), {
  MAX_VALUE: MAX_INT,
  MIN_VALUE: MIN_INT,
  SIZE: 32,
  BYTES: 4,
  parseInt,
  decode: (text: string): number => Number(decode(text, 32)),
  toString: inRadix,
  toHexString: (value: number): string => (value >>> 0).toString(16),
  toOctalString: (value: number): string => (value >>> 0).toString(8),
  toBinaryString: (value: number): string => (value >>> 0).toString(2),
  bitCount: (value: number): number => countOnes(value >>> 0),
});

export const Long = Object.assign(
  typeToken<bigint>('java.lang.Long', (value) => typeof value === 'bigint'),
  {
    MAX_VALUE: MAX_LONG,
    MIN_VALUE: MIN_LONG,
    SIZE: 64,
    BYTES: 8,
    parseLong: (text: string | null, radix = 10): bigint => parseSigned(text, radix, 64),
    decode: (text: string): bigint => decode(text, 64),
    toString: inRadix,
    toHexString: (value: bigint): string => BigInt.asUintN(64, value).toString(16),
    toOctalString: (value: bigint): string => BigInt.asUintN(64, value).toString(8),
    toBinaryString: (value: bigint): string => BigInt.asUintN(64, value).toString(2),
    bitCount: (value: bigint): number => countOnes(BigInt.asUintN(64, value)),
    numberOfLeadingZeros: (value: bigint): number => 64 - bitLength(BigInt.asUintN(64, value)),
  },
);

export const JavaBoolean = Object.assign(
  typeToken<boolean>('java.lang.Boolean', (value) => typeof value === 'boolean'),
  { parseBoolean: (text: string | null): boolean => text?.toLowerCase() === 'true' },
);
