import { andFinally, andThen, orElse, type Awaitable } from '../../../../core/awaitable.js';
import type { Chain, DoFilter } from '../../../../filters/definition.js';
import type { HttpServletRequest } from '../../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../../servlet/http-response.js';
import { baseResponse } from '../../../../servlet/unwrap.js';
import { loadFromSession, saveInSession, RequestContext } from '../context.js';
import type { SessionModel } from '../model.js';
import { withPlainUrls } from './plain-urls.js';

/** Puts the request's user where the chain's next request, or this one's error page, finds it. */
export function saveLogin(request: HttpServletRequest, context: RequestContext, model: SessionModel): Awaitable<void> {
  context.kept = context.user;
  const { inSession, createsSession } = model.repository;
  return inSession ? saveInSession(request, context.user, createsSession) : undefined;
}

/** Whatever changes the context below is saved, as the response commits and again at the end. */
function passSaving(
  model: SessionModel,
  hadSession: boolean,
  request: HttpServletRequest,
  response: HttpServletResponse,
  chain: Chain,
): Awaitable<void> {
  const context = RequestContext.of(request);
  // A session that the application has invalidated is not replaced just to hold the login.
  const mayCreate = !hadSession && model.repository.createsSession;
  let saved = context.user;
  let saving: Awaitable<void>;
  let isOver = false;

  function save(): void {
    if (isOver || context.user === saved) return;
    saved = context.user;
    saving = saveInSession(request, saved, mayCreate && !response.isCommitted());
    // The failure is thrown where the request ends; until then it must not count as unhandled.
    if (saving instanceof Promise) saving.catch(() => undefined);
  }
  function finish(): Awaitable<void> {
    save();
    isOver = true;
    return saving;
  }
  function fail(thrown: unknown): Awaitable<void> {
    return andThen(finish(), () => {
      throw thrown;
    });
  }

  baseResponse(response).beforeCommit(save);
  const passed = orElse(() => chain.doFilter(request, response), fail);
  return andThen(passed, finish);
}

export function securityContext(model: SessionModel): DoFilter {
  const { inSession, inRequest, disablesUrlRewriting } = model.repository;

  function pass(request: HttpServletRequest, response: HttpServletResponse, chain: Chain): Awaitable<void> {
    if (model.explicitSave || !inSession) return chain.doFilter(request, response);
    const below = disablesUrlRewriting ? withPlainUrls(response) : response;
    return andThen(request.getSession(false), (had) => passSaving(model, had !== null, request, below, chain));
  }

  const load: DoFilter = (request, response, chain) => {
    const context = RequestContext.of(request);
    if (context.isLoaded) return chain.doFilter(request, response);
    return andThen(inSession ? loadFromSession(request) : null, (stored) => {
      context.authentication = stored ?? (inRequest ? context.kept : null);
      context.isLoaded = true;
      return andFinally(
        () => pass(request, response, chain),
        () => context.clear(),
      );
    });
  };
  if (model.creation !== 'always' || model.explicitSave) return load;
  return (request, response, chain) => andThen(request.getSession(), () => load(request, response, chain));
}
