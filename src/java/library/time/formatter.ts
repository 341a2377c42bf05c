import { NotSupportedError } from '../../not-supported.js';
import { javaClass } from '../lang/classes.js';
import { DateTimeException, IllegalArgumentException } from '../lang/exceptions.js';
import { cutDatePattern, monthNames } from '../text/date-pattern.js';
import { dayNumber, floorMod, lengthOfMonth, padded } from '../util/days.js';
import { Locale } from '../util/locale.js';
import {
  fraction,
  literal,
  named,
  number,
  offset,
  optional,
  sequence,
  zone,
  type Field,
  type Parsed,
  type Piece,
} from './format-pieces.js';
import { checkedDays, checkedNanos, partsOfWall, type Temporal, type TimeParts } from './temporal.js';
import { DateTimeParseException, floorDiv, inRange, SECOND, UnsupportedTemporalTypeException } from './units.js';
import { ZoneOffset, type ZoneId } from './zones.js';

const NUMBERS: Partial<Record<string, Field>> = {
  M: 'MonthOfYear',
  d: 'DayOfMonth',
  H: 'HourOfDay',
  k: 'ClockHourOfDay',
  K: 'HourOfAmPm',
  h: 'ClockHourOfAmPm',
  m: 'MinuteOfHour',
  s: 'SecondOfMinute',
};

function weekdays(isLong: boolean): Piece {
  return named('DayOfWeek', 1, (locale) => {
    const [sunday = '', ...others] = locale.data().list(isLong ? 'days' : 'shortDays');
    return [...others, sunday];
  });
}

function months(isLong: boolean): Piece {
  return named('MonthOfYear', 1, (locale) => monthNames(locale.data(), isLong, false));
}

function pieceOf(letter: string, count: number): Piece {
  const field = NUMBERS[letter];
  const year = letter === 'y' ? 'YearOfEra' : 'Year';
  if (letter === 'y' || letter === 'u') return count === 2 ? number(year, 2, 2, 2000) : number(year, count, 19);
  if (letter === 'M' && (count === 3 || count === 4)) return months(count === 4);
  if (field && count <= 2) return number(field, count, count === 1 ? 19 : 2);
  if (letter === 'D' && count <= 3) return number('DayOfYear', count, count === 1 ? 19 : 3);
  if (letter === 'E' && count <= 4) return weekdays(count === 4);
  if (letter === 'a' && count === 1) return named('AmPmOfDay', 0, (locale) => locale.data().list('halves'));
  if (letter === 'S' && count <= 9) return fraction(count);
  if (letter === 'Z' && count <= 3) return offset('+0000', '');
  if ((letter === 'X' || letter === 'x') && count <= 3)
    return offset(
      letter === 'X' ? 'Z' : (['+00', '+0000', '+00:00'][count - 1] ?? ''),
      count === 3 ? ':' : '',
      count > 1,
    );
  if (letter === 'V' && count === 2) return zone();
  if (letter === 'z' && count <= 4) return zone(count === 4 ? 1 : 0);
  if (/[bCfIijJloPrRtTU]/.test(letter)) throw new IllegalArgumentException(`Unknown pattern letter: ${letter}`);
  throw new NotSupportedError(`${letter.repeat(count)} is not supported in the pattern of a DateTimeFormatter`);
}

