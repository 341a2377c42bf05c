import test from 'ava';
import { compileSearch } from '../../src/java/regex/search.js';

const { raw } = String;

test('groups are numbered and named, and one that took no part is null', (t) => {
  const match = compileSearch(raw`/(?<kind>\w+)/(\d+)(\.html)?`).find('/shop/item/42');
  t.deepEqual(
    [0, 1, 2, 3].map((group) => match.group(group)),
    ['/item/42', 'item', '42', null],
  );
});

test('a group keeps what an earlier turn captured, unlike in JavaScript', (t) => {
  t.is(compileSearch('(?:(a)|b)+').matchWhole('ab').group(1), 'a');
});

test('a replacement fills in groups', (t) => {
  const pattern = compileSearch(raw`(?<first>\w)(\w)`);
  t.is(pattern.replace('ab cd', '$2${first}\\$$10'), 'ba$a0 dc$c0');
  t.is(pattern.replace('ab cd', '-', 1), '- cd');
  t.throws(() => pattern.replace('ab', '$3'), { message: 'No group 3' });
});

test('splitting drops empty items at the end, unless a limit is given', (t) => {
  const comma = compileSearch(' *,');
  t.deepEqual(
    [0, 2, -1].map((limit) => comma.split(',a ,,', limit)),
    [
      ['', 'a'],
      ['', 'a ,,'],
      ['', 'a', '', ''],
    ],
  );
});

for (const source of ['(a|a)*b', '(a*)*b', '(a+)+b', '(?=(a+)+b)', '.*a.*a.*a.*b', 'a+b', '(|a)+b']) {
  test(`a search for ${source} in a long text ends`, (t) => {
    t.is(compileSearch(source).find('a'.repeat(50_000)), undefined);
  });
}

test('a match is still found once visits are remembered', (t) => {
  t.is(
    compileSearch('(?:(a+)+b|((?=a)a|c)+)d')
      .find(`${'a'.repeat(5000)}cd`)
      .group(2),
    'c',
  );
});

test('a search that a back reference makes exponential is an error, not a mismatch', (t) => {
  t.throws(() => compileSearch(raw`(a+)+\1b`).find('a'.repeat(60)), { message: /takes too long/ });
});
