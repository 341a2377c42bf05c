// Between a time and the fields of a `GregorianCalendar`, which is Julian before 15 October 1582.
import { civilDate, DAY_MS, dayNumber, dayOfWeek, floorMod, HOUR_MS, type CivilDate } from './days.js';
import { regionData, type RegionData } from './locale-data.js';
import type { Locale } from './locale.js';
import type { TimeZone } from './time-zone.js';

export const FIELD = {
  ERA: 0,
  YEAR: 1,
  MONTH: 2,
  WEEK_OF_YEAR: 3,
  WEEK_OF_MONTH: 4,
  DAY_OF_MONTH: 5,
  DAY_OF_YEAR: 6,
  DAY_OF_WEEK: 7,
  DAY_OF_WEEK_IN_MONTH: 8,
  AM_PM: 9,
  HOUR: 10,
  HOUR_OF_DAY: 11,
  MINUTE: 12,
  SECOND: 13,
  MILLISECOND: 14,
  ZONE_OFFSET: 15,
  DST_OFFSET: 16,
} as const;

export type FieldName = keyof typeof FIELD;
export const FIELD_NAMES = Object.keys(FIELD) as FieldName[];
export type WeekRules = Pick<RegionData, 'firstDayOfWeek' | 'daysInFirstWeek'>;

const FIRST_GREGORIAN_DAY = dayNumber(1582, 10, 15);

export function weekRulesOf(locale: Locale): WeekRules {
  return regionData(locale.getCountry());
}

export function calendarDay(year: number, month: number, day: number): number {
  const gregorian = dayNumber(year, month, day);
  return gregorian >= FIRST_GREGORIAN_DAY ? gregorian : dayNumber(year, month, day, true);
}

/** The day on which week 1 of a month or a year begins. */
export function firstWeekStart(firstDay: number, { firstDayOfWeek, daysInFirstWeek }: WeekRules): number {
  const ahead = floorMod(firstDayOfWeek - dayOfWeek(firstDay), 7);
  return firstDay + ahead - (ahead >= daysInFirstWeek ? 7 : 0);
}

/** A time as a clock and a calendar in some zone show it. */
export class WallTime implements CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly days: number;
  readonly timeOfDay: number;
  readonly offset: number;
  readonly time: bigint;
  readonly zone: TimeZone;

  constructor(time: bigint, zone: TimeZone) {
    this.time = time;
    this.zone = zone;
    this.offset = zone.offsetAt(Number(time));
    const rest = Number(time % BigInt(DAY_MS)) + this.offset;
    this.days = Number(time / BigInt(DAY_MS)) + Math.floor(rest / DAY_MS);
    this.timeOfDay = floorMod(rest, DAY_MS);
    ({ year: this.year, month: this.month, day: this.day } = civilDate(this.days, this.days < FIRST_GREGORIAN_DAY));
  }

  /** The year that the week belongs to. */
  weekYear(weeks: WeekRules): number {
    const hasBegun = (year: number): boolean => firstWeekStart(calendarDay(year, 1, 1), weeks) <= this.days;
    return hasBegun(this.year + 1) ? this.year + 1 : hasBegun(this.year) ? this.year : this.year - 1;
  }

  get(field: FieldName, weeks: WeekRules): number {
    const weekSince = (firstDay: number): number => Math.floor((this.days - firstWeekStart(firstDay, weeks)) / 7) + 1;
    switch (field) {
      case 'ERA':
        return this.year > 0 ? 1 : 0;
      case 'YEAR':
        return this.year > 0 ? this.year : 1 - this.year;
      case 'MONTH':
        return this.month - 1;
      case 'WEEK_OF_YEAR':
        return weekSince(calendarDay(this.weekYear(weeks), 1, 1));
      case 'WEEK_OF_MONTH':
        return weekSince(calendarDay(this.year, this.month, 1));
      case 'DAY_OF_MONTH':
        return this.day;
      case 'DAY_OF_YEAR':
        return this.days - calendarDay(this.year, 1, 1) + 1;
      case 'DAY_OF_WEEK':
        return dayOfWeek(this.days);
      case 'DAY_OF_WEEK_IN_MONTH':
        return Math.floor((this.days - calendarDay(this.year, this.month, 1)) / 7) + 1;
      case 'AM_PM':
        return Math.floor(this.timeOfDay / HOUR_MS / 12);
      case 'HOUR':
        return Math.floor(this.timeOfDay / HOUR_MS) % 12;
      case 'HOUR_OF_DAY':
        return Math.floor(this.timeOfDay / HOUR_MS);
      case 'MINUTE':
        return Math.floor(this.timeOfDay / 60_000) % 60;
      case 'SECOND':
        return Math.floor(this.timeOfDay / 1000) % 60;
      case 'MILLISECOND':
        return this.timeOfDay % 1000;
      case 'ZONE_OFFSET':
        return this.offset - this.get('DST_OFFSET', weeks);
      case 'DST_OFFSET':
        return this.zone.savingAt(Number(this.time));
    }
  }
}

