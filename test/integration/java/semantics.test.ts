import { isDeepStrictEqual } from 'node:util';
import test from 'ava';
import fc from 'fast-check';
import { javaAddress } from '../../../src/java/addresses.js';
import { CHARSET_ALIASES } from '../../../src/java/charsets/aliases.js';
import { UNCONVERTED_CHARSETS } from '../../../src/java/charsets/unconverted.js';
import { findCharset, isJavaCharset } from '../../../src/java/charsets.js';
import { parseProperties } from '../../../src/java/properties.js';
import { hashSetOrder, javaSplit } from '../../../src/java/strings.js';
import { parseHttpDate } from '../../../src/servlet/http-date.js';
import { askJava, seed } from './oracle.js';

const sample = <T>(arbitrary: fc.Arbitrary<T>) => fc.sample(arbitrary, { seed, numRuns: 3000 });
const textsOf = (pieces, maxLength) =>
  sample(fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join('')));

function properties(text) {
  try {
    const entries = [...parseProperties(text)].sort(([a], [b]) => (a < b ? -1 : 1));
    return entries.map(([name, { value }]) => `${name} is ${value}`);
  } catch {
    return ['refused'];
  }
}

const decode = (name, bytes) => [findCharset(name).decode(Buffer.from(bytes, 'latin1'))];
const encode = (name, text) => [findCharset(name).encode(text).toString('latin1')];
const pairs = (names, texts) => names.flatMap((name) => texts.map((text) => [name, text]));

const NAMES = Object.keys(CHARSET_ALIASES);
const UTF_16 = NAMES.filter((name) => name.startsWith('UTF-16'));
const SINGLE_BYTE = NAMES.filter((name) =>
  /^(IBM|ISO-8|KOI|TIS|US|windows-12|x-Mac|x-windows-874|x-IBM|x-iso)/.test(name),
);
const BYTES = Array.from({ length: 256 }, (_, byte) => String.fromCharCode(byte));

const DATE_FORMS = ['EEE, dd MMM yyyy HH:mm:ss zzz', 'EEEEEE, dd-MMM-yy HH:mm:ss zzz', 'EEE MMMM d HH:mm:ss yyyy'];
const oneOf = (words) => fc.constantFrom(...words.split('|'));
const bentDates = fc
  .tuple(
    oneOf(
      'Sun, 06 Nov 1994 08:49:37 Z|Sunday, 06-Nov-94 08:49:37 Z|sat, 1-june-30 23:59:60 Z|Sun Nov  6 08:49:37 1994',
    ),
    oneOf('GMT|gmt|UTC|UT|EST|pdt|CST|MDT|+0130|-2400|+01:30|GMT-1:30|GMT+24:00|GMT+0130|GMT+'),
    fc.nat(40),
    oneOf('| |\t|,|-|:|0|7|x'),
    fc.nat(1),
  )
  .map(([form, zone, at, piece, dropped]) => {
    const text = form.replace('Z', zone);
    return text.slice(0, at) + piece + text.slice(at + dropped);
  })
  // Java's calendar is the Julian one before 1582.
  .filter((text) => !(parseHttpDate(text) < Date.UTC(1583, 0)));

