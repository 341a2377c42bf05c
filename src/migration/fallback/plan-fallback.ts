import { Planner, type PlanInput } from '../../container/plan/planner.js';
import { isError, warning } from '../../core/finding.js';
import type { Deployment } from '../../descriptor/deployment.js';
import type { Plan, Migration } from '../../container/plan/plan.js';
import { surveyBoundPages } from '../pages.js';
import { parseTomcatUrl } from '../tomcat-url.js';
import { FallbackRouting } from './routing.js';
import { withOriginalAddressRules } from './original-address-rules.js';
import { ownSessionName } from './session-name.js';
import { unportedFilter } from './unported-dispatch.js';
import { warningsOf } from './warnings.js';

/** Plans an application of which the Tomcat at `fallback` answers whatever is not ported. */
export async function planWithFallback(input: PlanInput, fallback: string): Promise<Plan> {
  const planner = new Planner({ ...input, deployment: withOwnCookie(input.deployment), absentFilter: unportedFilter });
  return withRouting(await withOriginalAddressRules(withExcusedErrors(await planner.plan())), fallback);
}

/** What webxml lacks in a built-in servlet or in the login does not stop the start: Tomcat keeps those paths. */
function withExcusedErrors(plan: Plan): Plan {
  const excused = new Set([
    ...plan.servlets.flatMap(({ status, findings }) => (status === 'bound' ? [] : findings)),
    ...plan.securityFindings.filter(({ code }) => code.endsWith('_UNSUPPORTED')),
  ]);
  const findings = plan.findings.map((finding) => {
    const { code, message, fix } = finding;
    if (!isError(finding) || !excused.has(finding)) return finding;
    return warning(code, finding, `${message}, so its paths stay with Tomcat`, fix);
  });
  return { ...plan, findings };
}

/** Gives this side a session cookie of its own, so that neither overwrites the other's. */
function withOwnCookie(deployment: Deployment): Deployment {
  const { server, descriptor } = deployment;
  const tomcats = server.context.sessionCookieName || descriptor.session.cookie.name;
  const sessionCookieName = ownSessionName(tomcats);
  return { ...deployment, server: { ...server, context: { ...server.context, sessionCookieName } } };
}

async function withRouting(plan: Plan, fallback: string): Promise<Plan> {
  const url = parseTomcatUrl(fallback, plan.deployment.contextPath);
  const routing = new FallbackRouting(plan, await surveyBoundPages(plan.servlets));
  const migration: Migration = {
    keepsFiltersInTomcat: false,
    placement: () => routing.table(),
    reasonsFor: (route) => routing.reasonsFor(route),
    start: async (parts) => (await import('./start-fallback.js')).startFallback({ ...parts, routing }),
  };
  return { ...plan, migration, findings: [...plan.findings, ...warningsOf(plan, routing, url)] };
}
