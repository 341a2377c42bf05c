import { className } from '../lang/classes.js';
import { DateTimeException } from '../lang/exceptions.js';
import { JavaMath } from '../lang/math.js';
import { stringOf } from '../lang/objects.js';
import { civilDate, dayNumber, floorMod, lengthOfMonth, type CivilDate } from '../util/days.js';
import type { TemporalAmount } from './amounts.js';
import {
  ChronoUnit,
  DAY,
  DayOfWeek,
  floorDiv,
  inRange,
  Month,
  SECOND,
  unsupportedUnit,
  UnsupportedTemporalTypeException,
} from './units.js';
import type { ZoneId } from './zones.js';

/** What a value of java.time has. `nanos` counts from midnight, `instant` from 1970, and `offset` is in seconds. */
export interface TimeParts {
  readonly days?: number;
  readonly nanos?: number;
  readonly offset?: number;
  readonly zone?: ZoneId;
  readonly instant?: bigint;
}

const LAST_YEAR = 999_999_999;

export function checkedDays(year: number, month: number, day: number): number {
  inRange('Year', year, -LAST_YEAR, LAST_YEAR);
  inRange('MonthOfYear', month, 1, 12);
  if (inRange('DayOfMonth', day, 1, 31, '28/31') <= lengthOfMonth(year, month)) return dayNumber(year, month, day);
  const leap = `Invalid date 'February 29' as '${year}' is not a leap year`;
  throw new DateTimeException(day === 29 ? leap : `Invalid date '${Month.of(month).name()} ${day}'`);
}

export function checkedNanos(hour: number, minute: number, second = 0, nano = 0): number {
  const seconds =
    (inRange('HourOfDay', hour, 0, 23) * 60 + inRange('MinuteOfHour', minute, 0, 59)) * 60 +
    inRange('SecondOfMinute', second, 0, 59);
  return seconds * 1e9 + inRange('NanoOfSecond', nano, 0, 999_999_999);
}

/** The date and the time as one number, as if they were in UTC. */
export function wallOf({ days = 0, nanos = 0 }: TimeParts): bigint {
  return BigInt(days) * DAY + BigInt(nanos);
}

export function partsOfWall(wall: bigint): { days: number; nanos: number } {
  const days = floorDiv(wall, DAY);
  return { days: Number(days), nanos: Number(wall - days * DAY) };
}

function clamped(year: number, month: number, day: number): number {
  return checkedDays(year, month, Math.min(day, lengthOfMonth(year, month)));
}

/** All the dates and times. The table of signatures says which of these methods each class has. */
export abstract class Temporal {
  readonly parts: TimeParts;

  constructor(parts: TimeParts) {
    this.parts = parts;
  }

  /** A value of the same class with another date and time on the wall. */
  protected abstract atWall(wall: bigint): this;
  protected abstract supports(unit: ChronoUnit): boolean;

  plus(amount: bigint | TemporalAmount, unit = ChronoUnit.NANOS): this {
    return typeof amount === 'bigint' ? this.shifted(amount, unit) : this.#stepped(amount, 1n);
  }
  minus(amount: bigint | TemporalAmount, unit = ChronoUnit.NANOS): this {
    return typeof amount === 'bigint' ? this.shifted(-amount, unit) : this.#stepped(amount, -1n);
  }
  plusNanos(count: bigint): this {
    return this.shifted(count, ChronoUnit.NANOS);
  }
  minusNanos(count: bigint): this {
    return this.plusNanos(-count);
  }
  plusMillis(count: bigint): this {
    return this.shifted(count, ChronoUnit.MILLIS);
  }
  minusMillis(count: bigint): this {
    return this.plusMillis(-count);
  }
  plusSeconds(count: bigint): this {
    return this.shifted(count, ChronoUnit.SECONDS);
  }
  minusSeconds(count: bigint): this {
    return this.plusSeconds(-count);
  }
  plusMinutes(count: bigint): this {
    return this.shifted(count, ChronoUnit.MINUTES);
  }
  minusMinutes(count: bigint): this {
    return this.plusMinutes(-count);
  }
  plusHours(count: bigint): this {
    return this.shifted(count, ChronoUnit.HOURS);
  }
  minusHours(count: bigint): this {
    return this.plusHours(-count);
  }
  plusDays(count: bigint): this {
    return this.shifted(count, ChronoUnit.DAYS);
  }
  minusDays(count: bigint): this {
    return this.plusDays(-count);
  }
  plusWeeks(count: bigint): this {
    return this.shifted(count, ChronoUnit.WEEKS);
  }
  minusWeeks(count: bigint): this {
    return this.plusWeeks(-count);
  }
  plusMonths(count: bigint): this {
    return this.shifted(count, ChronoUnit.MONTHS);
  }
  minusMonths(count: bigint): this {
    return this.plusMonths(-count);
  }
  plusYears(count: bigint): this {
    return this.shifted(count, ChronoUnit.YEARS);
  }
  minusYears(count: bigint): this {
    return this.plusYears(-count);
  }
  truncatedTo(unit: ChronoUnit): this {
    if (unit.compareTo(ChronoUnit.DAYS) > 0)
      throw new UnsupportedTemporalTypeException('Unit is too large to be used for truncation');
    return this.atWall(floorDiv(this.wall(), unit.nanos) * unit.nanos);
  }
  until(end: Temporal, unit: ChronoUnit): bigint {
    const other = this.like(end);
    if (!this.supports(unit)) throw unsupportedUnit(unit);
    if (!unit.isDateBased()) return JavaMath.exactLong(this.nanosUntil(other) / unit.nanos);
    if (unit.months === 0n) return (other.wall() - this.wall()) / unit.nanos;
    // The last month counts only once its day and its time have come.
    const [from, to] = [this.parts.nanos ?? 0, other.parts.nanos ?? 0];
    const lastDay = civilDate(
      (other.parts.days ?? 0) + (other.wall() > this.wall() ? -Number(to < from) : Number(to > from)),
    );
    const packed = ({ year, month, day }: CivilDate): bigint => BigInt((year * 12 + month) * 32 + day);
    return (packed(lastDay) - packed(this.date())) / 32n / unit.months;
  }
  nanosUntil(end: Temporal): bigint {
    return this.like(end).#moment() - this.#moment();
  }
  isBefore(other: this): boolean {
    return this.#moment() < other.#moment();
  }
  isAfter(other: this): boolean {
    return this.#moment() > other.#moment();
  }
  isEqual(other: this): boolean {
    return this.#moment() === other.#moment();
  }
  equals(other: unknown): boolean {
    return other instanceof Temporal && other.constructor === this.constructor && stringOf(other) === stringOf(this);
  }
  format(formatter: { format(value: Temporal): string }): string {
    return formatter.format(this);
  }
  toJSON(): string {
    return stringOf(this);
  }

