import assert from 'node:assert/strict';
import fc from 'fast-check';
import { findCharset, UTF_8 } from '../../src/java/charsets.js';
import { Parameters } from '../../src/servlet/parameters.js';
import { quickOn, scrambled, unescaped, words } from './inputs.js';

const PIECES = words(
  '& & & = = = a a b __proto__ + % %4 %41 %26 %3d %2B %c3 %a9 %c3%a9 %ef%bb%bf %f0%9f%98%80 %81 %00 ;',
);
const forms = scrambled(PIECES, 16);
const charsets = words('UTF-8 ISO-8859-1 US-ASCII windows-1252 Shift_JIS EUC-JP GBK GB18030 Big5 UTF-16').map(
  findCharset,
);

function parse(text, charset = UTF_8, limit = -1, strict = false) {
  const parameters = new Parameters(limit, strict);
  parameters.parse(text, charset);
  return parameters;
}

function grouped(pairs) {
  const values = new Map();
  for (const [name, value] of pairs) values.set(name, [...(values.get(name) ?? []), value]);
  return values;
}

const pairsOf = ({ values }) => [...values].flatMap(([name, all]) => all.map((value) => [name, value]));

export default {
  'are read as a model reads them': fc.asyncProperty(forms, fc.integer({ min: 0, max: 8 }), async (text, limit) => {
    const written = (text.match(/[^&]+/g) ?? []).map((pair) => /^([^=]*)=?(.*)$/s.exec(pair).slice(1));
    const decoded = written.map((pair) => pair.map((half) => unescaped(half.replaceAll('+', ' '))));
    const kept = decoded.filter(([name, value]) => name && value !== undefined).slice(0, limit);
    const { values, failure } = parse(text, UTF_8, limit, true);
    assert.deepEqual(values, grouped(kept));
    assert.equal(failure !== undefined, kept.length < written.length);
  }),

  'never change their neighbours, in any charset': fc.asyncProperty(
    forms,
    forms,
    charsets,
    async (one, other, charset) => {
      const apart = [one, other].flatMap((text) => pairsOf(parse(text, charset)));
      assert.deepEqual(parse(`${one}&${other}`, charset).values, grouped(apart));
    },
  ),

  'are read quickly': quickOn(PIECES, 200_000, (text) => parse(text, UTF_8, 10_000)),
};
