import type { Plan } from '../../container/plan/plan.js';
import { StartError } from '../../core/errors.js';
import { isError } from '../../core/finding.js';
import type { Log } from '../../core/log.js';
import type { Options } from '../../core/options.js';
import { ManagedTomcat } from './tomcat/managed-tomcat.js';

export interface SharedTomcat {
  /** What each worker is given in place of `withTomcat`. */
  readonly options: Pick<Options, 'fallback' | 'bridgeKey' | 'tomcat'>;
  close(): Promise<void>;
}

/** Starts the one Tomcat of several workers. It takes the plan over, and disposes of its deployment. */
export async function startSharedTomcat(plan: Plan, home: string, log: Log): Promise<SharedTomcat> {
  const { deployment, options, findings } = plan;
  try {
    if (findings.some(isError)) throw new StartError(findings.filter(isError));
    const tomcat = await ManagedTomcat.start(home, deployment, options, log);
    return {
      options: { fallback: tomcat.url, bridgeKey: tomcat.keyFile, tomcat: options.tomcat },
      close: () => tomcat.close().finally(deployment.dispose),
    };
  } catch (thrown) {
    await deployment.dispose();
    throw thrown;
  }
}
