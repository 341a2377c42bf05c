import type { Runtime } from '../../filters/definition.js';
import type { SessionManager } from '../../servlet/session-manager.js';
import type { Plan, PlannedServlet } from '../plan/plan.js';
import type { DocumentRoot } from '../static/document-root.js';
import type { RunningServlet } from './running-servlet.js';
import { userServlet } from './user-servlet.js';

const UNAVAILABLE: RunningServlet = { methods: [], service: (_request, response) => response.sendError(503) };
const STAND_IN: RunningServlet = { methods: ['OPTIONS'], service: () => undefined };

interface Setting {
  readonly plan: Plan;
  readonly runtime: Runtime;
  readonly root: DocumentRoot;
  readonly sessions: SessionManager;
}

export async function createServlet(
  planned: PlannedServlet,
  { plan, runtime, root, sessions }: Setting,
): Promise<RunningServlet> {
  const { builtIn, implementation } = planned;
  if (builtIn) return builtIn.create(runtime, root);
  const runs = runtime.runsUserCode && implementation.form === 'module';
  if (runtime.standIns && !runs && planned.status !== 'skipped') return STAND_IN;
  if (implementation.form === 'url') {
    const { urlServlet } = await import('../proxy/url-servlet.js');
    return urlServlet(implementation.url, plan, runtime, sessions);
  }
  if (implementation.form !== 'module') return UNAVAILABLE;
  return userServlet(planned, implementation.load, runtime);
}

export function routingItself(servlet: RunningServlet): RunningServlet {
  return { methods: servlet.methods, routesItself: true, service: servlet.service.bind(servlet) };
}
