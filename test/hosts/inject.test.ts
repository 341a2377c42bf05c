import test from 'ava';
import { start } from '../support/start.js';

const mistakes = [
  { rule: 'a bare path', request: '/x', message: /needs a url/ },
  { rule: 'nothing', request: undefined, message: /needs a url/ },
  { rule: 'an object as the body', request: { url: '/', body: { a: 1 } }, message: /string or a Buffer/ },
  { rule: 'a payload, which would be left unsent', request: { url: '/', payload: 'a=1' }, message: /not a payload/ },
];

for (const { rule, request, message } of mistakes) {
  test(`inject says what is wrong with ${rule}`, async (t) => {
    const { inject } = await start(t, []);
    await t.throwsAsync(inject(request), { name: 'UsageError', message });
  });
}

test('a method in lower case is refused, and the fix says why', async (t) => {
  const { inject } = await start(t, []);
  const { status, refusal } = await inject({ method: 'post', url: '/' });
  t.is(status, 400);
  t.regex(refusal.fix, /capitals/);
});
