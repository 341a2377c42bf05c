import { Planner, type PlanInput } from '../../container/plan/planner.js';
import { UsageError } from '../../core/errors.js';
import { isError, warning } from '../../core/finding.js';
import { quote } from '../../core/printable.js';
import type { Deployment } from '../../descriptor/deployment.js';
import { encodePath } from '../../servlet/percent-encoding.js';
import type { Plan, Migration } from '../../container/plan/plan.js';
import { parseBackendUrl } from '../../container/proxy/backend-url.js';
import { Division } from './division.js';
import { withOriginalAddressRules } from './originals.js';
import { ownSessionName } from './session-name.js';
import { strandedFilter } from './stranded.js';
import { warningsOf } from './warnings.js';

/** Plans an application of which the Tomcat at `fallback` answers whatever is not ported. */
export async function planWithFallback(input: PlanInput, fallback: string): Promise<Plan> {
  const planner = new Planner({ ...input, deployment: withOwnCookie(input.deployment), absentFilter: strandedFilter });
  return withDivision(await withOriginalAddressRules(withExcusedErrors(await planner.plan())), fallback);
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

function withDivision(plan: Plan, fallback: string): Plan {
  const url = parseBackendUrl('--fallback', fallback);
  const path = url.pathname.replace(/\/$/, '');
  if (path !== '' && path !== encodePath(plan.deployment.contextPath)) {
    const fix = `If that is the application's context path, give --context-path ${quote(path)} too`;
    throw new UsageError(`--fallback: requests keep their path, so the URL cannot add ${quote(path)}. ${fix}`);
  }
  const division = new Division(plan);
  const migration: Migration = {
    reasonsFor: (route) => division.reasonsFor(route),
    start: async (parts) => (await import('./start-fallback.js')).startFallback({ ...parts, division }),
  };
  return { ...plan, migration, findings: [...plan.findings, ...warningsOf(plan, division, url)] };
}
