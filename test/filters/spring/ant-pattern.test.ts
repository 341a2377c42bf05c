import test from 'ava';
import fc from 'fast-check';
import { springAntPattern } from '../../../src/extensions/spring/ant-pattern.js';
import { springVersion } from '../../../src/extensions/spring/version.js';

const path = fc
  .array(fc.constantFrom('/', '/', 'api', 'v1', '.', 'x'), { maxLength: 7 })
  .map((parts) => parts.join(''));

for (const source of ['/**', '/api/**', '/api/v1/**']) {
  test(`the shortcut for ${source} agrees with matching by segments`, (t) => {
    const { matches, match } = springAntPattern(source, springVersion());
    const agrees = (text) => t.is(matches(text), match(text) !== undefined, text);
    const property = fc.property(path, fc.constantFrom('', '/api', '/api/v1'), (rest, start) => agrees(start + rest));
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
}
