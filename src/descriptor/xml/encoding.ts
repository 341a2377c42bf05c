import { quote } from '../../core/printable.js';
import { findCharset, ISO_8859_1, UTF_8, type Charset } from '../../java/charsets.js';
import { XmlFault } from './fault.js';

/** The text is there even with a fault, so that the fault can be located. */
export interface Decoded {
  readonly text: string;
  readonly fault?: XmlFault;
}

/** What the first bytes give away: a byte order mark, which is skipped, or the spelling of `<?`. */
const SIGNATURES = [
  { hex: 'efbbbf', charset: 'UTF-8', skip: 3 },
  { hex: 'feff', charset: 'UTF-16BE', skip: 2 },
  { hex: 'fffe', charset: 'UTF-16LE', skip: 2 },
  { hex: '003c003f', charset: 'UTF-16BE', skip: 0 },
  { hex: '3c003f00', charset: 'UTF-16LE', skip: 0 },
];

const DECLARED_ENCODING = /^(<\?xml\s[^>]*?encoding\s*=\s*["'])([^"'>]*)["']/;
const DECLARATION_BYTES = 1024;
/** Names that leave the byte order to the first bytes. */
const EITHER_BYTE_ORDER = /^(?:UTF-16|ISO-10646-UCS-2)$/i;
/** Java's parser has its own, strict readers for these names; under any other it replaces a bad byte. */
const STRICT_NAMES = /^(?:UTF-8|(?:US-)?ASCII)$/i;

export function decodeXml(file: Buffer): Decoded {
  const start = file.toString('hex', 0, 4);
  const signature = SIGNATURES.find(({ hex }) => start.startsWith(hex));
  const bytes = file.subarray(signature?.skip ?? 0);
  const sensed = findCharset(signature?.charset ?? 'UTF-8') ?? UTF_8;
  const head = sensed.decode(bytes.subarray(0, DECLARATION_BYTES));
  const [, before = '', name] = DECLARED_ENCODING.exec(head) ?? [];
  if (name === undefined || (sensed !== UTF_8 && EITHER_BYTE_ORDER.test(name))) return decodeStrictly(bytes, sensed);

  const refuse = (message: string, fix: string): Decoded => ({
    text: head,
    fault: new XmlFault('XML_ENCODING', before.length, message, fix),
  });
  const declared = /^[A-Za-z][\w.-]*$/.test(name) ? findCharset(name) : undefined;
  if (!declared) return refuse(`the encoding ${quote(name)} is unknown`, 'Name the real encoding, such as UTF-8.');
  if (!declared.decode(bytes.subarray(0, DECLARATION_BYTES)).startsWith(before)) {
    return refuse(
      `the file declares the encoding ${quote(name)} but is saved as ${sensed.name}`,
      `Declare encoding="${sensed.name}", or save the file as ${declared.name}.`,
    );
  }
  return STRICT_NAMES.test(name) ? decodeStrictly(bytes, declared) : { text: declared.decode(bytes) };
}

function decodeStrictly(bytes: Buffer, charset: Charset): Decoded {
  const strict = charset.decodeStrictly(bytes);
  if (strict !== undefined) return { text: strict };
  const text = charset.decode(bytes);
  const offset = text.slice(0, text.indexOf('\uFFFD')).replaceAll('\r\n', '\n').length;
  const fix = `Save the file as ${charset.name}, or declare its real encoding, as in <?xml version="1.0" encoding="${ISO_8859_1.name}"?>.`;
  return { text, fault: new XmlFault('XML_ENCODING', offset, `the bytes here are not valid ${charset.name}`, fix) };
}
