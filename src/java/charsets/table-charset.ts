import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { decodeLatin1, REPLACEMENT, streamedCharset, type Charset, type StreamDecoder } from './charset.js';
import { LAYOUTS, SINGLE_BYTE, type Layout } from './layouts.js';

const LONGEST_CHARACTER = 4;
const MOST_REMEMBERED = 0x10000;

let library: typeof Iconv | undefined;

function iconv(): typeof Iconv {
  return (library ??= createRequire(import.meta.url)('iconv-lite') as typeof Iconv);
}

function matchAt(pattern: RegExp | undefined, bytes: string, offset: number): string | undefined {
  if (!pattern) return undefined;
  pattern.lastIndex = offset;
  return pattern.exec(bytes)?.[0];
}

function remembering(
  convert: (text: string) => string,
  known: Iterable<readonly [string, string]>,
): (text: string) => string {
  const results = new Map(known);
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      result = convert(text);
      if (results.size < MOST_REMEMBERED) results.set(text, result);
    }
    return result;
  };
}

function tableDecoder({ character, fault }: Layout, characterOf: (bytes: string) => string): StreamDecoder {
  let held = '';
  /** A fault within the last `unsure` bytes may be a character that is not all there yet. */
  function decode(bytes: string, unsure: number): string {
    let text = '';
    let offset = 0;
    while (offset < bytes.length) {
      const sequence = matchAt(character, bytes, offset) ?? '';
      const found = characterOf(sequence);
      if (found === REPLACEMENT && bytes.length - offset <= unsure) break;
      text += found;
      offset += found === REPLACEMENT ? (matchAt(fault, bytes, offset)?.length ?? 1) : sequence.length;
    }
    held = bytes.slice(offset);
    return text;
  }
  return { write: (bytes) => decode(held + decodeLatin1(bytes), LONGEST_CHARACTER - 1), end: () => decode(held, 0) };
}

/** A charset whose table is that of iconv-lite, which is loaded when the first character is looked up. */
export function tableCharset(name: string): Charset {
  const layout = LAYOUTS[name] ?? SINGLE_BYTE;
  const table = name.replace(/^x-/, '');
  const corrections = Object.entries(layout.corrections ?? {});

  const characterOf = remembering((bytes) => {
    const text = iconv().decode(Buffer.from(bytes, 'latin1'), table, { stripBOM: false });
    return /^.$/su.test(text) ? text : REPLACEMENT;
  }, corrections);

  const bytesOf = remembering(
    (character) => {
      const bytes = decodeLatin1(iconv().encode(character, table));
      const isRight = matchAt(layout.character, bytes, 0) === bytes && characterOf(bytes) === character;
      // iconv-lite writes U+FFFD as some byte that has no meaning.
      return isRight && (character !== REPLACEMENT || bytes.length > 1) ? bytes : '?';
    },
    [
      ...corrections.map(([bytes, character]) => [character, bytes] as const),
      ...Object.entries(layout.lookAlikes ?? {}),
    ],
  );

  const encode = (text: string): Buffer => Buffer.from(text.replace(/./gsu, bytesOf), 'latin1');
  return streamedCharset(name, () => tableDecoder(layout, characterOf), encode);
}
