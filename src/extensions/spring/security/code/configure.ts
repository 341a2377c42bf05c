import { isError, type Finding } from '../../../../core/finding.js';
import type { Position } from '../../../../core/position.js';
import { messageOf } from '../../../../core/printable.js';
import type { CompositeFilter } from '../../../../filters/composite.js';
import type { DescriptionSetup } from '../../../../filters/described-filter.js';
import { USUAL_DIALECT } from '../access/expression.js';
import { ANY_REQUEST } from '../matchers.js';
import type { ChainModel } from '../model.js';
import { configuredChains } from '../proxy.js';
import { securityVersionInCode } from '../version.js';
import { invalid, unsupported } from '../xml/reading.js';
import { Unsupported } from './arguments.js';
import { buildHttp } from './build.js';
import { placeInModule } from './caller.js';
import { Draft, type Surroundings } from './draft.js';
import { HttpSecurity, type ChainConfiguration } from './http-security.js';
import { WebSecurity, type WebDraft } from './web-security.js';

const VERSION_FIX = 'If the configuration means the same in Spring Security 5.8, say so with --spring-security 5.8.';
const MISSING_METHOD = /\.(\w+) is not a function/;
const UNSUPPORTED_FIX = 'Remove it, or port it as a filter of your own. The manual lists what is implemented.';

function findingOf(thrown: unknown, otherwise: Position): Finding {
  const at = (thrown instanceof Error ? placeInModule(thrown) : undefined) ?? otherwise;
  const missing = thrown instanceof TypeError ? MISSING_METHOD.exec(thrown.message)?.[1] : undefined;
  if (missing) return unsupported(at, `${missing}() here`, UNSUPPORTED_FIX);
  if (thrown instanceof Unsupported) return unsupported(at, thrown.message, UNSUPPORTED_FIX);
  return invalid(at, messageOf(thrown), 'Correct this call.');
}

/** A chain with several matchers counts as one chain for each, so that the tools can tell their paths. */
async function chainsOf(
  configure: ChainConfiguration,
  at: Position,
  surroundings: Surroundings,
): Promise<ChainModel[]> {
  const draft = new Draft(surroundings, at);
  await configure(new HttpSecurity(draft));
  const http = buildHttp(draft);
  return (draft.matchers.length > 0 ? draft.matchers : [ANY_REQUEST]).map((matcher) => ({
    at: draft.at,
    matcher,
    http,
  }));
}

/** Runs the functions that were given to `securityFilterChain`, at the place `written`. */
export async function configureInCode(
  configurations: readonly ChainConfiguration[],
  customizers: readonly ((web: WebSecurity) => unknown)[],
  setup: DescriptionSetup,
  written: Position | undefined,
): Promise<CompositeFilter | undefined> {
  const at = written ?? setup.declaration.at;
  const version = securityVersionInCode(setup);
  const { spring, generation } = version;
  if (!generation?.hasLambdaConfiguration) {
    const what = `a chain in code for Spring Security ${version.release}, which is used because ${version.why}`;
    setup.report(unsupported(at, what, VERSION_FIX));
    return undefined;
  }
  let hasErrors = false;
  function report(finding: Finding): void {
    hasErrors ||= isError(finding);
    setup.report(finding);
  }
  async function attempt(work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (thrown) {
      report(findingOf(thrown, at));
    }
  }
  const surroundings = { ...setup, spring, generation, report, here: () => placeInModule() ?? at };
  const web: WebDraft = { ignored: [], firewall: {} };
  for (const customizer of customizers) await attempt(() => customizer(new WebSecurity(web, surroundings)));
  const chains: ChainModel[] = [];
  for (const configure of configurations) {
    await attempt(async () => chains.push(...(await chainsOf(configure, at, surroundings))));
  }
  if (generation.refusesUnreachableChains && chains.slice(0, -1).some(({ matcher }) => matcher === ANY_REQUEST)) {
    report(invalid(at, 'a chain for every request comes before another', 'Give it a securityMatcher, or put it last.'));
  }
  if (hasErrors) return undefined;
  return configuredChains({
    at,
    generation,
    firewall: web.firewall,
    dialect: USUAL_DIALECT,
    rejectionStatus: generation.rejectionStatus,
    isReportOnly: setup.options.reportOnly ?? false,
    hasMvcCors: false,
    chains: [...web.ignored, ...chains],
  });
}
