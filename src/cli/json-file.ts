import fs from 'node:fs';
import { UsageError } from '../core/errors.js';
import { isRecord } from '../core/option-check.js';
import { formatPosition } from '../core/position.js';
import { messageOf, printable, quote } from '../core/printable.js';
import { findSuspicious, suspiciousInJson } from '../core/suspicious-characters.js';
import { SourceText } from '../descriptor/xml/source-text.js';

export interface Member {
  readonly name: string;
  readonly value: unknown;
  /** As `file:line:column`. */
  readonly place: string;
}

const KEYS_AND_BRACES = /("(?:[^"\\]|\\.)*")(\s*:)?|[{}]/g;

/** The members of the object that a file holds. Any fault is a usage error that names its place. */
export function readJsonObject(file: string): Member[] {
  const source = new SourceText(file, readText(file));
  const placeOf = (offset: number): string => printable(formatPosition(source.positionOf(offset)));
  const parsed = parse(source.text, placeOf);
  if (!isRecord(parsed)) throw new UsageError(`${placeOf(0)}: the file has to hold an object, in { and }`);

  const members: Member[] = [];
  const open: Set<string>[] = [];
  for (const { 0: token, 1: key = '', 2: colon, index } of source.text.matchAll(KEYS_AND_BRACES)) {
    if (token === '{') open.push(new Set());
    else if (token === '}') open.pop();
    // A path may have any punctuation, but an option with an invisible character or in curly quotes was pasted.
    const pasted = [...findSuspicious(key)].find(({ plain }) => colon !== undefined || /^[ ",]?$/.test(plain));
    if (pasted)
      throw new UsageError(
        `${placeOf(index + pasted.index)}: the text has ${pasted.description}. ${pasted.fix} If it is meant, write it as a \\u escape.`,
      );
    if (colon === undefined) continue;
    const name = JSON.parse(key) as string;
    // JSON.parse keeps the last, and would lose the first without a word.
    if (open.at(-1)?.has(name)) throw new UsageError(`${placeOf(index)}: ${quote(name)} is given twice`);
    open.at(-1)?.add(name);
    if (open.length === 1) members.push({ name, value: parsed[name], place: placeOf(index) });
  }
  return members;
}

function readText(file: string): string {
  let bytes: Buffer;
  try {
    bytes = fs.readFileSync(file);
  } catch (thrown) {
    const isMissing = (thrown as NodeJS.ErrnoException).code === 'ENOENT';
    throw new UsageError(`${quote(file)} ${isMissing ? 'does not exist' : `cannot be read: ${messageOf(thrown)}`}`);
  }
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new UsageError(`${quote(file)} is neither UTF-8 nor UTF-16: save it as UTF-8`);
  }
}

/** JSON begins with an ASCII character, so UTF-16 shows even without a byte order mark. */
function encodingOf([first, second]: Buffer): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

function parse(text: string, placeOf: (offset: number) => string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const pasted = suspiciousInJson(text);
    if (pasted)
      throw new UsageError(
        `${placeOf(pasted.index)}: the file is not JSON: it has ${pasted.description}. ${pasted.fix}`,
      );
    const offset = faultOffset(text);
    const found = offset < text.length ? `${quote(text.charAt(offset))} cannot stand here` : 'it ends too soon';
    const rules = 'JSON has no comments and no comma after the last item, quotes with ", and writes \\ as \\\\';
    throw new UsageError(`${placeOf(offset)}: the file is not JSON: ${found}. ${rules}`);
  }
}

/** V8 gives a position for only some faults, so this finds the longest start that could still become JSON. */
function faultOffset(text: string): number {
  let [sound, broken] = [0, text.length + 1];
  while (broken - sound > 1) {
    const middle = (sound + broken) >> 1;
    if (couldGoOn(text.slice(0, middle))) sound = middle;
    else broken = middle;
  }
  return sound;
}

function couldGoOn(start: string): boolean {
  try {
    JSON.parse(start);
    return true;
  } catch (thrown) {
    const message = messageOf(thrown);
    return message.startsWith('Unexpected end') || Number(/ at position (\d+)/.exec(message)?.[1]) >= start.length;
  }
}