  getYear(): number {
    return this.date().year;
  }
  getMonthValue(): number {
    return this.date().month;
  }
  getMonth(): Month {
    return Month.of(this.date().month);
  }
  getDayOfMonth(): number {
    return this.date().day;
  }
  getDayOfYear(): number {
    return (this.parts.days ?? 0) - dayNumber(this.getYear(), 1, 0);
  }
  getDayOfWeek(): DayOfWeek {
    return DayOfWeek.of(floorMod((this.parts.days ?? 0) + 3, 7) + 1);
  }
  getHour(): number {
    return Math.floor(this.#secondOfDay() / 3600);
  }
  getMinute(): number {
    return Math.floor(this.#secondOfDay() / 60) % 60;
  }
  getSecond(): number {
    return this.#secondOfDay() % 60;
  }
  getNano(): number {
    return Number(this.wall() - floorDiv(this.wall(), SECOND) * SECOND);
  }
  withYear(year: number): this {
    return this.#onDay(clamped(year, this.getMonthValue(), this.getDayOfMonth()));
  }
  withMonth(month: number): this {
    return this.#onDay(clamped(this.getYear(), month, this.getDayOfMonth()));
  }
  withDayOfMonth(day: number): this {
    return this.#onDay(checkedDays(this.getYear(), this.getMonthValue(), day));
  }
  withHour(hour: number): this {
    return this.#atTime(hour, this.getMinute(), this.getSecond(), this.getNano());
  }
  withMinute(minute: number): this {
    return this.#atTime(this.getHour(), minute, this.getSecond(), this.getNano());
  }
  withSecond(second: number): this {
    return this.#atTime(this.getHour(), this.getMinute(), second, this.getNano());
  }
  withNano(nano: number): this {
    return this.#atTime(this.getHour(), this.getMinute(), this.getSecond(), nano);
  }

  /** The other value as one of this class. */
  protected abstract like(other: Temporal): this;

  protected unobtainable(other: Temporal): DateTimeException {
    return new DateTimeException(
      `Unable to obtain ${this.constructor.name} from TemporalAccessor: ${stringOf(other)} of type ${className(other)}`,
    );
  }
  protected wall(): bigint {
    return wallOf(this.parts);
  }
  protected date(): CivilDate {
    return civilDate(this.parts.days ?? 0);
  }
  protected shifted(amount: bigint, unit: ChronoUnit): this {
    if (!this.supports(unit)) throw unsupportedUnit(unit);
    if (unit.months === 0n) return this.atWall(this.wall() + amount * unit.nanos);
    const { year, month, day } = this.date();
    const months = year * 12 + month - 1 + Number(amount * unit.months);
    return this.#onDay(clamped(Math.floor(months / 12), floorMod(months, 12) + 1, day));
  }

  #moment(): bigint {
    return this.parts.instant ?? this.wall();
  }
  #secondOfDay(): number {
    return Math.floor((this.parts.nanos ?? 0) / 1e9);
  }
  #stepped(amount: TemporalAmount, sign: bigint): this {
    return amount
      .steps()
      .reduce((value, [count, unit]) => (count === 0n ? value : value.shifted(sign * count, unit)), this);
  }
  #onDay(days: number): this {
    return this.atWall(wallOf({ ...this.parts, days }));
  }
  #atTime(...time: [number, number, number, number]): this {
    return this.atWall(wallOf({ ...this.parts, nanos: checkedNanos(...time) }));
  }
}
