import { NotSupportedError } from '../../not-supported.js';
import { javaClass, REVIVE, Serializable, STORED_STATE } from '../lang/classes.js';
import { IllegalArgumentException } from '../lang/exceptions.js';
import { compareOrdered } from '../lang/objects.js';
import { at, long } from '../lang/operators.js';
import {
  calendarDay,
  FIELD,
  FIELD_NAMES,
  firstWeekStart,
  wallTimeOf,
  WallTime,
  weekRulesOf,
  type FieldName,
  type SetFields,
  type WeekRules,
} from './calendar-fields.js';
import { JavaDate, timeOfWall } from './date.js';
import { DAY_MS, floorMod, HOUR_MS, lengthOfMonth } from './days.js';
import { Locale } from './locale.js';
import { TimeZone } from './time-zone.js';

const RANGES: Record<FieldName, readonly [least: number, most: number]> = {
  ERA: [0, 1],
  YEAR: [1, 292_278_994],
  MONTH: [0, 11],
  WEEK_OF_YEAR: [1, 53],
  WEEK_OF_MONTH: [0, 6],
  DAY_OF_MONTH: [1, 31],
  DAY_OF_YEAR: [1, 366],
  DAY_OF_WEEK: [1, 7],
  DAY_OF_WEEK_IN_MONTH: [1, 6],
  AM_PM: [0, 1],
  HOUR: [0, 11],
  HOUR_OF_DAY: [0, 23],
  MINUTE: [0, 59],
  SECOND: [0, 59],
  MILLISECOND: [0, 999],
  ZONE_OFFSET: [-13 * HOUR_MS, 14 * HOUR_MS],
  DST_OFFSET: [0, 2 * HOUR_MS],
};
const MILLISECONDS_IN: Partial<Record<FieldName, number>> = {
  HOUR: HOUR_MS,
  HOUR_OF_DAY: HOUR_MS,
  MINUTE: 60_000,
  SECOND: 1000,
  MILLISECOND: 1,
};
/** The stamp of a value that was worked out. Those that were set count up from it. */
const COMPUTED = 1;

export function isBuddhist(locale: Locale): boolean {
  return locale.getLanguage() === 'th' && locale.getCountry() === 'TH';
}

export class GregorianCalendar {
  #zone: TimeZone;
  #weeks: WeekRules;
  #isLenient = true;
  /** Undefined while fields were set and the time has not been worked out from them. */
  #time: bigint | undefined = BigInt(Date.now());
  /** Undefined while they all follow from the time. */
  #fields: SetFields | undefined;
  #stamps = COMPUTED;

  constructor(zone = TimeZone.getDefault(), locale = Locale.getDefault()) {
    this.#zone = zone;
    this.#weeks = weekRulesOf(locale);
  }

  static getInstance(zone?: TimeZone, locale = Locale.getDefault()): GregorianCalendar {
    if (isBuddhist(locale)) throw new NotSupportedError('the Buddhist calendar of the locale th_TH is not supported');
    return new GregorianCalendar(zone, locale);
  }
  /** As the constructors that take a date. */
  static of(year: number, month: number, day: number, hour = 0, minute = 0, second = 0): GregorianCalendar {
    const calendar = new GregorianCalendar();
    calendar.clear();
    calendar.setDate(year, month, day, hour, minute, second);
    return calendar;
  }
  static [REVIVE]([time, zone, firstDayOfWeek, daysInFirstWeek]: [
    bigint,
    TimeZone,
    number,
    number,
  ]): GregorianCalendar {
    const calendar = new GregorianCalendar(zone);
    calendar.#weeks = { firstDayOfWeek, daysInFirstWeek };
    calendar.setTimeInMillis(time);
    return calendar;
  }

