import { javaTrim } from '../../strings.js';
import { JavaNumber } from '../lang/boxes.js';
import { javaClass } from '../lang/classes.js';
import { IllegalArgumentException } from '../lang/exceptions.js';
import { parseDouble } from '../lang/floating.js';
import { Integer } from '../lang/integers.js';
import { stringOf } from '../lang/objects.js';
import { at } from '../lang/operators.js';
import { JavaDate } from '../util/date.js';
import { Locale } from '../util/locale.js';
import { SimpleDateFormat } from './date-format.js';
import { DecimalFormat, DecimalFormatSymbols } from './decimal-format.js';

type Writer = (value: unknown, values: readonly unknown[]) => string;
type Piece = string | { readonly index: number; readonly write: Writer };

const DATE_STYLES = ['full', 'long', 'medium', 'short'];

/** As `ChoiceFormat`: the text of the last limit that the number reaches, and else the first. */
function choiceOf(pattern: string): (value: number) => string {
  const choices: { limit: number; isOpen: boolean; text: string }[] = [];
  let [held, isQuoted] = ['', false];
  let current: (typeof choices)[number] | undefined;
  for (const [token] of pattern.matchAll(/''|./gs)) {
    if (token === "'") isQuoted = !isQuoted;
    else if (isQuoted || !'#<≤|'.includes(token)) held += token.charAt(0);
    else if (token === '|') {
      choices.push({ limit: 0, isOpen: false, ...(current ?? choices.at(-1)), text: current ? held : '' });
      [held, current] = ['', undefined];
    } else {
      current = { limit: parseDouble(held.replace('∞', 'Infinity')), isOpen: token === '<', text: '' };
      const last = choices.at(-1);
      const isRising =
        !last || current.limit > last.limit || (current.limit === last.limit && current.isOpen && !last.isOpen);
      if (!isRising) throw new IllegalArgumentException();
      held = '';
    }
  }
  if (current) choices.push({ ...current, text: held });
  return (value) =>
    (choices.findLast(({ limit, isOpen }) => (isOpen ? value > limit : value >= limit)) ?? at(choices, 0)).text;
}

function choiceWriter(style: string, locale: Locale): Writer {
  let choose: (value: number) => string;
  try {
    choose = choiceOf(style);
  } catch (thrown) {
    throw new IllegalArgumentException(`Choice Pattern incorrect: ${style}`, thrown);
  }
  return (value, values) => {
    if (!(value instanceof JavaNumber)) throw new IllegalArgumentException('Cannot format given Object as a Number');
    const text = choose(JavaNumber.doubleValue(value));
    return text.includes('{') ? new MessageFormat(text, locale).format(values) : text;
  };
}

function formatOf(type: string, style: string, locale: Locale): { format(value: unknown): string } {
  const [kind, keyword] = [javaTrim(type).toLowerCase(), javaTrim(style).toLowerCase()];
  if (kind === 'number') {
    if (keyword === '') return DecimalFormat.getInstance(locale);
    if (keyword === 'currency') return DecimalFormat.getCurrencyInstance(locale);
    if (keyword === 'percent') return DecimalFormat.getPercentInstance(locale);
    return keyword === 'integer'
      ? DecimalFormat.getIntegerInstance(locale)
      : new DecimalFormat(style, new DecimalFormatSymbols(locale));
  }
  if (kind !== 'date' && kind !== 'time') throw new IllegalArgumentException(`unknown format type: ${type}`);
  const level = DATE_STYLES.indexOf(keyword || 'medium');
  if (level < 0) return new SimpleDateFormat(style, locale);
  return kind === 'date'
    ? SimpleDateFormat.getDateInstance(level, locale)
    : SimpleDateFormat.getTimeInstance(level, locale);
}

function placeOf([number = '', type = '', style = '']: readonly string[], locale: Locale): Piece {
  let index: number;
  try {
    index = Integer.parseInt(number);
  } catch (thrown) {
    throw new IllegalArgumentException(`can't parse argument number: ${number}`, thrown);
  }
  if (index < 0) throw new IllegalArgumentException(`negative argument number: ${index}`);
  if (javaTrim(type).toLowerCase() === 'choice') return { index, write: choiceWriter(style, locale) };
  const format = javaTrim(type) === '' ? undefined : formatOf(type, style, locale);
  const write = (value: unknown): string => {
    if (format) return format.format(value);
    if (value instanceof JavaNumber) return DecimalFormat.getInstance(locale).format(value);
    if (value instanceof JavaDate)
      return SimpleDateFormat.getDateTimeInstance(SimpleDateFormat.SHORT, SimpleDateFormat.SHORT, locale).format(value);
    return stringOf(value);
  };
  return { index, write };
}

function parsePattern(pattern: string, locale: Locale): Piece[] {
  const pieces: Piece[] = [];
  /** The index, type and style of the place that is open. */
  let parts: string[] | undefined;
  let [isQuoted, depth] = [false, 0];
  for (let index = 0; index < pattern.length; index++) {
    const character = pattern.charAt(index);
    if (!parts) {
      if (character === "'" && pattern[index + 1] !== "'") isQuoted = !isQuoted;
      else if (character === '{' && !isQuoted) parts = [''];
      else pieces.push(pattern.charAt(character === "'" ? ++index : index));
    } else if (!isQuoted && character === ',' && parts.length < 3) parts.push('');
    else if (!isQuoted && character === '}' && depth === 0) {
      pieces.push(placeOf(parts, locale));
      parts = undefined;
    } else {
      if (!isQuoted) depth += Number(character === '{') - Number(character === '}');
      if (character === "'") isQuoted = !isQuoted;
      parts.push((parts.pop() ?? '') + character);
    }
  }
  if (parts && depth === 0) throw new IllegalArgumentException('Unmatched braces in the pattern.');
  return pieces;
}

export class MessageFormat {
  readonly #pieces: readonly Piece[];

  constructor(pattern: string, locale = Locale.getDefault()) {
    this.#pieces = parsePattern(pattern, locale);
  }

  static format(pattern: string, ...values: unknown[]): string {
    return new MessageFormat(pattern).format(values);
  }

  format(values: readonly unknown[] | null): string {
    const shown = (piece: Piece): string => {
      if (typeof piece === 'string') return piece;
      if (!values || piece.index >= values.length) return `{${piece.index}}`;
      return values[piece.index] == null ? 'null' : piece.write(values[piece.index], values);
    };
    return this.#pieces.map(shown).join('');
  }
}

javaClass(MessageFormat, 'java.text.MessageFormat');
