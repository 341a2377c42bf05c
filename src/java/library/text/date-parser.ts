import { NotSupportedError } from '../../not-supported.js';
import { JavaNumber } from '../lang/boxes.js';
import { IllegalArgumentException } from '../lang/exceptions.js';
import { regionMatches } from '../lang/string.js';
import { FIELD, type FieldName } from '../util/calendar-fields.js';
import { isBuddhist, type GregorianCalendar } from '../util/calendar.js';
import { JavaDate } from '../util/date.js';
import { HOUR_MS } from '../util/days.js';
import type { Locale } from '../util/locale.js';
import { TimeZone } from '../util/time-zone.js';
import { FIELD_OF_LETTER, hasOneField, monthNames, type DatePiece } from './date-pattern.js';
import { DecimalFormat } from './decimal-format.js';
import { ParsePosition } from './parsing.js';

/** Names that only one offset goes by. Java takes any other for the first zone that it finds with that name. */
const ZONES_BY_NAME = [
  'UTC',
  'America/New_York',
  'America/Chicago',
  'America/Denver',
  'America/Los_Angeles',
  'Europe/Paris',
  'Asia/Tokyo',
];

export interface DateSyntax {
  readonly pieces: readonly DatePiece[];
  readonly locale: Locale;
  readonly isLenient: boolean;
}

/** Reads one text. The calendar is cleared and filled in. */
export class DateParser {
  readonly #syntax: DateSyntax;
  readonly #calendar: GregorianCalendar;
  readonly #text: string;
  readonly #numbers: DecimalFormat;
  #at: number;
  #hasTwoDigitYear = false;

  constructor(syntax: DateSyntax, calendar: GregorianCalendar, text: string, start: number) {
    this.#syntax = syntax;
    this.#calendar = calendar;
    this.#text = text;
    this.#at = start;
    this.#numbers = DecimalFormat.getIntegerInstance(syntax.locale);
    this.#numbers.setGroupingUsed(false);
    if (isBuddhist(syntax.locale))
      throw new NotSupportedError('dates of the Buddhist calendar of the locale th_TH cannot be read');
  }

  parse(position: ParsePosition): JavaDate | null {
    const { pieces, isLenient } = this.#syntax;
    const centuryStart = this.#calendar.clone();
    centuryStart.setTime(new JavaDate());
    centuryStart.add(FIELD.YEAR, -80);
    this.#calendar.clear();
    this.#calendar.setLenient(isLenient);
    const fits = pieces.every((piece, index) =>
      typeof piece === 'string'
        ? this.#literal(piece)
        : this.#field(piece, pieces[index + 1], centuryStart.get(FIELD.YEAR)),
    );
    const date = fits ? this.#date(centuryStart) : null;
    if (date) position.setIndex(this.#at);
    else position.setErrorIndex(this.#at);
    return date;
  }

  #date(centuryStart: GregorianCalendar): JavaDate | null {
    try {
      const isTooEarly = this.#hasTwoDigitYear && this.#calendar.before(centuryStart);
      if (isTooEarly) this.#calendar.set(FIELD.YEAR, centuryStart.get(FIELD.YEAR) + 100);
      return this.#calendar.getTime();
    } catch (thrown) {
      if (thrown instanceof IllegalArgumentException) return null;
      throw thrown;
    }
  }
  #literal(text: string): boolean {
    return text.split('').every((unit) => this.#text[this.#at] === unit && ++this.#at > 0);
  }
  #set(field: FieldName, value: number | undefined): boolean {
    if (value !== undefined) this.#calendar.set(FIELD[field], value);
    return value !== undefined;
  }

