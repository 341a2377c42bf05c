import test from 'ava';
import { BASE_FILES, factsOf, PRECEDENCE_CASES } from './precedence-cases.js';
import { read } from './read.js';

for (const { rule, files, app = 'webapps/shop', contextPath = '/shop', facts, problems = [] } of PRECEDENCE_CASES) {
  test(rule, async (t) => {
    const deployment = await read(t, { ...BASE_FILES, ...files }, { app, contextPath });
    t.like(factsOf(deployment), { starts: true, ...facts });
    t.deepEqual(deployment.problems, problems);
  });
}
