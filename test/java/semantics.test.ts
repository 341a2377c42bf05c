import test from 'ava';
import fc from 'fast-check';
import { javaAddress } from '../../src/java/addresses.js';
import { findCharset } from '../../src/java/charsets.js';
import { parseJavaBoolean, parseJavaInt, parseJavaLong } from '../../src/java/numbers.js';
import { parseProperties } from '../../src/java/properties.js';
import { hashSetOrder, javaHashCode, javaSplit, javaTrim } from '../../src/java/strings.js';

const bytes = (hex) => Buffer.from(hex, 'hex');
const decoded = (name, hex) => findCharset(name).decode(bytes(hex));
const encoded = (name, text) => findCharset(name).encode(text).toString('hex');

const cases: [string, () => unknown, unknown][] = [
  ['an int may have a sign and leading zeros', () => ['+07', '-2147483648'].map(parseJavaInt), [7, -(2 ** 31)]],
  ['a long goes beyond an int', () => parseJavaLong('2147483648'), 2 ** 31],
  ['only "true" is true', () => ['TRUE', 'yes', ' true'].map(parseJavaBoolean), [true, false, false]],
  ['trim strips controls but no wide space', () => javaTrim('\0\t a\xa0 \n'), 'a\xa0'],
  ['split drops empty items at the end alone', () => javaSplit(',a,,b,,', ','), ['', 'a', '', 'b']],
  ['split gives one item for empty text', () => [javaSplit('', ','), javaSplit(',', ',')], [[''], []]],
  ['a hash code wraps around', () => javaHashCode('polygenelubricants'), -(2 ** 31)],
  ['a HashSet orders by bucket', () => hashSetOrder(['GET', 'POST', 'HEAD', 'GET']), ['HEAD', 'POST', 'GET']],
  ['IPv6 is spelled in full', () => javaAddress('2001:DB8::1'), '2001:db8:0:0:0:0:0:1'],
  ['a zone is kept', () => javaAddress('fe80::1%2'), 'fe80:0:0:0:0:0:0:1%2'],
  ['a mapped address is IPv4', () => ['::ffff:10.0.0.1', '::ffff:a00:1'].map(javaAddress), ['10.0.0.1', '10.0.0.1']],
  [
    'aliases name charsets',
    () => ['Cp1252', 'EUC_JP'].map((name) => findCharset(name).name),
    ['windows-1252', 'EUC-JP'],
  ],
  ['names that only Node knows do not', () => ['hex', 'utf_8', '', '__proto__'].filter(findCharset), []],
  ['ISO-8859-1 is not windows-1252', () => [decoded('latin1', '80'), decoded('cp1252', '80')], ['\x80', '€']],
  ['GBK has no euro sign at 0x80', () => decoded('GBK', '80d6d081ff'), '\ufffd中\ufffd'],
  ['Shift_JIS has the wave dash', () => [decoded('SJIS', '8160'), encoded('SJIS', '\u301c')], ['\u301c', '8160']],
  ['an encoded surrogate is one fault', () => decoded('UTF-8', 'eda08041'), '\ufffdA'],
  ['UTF-8 keeps a byte order mark', () => decoded('UTF-8', 'efbbbf41'), '\ufeffA'],
  ['UTF-16 is big-endian unless marked', () => [decoded('UTF-16', '0041'), decoded('UTF-16', 'fffe4100')], ['A', 'A']],
  [
    'what a charset lacks is one ?',
    () => ['ASCII', 'l1', 'cp1252'].map((name) => encoded(name, '😀')),
    ['3f', '3f', '3f'],
  ],
  [
    'strict decoding gives nothing for a fault',
    () => ['UTF-8', 'ASCII', 'cp1252', 'l1'].map((name) => findCharset(name).decodeStrictly(bytes('81'))),
    [undefined, undefined, undefined, '\x81'],
  ],
  [
    'properties are continued and unescaped, and keep their line',
    () => Object.fromEntries(parseProperties('# no=1\na : b,\\\n   c\r\n\nx\\ y \\u0041\\t')),
    { a: { value: 'b,c', line: 2 }, 'x y': { value: 'A\t', line: 5 } },
  ],
];

for (const [rule, actual, expected] of cases) {
  test(`as in Java, ${rule}`, (t) => {
    t.deepEqual(actual(), expected);
  });
}

for (const text of ['', ' 1', '1.0', '0x10', '1e3', '-', '2147483648']) {
  test(`"${text}" is no int`, (t) => {
    t.throws(() => parseJavaInt(text), { message: /is not (a whole number|between)/ });
  });
}

test('a malformed \\u in properties is an error that names its line', (t) => {
  t.throws(() => parseProperties('\na=C:\\users'), { message: /line 2/ });
});

for (const name of ['UTF-8', 'UTF-16', 'UTF-16LE', 'Shift_JIS', 'GB18030']) {
  test(`${name} decodes alike wherever the bytes are cut`, (t) => {
    const charset = findCharset(name);
    const all = charset.encode('a日本😀é\ufeff');
    const alike = fc.property(fc.nat(all.length), fc.nat(all.length), (one, other) => {
      const [start, end] = [Math.min(one, other), Math.max(one, other)];
      const decoder = charset.decoder();
      const parts = [all.subarray(0, start), all.subarray(start, end), all.subarray(end)];
      t.is(parts.map((part) => decoder.write(part)).join('') + decoder.end(), charset.decode(all));
    });
    fc.assert(alike, { seed: 1 });
  });
}
