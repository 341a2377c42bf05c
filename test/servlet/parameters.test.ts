import test from 'ava';
import fc from 'fast-check';
import { UTF_8 } from '../../src/java/charsets.js';
import { Parameters } from '../../src/servlet/parameters.js';

const SEEDED = { seed: 20_240_102, numRuns: 500 };
const text = (minLength) =>
  fc.oneof(fc.string({ unit: 'grapheme', minLength }), fc.constantFrom('__proto__', '&', '=', '+'));
const pairs = fc.array(fc.tuple(text(1), text(0)));

function parse(encoded, limit = -1) {
  const parameters = new Parameters(limit);
  parameters.parse(encoded, UTF_8);
  return parameters;
}

test('whatever a browser encodes is read back', (t) => {
  fc.assert(
    fc.property(pairs, (sent) => {
      const form = new URLSearchParams(sent);
      const { values, failure } = parse(form.toString());
      return t.is(failure, undefined) && t.deepEqual(values, new Map(sent.map(([name]) => [name, form.getAll(name)])));
    }),
    SEEDED,
  );
});

test('a malformed pair is dropped alone, and remembered', (t) => {
  const faults = { '=x': 'NO_NAME', 'a=%': 'URL_DECODING', '%g0=1': 'URL_DECODING' };
  fc.assert(
    fc.property(pairs, pairs, fc.constantFrom(...Object.keys(faults)), (before, after, fault) => {
      const [head, tail] = [before, after].map((it) => new URLSearchParams(it).toString());
      const { values, failure } = parse(`${head}&${fault}&${tail}`);
      return t.is(failure, faults[fault]) && t.deepEqual(values, parse(`${head}&${tail}`).values);
    }),
    SEEDED,
  );
});

test('no more than the limit are kept', (t) => {
  t.like(parse('a&a&b', 3), { count: 3, failure: undefined });
  t.like(parse('a&a&b&c', 3), { count: 3, failure: 'TOO_MANY_PARAMETERS' });
});
