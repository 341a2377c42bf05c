import type { Position } from '../../../../core/position.js';
import { messageOf } from '../../../../core/printable.js';
import type { Reason } from '../../../../core/refusal.js';
import { decodeBase64 } from '../../../../java/base64.js';
import { javaTrim } from '../../../../java/strings.js';
import { AuthenticationException } from '../exceptions.js';
import type { FormLoginModel, HttpModel } from '../model.js';
import type { Step } from '../passage.js';
import { authenticate } from '../users/providers.js';
import { saveLogin } from './security-context.js';
import { renewForLogin } from './sessions.js';

/** The name stays out of it: people type their password there. */
function loginFailed(parameter: string, at: Position, { message, cause }: AuthenticationException): Reason {
  const [why, fix] =
    cause === undefined
      ? [message, 'Check the name and the password, and that the account is enabled.']
      : [`${message}: ${messageOf(cause)}`, 'Mend the module that looks users up.'];
  return { code: 'SPRING_LOGIN_FAILED', parameter, message: `the login failed: ${why}`, fix, at };
}

export function formLogin(form: FormLoginModel, http: HttpModel): Step {
  const logIn: Step = async (request, response, passage) => {
    const { context } = passage;
    const username = javaTrim((await request.getParameter(form.usernameParameter)) ?? '');
    const password = (await request.getParameter(form.passwordParameter)) ?? '';
    const outcome = await authenticate(http.providers, username, password);
    if (outcome instanceof AuthenticationException) {
      context.authentication = null;
      const reason = loginFailed('form-login', form.at, outcome);
      return passage.turnAway(request, response, reason, () => form.onFailure(request, response, outcome));
    }
    await renewForLogin(http, request, response);
    context.authentication = outcome;
    // Spring's automatic saving comes too late for a new session's id to be written into the redirect.
    if (http.sessions.explicitSave || !http.rewritesUrls) await saveLogin(request, context, http.sessions);
    passage.note?.(request, `${form.matcher.description} logs in`);
    return form.onSuccess(request, response, outcome);
  };

  return function logInIfAsked(request, response, passage) {
    return form.matcher.matches(request) ? logIn(request, response, passage) : passage.doFilter(request, response);
  };
}

/** Spring does not look at the character after the scheme's name. */
function readCredentials(header: string): { username: string; password: string } | undefined {
  const text = decodeBase64(header.slice('Basic '.length), 'base64')?.toString() ?? '';
  const colon = text.indexOf(':');
  return colon < 0 ? undefined : { username: text.slice(0, colon), password: text.slice(colon + 1) };
}

export function httpBasic({ at, entryPoint }: NonNullable<HttpModel['basic']>, { providers }: HttpModel): Step {
  return function logInByHeader(request, response, passage) {
    const header = javaTrim(request.getHeader('Authorization') ?? '');
    if (!/^basic/i.test(header)) return passage.doFilter(request, response);
    const { context } = passage;
    const credentials = readCredentials(header);
    if (credentials && credentials.username === context.user?.name) return passage.doFilter(request, response);

    const checking = credentials
      ? authenticate(providers, credentials.username, credentials.password)
      : Promise.resolve(new AuthenticationException('Invalid basic authentication token'));
    return checking.then((outcome) => {
      if (outcome instanceof AuthenticationException) {
        context.authentication = null;
        const reason = loginFailed('http-basic', at, outcome);
        return passage.turnAway(request, response, reason, () => entryPoint(request, response, outcome));
      }
      context.authentication = outcome;
      context.kept = outcome;
      return passage.doFilter(request, response);
    });
  };
}
