import test from 'ava';
import { matchesTemplate, templateOf } from '../../src/parity/content/varying.js';

const cases = [
  ['a counter', 'Visits: 9.', 'Visits: 10.', 'Visits: 12345.', ['Visits: undefined.', 'Guests: 11.']],
  ['a number between tags', '<b>9</b>', '<b>10</b>', '<b>7</b>', ['<b>NaN</b>', '<b></b>', '<i>9</i>']],
  [
    "Java's date",
    '<p>Now: Fri Dec 25 09:59:58 UTC 2026</p>',
    '<p>Now: Fri Dec 25 09:59:59 UTC 2026</p>',
    '<p>Now: Mon Jan 04 11:00:00 UTC 2027</p>',
    ['<p>Now: null</p>', '<p>Then: Fri Dec 25 09:59:58 UTC 2026</p>'],
  ],
  ['an ISO time', '"2026-12-25T09:59:58.1Z"', '"2026-12-25T09:59:59.25Z"', '"2027-01-04T11:00:00Z"', ['""']],
  ['an id in a link', 'href="/orders/a+b/1x"', 'href="/orders/c/d+2y"', 'href="/orders/zzz"', ['href="/order/zzz"']],
  [
    'a list that grows',
    '<ul><li>a</li></ul>end',
    '<ul><li>a</li><li>b</li></ul>end',
    '<ul><li>a</li></ul>end',
    ['<ul><li>a</li></ul>'],
  ],
  [
    'a sentence',
    '<p>One fine day</p>ok',
    '<p>Two dull weeks</p>ok',
    '<p>Anything at all, really</p>ok',
    ['<p>One</p>no'],
  ],
] as const;

for (const [name, first, second, faithful, faulty] of cases) {
  test(`${name} may vary, and what is around it may not`, (t) => {
    const template = templateOf(first, [second]);
    for (const text of [first, second, faithful]) t.true(matchesTemplate(template, text), text);
    for (const text of faulty) t.false(matchesTemplate(template, text), text);
  });
}

test('a template matches each text that it was made from', (t) => {
  let seed = 17;
  const pick = (items) => items[(seed = (seed * 48271) % 2147483647) % items.length];
  const pieces = ['a', 'id=7', '12', ' ', '\n', '<b>', '10:20', 'Dec ', '"', 'x/y', '-3.5', ','];
  const text = () => Array.from({ length: pick([0, 1, 3, 8]) }, () => pick(pieces)).join('');
  for (let round = 0; round < 2000; round++) {
    const [head, tail] = [text(), text()];
    const [first, ...others] = [text(), text(), text()].slice(pick([0, 1])).map((middle) => head + middle + tail);
    const template = templateOf(first, others);
    if (![first, ...others].every((each) => matchesTemplate(template, each)))
      t.fail(JSON.stringify([first, others, template]));
  }
  t.pass();
});