const cases = [
  {
    rule: 'HTTP dates are read alike',
    question: 'date',
    inputs: sample(bentDates).map((text) => [text, ...DATE_FORMS]),
    ours: (text) => [String(parseHttpDate(text) ?? 'refused')],
  },
  {
    rule: 'every alias names the same charset',
    question: 'charset',
    inputs: Object.entries(CHARSET_ALIASES).flatMap(([name, aliases]) =>
      [name, ...aliases.split(' ')].map((alias) => [alias]),
    ),
    ours: (alias) => [findCharset(alias).name],
  },
  {
    rule: 'ISO-2022-JP encodes alike',
    question: 'encode',
    inputs: pairs(['ISO-2022-JP'], textsOf('a\n\\¥‾日本あｱé丂', 6)),
    ours: encode,
  },
  {
    rule: 'ISO-2022-JP decodes alike',
    question: 'decode',
    inputs: pairs(
      ['ISO-2022-JP'],
      textsOf(['\x1b$BF|', '\x1b$@K\\', '\x1b(Ba', '\x1b(J\\~', '\x1b(I1', '\x0e12\x0f', '$"', '\xe9\xe9'], 5),
    ),
    ours: decode,
  },
  { rule: 'single bytes decode alike', question: 'decode', inputs: pairs(SINGLE_BYTE, BYTES), ours: decode },
  {
    rule: 'malformed UTF-8 is replaced alike',
    question: 'decode',
    inputs: pairs(['UTF-8'], textsOf('a\x80\x8f\x90\x9f\xa0\xbf\xc0\xc2\xe0\xed\xef\xf0\xf4\xf5\xff', 6)),
    ours: decode,
  },
  {
    rule: 'UTF-16 decodes alike',
    question: 'decode',
    inputs: pairs(UTF_16, textsOf(['\0', 'a', '\xfe\xff', '\xff\xfe', '\xd8\xd8', '\xdc\xdc'], 5)),
    ours: decode,
  },
  {
    rule: 'text encodes alike',
    question: 'encode',
    inputs: pairs(NAMES, ['', 'plain', 'é', '日本', '\ufffd', 'a\ud800b', '😀']),
    ours: encode,
  },
  {
    rule: 'properties are read alike',
    question: 'properties',
    inputs: textsOf([...Array.from('abn=: \t#!\n\n\r\\\\'), '\\u0041', '\\u'], 12).map((text) => [`${text}z`]),
    ours: properties,
  },
  {
    rule: 'a HashSet has the same order',
    question: 'hashSet',
    inputs: sample(fc.array(fc.stringMatching(/^[a-z-]{1,12}$/), { minLength: 1, maxLength: 40, size: 'max' })),
    ours: (...items) => hashSetOrder(items),
  },
  {
    rule: 'text is split alike',
    question: 'split',
    inputs: textsOf('a, ', 5).map((text) => [text]),
    ours: (text) => javaSplit(text, ','),
  },
  {
    rule: 'IPv6 addresses are spelled alike',
    question: 'address',
    inputs: [...sample(fc.ipV6()), '::ffff:1.2.3.4', '::ffff:102:304'].map((address) => [address]),
    ours: (address) => [javaAddress(address)],
  },
];

for (const { rule, question, inputs, ours } of cases) {
  test.serial(`against the JDK, ${rule}`, (t) => {
    const answers = askJava(inputs.map((input) => [question, ...input]));
    const differences = inputs
      .map((input, index) => ({ input, java: answers[index], ours: ours(...input) }))
      .filter((result) => !isDeepStrictEqual(result.java, result.ours));
    t.deepEqual(
      differences.slice(0, 20).map((difference) => JSON.stringify(difference)),
      [],
    );
  });
}

test.serial('against the JDK, the same names are those of charsets', (t) => {
  const unconverted = UNCONVERTED_CHARSETS.trim().split(/\s+/);
  const [names] = askJava([['charsetNames', '']]);
  t.deepEqual(
    [names.filter((name) => !isJavaCharset(name)), unconverted.filter((name) => !names.includes(name))],
    [[], []],
  );
});

const BYTE_PAIRS = BYTES.slice(0x80).flatMap((lead) => BYTES.map((trail) => lead + trail));
const CHARACTERS = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));

/** How many entries of iconv-lite's table are not those of JDK 17: private use, and the vendors' extensions. */
const TABLE_DIFFERENCES = {
  'EUC-JP': { decoded: 0, encoded: 0 },
  'EUC-KR': { decoded: 0, encoded: 0 },
  GB2312: { decoded: 0, encoded: 0 },
  Shift_JIS: { decoded: 0, encoded: 0 },
  GB18030: { decoded: 19, encoded: 37 },
  GBK: { decoded: 82, encoded: 163 },
  'windows-31j': { decoded: 187, encoded: 1880 },
  'x-windows-949': { decoded: 188, encoded: 188 },
  'x-windows-950': { decoded: 6217, encoded: 6223 },
  Big5: { decoded: 265, encoded: 327 },
  'Big5-HKSCS': { decoded: 140, encoded: 5040 },
};

for (const [name, known] of Object.entries(TABLE_DIFFERENCES)) {
  test.serial(`against the JDK, ${name} differs only by its table, over every byte pair and character`, (t) => {
    const sequences = [...BYTES, ...BYTE_PAIRS];
    const [texts, bytes] = askJava([
      ['decode', name, ...sequences],
      ['encode', name, ...CHARACTERS],
    ]);
    const decoded = sequences.filter((sequence, index) => decode(name, sequence)[0] !== texts[index]).length;
    const encoded = CHARACTERS.filter((character, index) => encode(name, character)[0] !== bytes[index]).length;
    t.deepEqual({ decoded, encoded }, known);
  });
}
