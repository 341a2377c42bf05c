import { quote } from '../core/printable.js';

/** Writes a time in the process's time zone, with English names. */
export type DateFormat = (time: Date) => string;

type Field = (time: Date, width: number) => string;

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const DAY_MS = 86_400_000;

function padded(value: number, width: number): string {
  return String(value).padStart(width, '0');
}

function numeric(read: (time: Date) => number): Field {
  return (time, width) => padded(read(time), width);
}

function named(name: string | undefined, width: number): string {
  return name?.slice(0, width < 4 ? 3 : undefined) ?? '';
}

function year(time: Date, width: number): string {
  return padded(width === 2 ? time.getFullYear() % 100 : time.getFullYear(), width);
}

function month(time: Date, width: number): string {
  return width < 3 ? padded(time.getMonth() + 1, width) : named(MONTHS[time.getMonth()], width);
}

function dayOfYear(time: Date): number {
  const year = time.getFullYear();
  return (Date.UTC(year, time.getMonth(), time.getDate()) - Date.UTC(year, 0, 0)) / DAY_MS;
}

/** An American week belongs to the year of its Saturday. */
function endOfWeek(time: Date): Date {
  return new Date(time.getFullYear(), time.getMonth(), time.getDate() + 6 - time.getDay());
}

function offset(time: Date, separator: string): string {
  const minutes = Math.abs(time.getTimezoneOffset());
  const sign = time.getTimezoneOffset() > 0 ? '-' : '+';
  return sign + padded(Math.floor(minutes / 60), 2) + separator + padded(minutes % 60, 2);
}

function isoOffset(time: Date, width: number): string {
  if (time.getTimezoneOffset() === 0) return 'Z';
  return width === 1 ? offset(time, '').slice(0, 3) : offset(time, width === 2 ? '' : ':');
}

const FIELDS: Readonly<Record<string, Field>> = {
  G: () => 'AD',
  y: year,
  Y: (time, width) => year(endOfWeek(time), width),
  M: month,
  L: month,
  w: numeric((time) => Math.ceil(dayOfYear(endOfWeek(time)) / 7)),
  W: numeric((time) => Math.ceil((time.getDate() + 6 - time.getDay()) / 7)),
  D: numeric(dayOfYear),
  d: numeric((time) => time.getDate()),
  F: numeric((time) => Math.ceil(time.getDate() / 7)),
  E: (time, width) => named(DAYS[time.getDay()], width),
  u: numeric((time) => time.getDay() || 7),
  a: (time) => (time.getHours() < 12 ? 'AM' : 'PM'),
  H: numeric((time) => time.getHours()),
  k: numeric((time) => time.getHours() || 24),
  K: numeric((time) => time.getHours() % 12),
  h: numeric((time) => time.getHours() % 12 || 12),
  m: numeric((time) => time.getMinutes()),
  s: numeric((time) => time.getSeconds()),
  S: numeric((time) => time.getMilliseconds()),
  z: (time) => (time.getTimezoneOffset() === 0 ? 'UTC' : `GMT${offset(time, ':')}`),
  Z: (time) => offset(time, ''),
  X: isoOffset,
};

function compilePiece([piece, quoted, letter]: RegExpExecArray): DateFormat {
  if (piece === "'") throw new Error('a quotation is not closed');
  if (quoted !== undefined) return () => (quoted === '' ? "'" : quoted.replaceAll("''", "'"));
  if (letter === undefined) return () => piece;
  const field = FIELDS[letter];
  if (!field) throw new Error(`${quote(letter)} is no letter of a date pattern; put plain text in single quotes`);
  return (time) => field(time, piece.length);
}

/** As `SimpleDateFormat`, except that `z` gives an offset and not the zone's abbreviation. */
export function compileDateFormat(pattern: string): DateFormat {
  const pieces = [...pattern.matchAll(/'((?:[^']|'')*)'|([a-zA-Z])\2*|[^a-zA-Z']+|'/g)].map(compilePiece);
  return (time) => pieces.map((piece) => piece(time)).join('');
}
