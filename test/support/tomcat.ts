import { startJvm, type Deployable } from '../recorder/jvm.js';
import { tomcat, type Target } from '../recorder/targets.js';

export { PROBE_CLASSES } from '../recorder/application.js';

/**
 * Runs a copy of an application in real Tomcat until the test ends. `probe.Report` and `probe.Mark` are on its class
 * path. `url` has no context path and no trailing slash; `redeploy` swaps the application without a new JVM.
 */
export async function startTomcat(t, application: Deployable, target: Target = tomcat()) {
  const jvm = await startJvm(target);
  t.teardown(() => jvm.close());

  async function deploy(next: Deployable): Promise<string> {
    const port = await jvm.deploy(next);
    if (port === undefined) throw new Error(`${target.name} refuses ${next.webapp}:\n${jvm.log()}`);
    const { listen = '127.0.0.1' } = next;
    return `http://${listen.includes(':') ? `[${listen}]` : listen}:${port}`;
  }

  return {
    url: await deploy(application),
    log: jvm.log,
    /** Gives the new URL. */
    async redeploy(next: Deployable): Promise<string> {
      await jvm.undeploy();
      return deploy(next);
    },
  };
}
