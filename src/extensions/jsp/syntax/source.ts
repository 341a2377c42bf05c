// From the bytes of a file to its syntax, encoding and directives.
import { quote } from '../../../core/printable.js';
import { decodeXml } from '../../../descriptor/xml/encoding.js';
import { findCharset, ISO_8859_1 } from '../../../java/charsets.js';
import { invalid, unsupported } from '../fault.js';
import { directivesOfDocument, hasJspRoot, namespacesOf, parseDocument } from './document.js';
import { attributeOf, JSP_URI, type Directive, type Node, type ParseContext } from './nodes.js';
import { directivesIn } from './reader.js';
import { parseStandard } from './standard.js';
import { readXmlTree } from './xml-tree.js';

export interface Source {
  readonly isXml: boolean;
  readonly hasJspRoot: boolean;
  /** Absent where nothing names one, and the file is read as ISO-8859-1. */
  readonly encoding: string | undefined;
  readonly directives: readonly Directive[];
  /** The URIs that a document declares, any of which may be a tag library. */
  readonly namespaces: readonly string[];
  parse(context: ParseContext, depth: number): readonly Node[];
}

/** What a `<jsp-property-group>` says of the file. */
export interface SourceSettings {
  readonly isXml?: boolean;
  readonly encoding?: string;
}

const BYTE_ORDER_MARKS = [
  ['efbbbf', 'UTF-8'],
  ['feff', 'UTF-16BE'],
  ['fffe', 'UTF-16LE'],
] as const;

export function readSource(file: string, bytes: Buffer, settings: SourceSettings): Source {
  const [mark = '', markedEncoding] =
    BYTE_ORDER_MARKS.find(([hex]) => bytes.toString('hex', 0, 3).startsWith(hex)) ?? [];
  const decode = (encoding = ISO_8859_1.name): string => {
    const charset = findCharset(encoding);
    if (!charset) throw unsupported({ file, line: 1 }, `the encoding ${quote(encoding)} is not known`);
    return charset.decode(bytes.subarray(mark.length / 2));
  };
  const draft = decode(markedEncoding);
  if (settings.isXml ?? (/\.(?:jsp|tag)x$/.test(file) || startsWithJspRoot(draft))) return readDocument(file, bytes);

  const encoding = markedEncoding ?? settings.encoding ?? declaredEncoding(directivesIn(file, draft));
  const text = decode(encoding);
  const directives = [...directivesIn(file, text)];
  requireOneEncoding(file, markedEncoding, settings.encoding, directives);
  const parse: Source['parse'] = (context, depth) => parseStandard(file, text, context, depth);
  return { isXml: false, hasJspRoot: false, encoding, directives, namespaces: [], parse };
}

function readDocument(file: string, bytes: Buffer): Source {
  const { text, fault } = decodeXml(bytes);
  if (fault) throw invalid({ file, line: text.slice(0, fault.offset).split('\n').length }, fault.message);
  const root = readXmlTree(file, text);
  return {
    isXml: true,
    hasJspRoot: hasJspRoot(root),
    encoding: 'UTF-8',
    directives: [...directivesOfDocument(root)],
    namespaces: namespacesOf(root),
    parse: (context, depth) => parseDocument(root, context, depth),
  };
}

function startsWithJspRoot(text: string): boolean {
  const start = text.search(/<[^!?]/);
  const [, prefix, attributes = ''] = /^<([\w.-]+):root\b([^>]*)/.exec(text.slice(Math.max(start, 0))) ?? [];
  return attributes.replace(/\s*=\s*["']/g, '=').includes(`xmlns:${prefix}=${JSP_URI}`);
}

function declaredEncoding(directives: Iterable<Directive>): string | undefined {
  let ofContent: string | undefined;
  for (const directive of directives) {
    if (directive.name !== 'page' && directive.name !== 'tag') continue;
    const named = attributeOf(directive, 'pageEncoding');
    if (named !== undefined) return named;
    ofContent ??= /charset=(.*)/s.exec(attributeOf(directive, 'contentType') ?? '')?.[1];
  }
  return ofContent;
}

/** The byte order mark, web.xml and the page itself must agree. */
function requireOneEncoding(
  file: string,
  marked: string | undefined,
  configured: string | undefined,
  directives: Directive[],
): void {
  const naming = directives.filter((directive) => attributeOf(directive, 'pageEncoding') !== undefined);
  if (naming[1]) throw invalid(naming[1].at, 'pageEncoding is given twice in this file');
  const names = [marked, configured, naming[0] && attributeOf(naming[0], 'pageEncoding')].flatMap((name) => name ?? []);
  if (new Set(names.map((name) => name.toUpperCase().replace(/^(UTF-16).*/, '$1'))).size <= 1) return;
  const message = `the byte order mark, <page-encoding> and pageEncoding name different encodings: ${names.join(', ')}`;
  throw invalid(naming[0]?.at ?? { file, line: 1 }, message);
}
