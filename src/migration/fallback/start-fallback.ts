import type { ErrorPage } from '../../descriptor/model.js';
import type { RunningServlet } from '../../container/classes/user-servlet.js';
import type { PlannedServlet } from '../../container/plan/plan.js';
import { announceDivision } from './announcement.js';
import { Forwarder, type ForwarderParts } from './forwarder.js';
import { IS_STATIC, servletObstacle } from './obstacles.js';
import { stranded } from './stranded.js';

/** What `--fallback` changes about a running application. */
export interface Fallback {
  readonly forwarder: Forwarder;
  /** Those that can be shown here. */
  readonly errorPages: readonly ErrorPage[];
  /** What stands for a servlet that only Tomcat can run. */
  strandedServlet(planned: PlannedServlet): RunningServlet | undefined;
  announce(): void;
}

export async function startFallback(parts: ForwarderParts): Promise<Fallback> {
  const { plan, division, runtime } = parts;
  const canBeShown = ({ location }: ErrorPage): boolean =>
    division.reasonsAgainstDispatch(location.text, 'ERROR').length === 0;
  return {
    forwarder: await Forwarder.start(parts),
    errorPages: plan.deployment.descriptor.errorPages.filter(canBeShown),
    strandedServlet(planned) {
      const obstacle = servletObstacle(planned, plan.servlets);
      if (obstacle === undefined || obstacle === IS_STATIC) return undefined;
      const refuse = stranded(obstacle, runtime.log);
      // The only request that is routed here is one for a JSP that does not exist, under a guard that runs here.
      const service: RunningServlet['service'] = (request, response) =>
        request.getDispatcherType() === 'REQUEST' ? response.sendError(404) : refuse(request, response);
      return { methods: [], service };
    },
    announce: () => announceDivision(plan, division, runtime.log),
  };
}
