import { execFileSync } from 'node:child_process';
import path from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import { expression, IMPORTS } from '../../pages/generated-expressions.js';
import { classPathOf } from '../../recorder/class-path.js';
import { JASPER } from '../../recordings/pages/builders.js';
import { PROJECT } from '../../support/folders.js';
import { start } from '../../support/start.js';
import { seed } from '../java/oracle.js';

const COUNT = 20_000;
const PER_PAGE = 250;
const HEAD =
  `<%@ page contentType="text/plain;charset=UTF-8" pageEncoding="UTF-8" session="false" import="${IMPORTS.join()}" %>` +
  '<%@ taglib prefix="c" uri="jakarta.tags.core" %>';

function distinctExpressions() {
  const all = new Set<string>();
  for (let round = 0; all.size < COUNT; round++) {
    for (const text of fc.sample(expression, { seed: seed * 1000 + round, numRuns: 5000 })) all.add(text);
  }
  return [...all].slice(0, COUNT);
}

async function askTomcat(expressions) {
  const options = ['-Duser.language=en', '-Duser.country=US', '-cp', (await classPathOf(JASPER)).join(path.delimiter)];
  const source = path.join(PROJECT, 'test/integration/pages/Expressions.java');
  const input = `${expressions.join('\n')}\n`;
  return execFileSync('java', [...options, source, ...IMPORTS], { input, encoding: 'utf8', maxBuffer: 2 ** 28 }).split(
    '\n',
  );
}

const line = (text) =>
  `<c:catch var="thrown">\${value = (${text}); value.getClass().simpleName += ':' += value}</c:catch>` +
  `\${empty thrown ? '' : 'throws ' += thrown['class'].simpleName}\n`;

async function askPages(t, expressions) {
  const names = Array.from({ length: COUNT / PER_PAGE }, (_, index) => `${index}.jsp`);
  const pageAt = (index) =>
    HEAD +
    expressions
      .slice(index * PER_PAGE, (index + 1) * PER_PAGE)
      .map(line)
      .join('');
  const app = await start(t, [], { files: Object.fromEntries(names.map((name, index) => [name, pageAt(index)])) });
  let text = '';
  for (const name of names) {
    const { status, body } = await app.inject({ url: `/${name}` });
    if (status !== 200) throw new Error(`${name} answers ${status}: ${app.logged.at(-1)?.message}`);
    text += body;
  }
  return text.split('\n');
}

test(`${COUNT} expressions give the value, the type or the exception that Tomcat gives`, async (t) => {
  const expressions = distinctExpressions();
  const expected = await askTomcat(expressions);
  const actual = await askPages(t, expressions);
  const differences = expressions
    .map((text, index) => ({ text, tomcat: expected[index], here: actual[index] }))
    .filter(({ tomcat, here }) => tomcat !== here)
    .sort((one, other) => one.text.length - other.text.length);
  const thrown = expected.filter((answer) => answer.startsWith('throws ')).length;
  t.log(`seed ${seed}: ${COUNT - thrown} values, ${thrown} exceptions, ${differences.length} differences`);
  t.true(thrown > COUNT / 20 && thrown < COUNT / 2);
  t.deepEqual(
    differences.slice(0, 40).map((each) => Object.values(each).join('   ')),
    [],
  );
});
