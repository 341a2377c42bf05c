import { javaClass } from '../lang/classes.js';
import { LibraryEnum } from '../lang/enum.js';
import { DateTimeException, subclassNamed } from '../lang/exceptions.js';
import { monthNames } from '../text/date-pattern.js';
import { floorMod, lengthOfMonth } from '../util/days.js';
import type { Locale } from '../util/locale.js';

export const SECOND = 1_000_000_000n;
export const DAY = 86_400n * SECOND;

export const UnsupportedTemporalTypeException = subclassNamed(
  DateTimeException,
  'java.time.temporal.UnsupportedTemporalTypeException',
);
export const DateTimeParseException = subclassNamed(DateTimeException, 'java.time.format.DateTimeParseException');
export type DateTimeParseException = DateTimeException;

export function floorDiv(value: bigint, divisor: bigint): bigint {
  return value / divisor - (value % divisor < 0n ? 1n : 0n);
}

export function inRange(field: string, value: number, least: number, most: number, shownMost = String(most)): number {
  if (value >= least && value <= most) return value;
  throw new DateTimeException(`Invalid value for ${field} (valid values ${least} - ${shownMost}): ${value}`);
}

export class ChronoUnit extends LibraryEnum {
  static readonly NANOS = new ChronoUnit('NANOS', 0, 1n);
  static readonly MICROS = new ChronoUnit('MICROS', 1, 1000n);
  static readonly MILLIS = new ChronoUnit('MILLIS', 2, 1_000_000n);
  static readonly SECONDS = new ChronoUnit('SECONDS', 3, SECOND);
  static readonly MINUTES = new ChronoUnit('MINUTES', 4, 60n * SECOND);
  static readonly HOURS = new ChronoUnit('HOURS', 5, 3600n * SECOND);
  static readonly HALF_DAYS = new ChronoUnit('HALF_DAYS', 6, DAY / 2n);
  static readonly DAYS = new ChronoUnit('DAYS', 7, DAY);
  static readonly WEEKS = new ChronoUnit('WEEKS', 8, 7n * DAY);
  static readonly MONTHS = new ChronoUnit('MONTHS', 9, 0n, 1n);
  static readonly YEARS = new ChronoUnit('YEARS', 10, 0n, 12n);

  /** A unit has a length in one of these two, and 0 in the other. */
  readonly nanos: bigint;
  readonly months: bigint;

  private constructor(name: string, ordinal: number, nanos: bigint, months = 0n) {
    super(name, ordinal);
    this.nanos = nanos;
    this.months = months;
  }

  isDateBased(): boolean {
    return this.compareTo(ChronoUnit.DAYS) >= 0;
  }
  between<T>(start: { until(end: T, unit: ChronoUnit): bigint }, end: T): bigint {
    return start.until(end, this);
  }
  override toString(): string {
    return this.name()
      .toLowerCase()
      .replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase());
  }
}

export function unsupportedUnit(unit: ChronoUnit): DateTimeException {
  return new UnsupportedTemporalTypeException(`Unsupported unit: ${unit.toString()}`);
}

export class TextStyle extends LibraryEnum {
  static readonly FULL = new TextStyle('FULL', 0);
  static readonly SHORT = new TextStyle('SHORT', 2);
}

export class DayOfWeek extends LibraryEnum {
  static readonly MONDAY = new DayOfWeek('MONDAY', 0);
  static readonly TUESDAY = new DayOfWeek('TUESDAY', 1);
  static readonly WEDNESDAY = new DayOfWeek('WEDNESDAY', 2);
  static readonly THURSDAY = new DayOfWeek('THURSDAY', 3);
  static readonly FRIDAY = new DayOfWeek('FRIDAY', 4);
  static readonly SATURDAY = new DayOfWeek('SATURDAY', 5);
  static readonly SUNDAY = new DayOfWeek('SUNDAY', 6);

  static of(number: number): DayOfWeek {
    const day = DayOfWeek.values()[number - 1];
    if (!day) throw new DateTimeException(`Invalid value for DayOfWeek: ${number}`);
    return day;
  }

  getValue(): number {
    return this.ordinal() + 1;
  }
  plus(days: bigint): DayOfWeek {
    return DayOfWeek.of(floorMod(this.ordinal() + Number(days % 7n), 7) + 1);
  }
  getDisplayName(style: TextStyle, locale: Locale): string {
    return locale.data().list(style === TextStyle.FULL ? 'days' : 'shortDays')[this.getValue() % 7] ?? '';
  }
}

export class Month extends LibraryEnum {
  static readonly JANUARY = new Month('JANUARY', 0);
  static readonly FEBRUARY = new Month('FEBRUARY', 1);
  static readonly MARCH = new Month('MARCH', 2);
  static readonly APRIL = new Month('APRIL', 3);
  static readonly MAY = new Month('MAY', 4);
  static readonly JUNE = new Month('JUNE', 5);
  static readonly JULY = new Month('JULY', 6);
  static readonly AUGUST = new Month('AUGUST', 7);
  static readonly SEPTEMBER = new Month('SEPTEMBER', 8);
  static readonly OCTOBER = new Month('OCTOBER', 9);
  static readonly NOVEMBER = new Month('NOVEMBER', 10);
  static readonly DECEMBER = new Month('DECEMBER', 11);

  static of(number: number): Month {
    const month = Month.values()[number - 1];
    if (!month) throw new DateTimeException(`Invalid value for MonthOfYear: ${number}`);
    return month;
  }

  getValue(): number {
    return this.ordinal() + 1;
  }
  length(isLeapYear: boolean): number {
    return lengthOfMonth(isLeapYear ? 2000 : 2001, this.getValue());
  }
  getDisplayName(style: TextStyle, locale: Locale): string {
    return monthNames(locale.data(), style === TextStyle.FULL, false)[this.ordinal()] ?? '';
  }
}

javaClass(ChronoUnit, 'java.time.temporal.ChronoUnit');
javaClass(TextStyle, 'java.time.format.TextStyle');
for (const Class of [DayOfWeek, Month]) javaClass(Class, `java.time.${Class.name}`);
