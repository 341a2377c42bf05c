// Java's view of single code points. The character data is Node's, which may be of a later Unicode than Java 17's.

function tester(pattern: RegExp): (code: number) => boolean {
  return (code) => code >= 0 && code <= 0x10ffff && pattern.test(String.fromCodePoint(code));
}

export const isLetter = tester(/\p{L}/u);
export const isDigit = tester(/\p{Nd}/u);
export const isLetterOrDigit = tester(/[\p{L}\p{Nd}]/u);
export const isAlphabetic = tester(/\p{Alphabetic}/u);
export const isUpperCase = tester(/\p{Uppercase}/u);
export const isLowerCase = tester(/\p{Lowercase}/u);
export const isSpaceChar = tester(/\p{Z}/u);
export const isWhitespace = tester(/[\t-\r\x1c-\x1f]|(?![\xa0\u2007\u202f])\p{Z}/u);
export const isISOControl = tester(/[\0-\x1f\x7f-\x9f]/);
export const isJavaIdentifierStart = tester(/[\p{L}\p{Nl}\p{Sc}\p{Pc}]/u);
export const isJavaIdentifierPart = tester(
  /[\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mc}\p{Mn}\p{Cf}\0-\x08\x0e-\x1b\x7f-\x9f]/u,
);

/** The one code point that the mapping gives, if it gives one. */
function mapped(code: number, map: (text: string) => string): number | undefined {
  if (code < 0 || code > 0x10ffff) return code;
  const [first, second] = map(String.fromCodePoint(code));
  return second === undefined ? first?.codePointAt(0) : undefined;
}

export function toLowerCase(code: number): number {
  // Only İ becomes two.
  return mapped(code, (text) => text.toLowerCase()) ?? 0x69;
}

export function toUpperCase(code: number): number {
  const upper = mapped(code, (text) => text.toUpperCase());
  if (upper !== undefined) return upper;
  // Greek letters with a iota beneath have a capital of their own, besides the two that a string gets.
  if (code >= 0x1f80 && code <= 0x1faf) return code | 8;
  return code === 0x1fb3 || code === 0x1fc3 || code === 0x1ff3 ? code + 9 : code;
}

/** Equal for two code points that differ only in case. */
export function foldCase(code: number): number {
  if (code < 0x80) return code >= 0x41 && code <= 0x5a ? code + 0x20 : code;
  return toLowerCase(toUpperCase(code));
}

/** As `Character.digit`: -1 for what is no digit in that radix. */
export function digitValue(code: number, radix: number): number {
  const ascii = code >= 0xff21 && code <= 0xff5a ? code - 0xfee0 : code;
  let value = ascii >= 0 && ascii < 0x80 ? Number.parseInt(String.fromCharCode(ascii), 36) : NaN;
  if (Number.isNaN(value) && isDigit(code)) {
    // Unicode keeps each script's digits in a row, from its zero.
    let zero = code;
    while (isDigit(zero - 1)) zero--;
    value = (code - zero) % 10;
  }
  return radix >= 2 && radix <= 36 && value < radix ? value : -1;
}
