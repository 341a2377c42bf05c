// The pieces of a `DateTimeFormatter`. Each prints one field, and reads it back.
import { NotSupportedError } from '../../not-supported.js';
import { DateTimeException } from '../lang/exceptions.js';
import { civilDate, dayNumber, floorMod, padded } from '../util/days.js';
import { zoneNames } from '../util/locale-data.js';
import type { Locale } from '../util/locale.js';
import { offsetText } from '../util/time-zone.js';
import type { TimeParts } from './temporal.js';
import { SECOND, UnsupportedTemporalTypeException } from './units.js';
import { timeZoneOf, ZoneId } from './zones.js';

const secondOfDay = (nanos: number): number => Math.floor(nanos / 1e9);
const hourOf = (nanos: number): number => Math.floor(secondOfDay(nanos) / 3600);

/** The part that each field comes from, by Java's name for the field. */
const FIELDS = {
  Year: ['days', (days) => civilDate(days).year],
  YearOfEra: ['days', (days) => Math.max(civilDate(days).year, 1 - civilDate(days).year)],
  MonthOfYear: ['days', (days) => civilDate(days).month],
  DayOfMonth: ['days', (days) => civilDate(days).day],
  DayOfYear: ['days', (days) => days - dayNumber(civilDate(days).year, 1, 0)],
  DayOfWeek: ['days', (days) => floorMod(days + 3, 7) + 1],
  AmPmOfDay: ['nanos', (nanos) => Math.floor(hourOf(nanos) / 12)],
  HourOfDay: ['nanos', hourOf],
  ClockHourOfDay: ['nanos', (nanos) => hourOf(nanos) || 24],
  HourOfAmPm: ['nanos', (nanos) => hourOf(nanos) % 12],
  ClockHourOfAmPm: ['nanos', (nanos) => hourOf(nanos) % 12 || 12],
  MinuteOfHour: ['nanos', (nanos) => Math.floor(secondOfDay(nanos) / 60) % 60],
  SecondOfMinute: ['nanos', (nanos) => secondOfDay(nanos) % 60],
  NanoOfSecond: ['nanos', (nanos) => nanos % 1e9],
  OffsetSeconds: ['offset', (offset) => offset],
} satisfies Record<string, ['days' | 'nanos' | 'offset', (part: number) => number]>;

export type Field = keyof typeof FIELDS;
export type Parsed = Partial<Record<Field, number>> & { zone?: ZoneId };

export interface Piece {
  /** For a number whose width is fixed, which the number before it leaves room for. */
  readonly width?: number;
  print(parts: TimeParts, locale: Locale): string;
  /** Gives where the piece ends, or the complement of where it fails. `reserved` digits belong to later pieces. */
  read(text: string, at: number, parsed: Parsed, locale: Locale, reserved: number): number;
}

function valueOf(field: Field, parts: TimeParts): number {
  const [part, read] = FIELDS[field];
  if (field === 'NanoOfSecond' && parts.instant !== undefined)
    return Number(((parts.instant % SECOND) + SECOND) % SECOND);
  if (parts[part] === undefined) throw new UnsupportedTemporalTypeException(`Unsupported field: ${field}`);
  return read(parts[part]);
}

function store(parsed: Parsed, field: Field, value: number, at: number, end: number): number {
  return (parsed[field] ??= value) === value ? end : ~at;
}

export function literal(word: string): Piece {
  return {
    print: () => word,
    read: (text, at) => (text.slice(at, at + word.length) === word ? at + word.length : ~at),
  };
}

/** With `base`, only the last two digits are shown. A year beyond its least width has a sign. */
export function number(field: Field, least: number, most = least, base?: number): Piece {
  const isSigned = least >= 4 && most > least;
  return {
    width: least === most ? least : undefined,
    print(parts) {
      const value = base === undefined ? valueOf(field, parts) : Math.abs(valueOf(field, parts)) % 100;
      return (isSigned && value >= 10 ** least ? '+' : '') + padded(value, least);
    },
    read(text, at, parsed, _, reserved) {
      const [, sign = '', all = ''] = /^([+-]?)(\d*)/.exec(text.slice(at, at + most + reserved + 1)) ?? [];
      const digits = all.slice(0, Math.min(most, Math.max(least, all.length - reserved)));
      if (sign !== '' && (least === most || (sign === '+' && !isSigned))) return ~at;
      if (digits.length < least) return ~(at + sign.length);
      if (isSigned && sign !== '-' && digits.length > least !== (sign === '+')) return ~at;
      return store(parsed, field, Number(sign + digits) + (base ?? 0), at, at + sign.length + digits.length);
    },
  };
}

