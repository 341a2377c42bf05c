import type { Position } from '../../../../core/position.js';
import { messageOf } from '../../../../core/printable.js';
import type { Reason } from '../../../../core/refusal.js';
import type { DoFilter } from '../../../../filters/definition.js';
import { decodeBase64 } from '../../../../java/base64.js';
import { javaTrim } from '../../../../java/strings.js';
import { RequestContext } from '../context.js';
import { AuthenticationException } from '../exceptions.js';
import { refuseThrough } from '../links.js';
import type { FormLoginModel, HttpModel } from '../model.js';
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

export function formLogin(form: FormLoginModel, http: HttpModel): DoFilter {
  const logIn: DoFilter = async (request, response, chain) => {
    const context = RequestContext.of(request);
    const username = javaTrim((await request.getParameter(form.usernameParameter)) ?? '');
    const password = (await request.getParameter(form.passwordParameter)) ?? '';
    const outcome = await authenticate(http.providers, username, password);
    if (outcome instanceof AuthenticationException) {
      context.authentication = null;
      const reason = loginFailed('form-login', form.at, outcome);
      return refuseThrough(chain, request, response, reason, () => form.onFailure(request, response, outcome));
    }
    await renewForLogin(http, request, response);
    context.authentication = outcome;
    // Spring's automatic saving comes too late for a new session's id to be written into the redirect.
    if (http.sessions.explicitSave || !http.rewritesUrls) await saveLogin(request, context, http.sessions);
    chain.note?.(request, `${form.matcher.description} logs in`);
    return form.onSuccess(request, response, outcome);
  };

  return function logInIfAsked(request, response, chain) {
    return form.matcher.matches(request) ? logIn(request, response, chain) : chain.doFilter(request, response);
  };
}

/** Spring does not look at the character after the scheme's name. */
function readCredentials(header: string): { username: string; password: string } | undefined {
  const text = decodeBase64(header.slice('Basic '.length), 'base64')?.toString() ?? '';
  const colon = text.indexOf(':');
  return colon < 0 ? undefined : { username: text.slice(0, colon), password: text.slice(colon + 1) };
}

export function httpBasic({ at, entryPoint }: NonNullable<HttpModel['basic']>, { providers }: HttpModel): DoFilter {
  return function logInByHeader(request, response, chain) {
    const header = javaTrim(request.getHeader('Authorization') ?? '');
    if (!/^basic/i.test(header)) return chain.doFilter(request, response);
    const context = RequestContext.of(request);
    const credentials = readCredentials(header);
    if (credentials && credentials.username === context.user?.name) return chain.doFilter(request, response);

    const checking = credentials
      ? authenticate(providers, credentials.username, credentials.password)
      : Promise.resolve(new AuthenticationException('Invalid basic authentication token'));
    return checking.then((outcome) => {
      if (outcome instanceof AuthenticationException) {
        context.authentication = null;
        const reason = loginFailed('http-basic', at, outcome);
        return refuseThrough(chain, request, response, reason, () => entryPoint(request, response, outcome));
      }
      context.authentication = outcome;
      context.kept = outcome;
      return chain.doFilter(request, response);
    });
  };
}
