// Reads an application and plans it, with the extensions and the migration that its options ask for.
import { Catalogue } from '../container/plan/catalogue.js';
import { type Plan, withUnknownClasses } from '../container/plan/plan.js';
import { Planner, type PlanInput } from '../container/plan/planner.js';
import { isError, type Finding } from '../core/finding.js';
import { checkOptions } from '../core/option-check.js';
import type { Options } from '../core/options.js';
import { tomcatVersion, type TomcatVersion } from '../core/tomcat-version.js';
import { readDeployment } from '../descriptor/read-deployment.js';
import { assertNoBridgeOptions, usesBridge } from '../migration/options.js';
import { BUILT_IN_EXTENSIONS } from './built-in-extensions.js';

/** The caller disposes of the plan's deployment. */
export async function planApplication(app: string, given: Options): Promise<Plan> {
  checkOptions(app, given);
  const options = usesBridge(given)
    ? await (await import('../migration/bridge/plan-bridge.js')).withManagedVersion(given)
    : given;
  const tomcat = tomcatVersion(options.tomcat);
  const catalogue = await catalogueFor(options);
  const findings: Finding[] = [];
  const deployment = await readDeployment(app, options, tomcat, (finding) => findings.push(finding));
  try {
    const input = { deployment, options, tomcat, catalogue, findings };
    const plan = await planDeployment(input);
    // A file that could not be read has no names to match.
    if (!plan.findings.some(isError)) plan.assertReplacementsUsed();
    const replan: Plan['replan'] = (descriptor, bind) =>
      planDeployment({
        ...input,
        deployment: { ...deployment, descriptor },
        options: { ...options, bind: { ...options.bind, ...bind } },
      });
    return { ...plan, replan };
  } catch (thrown) {
    await deployment.dispose();
    throw thrown;
  }
}

/** For a host, which runs the user's code in any case. */
export function planToRun(app: string, options: Options): Promise<Plan> {
  checkOptions(app, options);
  return planApplication(app, { ...options, evaluate: true });
}

/** What another Tomcat would find in the classes and parameters of the same deployment. */
export async function findingsUnder(tomcat: TomcatVersion, plan: Plan): Promise<readonly Finding[]> {
  return (await planDeployment({ ...plan, tomcat, findings: [] })).findings;
}

async function catalogueFor({ extensions = [] }: Options): Promise<Catalogue> {
  const builtIn = new Catalogue(BUILT_IN_EXTENSIONS);
  if (extensions.length === 0) return builtIn;
  return (await import('./user-extensions.js')).withUserExtensions(builtIn, extensions);
}

async function planDeployment(input: PlanInput): Promise<Plan> {
  if (usesBridge(input.options)) return (await import('../migration/bridge/plan-bridge.js')).planWithBridge(input);
  assertNoBridgeOptions(input.options);
  const { fallback } = input.options;
  if (fallback === undefined) return withUnknownClasses(await new Planner(input).plan());
  const { planWithFallback } = await import('../migration/fallback/plan-fallback.js');
  return withUnknownClasses(await planWithFallback(input, fallback));
}