/** Without a width, it has a point and as many digits as it needs, or is left out. */
export function fraction(width?: number): Piece {
  return {
    width,
    print(parts) {
      const digits = padded(valueOf('NanoOfSecond', parts), 9);
      return width ? digits.slice(0, width) : `.${digits}`.replace(/\.?0*$/, '');
    },
    read(text, at, parsed) {
      const [all, digits = ''] =
        (width ? new RegExp(`^(\\d{${width}})`) : /^(?:\.(\d{0,9}))?/).exec(text.slice(at, at + 10)) ?? [];
      return all === undefined
        ? ~at
        : store(parsed, 'NanoOfSecond', Number(digits.padEnd(9, '0')), at, at + all.length);
    },
  };
}

/** `namesOf` gives the names in order, from the value `first`. */
export function named(field: Field, first: number, namesOf: (locale: Locale) => readonly string[]): Piece {
  return {
    print: (parts, locale) => namesOf(locale)[valueOf(field, parts) - first] ?? '',
    read(text, at, parsed, locale) {
      const [name] = namesOf(locale)
        .filter((candidate) => text.startsWith(candidate, at))
        .sort((a, b) => b.length - a.length);
      return name === undefined
        ? ~at
        : store(parsed, field, namesOf(locale).indexOf(name) + first, at, at + name.length);
    },
  };
}

export function offset(zero: string, separator: string, hasMinutes = true): Piece {
  const expression = new RegExp(`^([+-])([0-5]\\d)(?:${separator}([0-5]\\d))${hasMinutes ? '' : '?'}`);
  return {
    print(parts) {
      const text = offsetText(valueOf('OffsetSeconds', parts) * 1000, separator);
      return parts.offset === 0 ? zero : hasMinutes ? text : text.replace(/00$/, '');
    },
    read(text, at, parsed) {
      const [all, sign, hours, minutes = 0] = expression.exec(text.slice(at, at + 6)) ?? [];
      if (all === undefined)
        return text.startsWith(zero, at) ? store(parsed, 'OffsetSeconds', 0, at, at + zero.length) : ~at;
      if (Number(hours) > 23) throw new DateTimeException('Value out of range: Hour[0-23], Minute[0-59], Second[0-59]');
      return store(
        parsed,
        'OffsetSeconds',
        (Number(hours) * 60 + Number(minutes)) * (sign === '-' ? -60 : 60) || 0,
        at,
        at + all.length,
      );
    },
  };
}

/** The zone's id, or with a style its name. */
export function zone(style?: number, isRegionOnly = false): Piece {
  return {
    print({ zone: shown, instant = 0n }, locale) {
      const isOffset = shown && /^(Z$|[+-])/.test(shown.getId());
      if (!shown || (isOffset && isRegionOnly)) throw new DateTimeException('Unable to extract ZoneId from temporal');
      if (style === undefined || isOffset) return shown.getId();
      return timeZoneOf(shown).getDisplayName(
        timeZoneOf(shown).savingAt(Number(instant / 1_000_000n)) !== 0,
        style,
        locale,
      );
    },
    read(text, at, parsed) {
      const [id] = /^(?:[A-Z][\w-]*(?:\/[A-Za-z_]+)+|UTC|GMT|Z|[+-]\d\d:\d\d)(?![\w+-])/.exec(text.slice(at)) ?? [];
      if (id === undefined || style !== undefined)
        throw new NotSupportedError(`the time zone in "${text}" cannot be read`);
      if (id.includes('/') && zoneNames(id) === undefined) return ~at;
      parsed.zone = ZoneId.of(id);
      return at + id.length;
    },
  };
}

export function sequence(...pieces: Piece[]): Piece {
  const reservedAfter = (index: number): number =>
    pieces[index + 1]?.width ? (pieces[index + 1]?.width ?? 0) + reservedAfter(index + 1) : 0;
  return {
    print: (parts, locale) => pieces.map((piece) => piece.print(parts, locale)).join(''),
    read: (text, start, parsed, locale) =>
      pieces.reduce(
        (at, piece, index) => (at < 0 ? at : piece.read(text, at, parsed, locale, reservedAfter(index))),
        start,
      ),
  };
}

export function optional(...pieces: Piece[]): Piece {
  const inner = sequence(...pieces);
  return {
    print(parts, locale) {
      try {
        return inner.print(parts, locale);
      } catch (thrown) {
        if (thrown instanceof DateTimeException) return '';
        throw thrown;
      }
    },
    read(text, at, parsed, locale) {
      const tried = { ...parsed };
      const end = inner.read(text, at, tried, locale, 0);
      if (end >= 0) Object.assign(parsed, tried);
      return end < 0 ? at : end;
    },
  };
}
