import { Cursor, NAME, sticky } from './cursor.js';
import { malformed, pastLimit, XmlFault } from './fault.js';

const PREDEFINED = new Map([
  ['lt', '<'],
  ['gt', '>'],
  ['amp', '&'],
  ['quot', '"'],
  ['apos', "'"],
]);
const REFERENCE = sticky(`&(#[0-9]+|#x[0-9a-fA-F]+|${NAME});`);
const MAX_EXPANSION = 1024 * 1024;
/** Java's own limit, which also ends the expansion of entities that are empty. */
const MAX_REFERENCES = 64_000;
const MAX_ENTITY_DEPTH = 64;

export const FORBIDDEN_CHARACTER = /[\x00-\x08\x0B\x0C\x0E-\x1F\uD800-\uDFFF\uFFFE\uFFFF]/u;

/** What stands between `&` and `;`, if that is a character's number or a predefined name. */
export function characterOf(reference: string): string | undefined {
  if (!reference.startsWith('#')) return PREDEFINED.get(reference);
  const codePoint = Number(`0${reference.slice(1)}`);
  const character = codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : undefined;
  return character === undefined || FORBIDDEN_CHARACTER.test(character) ? undefined : character;
}

export function resolveCharacters(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&([^;]+);/g, (whole, reference: string) => characterOf(reference) ?? whole);
}

/** Moves past the reference at the cursor, and returns what stands between its `&` and `;`. */
export function takeReference(cursor: Cursor): string {
  const start = cursor.index;
  const reference = cursor.take(REFERENCE)?.[1];
  if (reference === undefined)
    throw cursor.fault(`the "&" in ${cursor.ahead} starts no reference`, 'Write it as &amp;.');
  if (reference.startsWith('#') && characterOf(reference) === undefined) {
    throw cursor.fault('this reference is to a character that XML does not allow', 'Remove it.', start);
  }
  return reference;
}

/** The entities of a DOCTYPE, by name. Those of parameter entities start with `%`. */
export class Entities {
  /** The DTD that the DOCTYPE names: one of web.xml's, which declare no entities, or another, which might. */
  dtd: 'standard' | 'unread' | undefined;
  /** Under a DTD, Java's parser drops a reference that it cannot resolve. The offset of the first, by name. */
  readonly dropped = new Map<string, number>();
  readonly #declared = new Map<string, { readonly text: string | undefined }>();
  readonly #open = new Set<string>();
  #expanded = 0;
  #references = 0;

  /** An external entity has no text. The first declaration of a name counts. */
  declare(name: string, text: string | undefined): void {
    if (!this.#declared.has(name)) this.#declared.set(name, { text });
  }

  /** Has `read` go through the text of the entity that is referred to at `offset`. */
  expand(name: string, offset: number, read: (cursor: Cursor) => void): void {
    const text = this.#textOf(name, offset);
    this.#expanded += text.length;
    this.#references++;
    this.#open.add(name);
    this.#checkLimits(offset);
    read(new Cursor(text, offset));
    this.#open.delete(name);
  }

  #textOf(name: string, offset: number): string {
    const written = name.startsWith('%') ? `${name};` : `&${name};`;
    const entity = this.#declared.get(name);
    if (!entity && this.dtd !== 'unread') {
      if (this.dtd === 'standard' || name.startsWith('%')) {
        if (!this.dropped.has(written)) this.dropped.set(written, offset);
        return '';
      }
      const fix = 'Write the character itself or its number, such as &#160;, or declare the entity in a DOCTYPE.';
      throw malformed(offset, `the entity ${written} is not declared`, fix);
    }
    if (entity?.text === undefined) {
      const message = `${written} stands for something outside this file, which is never read`;
      throw new XmlFault('XML_EXTERNAL_ENTITY', offset, message, 'Put what it holds into this file.');
    }
    if (this.#open.has(name)) {
      throw malformed(offset, `the entity ${written} refers to itself`, 'Break the cycle.');
    }
    return entity.text;
  }

  #checkLimits(offset: number): void {
    if (this.#expanded > MAX_EXPANSION) throw pastLimit(offset, '1 MiB of entity expansion');
    if (this.#references > MAX_REFERENCES) throw pastLimit(offset, `${MAX_REFERENCES} entity references`);
    if (this.#open.size > MAX_ENTITY_DEPTH) throw pastLimit(offset, `${MAX_ENTITY_DEPTH} levels of entities`);
  }
}
