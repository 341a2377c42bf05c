// Java's literals, read and written.
import type { Constant, Type } from './model.js';
import { BOOLEAN, CHAR, FLOAT, LONG } from './types.js';

const ESCAPES: Readonly<Record<string, string>> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', s: ' ', '\n': '' };

/** The value of a string, a character or a text block, given with its quotes. */
export function readText(literal: string): string {
  const content = literal.startsWith('"""') ? stripIndent(literal.slice(3, -3)) : literal.slice(1, -1);
  return content.replace(
    /\\(?:u+([\da-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|([^]))/g,
    (_, hex?: string, octal?: string, other: string = '') => {
      if (hex) return String.fromCharCode(parseInt(hex, 16));
      return octal ? String.fromCharCode(parseInt(octal, 8)) : (ESCAPES[other] ?? other);
    },
  );
}

/** JLS 3.10.6: the line of the closing quotes counts for the indentation, even if it is blank. */
function stripIndent(block: string): string {
  const lines = block.split('\n').slice(1);
  const indents = lines.map((line, index) => {
    const indent = line.search(/[^ \t\f]/);
    return indent >= 0 ? indent : index === lines.length - 1 ? line.length : Infinity;
  });
  const common = Math.min(...indents);
  return lines.map((line) => line.slice(common).replace(/[ \t\f]+$/, '')).join('\n');
}

/** Without the wrap to 32 or 64 bits. */
export function readInteger(literal: string): bigint {
  return BigInt(literal.replace(/_|l$/gi, '').replace(/^0(?=\d)/, '0o'));
}

export function readFloatingPoint(literal: string, isFloat: boolean): number {
  const digits = literal.replaceAll('_', '').replace(/[fd]$/i, '');
  const [, whole, fraction = '', exponent] = /^0x([\da-f]*)\.?([\da-f]*)p(.+)$/i.exec(digits) ?? [];
  if (whole === undefined) return isFloat ? nearestFloat(digits) : Number(digits);
  const value = Number(BigInt(`0x${whole}${fraction}`)) * 2 ** (-4 * fraction.length) * 2 ** Number(exponent);
  return isFloat ? Math.fround(value) : value;
}

/** Rounding to a double first is wrong where that lands halfway between two floats, and the decimal does not. */
function nearestFloat(decimal: string): number {
  const value = Number(decimal);
  const [below, above] = [Math.fround(value * (1 - 2 ** -52)), Math.fround(value * (1 + 2 ** -52))];
  if (below === above || (below + above) / 2 !== value) return Math.fround(value);
  const [, whole = '', fraction = '', exponent = '0'] = /^(\d*)\.?(\d*)(?:e(.+))?$/i.exec(decimal) ?? [];
  const scale = BigInt(Number(exponent) - fraction.length);
  const written = (BigInt(whole + fraction) * 10n ** (scale > 0n ? scale : 0n)) << 150n;
  const halfway = BigInt(value * 2 ** 150) * 10n ** (scale < 0n ? -scale : 0n);
  return written === halfway ? Math.fround(value) : written < halfway ? below : above;
}

const WRITTEN: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };

/** For use between quotes. What cannot be seen in an editor is escaped. */
export function escapeText(text: string): string {
  return text.replace(/[\\\p{C}\p{Zl}\p{Zp}]|(?! )\p{Zs}/gu, (character) => {
    const code = (character.codePointAt(0) ?? 0).toString(16);
    return WRITTEN[character] ?? (code.length > 4 ? `\\u{${code}}` : `\\u${code.padStart(4, '0')}`);
  });
}

export function quote(text: string): string {
  return `'${escapeText(text).replaceAll("'", "\\'")}'`;
}

export function writeConstant(value: Constant, type: Type): string {
  if (typeof value === 'string') return quote(value);
  if (type === CHAR) return quote(String.fromCharCode(Number(value)));
  if (type === BOOLEAN) return String(value);
  if (type === FLOAT && typeof value === 'number' && String(value).length > 9) {
    const digits = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((precision) => Number(value.toPrecision(precision)));
    return `Math.fround(${digits.find((short) => Math.fround(short) === value) ?? value})`;
  }
  const text = Object.is(value, -0) ? '-0' : `${value}${type === LONG ? 'n' : ''}`;
  return text.startsWith('-') ? `(${text})` : text;
}
