import { javaClass } from '../lang/classes.js';
import { LibraryEnum } from '../lang/enum.js';
import { ArithmeticException, IllegalArgumentException } from '../lang/exceptions.js';

export class RoundingMode extends LibraryEnum {
  static readonly UP = new RoundingMode('UP', 0);
  static readonly DOWN = new RoundingMode('DOWN', 1);
  static readonly CEILING = new RoundingMode('CEILING', 2);
  static readonly FLOOR = new RoundingMode('FLOOR', 3);
  static readonly HALF_UP = new RoundingMode('HALF_UP', 4);
  static readonly HALF_DOWN = new RoundingMode('HALF_DOWN', 5);
  static readonly HALF_EVEN = new RoundingMode('HALF_EVEN', 6);
  static readonly UNNECESSARY = new RoundingMode('UNNECESSARY', 7);
}

/** A number is one of the old constants of `BigDecimal`, such as `ROUND_HALF_UP`. */
export function roundingModeOf(mode: RoundingMode | number): RoundingMode {
  const found = typeof mode === 'number' ? RoundingMode.values()[mode] : mode;
  if (!found) throw new IllegalArgumentException('Invalid rounding mode');
  return found;
}

/** Whether a number that lies between two others goes to the one further from zero. `beyondHalf` is a sign. */
export function roundsAway(mode: RoundingMode, isNegative: boolean, beyondHalf: number, isOdd: boolean): boolean {
  switch (mode) {
    case RoundingMode.UP:
      return true;
    case RoundingMode.DOWN:
      return false;
    case RoundingMode.CEILING:
      return !isNegative;
    case RoundingMode.FLOOR:
      return isNegative;
    case RoundingMode.UNNECESSARY:
      throw new ArithmeticException('Rounding necessary');
    default:
      return beyondHalf === 0
        ? mode === RoundingMode.HALF_UP || (mode === RoundingMode.HALF_EVEN && isOdd)
        : beyondHalf > 0;
  }
}

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function divideRounded(dividend: bigint, divisor: bigint, mode: RoundingMode): bigint {
  const [quotient, rest] = [dividend / divisor, dividend % divisor];
  if (rest === 0n) return quotient;
  const isNegative = dividend < 0n !== divisor < 0n;
  const beyondHalf = Number(2n * abs(rest) - abs(divisor));
  return roundsAway(mode, isNegative, beyondHalf, quotient % 2n !== 0n) ? quotient + (isNegative ? -1n : 1n) : quotient;
}

export class MathContext {
  static readonly UNLIMITED = new MathContext(0);
  static readonly DECIMAL32 = new MathContext(7, RoundingMode.HALF_EVEN);
  static readonly DECIMAL64 = new MathContext(16, RoundingMode.HALF_EVEN);
  static readonly DECIMAL128 = new MathContext(34, RoundingMode.HALF_EVEN);

  readonly precision: number;
  readonly roundingMode: RoundingMode;

  constructor(precision: number, roundingMode = RoundingMode.HALF_UP) {
    if (precision < 0) throw new IllegalArgumentException('Digits < 0');
    this.precision = precision;
    this.roundingMode = roundingMode;
  }

  toString(): string {
    return `precision=${this.precision} roundingMode=${this.roundingMode.name()}`;
  }
}

javaClass(RoundingMode, 'java.math.RoundingMode');
javaClass(MathContext, 'java.math.MathContext');
