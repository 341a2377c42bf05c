import test from 'ava';
import fc from 'fast-check';
import { parity } from '../../../src/testing.js';
import { APPLICATIONS } from '../../parity/applications.js';
import { layOut } from '../../support/start.js';
import { mutantsOf } from './mutations.js';

const SEED = 20_240;
const CHANGES = Number(process.env.PARITY_CHANGES ?? 200);

const mutants = Object.entries(APPLICATIONS).flatMap(([name, application]) => {
  const { webXml, files = {} } = application;
  const texts = { 'WEB-INF/web.xml': webXml.join('\n'), ...files };
  return Object.entries(texts)
    .filter(([file]) => file.endsWith('.xml') && !file.startsWith('conf/'))
    .flatMap(([file, original]) =>
      mutantsOf(original).map(({ change, text }) => {
        const changed =
          file === 'WEB-INF/web.xml' ? { webXml: [text], files } : { webXml, files: { ...files, [file]: text } };
        return { title: `${name}, ${file}, ${change}`, application, changed };
      }),
    );
});

const optionsFor = (t, { webXml, files, contextPath, target }) => {
  const { webapp, conf } = layOut(t, webXml, files);
  return { ...target?.options, conf, contextPath, against: webapp };
};

test('an application does not differ from a copy of itself', async (t) => {
  for (const [name, application] of Object.entries(APPLICATIONS)) {
    const copy = layOut(t, application.webXml, application.files);
    t.deepEqual((await parity(copy.webapp, optionsFor(t, application))).differences, [], name);
  }
});

test('parity notices 95% of single changes to the applications', async (t) => {
  const [shuffled] = fc.sample(fc.shuffledSubarray(mutants, { minLength: mutants.length }), { seed: SEED, numRuns: 1 });
  const missed = [];
  let tried = 0;
  for (const { title, application, changed } of shuffled) {
    if (tried === CHANGES) break;
    const { differences } = await parity(layOut(t, changed.webXml, changed.files).webapp, optionsFor(t, application));
    // A refusal to start is too easy to count.
    if (differences[0]?.kind === 'start') continue;
    tried++;
    if (differences.length === 0) missed.push(title);
  }
  t.log(`${tried - missed.length} of ${tried} noticed, drawn from ${mutants.length}`);
  for (const title of missed) t.log(`missed: ${title}`);
  t.true(tried >= 200);
  t.true(missed.length <= tried * 0.05);
});
