import type { RunningServlet } from '../../container/classes/running-servlet.js';
import type { ErrorPage } from '../../descriptor/model.js';
import type { RunningMigration } from '../../container/plan/plan.js';
import { whyAbsent } from '../../container/classes/missing-classes.js';
import { logPlacement } from '../announcement.js';
import { Forwarder, type ForwarderParts } from './forwarder.js';
import { IS_STATIC, whyServletStays } from './servlet-reasons.js';
import { refuseDispatch } from './unported-dispatch.js';

export async function startFallback(parts: ForwarderParts): Promise<RunningMigration> {
  const { plan, routing, runtime } = parts;
  const canBeShown = ({ location }: ErrorPage): boolean =>
    routing.reasonsAgainstDispatch(location.text, 'ERROR').length === 0;
  const forwarder = await Forwarder.start(parts);
  return {
    intercept: (request) => forwarder.handlerFor(request),
    errorPages: plan.deployment.descriptor.errorPages.filter(canBeShown),
    servlet(planned) {
      const reason = whyServletStays(planned, plan.servlets);
      if (reason === undefined || reason === IS_STATIC) return undefined;
      const refuse = refuseDispatch(reason, runtime.log);
      // The only request that is routed here is one for a JSP that does not exist, under a guard that runs here.
      const service: RunningServlet['service'] = (request, response) =>
        request.getDispatcherType() === 'REQUEST' ? response.sendError(404) : refuse(request, response);
      return { methods: [], service };
    },
    announce: () => announce(parts),
  };
}

function announce({ plan, routing, runtime: { log } }: ForwarderParts): void {
  const { origin } = new URL(plan.options.fallback ?? '');
  log({ level: 'info', message: `what is not ported goes to ${origin}; the closest pattern counts:` });
  logPlacement(routing.table(), plan.servlets, log);
  const unmapped = [...plan.listeners, ...plan.classes.filter(({ kind }) => kind === 'endpoint')];
  for (const absent of unmapped.filter(({ implementation }) => implementation.form === 'none')) {
    log({ level: 'info', message: `${whyAbsent(absent)}, and runs in Tomcat only` });
  }
}
