import { IllegalArgumentException } from '../lang/exceptions.js';
import type { FieldName } from '../util/calendar-fields.js';
import type { LocaleData } from '../util/locale-data.js';

/** Plain text, or a run of one letter. */
export type DatePiece = string | { readonly letter: string; readonly count: number };

export const FIELD_OF_LETTER: Readonly<Partial<Record<string, FieldName>>> = {
  G: 'ERA',
  y: 'YEAR',
  Y: 'YEAR',
  M: 'MONTH',
  L: 'MONTH',
  w: 'WEEK_OF_YEAR',
  W: 'WEEK_OF_MONTH',
  D: 'DAY_OF_YEAR',
  d: 'DAY_OF_MONTH',
  F: 'DAY_OF_WEEK_IN_MONTH',
  E: 'DAY_OF_WEEK',
  u: 'DAY_OF_WEEK',
  a: 'AM_PM',
  H: 'HOUR_OF_DAY',
  k: 'HOUR_OF_DAY',
  K: 'HOUR',
  h: 'HOUR',
  m: 'MINUTE',
  s: 'SECOND',
  S: 'MILLISECOND',
  z: 'ZONE_OFFSET',
  Z: 'ZONE_OFFSET',
  X: 'ZONE_OFFSET',
};

/** Cuts a pattern of `SimpleDateFormat` or of `DateTimeFormatter`. A quote that is not closed gives `undefined`. */
export function cutDatePattern(pattern: string): (DatePiece | undefined)[] {
  return [...pattern.matchAll(/''|'((?:[^']|'')*)'(?!')|([a-zA-Z])\2*|[^a-zA-Z']+|'.*/gs)].map(
    ([text, quoted, letter]) => {
      if (letter !== undefined) return { letter, count: text.length };
      if (text === "''") return "'";
      return quoted?.replaceAll("''", "'") ?? (text.startsWith("'") ? undefined : text);
    },
  );
}

const patterns = new Map<string, readonly DatePiece[]>();

export function parseDatePattern(pattern: string): readonly DatePiece[] {
  const pieces =
    patterns.get(pattern) ??
    cutDatePattern(pattern).map((piece) => {
      if (piece === undefined) throw new IllegalArgumentException('Unterminated quote');
      if (typeof piece === 'string') return piece;
      if (!FIELD_OF_LETTER[piece.letter])
        throw new IllegalArgumentException(`Illegal pattern character '${piece.letter}'`);
      if (piece.letter === 'X' && piece.count > 3)
        throw new IllegalArgumentException(`invalid ISO 8601 format: length=${piece.count}`);
      return piece;
    });
  if (patterns.size < 500) patterns.set(pattern, pieces);
  return pieces;
}

/** Some languages name a month differently where it stands alone. */
export function monthNames(data: LocaleData, isLong: boolean, isAlone: boolean): readonly string[] {
  const alone = isAlone ? data.list(isLong ? 'loneMonths' : 'loneShortMonths') : [];
  return alone.length > 1 ? alone : data.list(isLong ? 'months' : 'shortMonths');
}

export function hasOneField(pieces: readonly DatePiece[]): boolean {
  return pieces.filter((piece) => typeof piece !== 'string').length === 1;
}
