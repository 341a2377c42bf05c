import { orElse, type Awaitable } from '../../../../core/awaitable.js';
import type { Position } from '../../../../core/position.js';
import { messageOf } from '../../../../core/printable.js';
import type { Reason } from '../../../../core/refusal.js';
import type { DoFilter } from '../../../../filters/definition.js';
import { decodeBase64 } from '../../../../java/base64.js';
import { javaTrim } from '../../../../java/strings.js';
import { IllegalArgumentException } from '../../../../servlet/exceptions.js';
import type { HttpServletRequest } from '../../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../../servlet/http-response.js';
import { RequestContext, type Authentication } from '../context.js';
import { AuthenticationException, authenticationFailure } from '../exceptions.js';
import type { Generation } from '../generation.js';
import { refuseThrough } from '../links.js';
import type { FormLoginModel, HttpModel } from '../model.js';
import { decodeOldBase64 } from '../users/old-base64.js';
import { authenticate } from '../users/providers.js';
import { saveLogin } from './security-context.js';
import { prepareSession } from './sessions.js';

/** The name stays out of it: people type their password there. */
function loginFailed(parameter: string, at: Position, { name, message, cause }: AuthenticationException): Reason {
  const [why, fix] =
    cause === undefined
      ? [
          message,
          name === 'SessionAuthenticationException'
            ? 'Log out elsewhere, or raise max-sessions.'
            : 'Check the name and the password, and that the account is enabled.',
        ]
      : [`${message}: ${messageOf(cause)}`, 'Mend the module that looks users up.'];
  return { code: 'SPRING_LOGIN_FAILED', parameter, message: `the login failed: ${why}`, fix, at };
}

const LAST_USERNAME = 'SPRING_SECURITY_LAST_USERNAME';

export function formLogin(form: FormLoginModel, http: HttpModel, generation: Generation): DoFilter {
  async function attempt(
    request: HttpServletRequest,
    response: HttpServletResponse,
  ): Promise<Authentication | AuthenticationException> {
    if (request.getMethod() !== 'POST' && !form.acceptsAnyMethod) {
      const message = `Authentication method not supported: ${request.getMethod()}`;
      return authenticationFailure('AuthenticationServiceException', message);
    }
    const username = javaTrim((await request.getParameter(form.usernameParameter)) ?? '');
    const password = (await request.getParameter(form.passwordParameter)) ?? '';
    if (generation.keepsLastUsername) {
      // Pages print it as it is, so Spring escapes it.
      const escaped = username.replace(/[^a-z\d]/giu, (character) => `&#${character.codePointAt(0)};`);
      (await request.getSession(http.sessions.creation !== 'never'))?.setAttribute(LAST_USERNAME, escaped);
    }
    const outcome = await authenticate(http.providers, username, password);
    if (outcome instanceof AuthenticationException) return outcome;
    return (await prepareSession(http, outcome, request, response)) ?? outcome;
  }

  const logIn: DoFilter = async (request, response, chain) => {
    const context = RequestContext.of(request);
    const outcome = await attempt(request, response);
    if (outcome instanceof AuthenticationException) {
      context.authentication = null;
      http.rememberMe?.services.cancel(request, response);
      const reason = loginFailed('form-login', form.at, outcome);
      return refuseThrough(chain, request, response, reason, () => form.onFailure(request, response, outcome));
    }
    context.authentication = outcome;
    if (http.sessions.explicitSave) await saveLogin(request, context, http.sessions);
    await http.rememberMe?.services.loginSuccess(request, response, outcome);
    // Spring's automatic saving comes too late for a new session's id to be written into the redirect.
    if (!http.sessions.explicitSave && !http.rewritesUrls) await saveLogin(request, context, http.sessions);
    chain.note?.(request, `${form.matcher.description} logs in`);
    return form.onSuccess(request, response, outcome);
  };

  return function logInIfAsked(request, response, chain) {
    return form.matcher.matches(request) ? logIn(request, response, chain) : chain.doFilter(request, response);
  };
}

/** Spring does not look at the character after the scheme's name. */
function readCredentials(header: string, generation: Generation): { username: string; password: string } | undefined {
  const bytes = (generation.oldBase64 ? decodeOldBase64 : decodeBase64)(header.slice('Basic '.length));
  if (!bytes && generation.failsOnBadBase64) throw new IllegalArgumentException('the credentials are not Base64');
  const text = bytes?.toString() ?? '';
  const colon = text.indexOf(':');
  return colon < 0 ? undefined : { username: text.slice(0, colon), password: text.slice(colon + 1) };
}

export function httpBasic(
  { at, entryPoint }: NonNullable<HttpModel['basic']>,
  { providers, rememberMe }: HttpModel,
  generation: Generation,
): DoFilter {
  const fail = (
    failure: AuthenticationException,
    ...[request, response, chain]: Parameters<DoFilter>
  ): Awaitable<void> => {
    RequestContext.of(request).authentication = null;
    if (!entryPoint) return chain.doFilter(request, response);
    const reason = loginFailed('http-basic', at, failure);
    return refuseThrough(chain, request, response, reason, () => entryPoint(request, response, failure));
  };
  // Of the filters between this one and exception translation, only remember-me throws a failure.
  const passOn: DoFilter = (request, response, chain) =>
    rememberMe && generation.basicCatchesFailures
      ? orElse(
          () => chain.doFilter(request, response),
          (thrown) => {
            if (!(thrown instanceof AuthenticationException)) throw thrown;
            return fail(thrown, request, response, chain);
          },
        )
      : chain.doFilter(request, response);

  return function logInByHeader(request, response, chain) {
    const header = javaTrim(request.getHeader('Authorization') ?? '');
    if (!generation.basicScheme.test(header)) return passOn(request, response, chain);
    const context = RequestContext.of(request);
    const credentials = readCredentials(header, generation);
    const isKept = context.user?.remembered === true && !generation.basicReplacesRemembered;
    if (credentials && (isKept || credentials.username === context.user?.name))
      return chain.doFilter(request, response);

    const checking = credentials
      ? authenticate(providers, credentials.username, credentials.password)
      : Promise.resolve(new AuthenticationException('Invalid basic authentication token'));
    return checking.then((outcome) => {
      if (outcome instanceof AuthenticationException) return fail(outcome, request, response, chain);
      context.authentication = outcome;
      context.kept = outcome;
      return chain.doFilter(request, response);
    });
  };
}
