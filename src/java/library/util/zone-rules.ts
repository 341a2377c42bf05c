// The offsets of time zones, from Node's copy of the tz database. Times and offsets are in milliseconds.
import { DAY_MS } from './days.js';

const FOUR_CENTURIES_MS = 146_097 * DAY_MS;
const LAST_RULED_TIME = Date.UTC(2500, 0);
const FIRST_RULED_TIME = Date.UTC(1800, 0);
const WEEK_MS = 7 * DAY_MS;
const MOST_REMEMBERED_WEEKS = 20_000;

export interface ZoneRules {
  offsetAt(time: number): number;
}

export function fixedRules(offset: number): ZoneRules {
  return { offsetAt: () => offset };
}

/** Asking Intl takes microseconds, so it is asked only about the ends of each week, unless they differ. */
function regionRules(id: string): ZoneRules {
  const format = new Intl.DateTimeFormat('en-US', { timeZone: id, timeZoneName: 'longOffset' });
  const ask = (time: number): number => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(time)) ?? [];
    return (sign === '-' ? -1000 : 1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
  };
  const weeks = new Map<number, number>();
  const atStartOf = (week: number): number => {
    const offset = weeks.get(week) ?? ask(week * WEEK_MS);
    if (weeks.size < MOST_REMEMBERED_WEEKS) weeks.set(week, offset);
    return offset;
  };
  return {
    offsetAt(time) {
      const cycles = Math.max(0, Math.ceil((time - LAST_RULED_TIME) / FOUR_CENTURIES_MS));
      const ruled = Math.max(FIRST_RULED_TIME, time - cycles * FOUR_CENTURIES_MS);
      const week = Math.floor(ruled / WEEK_MS);
      return atStartOf(week) === atStartOf(week + 1) ? atStartOf(week) : ask(ruled);
    },
  };
}

/** The JDK keeps these three fixed, where later editions of the database tie them to cities. */
const FIXED_HOURS = new Map([
  ['UTC', 0],
  ['GMT', 0],
  ['Etc/UTC', 0],
  ['EST', -5],
  ['MST', -7],
  ['HST', -10],
]);
const rulesById = new Map<string, ZoneRules>();

/** `id` must be a zone that the JDK knows. */
export function rulesOf(id: string): ZoneRules {
  const hours = FIXED_HOURS.get(id);
  const rules = rulesById.get(id) ?? (hours === undefined ? regionRules(id) : fixedRules(hours * 3_600_000));
  rulesById.set(id, rules);
  return rules;
}

/** Intl does not tell summer time, so it is what lies above an offset of both the year before and the year after. */
export function standardOffsetAt(rules: ZoneRules, time: number): number {
  const lowest = (direction: number): number =>
    Math.min(...Array.from({ length: 12 }, (_, month) => rules.offsetAt(time + direction * month * 30 * DAY_MS)));
  return Math.max(lowest(-1), lowest(1));
}

/** The offset for a time on the wall. One that the clocks skip gets the offset from before. */
export function offsetOfWallTime(rules: ZoneRules, wall: number, ifTwice: 'earlier' | 'later'): number {
  const [before, after] = [rules.offsetAt(wall - DAY_MS), rules.offsetAt(wall + DAY_MS)];
  const fits = (offset: number): boolean => rules.offsetAt(wall - offset) === offset;
  return fits(after) && (ifTwice === 'later' || !fits(before)) ? after : before;
}

export function defaultZoneId(): string {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone || 'UTC';
}
