import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parseRoleHierarchy } from '../../src/extensions/spring/security/access/role-hierarchy.js';
import { decodeFields, encodeFields } from '../../src/extensions/spring/security/steps/remember-me.js';
import { PREFIXED_FORMATS } from '../../src/extensions/spring/security/users/hash-formats.js';
import { decodeOldBase64 } from '../../src/extensions/spring/security/users/old-base64.js';
import { signedTokens } from '../../src/extensions/spring/security/users/remember-me-tokens.js';
import { compileExtendedPattern } from '../../src/filters/tomcat/access-log/extended-pattern.js';
import { compileJsonPattern } from '../../src/filters/tomcat/access-log/json-pattern.js';
import { edited, edits, quickOn, words } from './inputs.js';

const PIECES = words('A B > : % %41 + = $ { } {SSHA} 0 f ( ) cs x-H %h %{a}i', ' ', '\n');
const ANN = { username: 'ann', password: 'stored', authorities: [] };
const tokens = signedTokens({ loadUserByUsername: (name) => (name === 'ann' ? ANN : null) }, 'key', { assumed: 'MD5' });

function hierarchyOf(text, byLine) {
  try {
    return parseRoleHierarchy(text, byLine);
  } catch (thrown) {
    assert.match(thrown.message, /^the role hierarchy/);
    return undefined;
  }
}

export default {
  'a remember-me cookie gives its fields back': fc.asyncProperty(
    fc.array(fc.string({ unit: 'grapheme', maxLength: 20 }), { minLength: 1, maxLength: 4 }),
    async (fields) => assert.deepEqual(decodeFields(encodeFields(fields, true), true), fields),
  ),
  'a changed signature or name logs nobody in': fc.asyncProperty(
    edits(PIECES),
    fc.constantFrom(0, 2),
    async (changes, index) => {
      const fields = await tokens.issue('ann', 60);
      const changed = edited(fields[index], changes);
      assert.equal(
        await tokens.redeem(fields.with(index, changed), 60, null),
        changed === fields[index] ? ANN : undefined,
      );
    },
  ),
  'the old Base64 reads what Node writes': fc.asyncProperty(fc.uint8Array(), async (bytes) =>
    assert.deepEqual(decodeOldBase64(Buffer.from(bytes).toString('base64')), Buffer.from(bytes)),
  ),
  'a hierarchy is refused, or is transitive': fc.asyncProperty(
    fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { maxLength: 6 }),
    fc.boolean(),
    async (pairs, byLine) => {
      const hierarchy = hierarchyOf(pairs.map(([higher, lower]) => `R${higher} > R${lower}`).join('\n'), byLine);
      for (const [higher, lower] of hierarchy ? pairs : []) {
        for (const role of [`R${higher}`, ...(hierarchy.get(`R${higher}`) ?? [])])
          assert.ok(hierarchy.get(`R${lower}`).includes(role));
      }
    },
  ),
  'each is read quickly': quickOn(PIECES, 4000, (text) => {
    for (const byLine of [true, false]) hierarchyOf(text, byLine);
    for (const format of PREFIXED_FORMATS.values()) format.read(text);
    decodeFields(text, false);
    decodeOldBase64(text);
    compileExtendedPattern(text);
    compileJsonPattern(text.replaceAll('t', ''));
  }),
};
