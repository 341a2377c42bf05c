import type { RunningServlet } from '../../container/classes/running-servlet.js';
import type { ErrorPage } from '../../descriptor/model.js';
import type { RunningMigration } from '../../container/plan/plan.js';
import { announceDivision } from './announcement.js';
import { Forwarder, type ForwarderParts } from './forwarder.js';
import { IS_STATIC, servletObstacle } from './obstacles.js';
import { stranded } from './stranded.js';

export async function startFallback(parts: ForwarderParts): Promise<RunningMigration> {
  const { plan, division, runtime } = parts;
  const canBeShown = ({ location }: ErrorPage): boolean =>
    division.reasonsAgainstDispatch(location.text, 'ERROR').length === 0;
  const forwarder = await Forwarder.start(parts);
  return {
    intercept: (request) => forwarder.wayOf(request),
    errorPages: plan.deployment.descriptor.errorPages.filter(canBeShown),
    servlet(planned) {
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