function parsePattern(pattern: string): Piece {
  if (/[[\]{}#]/.test(pattern.replace(/'[^']*'/g, '')))
    throw new NotSupportedError('optional sections are not supported in the pattern of a DateTimeFormatter');
  const pieces = cutDatePattern(pattern).flatMap((piece) => {
    if (piece === undefined)
      throw new IllegalArgumentException(`Pattern ends with an incomplete string literal: ${pattern}`);
    return typeof piece === 'string' ? piece.split('').map(literal) : pieceOf(piece.letter, piece.count);
  });
  return sequence(...pieces);
}

export function unsupportedTimePattern(pattern: string): string | undefined {
  try {
    parsePattern(pattern);
    return undefined;
  } catch (thrown) {
    return thrown instanceof NotSupportedError ? thrown.message : undefined;
  }
}

/** A pattern moves a day that its month lacks to the month's end. The ISO formats refuse it. */
function resolveDays(parsed: Parsed, isStrict: boolean): number | undefined {
  const { MonthOfYear: month, DayOfMonth: day, DayOfYear: ordinal, DayOfWeek: weekday } = parsed;
  const year =
    parsed.YearOfEra === undefined
      ? parsed.Year
      : inRange('YearOfEra', parsed.YearOfEra, 1, 999_999_999, '999999999/1000000000');
  let days: number;
  if (year !== undefined && month !== undefined && day !== undefined) {
    days = checkedDays(year, month, isStrict || day > 31 ? day : Math.min(day, lengthOfMonth(year, month)));
  } else if (year !== undefined && ordinal !== undefined)
    throw new NotSupportedError('a date cannot be read from its day of the year');
  else return undefined;
  const derived = {
    DayOfWeek: [weekday, floorMod(days + 3, 7) + 1],
    DayOfYear: [ordinal, days - dayNumber(year, 1, 0)],
  };
  for (const [field, [given, found]] of Object.entries(derived)) {
    if (given === undefined || given === found) continue;
    throw new DateTimeException(
      `Conflict found: Field ${field} ${found} differs from ${field} ${given} derived from ${DateTimeFormatter.ISO_LOCAL_DATE.print({ days })}`,
    );
  }
  return days;
}

/** It is a whole day for the 24:00 that a pattern accepts. */
function resolveNanos(parsed: Parsed, isStrict: boolean): number | undefined {
  const {
    ClockHourOfDay: clockOfDay,
    ClockHourOfAmPm: clock,
    AmPmOfDay: half,
    MinuteOfHour: minute,
    SecondOfMinute: second,
    NanoOfSecond: nano,
  } = parsed;
  const ofHalf = clock ? inRange('ClockHourOfAmPm', clock, 1, 12) % 12 : (clock ?? parsed.HourOfAmPm);
  const ofDay = clockOfDay ? inRange('ClockHourOfDay', clockOfDay, 1, 24) % 24 : (clockOfDay ?? parsed.HourOfDay);
  const hour =
    ofDay ??
    (ofHalf === undefined || half === undefined ? undefined : inRange('HourOfAmPm', ofHalf, 0, 11) + 12 * half);
  if (
    hour === undefined ||
    (minute === undefined && (second ?? nano) !== undefined) ||
    (second === undefined && nano !== undefined)
  )
    return undefined;
  if (half !== undefined && hour < 24 && half !== Math.floor(hour / 12))
    throw new DateTimeException(`Conflict found: Field AmPmOfDay ${1 - half} differs from AmPmOfDay ${half}`);
  inRange('MinuteOfHour', minute ?? 0, 0, 59);
  return !isStrict && hour === 24 && !minute && !second && !nano
    ? 86_400e9
    : checkedNanos(hour, minute ?? 0, second, nano);
}

const DATE = sequence(
  number('Year', 4, 10),
  literal('-'),
  number('MonthOfYear', 2),
  literal('-'),
  number('DayOfMonth', 2),
);
const CLOCK = sequence(number('HourOfDay', 2), literal(':'), number('MinuteOfHour', 2));
const SECONDS = sequence(literal(':'), number('SecondOfMinute', 2));
const TIME = sequence(CLOCK, optional(SECONDS, fraction()));
const DATE_TIME = sequence(DATE, literal('T'), TIME);
const OFFSET = offset('Z', ':');
const REGION = optional(literal('['), zone(undefined, true), literal(']'));

/** The digits after the point in groups of three, as `toString` has them. */
export function fractionInThrees(nano: number): string {
  return `.${padded(nano, 9)}`.replace(/(000)+$/, '').replace(/\.$/, '');
}

const INSTANT: Piece = {
  print({ instant }, locale) {
    if (instant === undefined) throw new UnsupportedTemporalTypeException('Unsupported field: InstantSeconds');
    const parts = partsOfWall(instant);
    return `${sequence(DATE, literal('T'), CLOCK, SECONDS).print(parts, locale)}${fractionInThrees(parts.nanos % 1e9)}Z`;
  },
  read: (...values) => sequence(DATE, literal('T'), CLOCK, SECONDS, fraction(), OFFSET).read(...values),
};

export function zonedParts(instant: bigint, inZone: ZoneId): Required<TimeParts> {
  const seconds = inZone.rules.offsetAt(Number(floorDiv(instant, 1_000_000n))) / 1000;
  return { ...partsOfWall(instant + BigInt(seconds) * SECOND), offset: seconds, zone: inZone, instant };
}

export class DateTimeFormatter {
  static readonly ISO_LOCAL_DATE = new DateTimeFormatter(DATE);
  static readonly ISO_LOCAL_TIME = new DateTimeFormatter(TIME);
  static readonly ISO_LOCAL_DATE_TIME = new DateTimeFormatter(DATE_TIME);
  static readonly ISO_OFFSET_DATE_TIME = new DateTimeFormatter(sequence(DATE_TIME, OFFSET));
  static readonly ISO_ZONED_DATE_TIME = new DateTimeFormatter(sequence(DATE_TIME, OFFSET, REGION));
  static readonly ISO_DATE = new DateTimeFormatter(sequence(DATE, optional(OFFSET)));
  static readonly ISO_DATE_TIME = new DateTimeFormatter(sequence(DATE_TIME, optional(OFFSET, REGION)));
  static readonly ISO_INSTANT = new DateTimeFormatter(INSTANT);
  static readonly BASIC_ISO_DATE = new DateTimeFormatter(
    sequence(number('Year', 4), number('MonthOfYear', 2), number('DayOfMonth', 2), optional(offset('Z', ''))),
  );
  static readonly RFC_1123_DATE_TIME = new DateTimeFormatter(
    sequence(
      optional(
        named('DayOfWeek', 1, () => 'Mon Tue Wed Thu Fri Sat Sun'.split(' ')),
        literal(', '),
      ),
      number('DayOfMonth', 1, 2),
      literal(' '),
      named('MonthOfYear', 1, () => Locale.US.data().list('shortMonths')),
      literal(' '),
      number('Year', 4),
      literal(' '),
      CLOCK,
      optional(SECONDS),
      literal(' '),
      offset('GMT', ''),
    ),
    false,
  );

  readonly #piece: Piece;
  readonly #isStrict: boolean;
  readonly #locale: Locale;
  readonly #zone: ZoneId | undefined;

  private constructor(piece: Piece, isStrict = true, locale = Locale.US, inZone?: ZoneId) {
    this.#piece = piece;
    this.#isStrict = isStrict;
    this.#locale = locale;
    this.#zone = inZone;
  }

  static ofPattern(pattern: string, locale = Locale.getDefault()): DateTimeFormatter {
    return new DateTimeFormatter(parsePattern(pattern), false, locale);
  }

  withLocale(locale: Locale): DateTimeFormatter {
    return new DateTimeFormatter(this.#piece, this.#isStrict, locale, this.#zone);
  }
  withZone(inZone: ZoneId): DateTimeFormatter {
    return new DateTimeFormatter(this.#piece, this.#isStrict, this.#locale, inZone);
  }
  format({ parts }: Temporal): string {
    if (!this.#zone) return this.print(parts);
    return this.print(
      parts.instant === undefined ? { ...parts, zone: this.#zone } : zonedParts(parts.instant, this.#zone),
    );
  }

  /** Java has neither this method nor the next. */
  print(parts: TimeParts): string {
    return this.#piece.print(parts, this.#locale);
  }
  read<T>(text: string, make: (parts: TimeParts) => T): T {
    const failure = `Text '${text.length > 64 ? `${text.slice(0, 64)}...` : text}' could not be parsed`;
    const parsed: Parsed = {};
    try {
      const end = this.#piece.read(text, 0, parsed, this.#locale, 0);
      if (end < 0) throw new DateTimeParseException(`${failure} at index ${~end}`);
      if (end < text.length) throw new DateTimeParseException(`${failure}, unparsed text found at index ${end}`);
      const [days, nanos] = [resolveDays(parsed, this.#isStrict), resolveNanos(parsed, this.#isStrict)];
      const { OffsetSeconds: seconds } = parsed;
      const inZone =
        parsed.zone ?? this.#zone ?? (seconds === undefined ? undefined : ZoneOffset.ofTotalSeconds(seconds));
      const carried = nanos === 86_400e9 ? { days: days === undefined ? days : days + 1, nanos: 0 } : { days, nanos };
      return make({ ...carried, offset: seconds, zone: inZone });
    } catch (thrown) {
      if (!(thrown instanceof DateTimeException) || thrown.constructor === DateTimeParseException) throw thrown;
      throw new DateTimeParseException(`${failure}: ${thrown.getMessage()}`, thrown);
    }
  }
}

javaClass(DateTimeFormatter, 'java.time.format.DateTimeFormatter');
