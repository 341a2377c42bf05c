import fs from 'node:fs';
import test from 'ava';
import { Dice } from './generated/dice.js';
import { expressionCase, statementCase } from './generated/language.js';
import { callableMembers, memberCase } from './generated/members.js';
import { compareWithJvm } from './generated/run-cases.js';
import { SCENARIOS } from './generated/scenarios.js';
import { seed } from './oracle.js';

// A zone with summer time.
process.env.TZ = 'Europe/Berlin';

const KINDS = {
  expressions: [8000, expressionCase],
  statements: [3000, statementCase],
  "calls of the library's members": [
    7000,
    (dice, index) => memberCase(dice, callableMembers[index % callableMembers.length]),
  ],
  'runs of calls': [2500, (dice, index) => SCENARIOS[index % SCENARIOS.length](dice)],
};

for (const [kind, [count, generate]] of Object.entries(KINDS)) {
  test.serial(`generated ${kind} give what they give on the JVM`, async (t) => {
    const dice = new Dice(seed);
    const { differences, compared, thrown } = await compareWithJvm(
      t,
      Array.from({ length: count }, (_, index) => generate(dice, index)),
    );
    t.log({ compared, thrown, differences: differences.length });
    if (process.env.DIFFERENCES)
      fs.appendFileSync(process.env.DIFFERENCES, differences.map((one) => `${JSON.stringify(one)}\n`).join(''));
    t.deepEqual(differences.slice(0, 10), []);
    t.true(compared >= count * 0.9, 'too many cases were refused as they ran');
    t.true(thrown < count * 0.4, 'too many cases only threw');
  });
}
