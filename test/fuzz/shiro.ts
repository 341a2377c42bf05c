import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parseChain, parseIni } from '../../src/extensions/shiro/ini.js';
import { implies, parsePermission } from '../../src/extensions/shiro/permissions.js';
import { Fault } from '../../src/extensions/shiro/settings.js';
import { assertQuick } from './inputs.js';

const joined = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 24 }).map((all) => all.join(''));
const files = joined(
  '[urls]',
  '\n',
  '\r\n',
  '/a',
  ' = ',
  ':',
  ' ',
  'roles',
  '[',
  ']',
  ',',
  '"',
  '\\',
  '#',
  ' '.repeat(3000),
  '"'.repeat(3000),
);
const permissions = fc
  .array(fc.constantFrom('a', 'b', 'a,b', '*'), { minLength: 1, maxLength: 3 })
  .map((parts) => parsePermission(parts.join(':')));

export default {
  'shiro.ini is read, or refused by line': fc.asyncProperty(files, (text) =>
    assertQuick(() => {
      try {
        for (const entries of parseIni(text, { file: 'shiro.ini', line: 1, column: 1 }).values())
          entries.forEach(parseChain);
      } catch (thrown) {
        assert.ok(thrown instanceof Fault && thrown.finding.line > 0, thrown);
      }
    }),
  ),

  'a permission implies itself, and all that those imply which it implies': fc.property(
    permissions,
    permissions,
    permissions,
    (a, b, c) => {
      assert.ok(implies(a, a) && (!implies(a, b) || !implies(b, c) || implies(a, c)));
    },
  ),
};
