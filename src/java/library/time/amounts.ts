import { javaClass, REVIVE, STORED_STATE, typeToken } from '../lang/classes.js';
import { ArithmeticException } from '../lang/exceptions.js';
import { JavaMath } from '../lang/math.js';
import { compareOrdered, hashCode, sameClass } from '../lang/objects.js';
import { abs } from '../math/rounding.js';
import { padded } from '../util/days.js';
import { ChronoUnit, DAY, floorDiv, SECOND, UnsupportedTemporalTypeException } from './units.js';

const { NANOS, MILLIS, SECONDS, MINUTES, HOURS, DAYS, MONTHS } = ChronoUnit;

export class Duration {
  static readonly ZERO = new Duration(0n);

  readonly #nanos: bigint;

  constructor(nanos: bigint) {
    JavaMath.exactLong(floorDiv(nanos, SECOND));
    this.#nanos = nanos;
  }

  static of(amount: bigint, unit: ChronoUnit): Duration {
    if (unit.compareTo(DAYS) > 0)
      throw new UnsupportedTemporalTypeException('Unit must not have an estimated duration');
    return new Duration(amount * unit.nanos);
  }
  static ofNanos = (amount: bigint): Duration => Duration.of(amount, NANOS);
  static ofMillis = (amount: bigint): Duration => Duration.of(amount, MILLIS);
  static ofSeconds = (amount: bigint): Duration => Duration.of(amount, SECONDS);
  static ofMinutes = (amount: bigint): Duration => Duration.of(amount, MINUTES);
  static ofHours = (amount: bigint): Duration => Duration.of(amount, HOURS);
  static ofDays = (amount: bigint): Duration => Duration.of(amount, DAYS);
  static between<T>(start: { until(end: T, unit: ChronoUnit): bigint; nanosUntil(end: T): bigint }, end: T): Duration {
    start.until(end, SECONDS);
    return new Duration(start.nanosUntil(end));
  }
  static [REVIVE]([nanos]: [bigint]): Duration {
    return new Duration(nanos);
  }

  [STORED_STATE](): unknown[] {
    return [this.#nanos];
  }
  /** The steps in which it is added to a time. Java has no such method. */
  steps(): [bigint, ChronoUnit][] {
    return [
      [this.getSeconds(), SECONDS],
      [BigInt(this.getNano()), NANOS],
    ];
  }
  getSeconds(): bigint {
    return floorDiv(this.#nanos, SECOND);
  }
  getNano(): number {
    return Number(this.#nanos - this.getSeconds() * SECOND);
  }
  toNanos(): bigint {
    return JavaMath.exactLong(this.#nanos);
  }
  toMillis(): bigint {
    return JavaMath.exactLong(this.#nanos / MILLIS.nanos);
  }
  toMinutes(): bigint {
    return this.getSeconds() / 60n;
  }
  toHours(): bigint {
    return this.getSeconds() / 3600n;
  }
  toDays(): bigint {
    return this.getSeconds() / (DAY / SECOND);
  }
  isZero(): boolean {
    return this.#nanos === 0n;
  }
  isNegative(): boolean {
    return this.#nanos < 0n;
  }
  plus(other: Duration): Duration {
    return new Duration(this.#nanos + other.#nanos);
  }
  minus(other: Duration): Duration {
    return new Duration(this.#nanos - other.#nanos);
  }
  multipliedBy(factor: bigint): Duration {
    return new Duration(this.#nanos * factor);
  }
  dividedBy(divisor: bigint): Duration {
    if (divisor === 0n) throw new ArithmeticException('Cannot divide by zero');
    return new Duration(this.#nanos / divisor);
  }
  negated(): Duration {
    return new Duration(-this.#nanos);
  }
  abs(): Duration {
    return new Duration(abs(this.#nanos));
  }
  compareTo(other: Duration): number {
    return (
      compareOrdered(this.getSeconds(), sameClass<Duration>(this, other).getSeconds()) ||
      this.getNano() - other.getNano()
    );
  }
  equals(other: unknown): boolean {
    return other instanceof Duration && other.#nanos === this.#nanos;
  }
  hashCode(): number {
    return (hashCode(this.getSeconds()) + Math.imul(51, this.getNano())) | 0;
  }
  toString(): string {
    const [size, sign] = [abs(this.#nanos), this.isNegative() ? '-' : ''];
    const seconds = `${(size / SECOND) % 60n}.${padded(size % SECOND, 9)}`.replace(/\.?0*$/, '');
    const parts = [`${size / HOURS.nanos}H`, `${(size / MINUTES.nanos) % 60n}M`, `${seconds}S`].filter(
      (part) => !/^0\w$/.test(part),
    );
    return `PT${parts.map((part) => sign + part).join('') || '0S'}`;
  }
}

interface CalendarDate {
  getDayOfMonth(): number;
  lengthOfMonth(): number;
  monthNumber(): number;
  plusMonths(months: bigint): CalendarDate;
  toEpochDay(): bigint;
}

export class Period {
  readonly #parts: readonly [years: number, months: number, days: number];

  constructor(years: number, months: number, days: number) {
    this.#parts = [years, months, days];
  }

  static of = (years: number, months: number, days: number): Period => new Period(years, months, days);
  static ofDays = (days: number): Period => new Period(0, 0, days);
  static ofMonths = (months: number): Period => new Period(0, months, 0);
  static ofYears = (years: number): Period => new Period(years, 0, 0);
  static between(start: CalendarDate, end: CalendarDate): Period {
    let months = end.monthNumber() - start.monthNumber();
    let days = end.getDayOfMonth() - start.getDayOfMonth();
    if (months > 0 && days < 0) days = Number(end.toEpochDay() - start.plusMonths(BigInt(--months)).toEpochDay());
    else if (months < 0 && days > 0) [months, days] = [months + 1, days - end.lengthOfMonth()];
    return new Period((months / 12) | 0, (months % 12) | 0, days);
  }

  steps(): [bigint, ChronoUnit][] {
    const [years, months] = [this.getYears(), this.getMonths()];
    return [
      months === 0 ? [BigInt(years), ChronoUnit.YEARS] : [BigInt(12 * years + months), MONTHS],
      [BigInt(this.getDays()), DAYS],
    ];
  }
  getYears(): number {
    return this.#parts[0];
  }
  getMonths(): number {
    return this.#parts[1];
  }
  getDays(): number {
    return this.#parts[2];
  }
  equals(other: unknown): boolean {
    return other instanceof Period && other.toString() === this.toString();
  }
  toString(): string {
    return `P${this.#parts.map((count, index) => (count === 0 ? '' : count + 'YMD'.charAt(index))).join('') || '0D'}`;
  }
}

export type TemporalAmount = Duration | Period;
export const TemporalAmount = typeToken<TemporalAmount>(
  'java.time.temporal.TemporalAmount',
  (value) => value instanceof Duration || value instanceof Period,
);

for (const Class of [Duration, Period]) javaClass(Class, `java.time.${Class.name}`);