  #field({ letter, count }: Exclude<DatePiece, string>, next: DatePiece | undefined, firstYear: number): boolean {
    if (letter === 'Y')
      throw new NotSupportedError('a date cannot be read with the year of its week, Y; the calendar year is y');
    const start = this.#at;
    while (/[ \t]/.test(this.#text.charAt(this.#at))) this.#at++;
    const { locale, pieces, isLenient } = this.#syntax;
    const data = locale.data();
    const field = FIELD_OF_LETTER[letter] ?? 'ERA';
    if (field === 'ZONE_OFFSET') return letter === 'X' ? this.#isoOffset(count) : this.#zone();
    // A name may not follow spaces that the pattern does not have.
    const named = (...lists: (readonly string[])[]): number | undefined => this.#name(start, lists);
    if (letter === 'G' || letter === 'a') return this.#set(field, named(data.list(letter === 'G' ? 'eras' : 'halves')));
    if (letter === 'E') return this.#set(field, named(['', ...data.list('days')], ['', ...data.list('shortDays')]));
    if (field === 'MONTH' && count >= 3) {
      const forms = letter === 'L' || hasOneField(pieces) ? [true, false] : [false];
      return this.#set(
        field,
        named(...[true, false].map((isLong) => forms.flatMap((isAlone) => monthNames(data, isLong, isAlone)))),
      );
    }
    const from = this.#at;
    const isAbutting =
      typeof next === 'object' &&
      (/[yYwWDdFuHkKhmsS]/.test(next.letter) || (/[ML]/.test(next.letter) && next.count < 3));
    const value = this.#number(isAbutting ? start + count : this.#text.length);
    if (value === undefined) return false;
    if (letter === 'y' && count <= 2 && /^\p{Nd}{2}$/u.test(this.#text.slice(from, this.#at))) {
      this.#hasTwoDigitYear = value === firstYear % 100;
      return this.#set(field, firstYear - (firstYear % 100) + value + (value < firstYear % 100 ? 100 : 0));
    }
    if (letter === 'u') return this.#set(field, value >= 1 && value <= 7 ? (value % 7) + 1 : value);
    const top = letter === 'k' ? 24 : letter === 'h' ? 12 : undefined;
    if (top && !isLenient && (value < 1 || value > top)) return false;
    return this.#set(field, field === 'MONTH' ? value - 1 : value === top ? 0 : value);
  }
  #number(end: number): number | undefined {
    if (end > this.#text.length) return undefined;
    const position = new ParsePosition(this.#at);
    const number = this.#numbers.parse(this.#text.slice(0, end), position);
    if (number === null) return undefined;
    this.#at = position.getIndex();
    return JavaNumber.intValue(number);
  }
  /** The place of the longest name of the first list that has one here. Lists of months may repeat. */
  #name(start: number, lists: readonly (readonly string[])[]): number | undefined {
    for (const names of lists) {
      const fitting = names.filter(
        (name) => name !== '' && regionMatches(this.#text, true, start, name, 0, name.length),
      );
      const longest = fitting.reduce((best, name) => (name.length > best.length ? name : best), '');
      if (longest === '') continue;
      this.#at = start + longest.length;
      return names.indexOf(longest) % 12;
    }
    return undefined;
  }

  #offset(expression: RegExp): boolean {
    const [text, sign, hours = '0', minutes = '0'] = expression.exec(this.#text.slice(this.#at)) ?? [];
    if (text === undefined || Number(hours) > 23 || Number(minutes) > 59) return false;
    this.#at += text.length;
    const offset = (Number(hours) * 60 + Number(minutes)) * (sign === '-' ? -60_000 : 60_000);
    return this.#set('ZONE_OFFSET', offset || 0) && this.#set('DST_OFFSET', 0);
  }
  #isoOffset(count: number): boolean {
    return this.#offset(
      count === 1 ? /^Z|^([+-])(\d\d)/ : count === 2 ? /^Z|^([+-])(\d\d)(\d\d)/ : /^Z|^([+-])(\d\d):(\d\d)/,
    );
  }
  #zone(): boolean {
    const rest = this.#text.slice(this.#at);
    if (/^[+-]/.test(rest)) return this.#offset(/^([+-])(\d\d)(\d\d)/);
    if (/^GMT/i.test(rest)) return this.#offset(/^GMT(?:([+-])(\d\d?):(\d\d)|(?![+-]))/i);
    if (!/^\p{L}{2}/u.test(rest)) return false;
    for (const zone of [
      this.#calendar.getTimeZone(),
      TimeZone.getDefault(),
      ...ZONES_BY_NAME.map((id) => TimeZone.getTimeZone(id)),
    ]) {
      for (const isSummer of [false, true]) {
        const names = [1, 0].map((style) => zone.getDisplayName(isSummer, style, this.#syntax.locale));
        if (this.#name(this.#at, [names]) === undefined) continue;
        this.#calendar.setTimeZone(zone);
        return this.#set('DST_OFFSET', isSummer ? HOUR_MS : 0);
      }
    }
    throw new NotSupportedError(`the name of a time zone in "${this.#text}" is not known`);
  }
}
