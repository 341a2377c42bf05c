import test from 'ava';
import { load, problemsOf, RESULTS, translatePrograms } from './translated.js';

const translation = translatePrograms();

test('the sample programs are translated whole', (t) => {
  t.deepEqual(problemsOf(translation), []);
});

for (const [name, result] of Object.entries(RESULTS)) {
  test(`${name} gives what a JVM gives`, async (t) => {
    t.is((await load(t, translation, name)).run(), result);
  });
}
