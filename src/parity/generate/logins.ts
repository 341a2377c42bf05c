import type { SecurityConstraint } from '../../descriptor/model.js';
import type { LoginPolicy } from '../../filters/policy.js';
import { encodePath } from '../../servlet/percent-encoding.js';
import { BASIC_LOGIN, FORM_TYPE, PASSWORD, USER_NAME, withoutQuery } from '../scenario.js';
import { aroundRange } from './address-samples.js';
import { waysToComeFrom } from './addresses.js';
import { templates, type Template, type PartialProbe } from './template.js';
import { policiesOf, type Layout } from './layout.js';
import { carryingNonce } from './nonces.js';

/** A role that no rule names. */
const OTHER_ROLE = 'parity-other-role';
const WRONG_BASIC = `Basic ${Buffer.from('parity-nobody:wrong').toString('base64')}`;

/** What a client sends to be logged in: first `before`, and then `headers` with each request. */
export interface Login {
  readonly before: readonly PartialProbe[];
  readonly headers?: Readonly<Record<string, string>>;
}

const BY_HEADER: Login = { before: [], headers: { authorization: BASIC_LOGIN } };

function posting(action: string, nameParameter: string, passwordParameter: string): PartialProbe & { path: string } {
  const body = `${encodeURIComponent(nameParameter)}=${USER_NAME}&${encodeURIComponent(passwordParameter)}=${PASSWORD}`;
  return { method: 'POST', path: encodePath(action), headers: FORM_TYPE, body };
}

function containerLogin({ plan }: Layout, path: string, method: string): Login {
  const { descriptor, server } = plan.deployment;
  const name = server.authenticator?.className.text ?? descriptor.login?.authMethod?.text ?? '';
  if (!/^FORM$|\.FormAuthenticator$/.test(name)) return BY_HEADER;
  // The third request is the saved one, which would otherwise take the place of the probe.
  return { before: [{ method, path }, posting('/j_security_check', 'j_username', 'j_password'), { path }] };
}

function filterLogin({ basic, form }: LoginPolicy, layout: Layout): Login {
  if (basic || !form) return BY_HEADER;
  const post = posting(form.action, form.nameParameter, form.passwordParameter);
  const [nonce] = policiesOf(layout.partsAt(post.path), 'nonce');
  if (!nonce) return { before: [post] };
  const page = { path: form.page, takesNonce: { header: nonce.header, parameter: nonce.parameter } };
  return { before: [page, carryingNonce(nonce, post)] };
}

function loginPolicyAt(layout: Layout, path: string): LoginPolicy | undefined {
  return policiesOf(layout.partsAt(path), 'login').find(({ covers }) => covers(path));
}

export function loginAt(layout: Layout, path: string, method: string): Login {
  const asking = ['GET', method].find((each) => layout.demandAt(path, each)?.access.kind === 'users');
  const policy = asking === undefined ? loginPolicyAt(layout, path) : undefined;
  return policy ? filterLogin(policy, layout) : containerLogin(layout, path, asking ?? 'GET');
}

/** Whether a form that is posted here goes to a login of the descriptor's, and not to one of the application's own. */
export function isLoginAction({ parts }: Layout, path: string): boolean {
  const target = withoutQuery(path);
  const isActionOf = ({ form }: LoginPolicy): boolean => form !== undefined && encodePath(form.action) === target;
  return target.endsWith('/j_security_check') || policiesOf(parts, 'login').some(isActionOf);
}

/** The roles of a user who gets in, where a login is needed. */
export function rolesNeededAt(layout: Layout, path: string, method: string): readonly string[] | undefined {
  const access = layout.demandAt(path, method)?.access;
  return access?.kind === 'users' ? [...access.roles].slice(0, 1) : loginPolicyAt(layout, path)?.rolesAt(path, method);
}

function usersWith(roles: readonly string[]): string[][] {
  return [[OTHER_ROLE], ...roles.map((role) => [role]), [...roles]];
}

/** With each of the constraint's methods and the usual ones: no login, a bad one, and users with and without its roles. */
export function* constraintTemplates(
  { roles, transportGuarantee }: SecurityConstraint,
  methods: readonly string[],
  declaredRoles: readonly string[],
): Iterable<Omit<Template, 'about'>> {
  const names = (roles ?? []).flatMap(({ text }) => (text === '*' ? declaredRoles.slice(0, 8) : text));
  for (const method of methods) {
    yield { probe: { method } };
    if (transportGuarantee) yield { probe: { method, secure: true } };
    if (roles) yield { probe: { method }, user: names };
  }
  if (!roles) return;
  const [method] = methods;
  for (const user of usersWith(names)) yield { probe: { method }, user };
  for (const authorization of [WRONG_BASIC, 'Basic !']) yield { probe: { method, headers: { authorization } } };
}

/** Only the error page of a form login needs a post that fails. */
export function failedLogin(path: string): Omit<Template, 'about'> {
  const body = 'j_username=parity-nobody&j_password=wrong';
  return {
    before: [{ path }],
    probe: { method: 'POST', path: '/j_security_check', headers: FORM_TYPE, body, oddity: 'login' },
  };
}

export function* loginTemplates({ rules }: LoginPolicy, layout: Layout): Iterable<Template> {
  for (const { rule, at, method, path, roles, ranges } of rules) {
    const about = { name: rule, at };
    for (const user of usersWith(roles)) yield { about, user, probe: { method, path } };
    const origins = ranges.flatMap(aroundRange).flatMap(waysToComeFrom(layout, path));
    const probes = origins.map((origin) => ({ ...origin, method, path }));
    yield* templates(about, probes);
    for (const probe of probes) yield { about, probe, user: roles };
  }
}
