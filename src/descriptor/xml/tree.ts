import { createRequire } from 'node:module';
import type * as FastXmlParser from 'fast-xml-parser';
import type { Position } from '../../core/position.js';
import { javaTrim } from '../../java/strings.js';
import type { XmlAttribute, XmlElement } from '../xml-model.js';
import { NAME, QUOTED, SPACE, sticky } from './cursor.js';
import { resolveCharacters } from './references.js';

// The CommonJS build loads five times as fast as the ES module.
const { XMLParser } = createRequire(import.meta.url)('fast-xml-parser') as typeof FastXmlParser;

/** A node in the parser's ordered form. */
interface ParsedNode {
  readonly element?: ParsedNode[];
  readonly text?: string;
  readonly cdata?: readonly ParsedNode[];
  readonly [metaData: symbol]: { readonly startIndex: number } | undefined;
}

const META_DATA = XMLParser.getMetaDataSymbol() as symbol;

// The parser gives no offsets for attributes and throws on names such as `constructor`, so it is asked for the
// structure and the text, and start tags are read at the offsets that it gives.
const PARSER_OPTIONS: FastXmlParser.X2jOptions = {
  preserveOrder: true,
  captureMetaData: true,
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  ignoreAttributes: true,
  jPath: false,
  transformTagName: (name) => (name.endsWith('/') ? 'element/' : 'element'),
  textNodeName: 'text',
  cdataPropName: 'cdata',
};

const NONE: readonly never[] = [];
const TAG_START = sticky(`<(${NAME})${SPACE}*`);
const ATTRIBUTE = sticky(`((${NAME})${SPACE}*=${SPACE}*)(${QUOTED})${SPACE}*`);
const BEFORE_CONTENT = sticky(String.raw`>${SPACE}*(?:<!\[CDATA\[${SPACE}*)?`);

/** By prefix; each element that declares some lays a map over those of its ancestors. */
type Namespaces = readonly ReadonlyMap<string, string>[];

export interface TreeSource {
  /** One well-formed element, with no references but those to characters. */
  readonly text: string;
  positionOf(offset: number): Position;
  fill(value: string): string;
}

export function buildTree(source: TreeSource): XmlElement {
  const [root = {}] = new XMLParser(PARSER_OPTIONS).parse(source.text) as ParsedNode[];
  return toElement(root, source, []);
}

function toElement(node: ParsedNode, source: TreeSource, inherited: Namespaces): XmlElement {
  const start = node[META_DATA]?.startIndex ?? 0;
  const tag = readStartTag(source, start);
  const namespaces = tag.declared ? [tag.declared, ...inherited] : inherited;
  const colon = tag.name.indexOf(':');
  const prefix = tag.name.slice(0, Math.max(colon, 0));
  const children: XmlElement[] = [];
  let written = '';
  // Each parsed node is let go as it is read, so that two trees of a large file are not held at once.
  const parsed = node.element?.reverse() ?? [];
  for (let child = parsed.pop(); child; child = parsed.pop()) {
    if (child.element) children.push(toElement(child, source, namespaces));
    else written += textOf(child);
  }
  const text = javaTrim(source.fill(written));
  const at = source.positionOf(start);
  return {
    name: prefix === '' ? tag.name : tag.name.slice(colon + 1),
    prefix,
    namespace: namespaces.find((scope) => scope.has(prefix))?.get(prefix) ?? '',
    attributes: tag.attributes.length > 0 ? tag.attributes : NONE,
    children: children.length > 0 ? children : NONE,
    content: { text, at: text === '' ? at : source.positionOf(skip(BEFORE_CONTENT, source.text, tag.end)) },
    at,
  };
}

function textOf({ text = '', cdata }: ParsedNode): string {
  return cdata ? (cdata[0]?.text ?? '') : resolveCharacters(text);
}

function skip(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

interface StartTag {
  readonly name: string;
  readonly attributes: readonly XmlAttribute[];
  readonly declared: ReadonlyMap<string, string> | undefined;
  /** The offset of the closing `>` or `/>`. */
  readonly end: number;
}

function readStartTag(source: TreeSource, start: number): StartTag {
  const attributes: XmlAttribute[] = [];
  let declared: Map<string, string> | undefined;
  let end = skip(TAG_START, source.text, start);
  const tagName = source.text.slice(start + 1, end).trimEnd();
  ATTRIBUTE.lastIndex = end;
  for (let match = ATTRIBUTE.exec(source.text); match; match = ATTRIBUTE.exec(source.text)) {
    const [, beforeValue = '', name = '', quoted = ''] = match;
    const value = resolveCharacters(quoted.slice(1, -1).replace(/[\t\n]/g, ' '));
    if (name === 'xmlns' || name.startsWith('xmlns:')) {
      (declared ??= new Map()).set(name.slice('xmlns:'.length), value);
    } else {
      attributes.push({
        name: { text: name, at: source.positionOf(end) },
        value: { text: source.fill(value), at: source.positionOf(end + beforeValue.length + 1) },
      });
    }
    end = ATTRIBUTE.lastIndex;
  }
  return { name: tagName, attributes, declared, end };
}