/** The fields that have a value. Of two ways to name a day or an hour, the one that was set later counts. */
export type SetFields = Partial<Record<FieldName, { readonly value: number; readonly stamp: number }>>;

function stampOf(fields: SetFields, ...names: FieldName[]): number {
  const stamps = names.map((name) => fields[name]?.stamp ?? 0);
  return stamps.includes(0) ? 0 : Math.max(...stamps);
}

function decidingDayField(fields: SetFields): FieldName {
  const stamp = (name: FieldName): number => stampOf(fields, name);
  const [ofMonth, ofYear] = [stamp('DAY_OF_MONTH'), stamp('DAY_OF_YEAR')];
  let [weekOfMonth = 0, inMonth = 0, weekOfYear = 0] = (
    ['WEEK_OF_MONTH', 'DAY_OF_WEEK_IN_MONTH', 'WEEK_OF_YEAR'] as const
  ).map((name) => stampOf(fields, name, 'DAY_OF_WEEK'));
  if (Math.max(ofMonth, ofYear, weekOfMonth, inMonth, weekOfYear) === 0) {
    [weekOfMonth, inMonth, weekOfYear] = [
      stamp('WEEK_OF_MONTH'),
      Math.max(stamp('DAY_OF_WEEK_IN_MONTH'), stamp('DAY_OF_WEEK')),
      stamp('WEEK_OF_YEAR'),
    ];
  }
  const latest = Math.max(ofMonth, ofYear, weekOfMonth, inMonth, weekOfYear);
  if (latest === ofMonth) return 'DAY_OF_MONTH';
  const wins = (combined: number, name: FieldName): boolean =>
    combined === latest && stamp(name) >= stamp('WEEK_OF_YEAR');
  if (!wins(weekOfMonth, 'WEEK_OF_MONTH') && !wins(inMonth, 'DAY_OF_WEEK_IN_MONTH'))
    return latest === ofYear ? 'DAY_OF_YEAR' : 'WEEK_OF_YEAR';
  const isByWeek =
    weekOfMonth === inMonth ? stamp('WEEK_OF_MONTH') >= stamp('DAY_OF_WEEK_IN_MONTH') : latest === weekOfMonth;
  return isByWeek ? 'WEEK_OF_MONTH' : 'DAY_OF_WEEK_IN_MONTH';
}

function dayOf(fields: SetFields, weeks: WeekRules, isJulian: boolean): number {
  const value = (name: FieldName, fallback: number): number => fields[name]?.value ?? fallback;
  const year = value('ERA', 1) === 0 ? 1 - value('YEAR', 1970) : value('YEAR', 1970);
  const field = decidingDayField(fields);
  const month = field.endsWith('YEAR') ? 1 : value('MONTH', 0) + 1;
  const first = dayNumber(year, month, 1, isJulian);
  const count = value(field, 1);
  const weekdayFrom = (day: number): number =>
    day + floorMod(value('DAY_OF_WEEK', weeks.firstDayOfWeek) - dayOfWeek(day), 7);
  if (field.startsWith('WEEK')) return weekdayFrom(firstWeekStart(first, weeks)) + 7 * (count - 1);
  if (field !== 'DAY_OF_WEEK_IN_MONTH') return first + count - 1;
  return weekdayFrom(count >= 0 ? first + 7 * (count - 1) : dayNumber(year, month + 1, 1, isJulian) + 7 * count);
}

/** The time on the wall that the fields name, in milliseconds. Values out of range carry over. */
export function wallTimeOf(fields: SetFields, weeks: WeekRules): bigint {
  const value = (name: FieldName): number => fields[name]?.value ?? 0;
  const isOfDay = fields.HOUR_OF_DAY && stampOf(fields, 'HOUR_OF_DAY') >= stampOf(fields, 'HOUR', 'AM_PM');
  const hours = isOfDay ? value('HOUR_OF_DAY') : value('HOUR') + 12 * value('AM_PM');
  const timeOfDay = ((hours * 60 + value('MINUTE')) * 60 + value('SECOND')) * 1000 + value('MILLISECOND');
  const gregorian = dayOf(fields, weeks, false);
  const day =
    gregorian + Math.floor(timeOfDay / DAY_MS) >= FIRST_GREGORIAN_DAY ? gregorian : dayOf(fields, weeks, true);
  return BigInt(day) * BigInt(DAY_MS) + BigInt(timeOfDay);
}
