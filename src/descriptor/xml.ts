import { error, warning, type Finding, type Report } from '../core/finding.js';
import { startOf } from '../core/position.js';
import { firstSuspicious } from '../core/suspicious-characters.js';
import type { XmlDocument } from './xml-model.js';
import { Cursor } from './xml/cursor.js';
import { decodeXml } from './xml/encoding.js';
import { codePointName, malformed, XmlFault } from './xml/fault.js';
import { FlatXml } from './xml/flatten.js';
import { pastedCharactersIn } from './xml/pasted-characters.js';
import { fillPlaceholders, type PropertySource } from './xml/placeholders.js';
import { readProlog } from './xml/prolog.js';
import { Entities, FORBIDDEN_CHARACTER } from './xml/references.js';
import { SourceText } from './xml/source-text.js';
import { buildTree } from './xml/tree.js';

export const MAX_XML_BYTES = 16 * 1024 * 1024;

export interface XmlContext {
  readonly report: Report;
  /** Without it, `${name}` is plain text. */
  readonly property?: PropertySource;
}

/** Reads a file as Java's parser does, but fetches nothing. A file that is refused gets one finding. */
export function readXml(bytes: Buffer, file: string, context: XmlContext): XmlDocument | undefined {
  const { report } = context;
  if (bytes.length > MAX_XML_BYTES) {
    report(
      error('XML_LIMIT', startOf(file), 'the file passes the limit of 16 MiB', 'Check that it is the right file.'),
    );
    return undefined;
  }
  const { text, fault } = decodeXml(bytes);
  const source = new SourceText(file, text);
  try {
    requireMarkup(source.text);
    if (fault) throw fault;
    return parse(source, context);
  } catch (thrown) {
    if (!(thrown instanceof XmlFault)) throw thrown;
    report(faultFinding(thrown, source));
    return undefined;
  }
}

/** A pasted character on the line of a syntax error is its likeliest cause. */
function faultFinding({ code, offset, message, fix }: XmlFault, source: SourceText): Finding {
  const rest = /^.{0,200}/.exec(source.text.slice(Math.max(0, offset - 1), offset + 200))?.[0] ?? '';
  const pasted = code === 'XML_MALFORMED' ? firstSuspicious(rest) : undefined;
  const at = source.positionOf(offset);
  return pasted
    ? error(code, at, `${message}. The line has ${pasted.description}`, `${pasted.fix} ${fix}`)
    : error(code, at, message, fix);
}

/** Tells a file of another kind from XML with a mistake in it. */
function requireMarkup(text: string): void {
  if (/^\s*</.test(text) || /<(?:\?xml|web-app)\s/.test(text.slice(0, 100))) return;
  const message = text.trim() === '' ? 'the file is empty' : 'the file is not XML';
  throw new XmlFault('XML_EXPECTED', 0, message, 'Check that it is the right file, and that it was saved whole.');
}

function parse(source: SourceText, { report, property }: XmlContext): XmlDocument {
  requireXmlCharacters(source.text);
  const cursor = new Cursor(source.text);
  const entities = new Entities();
  const dtd = readProlog(cursor, entities);
  if (!cursor.sees('<')) {
    throw cursor.fault(`expected the root element but found ${cursor.ahead}`, 'Let only comments stand before it.');
  }
  const flat = new FlatXml(cursor, source, entities);
  cursor.skipSpaceAndRemarks();
  if (!cursor.atEnd) {
    throw cursor.fault(`${cursor.ahead} follows the end of the root element`, 'Move it inside, or remove it.');
  }
  const root = buildTree({
    text: flat.text,
    positionOf: (offset) => source.positionOf(flat.sourceOffsetOf(offset)),
    fill: (value) => (property ? fillPlaceholders(value, property) : value),
  });
  if (firstSuspicious(flat.text)) for (const finding of pastedCharactersIn(root)) report(finding);
  for (const [reference, offset] of entities.dropped) {
    const message = `the entity ${reference} is not declared, and Tomcat leaves it out`;
    report(
      warning('XML_ENTITY_DROPPED', source.positionOf(offset), message, 'Declare it, or write what it stands for.'),
    );
  }
  return { root, dtd: dtd && { version: dtd.version, at: source.positionOf(dtd.offset) } };
}

function requireXmlCharacters(text: string): void {
  const offset = text.search(FORBIDDEN_CHARACTER);
  if (offset < 0) return;
  const name = codePointName(text.charAt(offset));
  throw malformed(offset, `XML does not allow the character ${name}`, 'Remove it, or save the file as UTF-8.');
}
