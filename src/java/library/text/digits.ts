import type { Decimal } from '../lang/floating.js';
import { BigDecimal } from '../math/big-decimal.js';
import { abs, roundsAway, type RoundingMode } from '../math/rounding.js';

export function digitsOfDecimal(value: BigDecimal): Decimal {
  const digits = String(abs(value.unscaledValue().value));
  return digits === '0'
    ? { digits: '', point: 0 }
    : { digits: withoutFinalZeros(digits), point: digits.length - value.scale() };
}

export function withoutFinalZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

/** Whether a double is above (1) or below (-1) the digits that stand for it. */
export function errorOf(value: number, { digits, point }: Decimal): number {
  return new BigDecimal(Math.abs(value)).compareTo(new BigDecimal(BigInt(digits), digits.length - point));
}

/** Keeps `count` digits. `breakTie` tells on which side the number lies if its digits are just half way. */
export function rounded(
  number: Decimal,
  count: number,
  mode: RoundingMode,
  isNegative: boolean,
  breakTie = (): number => 0,
): Decimal {
  const { digits, point } = number;
  if (count >= digits.length || digits === '') return number;
  const kept = digits.slice(0, Math.max(count, 0));
  const rest = count < 0 ? '0' : digits.slice(count);
  const beyondHalf = rest === '5' ? breakTie() : rest > '5' ? 1 : -1;
  if (!roundsAway(mode, isNegative, beyondHalf, Number(kept.at(-1) ?? 0) % 2 === 1)) {
    return kept === '' ? { digits: '', point: 0 } : { digits: withoutFinalZeros(kept), point };
  }
  const raised = String(BigInt(kept) + 1n);
  return { digits: withoutFinalZeros(raised), point: point + raised.length - count };
}

export function integerDigits({ digits, point }: Decimal): string {
  return point <= 0 ? '' : digits.slice(0, point).padEnd(point, '0');
}

export function fractionDigits({ digits, point }: Decimal): string {
  return point < 0 ? '0'.repeat(-point) + digits : digits.slice(point);
}
