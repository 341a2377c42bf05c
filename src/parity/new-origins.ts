import { FOREIGN_ORIGIN } from './generate/template.js';
import { policiesOf, type Layout } from './generate/layout.js';
import type { Interpreted } from './compare/describe.js';
import type { Outcome, Outcomes } from './sides/side.js';
import type { Suite } from './suite.js';
import type { Probe, Scenario } from './scenario.js';

const inference = `the recording lacks this origin, so the reference's answer is the one that it gave ${FOREIGN_ORIGIN}`;

function asForeign(probe: Probe): Probe {
  return probe.headers?.origin === undefined
    ? probe
    : { ...probe, headers: { ...probe.headers, origin: FOREIGN_ORIGIN } };
}

/**
 * Every listed origin is tried, so one that a recording lacks was not listed then, and would have been answered as any
 * other stranger was. Without this, an origin could be added and the recording still pass.
 */
export function* inferNewOrigins(
  suite: Suite,
  recorded: Outcomes<Interpreted>,
  { parts }: Layout,
): Iterable<[Scenario, Outcome<Interpreted>]> {
  const added = new Set(policiesOf(parts, 'cors').flatMap(({ origins }) => origins.value));
  for (const { probes } of recorded.keys()) for (const { headers } of probes) added.delete(headers?.origin ?? '');
  for (const scenario of suite.scenarios) {
    if (!added.has(scenario.probes.at(-1)?.headers?.origin ?? '')) continue;
    const twin = suite.find({ ...scenario, probes: scenario.probes.map(asForeign) });
    const answers = (twin && recorded.get(twin)?.answers) ?? [];
    const last = answers[scenario.probes.length - 1];
    if (!last || last.answer.headers['access-control-allow-origin']) continue;
    yield [scenario, { answers: answers.with(-1, { ...last, inference }) }];
  }
}
