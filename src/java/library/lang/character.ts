import { NotSupportedError } from '../../not-supported.js';
import { javaClass, REVIVE, Serializable, STORED_STATE } from './classes.js';
import { IllegalArgumentException } from './exceptions.js';
import { sameClass } from './objects.js';
import * as unicode from './unicode.js';

/** A `char`, or a code point. */
type Char = string | number;

function codeOf(character: Char): number {
  return typeof character === 'string' ? character.charCodeAt(0) : character;
}

function forEither(test: (code: number) => boolean): (character: Char) => boolean {
  return (character) => test(codeOf(character));
}

function mapping(map: (code: number) => number): { (character: string): string; (code: number): number } {
  const either = (character: Char): Char =>
    typeof character === 'string' ? String.fromCharCode(map(codeOf(character))) : map(character);
  return either as ReturnType<typeof mapping>;
}

export function fromCodePoint(code: number): string {
  if (code >= 0 && code <= 0x10ffff) return String.fromCodePoint(code);
  throw new IllegalArgumentException(`Not a valid Unicode code point: 0x${(code >>> 0).toString(16).toUpperCase()}`);
}

export class Character {
  static readonly MIN_VALUE = '\0';
  static readonly MAX_VALUE = '\uffff';
  static readonly MIN_RADIX = 2;
  static readonly MAX_RADIX = 36;
  static readonly isLetter = forEither(unicode.isLetter);
  static readonly isDigit = forEither(unicode.isDigit);
  static readonly isLetterOrDigit = forEither(unicode.isLetterOrDigit);
  static readonly isAlphabetic = forEither(unicode.isAlphabetic);
  static readonly isUpperCase = forEither(unicode.isUpperCase);
  static readonly isLowerCase = forEither(unicode.isLowerCase);
  static readonly isSpaceChar = forEither(unicode.isSpaceChar);
  static readonly isWhitespace = forEither(unicode.isWhitespace);
  static readonly isISOControl = forEither(unicode.isISOControl);
  static readonly isJavaIdentifierStart = forEither(unicode.isJavaIdentifierStart);
  static readonly isJavaIdentifierPart = forEither(unicode.isJavaIdentifierPart);
  static readonly isSurrogate = forEither((code) => code >= 0xd800 && code <= 0xdfff);
  static readonly isHighSurrogate = forEither((code) => code >= 0xd800 && code <= 0xdbff);
  static readonly isLowSurrogate = forEither((code) => code >= 0xdc00 && code <= 0xdfff);
  static readonly toUpperCase = mapping(unicode.toUpperCase);
  static readonly toLowerCase = mapping(unicode.toLowerCase);

  readonly value: string;

  constructor(value: string) {
    this.value = value;
  }

  static valueOf(value: string): Character {
    return new Character(value);
  }
  static digit(character: Char, radix: number): number {
    return unicode.digitValue(codeOf(character), radix);
  }
  static forDigit(digit: number, radix: number): string {
    return radix >= 2 && radix <= 36 && digit >= 0 && digit < radix ? digit.toString(36) : '\0';
  }
  static getNumericValue(character: Char): number {
    const value = Character.digit(character, 36);
    if (value >= 0 || codeOf(character) < 0xb2) return value;
    const text = codeOf(character) > 0x10ffff ? '' : fromCodePoint(codeOf(character));
    if (!/[\p{N}\p{Script=Han}]/u.test(text)) return -1;
    throw new NotSupportedError(`Character.getNumericValue is not supported for ${text}`);
  }
  static [REVIVE]([value]: [string]): Character {
    return new Character(value);
  }

  [STORED_STATE](): unknown[] {
    return [this.value];
  }
  charValue(): string {
    return this.value;
  }
  equals(other: unknown): boolean {
    return other instanceof Character && other.value === this.value;
  }
  hashCode(): number {
    return codeOf(this.value);
  }
  compareTo(other: Character): number {
    return this.hashCode() - sameClass(this, other).hashCode();
  }
  toString(): string {
    return this.value;
  }
  toJSON(): string {
    return this.value;
  }
}

javaClass(Character, 'java.lang.Character', { implements: [Serializable] });
