import { decodeLatin1, REPLACEMENT, streamedCharset, type Charset, type StreamDecoder } from './charset.js';

// The escape sequences that choose a character set.
const ASCII = '\x1b(B';
const ROMAN = '\x1b(J';
const KATAKANA = '\x1b(I';
const KANJI = '\x1b$B';
const OLD_KANJI = '\x1b$@';
const SETS = [ASCII, ROMAN, KATAKANA, KANJI, OLD_KANJI];
const [SHIFT_OUT, SHIFT_IN] = ['\x0e', '\x0f'];
/** Where the Roman set differs from ASCII. */
const ROMAN_BYTES = '\\~';
const ROMAN_CHARACTERS = '\xa5\u203e';
const WIDE_QUESTION_MARK = '!)';
const EUC_KATAKANA = 0x8e;

/** ISO-2022-JP has the tables of EUC-JP, without the high bit. */
export function iso2022Jp(eucJp: Charset): Charset {
  function setAndBytesOf(character: string): [set: string, bytes: string] {
    if (character < '\x80') return [ASCII, character];
    const roman = ROMAN_BYTES[ROMAN_CHARACTERS.indexOf(character)];
    if (roman) return [ROMAN, roman];
    const bytes = eucJp.encode(character);
    const low = decodeLatin1(bytes.map((byte) => byte & 0x7f));
    if (bytes[0] === EUC_KATAKANA) return [KATAKANA, low.slice(1)];
    return [KANJI, bytes.length === 2 ? low : WIDE_QUESTION_MARK];
  }

  function encode(text: string): Buffer {
    let [current, encoded] = [ASCII, ''];
    for (const character of text) {
      // Java replaces half a surrogate pair without changing the set.
      const [set, bytes] = /[\ud800-\udfff]/u.test(character)
        ? [current, WIDE_QUESTION_MARK]
        : setAndBytesOf(character);
      encoded += set === current ? bytes : set + bytes;
      current = set;
    }
    return Buffer.from(current === ASCII ? encoded : encoded + ASCII, 'latin1');
  }

  function characterOf(set: string, bytes: string): string {
    if (/[\x80-\xff]/.test(bytes)) return REPLACEMENT;
    if (set === ASCII) return bytes;
    if (set === ROMAN) return ROMAN_CHARACTERS[ROMAN_BYTES.indexOf(bytes)] ?? bytes;
    const high = Buffer.from(bytes, 'latin1').map((byte) => byte | 0x80);
    return eucJp.decodeStrictly(set === KATAKANA ? Uint8Array.of(EUC_KATAKANA, ...high) : high) ?? REPLACEMENT;
  }

  function decoder(): StreamDecoder {
    let [set, beforeShift, held] = [ASCII, ASCII, ''];

    /** Gives the text of one escape, shift or character. */
    function read(unit: string): string {
      if (unit === SHIFT_OUT) [beforeShift, set] = [set, KATAKANA];
      else if (unit === SHIFT_IN) set = beforeShift;
      else if (SETS.includes(unit)) set = unit === OLD_KANJI ? KANJI : unit;
      else return unit.startsWith('\x1b') ? REPLACEMENT : characterOf(set, unit);
      return '';
    }

    function lengthOfUnit(first: string): number {
      if (first === '\x1b') return ASCII.length;
      return set === KANJI && first < '\x80' && first !== SHIFT_OUT && first !== SHIFT_IN ? 2 : 1;
    }

    return {
      write(chunk) {
        const bytes = held + decodeLatin1(chunk);
        let [text, at] = ['', 0];
        for (let end; (end = at + lengthOfUnit(bytes.charAt(at))) <= bytes.length; at = end) {
          text += read(bytes.slice(at, end));
        }
        held = bytes.slice(at);
        return text;
      },
      end: () => (held ? REPLACEMENT : ''),
    };
  }

  return streamedCharset('ISO-2022-JP', decoder, encode);
}
