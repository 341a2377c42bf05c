import type { Answer } from '../result.js';
import type { Received } from '../sides/side.js';
import type { Probe } from '../scenario.js';
import { cookieName, type Headers } from './headers.js';
import { CONTAINER_PARTS, type RuleEffects } from './rule-effects.js';

/** A server's answer, and all that helps to read it. */
export interface Evidence {
  readonly probe: Probe;
  readonly reply: Received;
  readonly headers: Headers;
  /** How a descriptor, run in process, answers the same request. */
  readonly local: Answer;
  readonly localReply: Received;
  readonly ruleEffects: RuleEffects;
  /** Whether the server also answers 400 to a well-formed request for this path that the local run admits. */
  readonly rejectsPath: boolean;
  readonly mayLackRole: boolean;
  /** Only the reference is taken to run the descriptor, error pages and all. */
  readonly isReference: boolean;
}

export type Reading = Pick<Answer, 'decision' | 'doubt'> & { readonly statusIsOwn?: true };

/** The errors with which applications answer requests that they have been given. */
function isApplicationError(status: number): boolean {
  return status >= 500 || [400, 404, 405, 406, 410, 411, 412, 415, 416, 422].includes(status);
}

function ambiguous(status: number): string {
  return `a rule refuses with ${status}, and an application answers with it too`;
}

/** A form login refuses with the application's own page, under any status. The session that it opens gives it away. */
function readLoginPage({ reply, headers, local, probe }: Evidence): Reading | undefined {
  const expected = (local.headers['set-cookie'] ?? []).map(cookieName);
  const opensSession = headers['set-cookie']?.some((cookie) => expected.includes(cookieName(cookie)));
  if (reply.hasLoginForm || opensSession) return { decision: 'refused', statusIsOwn: true };
  if (expected.length > 0 || reply.status === 401 || reply.status === 403) return undefined;
  const doubt = `the page may be the login page, though it shows no form${probe.method === 'HEAD' ? ' to HEAD' : ''}`;
  return { decision: 'refused', statusIsOwn: true, doubt };
}

/** An error page that is missing, or fails, puts its own status in place of the refusal's. */
function readErrorPage({ reply: { status }, headers, local, localReply, isReference }: Evidence): Reading | undefined {
  const showsPage = local.decision === 'refused' && local.saw?.['error dispatch'] && localReply.trace?.standIn;
  if (!isReference || !showsPage || (status !== 404 && status !== 500)) return undefined;
  const doubt = `the ${status} may be the application's answer, or that of the refusal's error page`;
  return { decision: 'refused', statusIsOwn: true, doubt: headers['www-authenticate'] ? undefined : doubt };
}

function readRedirect({ headers, local, ruleEffects, probe }: Evidence): Reading {
  const [location = ''] = headers['location'] ?? [];
  const isUpgrade = location.startsWith('https:') && probe.path.length > 1 && location.endsWith(probe.path);
  if (ruleEffects.locations.has(location) || isUpgrade) return { decision: 'refused' };
  if (!/log-?[io]n|sign-?in|auth|sso/i.test(location) || /log-?[io]n|sign-?in|auth|sso/i.test(probe.path))
    return { decision: 'admitted' };
  if (local.decision === 'refused') return { decision: 'refused' };
  return {
    decision: 'admitted',
    doubt: 'the redirect seems to lead to a login, which a rule or the application may ask for',
  };
}

function readError({
  probe,
  reply: { status },
  local,
  localReply,
  ruleEffects,
  rejectsPath,
  mayLackRole,
}: Evidence): Reading {
  const isAdmitted = local.decision === 'admitted';
  if (status === 403 && isAdmitted) {
    if (mayLackRole) return { decision: 'admitted', doubt: 'the user may lack the role: give --conf, with the users' };
    // Before it answered 405, the default servlet answered 403.
    const writesFile = ['PUT', 'DELETE'].includes(probe.method) && !localReply.trace?.standIn;
    if (writesFile) return { decision: 'admitted', doubt: 'an older default servlet answers 403 to this method' };
  }
  if (status === 400 && !rejectsPath) {
    if (!isAdmitted) return { decision: 'refused' };
    const isUnreadable = local.saw?.['parameters'] === '(unreadable)';
    if (probe.oddity === 'parameters' && !isUnreadable) return { decision: 'refused' };
    if (probe.oddity === 'spelling')
      return { decision: 'admitted', doubt: 'the server or the application may have refused the spelling' };
  }
  if (!isApplicationError(status)) return { decision: 'refused' };
  const refusers = ruleEffects.refusers.get(status);
  if (!refusers) return { decision: 'admitted' };
  // The server may have the rule on more paths than the descriptor has.
  const isHere = localReply.trace?.steps.some(({ declaration }) => refusers.has(declaration.name.text));
  return { decision: 'admitted', doubt: isHere ? ambiguous(status) : `on other paths, ${ambiguous(status)}` };
}

/** A server shows a status and headers, and not whether its application was reached. */
export function readDecision(evidence: Evidence): Reading {
  const { reply, headers, local } = evidence;
  const { status } = reply;
  const isPage = local.decision === 'refused' && local.status < 300;
  const page = isPage ? readLoginPage(evidence) : undefined;
  if (page) return page;
  if (local.decision !== 'admitted' && local.status === status && !isPage) {
    // The request may have gone through, and found nothing.
    const isRules = local.refusal !== undefined && !CONTAINER_PARTS.includes(local.refusal.by);
    return {
      decision: local.decision,
      doubt: isRules && (status === 404 || status === 500) ? ambiguous(status) : undefined,
    };
  }
  if (status >= 400) return readErrorPage(evidence) ?? readError(evidence);
  if (headers['location'] && status >= 300) {
    return local.decision === 'answered' && local.headers['location']
      ? { decision: 'answered' }
      : readRedirect(evidence);
  }
  if (local.decision === 'answered' && local.status < 300) return { decision: 'answered' };
  // The login page of a constraint that the local run lacks.
  const isKeptPrivate = headers['cache-control']?.includes('private') && !local.headers['cache-control'];
  return reply.hasLoginForm && isKeptPrivate ? { decision: 'refused', statusIsOwn: true } : { decision: 'admitted' };
}
