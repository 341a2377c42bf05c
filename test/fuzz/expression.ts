import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ExpressionError, parseAccessExpression } from '../../src/extensions/spring/security/access/expression.js';
import { grants } from '../../src/extensions/spring/security/access/grants.js';
import { edited, edits, quickOn, words } from './inputs.js';

const PIECES = words(
  `( ) ' " '' , ! not and or && || == # . T( @ ? permitAll hasRole( 'A' constructor __proto__ #id`,
  ' ',
);

const SUBJECT = {
  authentication: () => ({ name: "o'hara", authorities: ['ROLE_A', 'read'] }),
  address: () => '192.0.2.7',
  method: () => 'GET',
  header: (name) => (name === 'X' ? 'key' : null),
  fail: () => false,
  variable: () => "o'hara",
};
const TRUE = [
  'permitAll',
  'TRUE',
  'isAuthenticated()',
  "hasRole('A')",
  'hasAnyRole("B", "ROLE_A")',
  "hasAuthority('read')",
  "hasIpAddress('192.0.2.0/24')",
  '#id == authentication.name',
  "#id eq 'o''hara'",
  "request.method != 'PUT'",
  "request.getHeader('X').startsWith('k')",
  "request.getHeader('Y') == null",
];
const FALSE = [
  'denyAll()',
  'false',
  'anonymous',
  "hasRole('read')",
  "hasAuthority('A')",
  "hasRole('A'') or permitAll or (''')",
  "hasIpAddress('::/0')",
  "hasIpAddress('192.0.2.8')",
  "request.method == 'get'",
];

/** Each knows its value, and how tightly it binds: `or` 0, `and` 1, a comparison 2, the rest 3. */
const atoms = fc
  .constantFrom(...TRUE, ...FALSE)
  .map((text) => ({ text, value: TRUE.includes(text), binds: / ([=!]=|eq) /.test(text) ? 2 : 3 }));
const within = (level, { text, binds }) => (binds < level ? `(${text})` : text);
const binary = (part, spellings, binds, combine) =>
  fc.tuple(part, fc.constantFrom(...spellings), part).map(([left, operator, right]) => ({
    text: within(binds, left) + operator + within(binds, right),
    value: combine(left.value, right.value),
    binds,
  }));
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 4, depthSize: 'max' },
    atoms,
    binary(tie('expression'), [' or ', '||', '\nOR\t'], 0, (left, right) => left || right),
    binary(tie('expression'), [' and ', '&&', ' AND '], 1, (left, right) => left && right),
    fc
      .tuple(fc.constantFrom('!', 'not ', 'NOT '), tie('expression'))
      .map(([operator, inner]) => ({ text: operator + within(3, inner), value: !inner.value, binds: 3 })),
  ),
}));

function parse(text) {
  try {
    return parseAccessExpression(text, ['id']);
  } catch (thrown) {
    if (thrown instanceof ExpressionError) return undefined;
    throw thrown;
  }
}

export default {
  'grants what its terms and operators say': fc.asyncProperty(expression, async ({ text, value }) => {
    assert.equal(grants(parseAccessExpression(text, ['id']), SUBJECT), value);
  }),

  'is refused with a reason, or read to its very end': fc.asyncProperty(
    expression,
    edits(PIECES),
    async ({ text }, changes) => {
      const damaged = edited(text, changes);
      const access = parse(damaged);
      if (!access) return;
      assert.equal(grants(parse(`!(${damaged})`), SUBJECT), !grants(access, SUBJECT));
      assert.equal(grants(parse(`${damaged} or permitAll`), SUBJECT), true);
    },
  ),

  'is read quickly': quickOn(PIECES, 9900, parse),
};
