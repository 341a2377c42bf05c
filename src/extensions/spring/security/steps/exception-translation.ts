import { orElse, type Awaitable } from '../../../../core/awaitable.js';
import type { Reason } from '../../../../core/refusal.js';
import type { DoFilter } from '../../../../filters/definition.js';
import { ServletException } from '../../../../servlet/exceptions.js';
import { RequestContext } from '../context.js';
import { AccessDeniedException, AuthenticationException, findCause } from '../exceptions.js';
import type { Generation } from '../generation.js';
import { refuseThrough } from '../links.js';
import type { HttpModel } from '../model.js';
import { saveRequest } from './saved-request.js';

/** Turns a security exception from below into the start of a login, or into the answer to a user who may not pass. */
export function exceptionTranslation(
  { at, entryPoint, deniedHandler, requestCache }: HttpModel,
  generation: Generation,
): DoFilter {
  function translate(thrown: unknown, ...[request, response, chain]: Parameters<DoFilter>): Awaitable<void> {
    const exception = findCause(thrown, AuthenticationException) ?? findCause(thrown, AccessDeniedException);
    if (!exception) throw thrown;
    if (response.isCommitted()) throw new ServletException('access was refused after the response had begun', thrown);
    const context = RequestContext.of(request);
    const reason: Reason = exception.reason ?? {
      code: 'SPRING_ACCESS_DENIED',
      message: `the application threw ${exception.name}: ${exception.message}`,
      fix: 'Look at the code that throws it.',
      at,
    };
    const { anonymous, remembered } = context.authentication ?? {};
    const mayLogIn = anonymous === true || (remembered === true && generation.asksRememberedToLogIn);
    if (exception instanceof AccessDeniedException && !mayLogIn) {
      return refuseThrough(chain, request, response, reason, () => deniedHandler(request, response, exception));
    }
    const cause =
      exception instanceof AuthenticationException ? exception : new AuthenticationException('Log in first');
    context.authentication = null;
    return refuseThrough(chain, request, response, { ...reason, code: 'SPRING_LOGIN_REQUIRED' }, async () => {
      if (requestCache) await saveRequest(request, requestCache);
      return entryPoint(request, response, cause);
    });
  }

  return function translateExceptions(request, response, chain) {
    return orElse(
      () => chain.doFilter(request, response),
      (thrown) => translate(thrown, request, response, chain),
    );
  };
}
