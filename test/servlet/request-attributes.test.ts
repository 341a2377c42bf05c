import test from 'ava';
import fc from 'fast-check';
import { RequestAttributes } from '../../src/servlet/request-attributes.js';

const change = fc.tuple(fc.constantFrom('a', 'b', 'c', '__proto__'), fc.constantFrom(null, undefined, 0, 'a', false));

test('attributes behave as a map, in its order, however many changes are noted first', (t) => {
  const property = fc.property(fc.array(change, { maxLength: 80, size: 'max' }), (changes) => {
    const [attributes, model] = [new RequestAttributes(), new Map()];
    for (const [name, value] of changes) {
      attributes.set(name, value);
      if (value == null) model.delete(name);
      else model.set(name, value);
      t.is(attributes.get('a'), model.get('a') ?? null);
    }
    t.deepEqual([...attributes.map], [...model]);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