  [STORED_STATE](): unknown[] {
    return [this.getTimeInMillis(), this.#zone, this.#weeks.firstDayOfWeek, this.#weeks.daysInFirstWeek];
  }
  getTimeInMillis(): bigint {
    return (this.#time ??= this.#resolve(this.#fields ?? {}));
  }
  setTimeInMillis(time: bigint): void {
    this.#time = time;
    this.#fields = undefined;
  }
  getTime(): JavaDate {
    return new JavaDate(this.getTimeInMillis());
  }
  setTime(date: JavaDate): void {
    this.setTimeInMillis(date.getTime());
  }
  getTimeZone(): TimeZone {
    return this.#zone;
  }
  setTimeZone(zone: TimeZone): void {
    this.#zone = zone;
  }
  setLenient(isLenient: boolean): void {
    this.#isLenient = isLenient;
  }
  getFirstDayOfWeek(): number {
    return this.#weeks.firstDayOfWeek;
  }
  setFirstDayOfWeek(firstDayOfWeek: number): void {
    this.#weeks = { ...this.#weeks, firstDayOfWeek };
  }
  setMinimalDaysInFirstWeek(daysInFirstWeek: number): void {
    this.#weeks = { ...this.#weeks, daysInFirstWeek };
  }
  get(field: number): number {
    return this.#wall().get(at(FIELD_NAMES, field), this.#weeks);
  }
  set(field: number, value: number): void {
    this.#unresolved()[at(FIELD_NAMES, field)] = { value, stamp: ++this.#stamps };
  }
  /** As `set(year, month, day, …)`. */
  setDate(...values: number[]): void {
    const fields = [FIELD.YEAR, FIELD.MONTH, FIELD.DAY_OF_MONTH, FIELD.HOUR_OF_DAY, FIELD.MINUTE, FIELD.SECOND];
    values.forEach((value, index) => this.set(at(fields, index), value));
  }
  clear(field?: number): void {
    const fields = this.#unresolved();
    for (const name of field === undefined ? FIELD_NAMES : [at(FIELD_NAMES, field)]) delete fields[name];
  }
  add(field: number, amount: number): void {
    if (amount === 0) return;
    const name = FIELD_NAMES[field];
    if (name === undefined || name.endsWith('OFFSET')) throw new IllegalArgumentException();
    const wall = this.#wall();
    const unit = MILLISECONDS_IN[name];
    if (unit) return this.setTimeInMillis(long(wall.time + BigInt(amount) * BigInt(unit)));
    if (name === 'ERA') return this.set(field, amount + this.get(field) > 0 ? 1 : 0);
    if (name === 'MONTH') return this.#addMonths(wall, amount);
    if (name === 'YEAR') return this.#addMonths(wall, (wall.year > 0 ? 12 : -12) * amount);
    const days = name === 'AM_PM' ? 0.5 : /^WEEK|IN_MONTH$/.test(name) ? 7 : 1;
    // The time on the wall stays the same, unless the clocks skip it on the new day.
    const moved = long(wall.time + BigInt(amount) * BigInt(days * DAY_MS));
    const offset = this.#zone.getOffset(moved);
    const adjusted = moved + BigInt(wall.offset - offset);
    const keepsDay =
      new WallTime(adjusted, this.#zone).days === Math.floor(wall.days + wall.timeOfDay / DAY_MS + amount * days);
    this.setTimeInMillis(keepsDay ? adjusted : moved);
  }
  getActualMinimum(field: number): number {
    const name = at(FIELD_NAMES, field);
    return name === 'WEEK_OF_MONTH' ? this.#onDay(1).get(field) : RANGES[name][0];
  }
  getActualMaximum(field: number): number {
    const name = at(FIELD_NAMES, field);
    const { year, month, days } = this.clone().#wall();
    const lastDay = lengthOfMonth(year, month, year < 1582);
    switch (name) {
      case 'DAY_OF_MONTH':
        return lastDay;
      case 'DAY_OF_YEAR':
        return calendarDay(year + 1, 1, 1) - calendarDay(year, 1, 1);
      case 'WEEK_OF_MONTH':
        return this.#onDay(lastDay).get(field);
      case 'WEEK_OF_YEAR':
        return (
          (firstWeekStart(calendarDay(year + 1, 1, 1), this.#weeks) -
            firstWeekStart(calendarDay(year, 1, 1), this.#weeks)) /
          7
        );
      case 'DAY_OF_WEEK_IN_MONTH':
        return Math.ceil((lastDay - ((days - calendarDay(year, month, 1)) % 7)) / 7);
      case 'YEAR':
        throw new NotSupportedError('the last year of a calendar is not known');
      default:
        return RANGES[name][1];
    }
  }
  isLeapYear(year: number): boolean {
    return lengthOfMonth(year, 2, year < 1582) === 29;
  }
  before(other: unknown): boolean {
    return other instanceof GregorianCalendar && this.compareTo(other) < 0;
  }
  after(other: unknown): boolean {
    return other instanceof GregorianCalendar && this.compareTo(other) > 0;
  }
  compareTo(other: GregorianCalendar): number {
    return compareOrdered(this.clone().getTimeInMillis(), other.clone().getTimeInMillis());
  }
  equals(other: unknown): boolean {
    if (
      !(other instanceof GregorianCalendar) ||
      other.#isLenient !== this.#isLenient ||
      !other.#zone.equals(this.#zone)
    )
      return false;
    const [a, b] = [this.#weeks, other.#weeks];
    return (
      a.firstDayOfWeek === b.firstDayOfWeek && a.daysInFirstWeek === b.daysInFirstWeek && this.compareTo(other) === 0
    );
  }
  toString(): never {
    throw new NotSupportedError('a Calendar cannot be printed; format its getTime()');
  }
  clone(): GregorianCalendar {
    const copy = new GregorianCalendar(this.#zone);
    copy.#weeks = this.#weeks;
    copy.#isLenient = this.#isLenient;
    copy.#time = this.#time;
    copy.#fields = this.#fields && { ...this.#fields };
    copy.#stamps = this.#stamps;
    return copy;
  }

  #wall(): WallTime {
    return new WallTime(this.getTimeInMillis(), this.#zone);
  }
  #onDay(day: number): GregorianCalendar {
    const copy = this.clone();
    copy.setTimeInMillis(copy.getTimeInMillis());
    copy.set(FIELD.DAY_OF_MONTH, day);
    return copy;
  }
  #addMonths({ year, month, day }: WallTime, amount: number): void {
    const newYear = year + Math.floor((month - 1 + amount) / 12);
    const newMonth = floorMod(month - 1 + amount, 12);
    if (newYear > 0 !== year > 0) this.set(FIELD.ERA, newYear > 0 ? 1 : 0);
    if (newYear !== year) this.set(FIELD.YEAR, newYear > 0 ? newYear : 1 - newYear);
    if (newMonth !== month - 1) this.set(FIELD.MONTH, newMonth);
    const lastDay = lengthOfMonth(newYear, newMonth + 1, newYear < 1582);
    if (day > lastDay) this.set(FIELD.DAY_OF_MONTH, lastDay);
  }
  /** The fields, to be changed. They keep the order in which they were set, but take the values of the time. */
  #unresolved(): SetFields {
    if (this.#time !== undefined) {
      const wall = this.#wall();
      const earlier = this.#fields && FIELD_NAMES.every((name) => this.#fields?.[name]) ? this.#fields : {};
      this.#fields = Object.fromEntries(
        FIELD_NAMES.map((name) => [
          name,
          { value: wall.get(name, this.#weeks), stamp: earlier[name]?.stamp ?? COMPUTED },
        ]),
      );
      this.#time = undefined;
    }
    return (this.#fields ??= {});
  }
  #resolve(fields: SetFields): bigint {
    const given = (name: FieldName): number | undefined =>
      (fields[name]?.stamp ?? 0) > COMPUTED ? fields[name]?.value : undefined;
    const checked = this.#isLenient
      ? []
      : FIELD_NAMES.flatMap((name) => (given(name) === undefined ? [] : [[name, given(name) ?? 0] as const]));
    for (const [name, value] of checked)
      if (value < RANGES[name][0] || value > RANGES[name][1]) throw new IllegalArgumentException(name);
    if (fields.ERA && fields.ERA.value !== 0 && fields.ERA.value !== 1)
      throw new IllegalArgumentException('Invalid era');
    const wall = wallTimeOf(fields, this.#weeks);
    const inZone = new WallTime(timeOfWall(wall, this.#zone), this.#zone);
    const hasOffset = (given('ZONE_OFFSET') ?? given('DST_OFFSET')) !== undefined;
    const part = (name: FieldName): bigint => BigInt(given(name) ?? inZone.get(name, this.#weeks));
    const offset = hasOffset ? part('ZONE_OFFSET') + part('DST_OFFSET') : 0n;
    const shown = hasOffset ? new WallTime(wall, TimeZone.getTimeZone('UTC')) : inZone;
    for (const [name, value] of checked) {
      const found = shown.get(name, this.#weeks);
      if (found !== value && !name.endsWith('OFFSET'))
        throw new IllegalArgumentException(`${name}: ${value} -> ${found}`);
    }
    return long(shown.time - offset);
  }
}

const MONTHS = {
  JANUARY: 0,
  FEBRUARY: 1,
  MARCH: 2,
  APRIL: 3,
  MAY: 4,
  JUNE: 5,
  JULY: 6,
  AUGUST: 7,
  SEPTEMBER: 8,
  OCTOBER: 9,
  NOVEMBER: 10,
  DECEMBER: 11,
};
const DAYS = { SUNDAY: 1, MONDAY: 2, TUESDAY: 3, WEDNESDAY: 4, THURSDAY: 5, FRIDAY: 6, SATURDAY: 7 };
export const CALENDAR_CONSTANTS = { ...FIELD, DATE: FIELD.DAY_OF_MONTH, ...MONTHS, ...DAYS, AM: 0, PM: 1 };

export const Calendar = Object.assign(GregorianCalendar, CALENDAR_CONSTANTS);
export type Calendar = GregorianCalendar;

javaClass(GregorianCalendar, 'java.util.GregorianCalendar', { implements: [Serializable] });
