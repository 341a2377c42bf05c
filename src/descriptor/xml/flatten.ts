import { NAME, SPACE, sticky, type Cursor } from './cursor.js';
import { malformed, pastLimit } from './fault.js';
import { characterOf, takeReference, type Entities } from './references.js';
import { indexAt, type SourceText } from './source-text.js';

const MAX_DEPTH = 64;
/** About twice what 16 MiB of a real descriptor hold. */
const MAX_ELEMENTS = 1_000_000;
const LONG_TEXT = 256;
const TAG_START = sticky(`<(${NAME})`);
const TAG_END = />/y;
const EMPTY_TAG_END = /\/>/y;
const END_TAG = sticky(`</(${NAME})${SPACE}*>`);
const ATTRIBUTE_START = sticky(`(${NAME})${SPACE}*=${SPACE}*(["'])`);
const TEXT = /[^<&]+/y;
const VALUE_TEXT = /[^<&"']+/y;

interface OpenElement {
  readonly name: string;
  readonly offset: number;
}

/**
 * The root element, found well-formed, without comments and instructions and with its entities written out.
 * fast-xml-parser and its validator let through much that Java's parser refuses, and do not expand nested entities.
 */
export class FlatXml {
  text = '';
  /** Each stretch of `text` is either copied from the file, or stands for the reference at its source offset. */
  readonly #starts: number[] = [];
  readonly #stretches: { readonly sourceOffset: number; readonly copied: boolean }[] = [];
  readonly #open: OpenElement[] = [];
  readonly #source: SourceText;
  readonly #entities: Entities;
  /** Where the text starts that has been read from the current cursor but not yet written. */
  #unwritten: number;
  #elements = 0;

  /** Reads the element at the cursor. */
  constructor(cursor: Cursor, source: SourceText, entities: Entities) {
    this.#source = source;
    this.#entities = entities;
    this.#unwritten = cursor.index;
    this.#readStartTag(cursor);
    while (this.#open.length > 0 && !cursor.atEnd) this.#readNode(cursor, 0);
    this.#requireClosed(0);
    this.#write(cursor, cursor.index);
  }

  sourceOffsetOf(offset: number): number {
    const index = indexAt(this.#starts, offset);
    const { sourceOffset = 0, copied } = this.#stretches[index] ?? {};
    return copied ? sourceOffset + offset - (this.#starts[index] ?? 0) : sourceOffset;
  }

  /** Writes what was read before `end`, and drops what lies between that and the cursor. */
  #write(cursor: Cursor, end: number, insertion = ''): void {
    const { referenceOffset } = cursor;
    this.#starts.push(this.text.length);
    this.#stretches.push({ sourceOffset: referenceOffset ?? this.#unwritten, copied: referenceOffset === undefined });
    this.text += cursor.text.slice(this.#unwritten, end) + insertion;
    this.#unwritten = cursor.index;
  }

  /** `floor` is the number of elements that were open when the cursor's entity began: it may close none of them. */
  #readNode(cursor: Cursor, floor: number): void {
    const start = cursor.index;
    if (cursor.sees('&')) this.#readReference(cursor, (inner) => this.#readEntityContent(inner));
    else if (!cursor.sees('<')) this.#readText(cursor);
    else if (cursor.sees('</')) this.#readEndTag(cursor, floor);
    else if (cursor.sees('<![CDATA[')) cursor.skipEnclosed('<![CDATA[', ']]>');
    else if (cursor.skipRemark()) this.#write(cursor, start);
    else this.#readStartTag(cursor);
  }

  #readText(cursor: Cursor): void {
    const start = cursor.index;
    const text = cursor.take(TEXT)?.[0] ?? '';
    const stray = text.indexOf(']]>');
    if (stray >= 0) throw cursor.fault('"]]>" ends no CDATA section', 'Write it as ]]&gt;.', start + stray);
    if (text.length < LONG_TEXT) return;
    // The parser gathers text a character at a time, at 40 bytes each, but takes a CDATA section in one step.
    this.#write(cursor, start, '<![CDATA[');
    this.#unwritten = start;
    this.#write(cursor, cursor.index, ']]>');
  }

  #readReference(cursor: Cursor, readEntity: (inner: Cursor) => void): void {
    const { index, offset } = cursor;
    const name = takeReference(cursor);
    if (characterOf(name) !== undefined) return;
    this.#write(cursor, index);
    this.#entities.expand(name, offset, (inner) => {
      this.#unwritten = 0;
      readEntity(inner);
      this.#write(inner, inner.index);
    });
    this.#unwritten = cursor.index;
  }

  #readEntityContent(cursor: Cursor): void {
    const floor = this.#open.length;
    while (!cursor.atEnd) this.#readNode(cursor, floor);
    this.#requireClosed(floor);
  }

  #requireClosed(floor: number): void {
    const element = this.#open.at(-1);
    if (!element || this.#open.length === floor) return;
    const fix = `Close it with </${element.name}>; the file may have been cut short.`;
    throw malformed(element.offset, `<${element.name}> is never closed`, fix);
  }

  #readStartTag(cursor: Cursor): void {
    const { offset } = cursor;
    const name = cursor.take(TAG_START)?.[1];
    if (name === undefined) throw cursor.fault(`${cursor.ahead} starts no tag`, 'In a value, write "<" as &lt;.');
    if (this.#open.length === MAX_DEPTH) throw pastLimit(offset, `${MAX_DEPTH} levels of nesting`);
    if (++this.#elements > MAX_ELEMENTS) throw pastLimit(offset, 'a million elements');
    let attributes: Set<string> | undefined;
    for (;;) {
      const spaced = cursor.skipSpace();
      if (cursor.skip(TAG_END)) return void this.#open.push({ name, offset });
      if (cursor.skip(EMPTY_TAG_END)) return;
      if (!spaced || !this.#readAttribute(cursor, (attributes ??= new Set()))) {
        throw cursor.fault(
          `the tag <${name}> is malformed at ${cursor.ahead}`,
          'Write each attribute as name="value" after a space, and end the tag with ">".',
        );
      }
    }
  }

  #readAttribute(cursor: Cursor, seen: Set<string>): boolean {
    const start = cursor.index;
    const [, name, delimiter] = cursor.take(ATTRIBUTE_START) ?? [];
    if (name === undefined) return false;
    if (seen.has(name)) throw cursor.fault(`the attribute ${name} is given twice`, 'Remove one of them.', start);
    seen.add(name);
    this.#readValue(cursor, delimiter);
    if (cursor.atEnd) throw cursor.fault(`the value of ${name} is never closed`, `Close it with ${delimiter}.`, start);
    cursor.index++;
    return true;
  }

  /** Reads up to the closing `delimiter`. An entity has none, and its quotes must not end the value around it. */
  #readValue(cursor: Cursor, delimiter?: string): void {
    for (cursor.skip(VALUE_TEXT); !cursor.atEnd; cursor.skip(VALUE_TEXT)) {
      const character = cursor.text.charAt(cursor.index);
      if (character === delimiter) return;
      if (character === '<') {
        throw cursor.fault('the value of an attribute may not contain "<"', 'Close its quotes, or write "<" as &lt;.');
      }
      if (character === '&') {
        this.#readReference(cursor, (inner) => this.#readValue(inner));
      } else {
        cursor.index++;
        if (delimiter === undefined) this.#write(cursor, cursor.index - 1, `&#${character.charCodeAt(0)};`);
      }
    }
  }

  #readEndTag(cursor: Cursor, floor: number): void {
    const { offset } = cursor;
    const name = cursor.take(END_TAG)?.[1];
    if (name === undefined) throw cursor.fault(`the end tag ${cursor.ahead} is malformed`, 'Write it as </name>.');
    const element = this.#open.length > floor ? this.#open.pop() : undefined;
    if (!element) throw malformed(offset, `an entity closes <${name}>, which it did not open`, 'Balance its tags.');
    if (element.name === name) return;
    const { line } = this.#source.positionOf(element.offset);
    throw malformed(
      offset,
      `found </${name}> while <${element.name}> of line ${line} is still open`,
      `Close <${element.name}> first, or correct the name.`,
    );
  }
}
