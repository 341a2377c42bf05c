// A JSP document as XML. A descriptor's tree will not do, since here text, comments and their order count.
import { Cursor, NAME, SPACE, sticky } from '../../../descriptor/xml/cursor.js';
import { XmlFault } from '../../../descriptor/xml/fault.js';
import { readProlog } from '../../../descriptor/xml/prolog.js';
import { characterOf, Entities, FORBIDDEN_CHARACTER, takeReference } from '../../../descriptor/xml/references.js';
import { SourceText } from '../../../descriptor/xml/source-text.js';
import { invalid, unsupported, type Place } from '../fault.js';
import { MAX_NESTING, pastLimit } from '../limits.js';

export interface XmlTag {
  readonly kind: 'element';
  readonly qualifiedName: string;
  /** With the `xmlns` declarations, and the last one first, which is how Jasper reads and writes them. */
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: XmlNode[];
  readonly at: Place;
}

/** A CDATA section is a text of its own. */
export type XmlNode = XmlTag | { readonly kind: 'text' | 'comment'; readonly text: string; readonly at: Place };

const TAG_START = sticky(`<(${NAME})`);
const END_TAG = sticky(`</(${NAME})${SPACE}*>`);
const ATTRIBUTE = sticky(`${SPACE}+(${NAME})${SPACE}*=${SPACE}*(?:"([^"<]*)"|'([^'<]*)')`);
const TAG_END = sticky(`${SPACE}*(/?)>`);
const TEXT = /[^<]+/y;
const BEFORE_REFERENCE = /[^&]+/y;

export function readXmlTree(file: string, text: string): XmlTag {
  const source = new SourceText(file, text);
  try {
    return new TreeReader(source).read();
  } catch (thrown) {
    if (!(thrown instanceof XmlFault)) throw thrown;
    const fault = thrown.code === 'XML_MALFORMED' ? invalid : unsupported;
    throw fault({ file, line: source.positionOf(thrown.offset).line }, thrown.message);
  }
}

class TreeReader {
  readonly #cursor: Cursor;
  readonly #entities = new Entities();

  constructor(private readonly source: SourceText) {
    this.#cursor = new Cursor(source.text);
  }

  read(): XmlTag {
    const cursor = this.#cursor;
    const forbidden = cursor.text.search(FORBIDDEN_CHARACTER);
    if (forbidden >= 0) throw cursor.fault('XML does not allow a character on this line', '', forbidden);
    readProlog(cursor, this.#entities);
    const root = this.#element(1);
    cursor.skipSpaceAndRemarks();
    if (!cursor.atEnd) throw cursor.fault(`${cursor.ahead} follows the end of the root element`, '');
    return root;
  }

  #place(): Place {
    return { file: this.source.file, line: this.source.positionOf(this.#cursor.index).line };
  }

  #element(depth: number): XmlTag {
    const cursor = this.#cursor;
    const at = this.#place();
    if (depth > MAX_NESTING) throw pastLimit(at, `${MAX_NESTING} levels of nesting`);
    const qualifiedName = cursor.take(TAG_START)?.[1];
    if (qualifiedName === undefined) throw invalid(at, `${cursor.ahead} starts no tag`);
    const attributes = new Map<string, string>();
    for (let found = cursor.take(ATTRIBUTE); found; found = cursor.take(ATTRIBUTE)) {
      const [, name = '', doubleQuoted, singleQuoted] = found;
      if (attributes.has(name)) throw invalid(at, `the attribute ${name} is given twice`);
      attributes.set(name, this.#resolve((doubleQuoted ?? singleQuoted ?? '').replace(/[\t\n]/g, ' ')));
    }
    const end = cursor.take(TAG_END);
    if (!end) throw invalid(this.#place(), `the tag <${qualifiedName}> is malformed at ${cursor.ahead}`);
    const element: XmlTag = {
      kind: 'element',
      qualifiedName,
      attributes: new Map([...attributes].reverse()),
      children: [],
      at,
    };
    if (end[1] === '') this.#readContent(element, depth);
    return element;
  }

  #readContent({ qualifiedName, children, at: start }: XmlTag, depth: number): void {
    const cursor = this.#cursor;
    while (!cursor.sees('</')) {
      const { index } = cursor;
      const at = this.#place();
      const isComment = cursor.sees('<!--');
      if (cursor.atEnd) throw invalid(start, `<${qualifiedName}> is never closed`);
      if (cursor.skipRemark()) {
        if (isComment) children.push({ kind: 'comment', text: '', at });
      } else if (cursor.sees('<![CDATA[')) {
        cursor.skipEnclosed('<![CDATA[', ']]>');
        children.push({ kind: 'text', text: cursor.text.slice(index + '<![CDATA['.length, cursor.index - 3), at });
      } else if (cursor.sees('<')) children.push(this.#element(depth + 1));
      else children.push({ kind: 'text', text: this.#resolve(cursor.take(TEXT)?.[0] ?? ''), at });
    }
    const at = this.#place();
    if (cursor.take(END_TAG)?.[1] !== qualifiedName) {
      throw invalid(at, `this end tag does not close <${qualifiedName}> of line ${start.line}`);
    }
  }

  /** Writes out the references in a text. */
  #resolve(written: string): string {
    const cursor = new Cursor(written, this.#cursor.index);
    let text = '';
    while (!cursor.atEnd) {
      const plain = cursor.take(BEFORE_REFERENCE)?.[0];
      const reference = plain === undefined ? takeReference(cursor) : '';
      text += plain ?? characterOf(reference) ?? this.#entity(reference);
    }
    return text;
  }

  #entity(name: string): string {
    let text = '';
    this.#entities.expand(name, this.#cursor.index, (inner) => {
      if (inner.text.includes('<')) throw unsupported(this.#place(), `the entity &${name}; holds markup`);
      text = this.#resolve(inner.text);
    });
    return text;
  }
}
