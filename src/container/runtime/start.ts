import { StartError } from '../../core/errors.js';
import { formatPosition } from '../../core/position.js';
import { logToStandardError, type Log } from '../../core/log.js';
import { classFolders } from '../../descriptor/ports/port-files.js';
import { registerApplication } from '../../java/library/host.js';
import { openStore } from '../../store/open-store.js';
import { Assembly } from './assembly.js';
import { describeClass } from '../classes/missing-classes.js';
import { holdModuleRedirects } from '../classes/module-redirects.js';
import type { Container } from './container.js';
import type { Hosting } from './hosting.js';
import { LifeCycle } from './life-cycle.js';
import type { RunningEndpoints } from '../plan/extension.js';
import { startErrors, type Plan } from '../plan/plan.js';
import { describeReportOnly } from './report-only.js';

export interface Engine {
  readonly plan: Plan;
  readonly container: Container;
  readonly endpoints: RunningEndpoints | undefined;
  readonly log: Log;
  close(this: void): Promise<void>;
}

/** Takes the plan over: closing the engine, or failing to start, disposes of its deployment. */
export async function startEngine(plan: Plan, hosting: Hosting = {}): Promise<Engine> {
  const log = plan.options.log ?? logToStandardError;
  const lifeCycle = new LifeCycle(log);
  lifeCycle.onDestroy(() => plan.deployment.dispose());
  lifeCycle.onDestroy(holdModuleRedirects());
  try {
    const warnings = plan.findings.filter(({ severity }) => severity === 'warning');
    const errors = startErrors(plan, hosting.needs ?? (() => !hosting.standIns));
    if (errors.length > 0) throw new StartError([...errors, ...warnings]);
    for (const warning of warnings) {
      const { code, message, fix } = warning;
      log({
        level: 'warning',
        message: `${code}: ${formatPosition(warning)}: ${message}. Fix: ${fix}`,
        details: warning,
      });
    }
    for (const skipped of plan.classes.filter(({ status }) => status === 'skipped')) {
      const fate = plan.migration ? 'is left to Tomcat' : 'is left out';
      log({ level: 'warning', message: `CLASS_SKIPPED: ${describeClass(skipped)} ${fate} by --skip` });
    }
    if (plan.options.reportOnly) log({ level: 'warning', message: describeReportOnly(plan) });
    const { documentRoot, classPath } = plan.deployment;
    registerApplication({
      codeFolders: [...classFolders(plan.options, undefined), ...(documentRoot ? [documentRoot] : [])],
      classPath,
      log,
    });
    const store = await openStore(hosting.standIns ? {} : plan.options, log);
    const assembly = new Assembly(plan, hosting, store, lifeCycle, log);
    const container = await assembly.start();
    return { plan: assembly.plan, container, endpoints: assembly.endpoints, log, close: () => lifeCycle.stop() };
  } catch (thrown) {
    await lifeCycle.stop();
    throw thrown;
  }
}
