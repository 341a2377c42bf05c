import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describeRules as describeFilter } from '../../src/extensions/urlrewrite/outcomes.js';
import { readModRewriteRules } from '../../src/extensions/urlrewrite/mod-rewrite.js';
import { compileRule } from '../../src/extensions/urlrewrite/rule.js';
import { parseRewriteConfig } from '../../src/filters/tomcat/rewrite/config.js';
import { describeRules as describeValve } from '../../src/filters/tomcat/rewrite/outcomes.js';
import { assertQuick } from './inputs.js';

const joined = (pieces, separator = '') =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((all) => all.join(separator));
const words = joined([
  '/',
  'a',
  '(.*)',
  '(a|b)*',
  '^',
  '$',
  '$1',
  '%1',
  '${m:',
  '${lower:',
  '%{',
  'HTTP_HOST',
  '}',
  '|',
  '\\',
  '"',
  '!',
  '-',
  '?',
  '#',
]);
const flags = joined(['L', 'N', 'C', 'S=1', 'S=-2', 'R=301', 'F', 'NC', 'OR', 'QSA', 'E=a:$1', 'CO=a:b', '='], ',');
const lines = fc.tuple(fc.constantFrom('RewriteRule', 'RewriteRule', 'RewriteCond', 'RewriteMap'), words, words, flags);
const files = fc
  .array(lines, { maxLength: 6 })
  .map((all) => all.map(([name, a, b, c]) => `${name} ${a} ${b} [${c}]`).join('\n'));
const paths = joined(['/', 'a', 'b', '%', '?', '$1']).map((path) => `/${path}`);

/** Refusals are plain errors. These are slips. */
const isSlip = (message) => /is not a function|Cannot read prop|is not iterable|call stack/.test(message);

async function assertEnds({ policies: [{ outcomesFor }] }, path) {
  await assertQuick(() => assert.ok(outcomesFor(path).length > 0));
}

export default {
  'rewrite.config is refused by line, or its rules end': fc.asyncProperty(files, paths, async (text, path) => {
    const report = ({ message, line }) => assert.ok(line > 0 && !isSlip(message), message);
    const config = parseRewriteConfig(text, 'rewrite.config', { report, readMap: () => ({ lookUp: (key) => key }) });
    await assertEnds(describeValve(config, ''), path);
  }),

  "UrlRewriteFilter's rules are refused, or end": fc.asyncProperty(
    files,
    paths,
    fc.boolean(),
    async (text, path, isVersion5) => {
      const written = readModRewriteRules(
        text,
        (line) => ({ file: '.htaccess', line, column: 1 }),
        () => undefined,
        isVersion5,
      );
      const inbound = written.inbound.flatMap((rule) => {
        try {
          return compileRule(rule, isVersion5);
        } catch ({ message }) {
          assert.ok(!isSlip(message), message);
          return [];
        }
      });
      await assertEnds(describeFilter({ ...written, inbound, isVersion5 }, ''), path);
    },
  ),
};
