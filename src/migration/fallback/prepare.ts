import { UsageError } from '../../core/errors.js';
import { quote } from '../../core/printable.js';
import type { Deployment } from '../../descriptor/deployment.js';
import { encodePath } from '../../servlet/percent-encoding.js';
import type { Plan } from '../../container/plan/plan.js';
import { parseBackendUrl } from '../../container/proxy/backend-url.js';
import { Division } from './division.js';
import { ownSessionName } from './session-name.js';
import { warningsOf } from './warnings.js';

/** Gives this side a session cookie of its own, so that neither overwrites the other's. */
export function withOwnCookie(deployment: Deployment): Deployment {
  const { server, descriptor } = deployment;
  const tomcats = server.context.sessionCookieName || descriptor.session.cookie.name;
  const sessionCookieName = ownSessionName(tomcats);
  return { ...deployment, server: { ...server, context: { ...server.context, sessionCookieName } } };
}

export function withDivision(plan: Plan, fallback: string): Plan {
  const url = parseBackendUrl('--fallback', fallback);
  const path = url.pathname.replace(/\/$/, '');
  if (path !== '' && path !== encodePath(plan.deployment.contextPath)) {
    const fix = `If that is the application's context path, give --context-path ${quote(path)} too`;
    throw new UsageError(`--fallback: requests keep their path, so the URL cannot add ${quote(path)}. ${fix}`);
  }
  const division = new Division(plan);
  return { ...plan, division, findings: [...plan.findings, ...warningsOf(plan, division, url)] };
}
