import { JavaNumber } from '../lang/boxes.js';
import { javaClass } from '../lang/classes.js';
import { IllegalArgumentException } from '../lang/exceptions.js';
import { WallTime, weekRulesOf, type WeekRules } from '../util/calendar-fields.js';
import { GregorianCalendar, isBuddhist } from '../util/calendar.js';
import { JavaDate } from '../util/date.js';
import { padded } from '../util/days.js';
import { Locale } from '../util/locale.js';
import { offsetText, TimeZone } from '../util/time-zone.js';
import { DateParser } from './date-parser.js';
import { FIELD_OF_LETTER, hasOneField, monthNames, parseDatePattern, type DatePiece } from './date-pattern.js';
import { localDigits } from './number-symbols.js';
import { ParseException, ParsePosition } from './parsing.js';

const BUDDHIST_YEARS = 543;
const MEDIUM = 2;

function styled(locale: Locale, kind: 'dates' | 'times' | 'dateTimes', style: number): string {
  const pattern = locale.data().list(kind)[style];
  if (pattern === undefined)
    throw new IllegalArgumentException(`Illegal ${kind === 'times' ? 'time' : 'date'} style ${style}`);
  return pattern;
}

/** The one kind of `DateFormat` that the JDK makes. */
export class SimpleDateFormat {
  static readonly FULL = 0;
  static readonly LONG = 1;
  static readonly MEDIUM = MEDIUM;
  static readonly SHORT = 3;
  static readonly DEFAULT = MEDIUM;

  readonly #locale: Locale;
  readonly #weeks: WeekRules;
  #pattern: string;
  #pieces: readonly DatePiece[];
  #zone = TimeZone.getDefault();
  #isLenient = true;

  constructor(pattern = SimpleDateFormat.getInstance().toPattern(), locale = Locale.getDefault()) {
    this.#pattern = pattern;
    this.#pieces = parseDatePattern(pattern);
    this.#locale = locale;
    this.#weeks = weekRulesOf(locale);
  }

  static getInstance(): SimpleDateFormat {
    return SimpleDateFormat.getDateTimeInstance(SimpleDateFormat.SHORT, SimpleDateFormat.SHORT);
  }
  static getDateInstance(style = MEDIUM, locale = Locale.getDefault()): SimpleDateFormat {
    return new SimpleDateFormat(styled(locale, 'dates', style), locale);
  }
  static getTimeInstance(style = MEDIUM, locale = Locale.getDefault()): SimpleDateFormat {
    return new SimpleDateFormat(styled(locale, 'times', style), locale);
  }
  static getDateTimeInstance(dateStyle = MEDIUM, timeStyle = MEDIUM, locale = Locale.getDefault()): SimpleDateFormat {
    const parts = [styled(locale, 'times', timeStyle), styled(locale, 'dates', dateStyle)];
    return new SimpleDateFormat(
      styled(locale, 'dateTimes', Math.max(dateStyle, timeStyle)).replace(
        /\{(\d)\}/g,
        (_, index) => parts[Number(index)] ?? '',
      ),
      locale,
    );
  }

  toPattern(): string {
    return this.#pattern;
  }
  applyPattern(pattern: string): void {
    this.#pieces = parseDatePattern(pattern);
    this.#pattern = pattern;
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
  /** Takes a date, or a number of milliseconds. */
  format(value: unknown): string {
    if (!(value instanceof JavaDate || value instanceof JavaNumber))
      throw new IllegalArgumentException('Cannot format given Object as a Date');
    const wall = new WallTime(value instanceof JavaDate ? value.getTime() : JavaNumber.longValue(value), this.#zone);
    let text = '';
    for (const piece of this.#pieces)
      text += typeof piece === 'string' ? piece : this.#field(wall, piece.letter, piece.count);
    return text;
  }
  /** With a position, a failure gives null. */
  parse(text: string): JavaDate;
  parse(text: string, position: ParsePosition): JavaDate | null;
  parse(text: string, position?: ParsePosition): JavaDate | null {
    const cursor = position ?? new ParsePosition(0);
    const calendar = new GregorianCalendar(this.#zone, this.#locale);
    const syntax = { pieces: this.#pieces, locale: this.#locale, isLenient: this.#isLenient };
    const date = new DateParser(syntax, calendar, text, cursor.getIndex()).parse(cursor);
    // As in Java, a zone that the text names stays the format's.
    this.#zone = calendar.getTimeZone();
    if (!position && (!date || cursor.getIndex() === 0))
      throw new ParseException(`Unparseable date: "${text}"`, cursor.getErrorIndex());
    return date;
  }

  #field(wall: WallTime, letter: string, count: number): string {
    const data = this.#locale.data();
    const number = (value: number): string => localDigits(padded(value, count), data.text('separators').charAt(0));
    if (letter === 'Z') return offsetText(wall.offset, '');
    if (letter === 'X')
      return wall.offset === 0 ? 'Z' : offsetText(wall.offset, count === 3 ? ':' : '').slice(0, count === 1 ? 3 : 6);
    if (letter === 'z')
      return this.#zone.getDisplayName(wall.get('DST_OFFSET', this.#weeks) !== 0, count < 4 ? 0 : 1, this.#locale);
    const value = wall.get(FIELD_OF_LETTER[letter] ?? 'ERA', this.#weeks);
    switch (letter) {
      case 'G':
        return isBuddhist(this.#locale) ? (count < 4 ? 'พ.ศ.' : 'พุทธศักราช') : (data.list('eras')[value] ?? '');
      case 'y':
      case 'Y': {
        const year =
          letter === 'Y' ? wall.weekYear(this.#weeks) : value + (isBuddhist(this.#locale) ? BUDDHIST_YEARS : 0);
        return number(count === 2 ? year % 100 : year);
      }
      case 'M':
      case 'L':
        return count < 3
          ? number(value + 1)
          : (monthNames(data, count > 3, letter === 'L' || hasOneField(this.#pieces))[value] ?? '');
      case 'E':
        return data.list(count > 3 ? 'days' : 'shortDays')[value - 1] ?? '';
      case 'a':
        return data.list('halves')[value] ?? '';
      case 'u':
        return number(value - 1 || 7);
      default:
        return number(letter === 'k' ? value || 24 : letter === 'h' ? value || 12 : value);
    }
  }
}

export const DateFormat = SimpleDateFormat;
export type DateFormat = SimpleDateFormat;

javaClass(SimpleDateFormat, 'java.text.SimpleDateFormat');
