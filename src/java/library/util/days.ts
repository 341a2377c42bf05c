// Days are counted from 1 January 1970, months from 1, and the year before 1 is 0.

export const DAY_MS = 86_400_000;
export const HOUR_MS = 3_600_000;

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export function floorMod(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

/** The month and the day may be out of their ranges. Counting from March puts the leap day at the end of a year. */
export function dayNumber(year: number, month: number, day: number, isJulian = false): number {
  const years = year + Math.floor((month - 3) / 12);
  const skippedLeapDays = isJulian ? 2 : Math.floor(years / 100) - Math.floor(years / 400);
  const daysOfMonths = Math.floor((153 * floorMod(month - 3, 12) + 2) / 5);
  return 365 * years + Math.floor(years / 4) - skippedLeapDays + daysOfMonths + day - 719_469;
}

export function civilDate(days: number, isJulian = false): CivilDate {
  let year = 1970 + Math.floor(days / (isJulian ? 365.25 : 365.2425)) + 1;
  while (dayNumber(year, 1, 1, isJulian) > days) year--;
  let month = Math.min(12, Math.floor((days - dayNumber(year, 1, 1, isJulian)) / 29) + 1);
  while (dayNumber(year, month, 1, isJulian) > days) month--;
  return { year, month, day: days - dayNumber(year, month, 0, isJulian) };
}

export function lengthOfMonth(year: number, month: number, isJulian = false): number {
  return dayNumber(year, month + 1, 1, isJulian) - dayNumber(year, month, 1, isJulian);
}

/** 1 for Sunday. */
export function dayOfWeek(days: number): number {
  return floorMod(days + 4, 7) + 1;
}

export function padded(value: number | bigint, width: number): string {
  return value < 0 ? `-${String(-value).padStart(width, '0')}` : String(value).padStart(width, '0');
}
