import type { DoFilter } from '../../../../filters/definition.js';
import type { HttpServletRequest } from '../../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../../servlet/http-response.js';
import { saveInSession, RequestContext } from '../context.js';
import type { Generation } from '../generation.js';
import type { HttpModel, LogoutModel, LogoutActions } from '../model.js';
import { contextCookie } from './csrf-repositories.js';

/** `delete-cookies`. */
export function cookieDeletion(name: string, generation: Generation): LogoutModel['cookies'][number] {
  return (request) => {
    const cookie = contextCookie(name, null, request);
    if (generation.deletesCookiesUnderSlash) cookie.setPath(`${request.getContextPath()}/`);
    if (!generation.cancelsCookiesSecurely) cookie.setSecure(false);
    return cookie;
  };
}

export async function logOut(
  model: LogoutActions,
  { csrf, rememberMe }: Pick<HttpModel, 'csrf' | 'rememberMe'>,
  request: HttpServletRequest,
  response: HttpServletResponse,
): Promise<void> {
  const context = RequestContext.of(request);
  for (const handler of model.handlers) await handler(request, response, context.authentication);
  await csrf?.repository.saveToken(null, request, response);
  if (model.invalidatesSession) await (await request.getSession(false))?.invalidate();
  await rememberMe?.services.logout(request, response, context.user);
  context.authentication = null;
  context.kept = null;
  await saveInSession(request, null, false);
  for (const deletion of model.cookies) response.addCookie(deletion(request));
}

export function logout(model: LogoutModel, http: HttpModel): DoFilter {
  return function logOutIfAsked(request, response, chain) {
    if (!model.matcher.matches(request)) return chain.doFilter(request, response);
    const { authentication } = RequestContext.of(request);
    chain.note?.(request, `${model.matcher.description} logs out`);
    return logOut(model, http, request, response).then(() => model.onSuccess(request, response, authentication));
  };
}
