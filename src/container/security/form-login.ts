import type { Awaitable } from '../../core/awaitable.js';
import type { Position } from '../../core/position.js';
import type { Reason } from '../../core/refusal.js';
import type { TomcatVersion } from '../../core/tomcat-version.js';
import type { BaseRequest } from '../../servlet/base.js';
import { ClientAbortException, ServletException } from '../../servlet/exceptions.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { readBytes } from '../../servlet/read-bytes.js';
import { HttpServletRequestWrapper } from '../../servlet/request-wrapper.js';
import { HttpServletResponseWrapper } from '../../servlet/response-wrapper.js';
import type { StoredSession } from '../../store/store.js';
import { ownRequest } from '../runtime/own-request.js';
import type { LoginMethod, Stop } from './login-method.js';
import { EXPECTED_ID_NOTE, reachableSession, type Logins } from './logins.js';
import { loginRequired, notPosted, rejected, tooLargeToSave, unexpectedLogin } from './reasons.js';
import { replay, SAVED_REQUEST_NOTE, savedRequest, snapshot, type SavedRequest } from './saved-request.js';

export interface FormSettings {
  readonly loginPage: string | undefined;
  readonly errorPage: string | undefined;
  readonly landingPage: string | undefined;
  readonly characterEncoding: string | undefined;
  /** In seconds. */
  readonly authenticationSessionTimeout: number;
  readonly maxSavePostSize: number;
  readonly tomcat: TomcatVersion;
  readonly at: Position;
}

const ACTION = '/j_security_check';
const LOGIN_REQUIRED = loginRequired('Post j_username and j_password to j_security_check, with the session cookie.');

class GetRequest extends HttpServletRequestWrapper {
  override getMethod(): string {
    return 'GET';
  }
}

/** Saves the request and shows the login page; checks the posted form; then plays the saved request. */
export class FormLogin implements LoginMethod {
  constructor(
    private readonly logins: Logins,
    private readonly settings: FormSettings,
    private readonly servesUnmapped: boolean,
  ) {}

  /** The form may post to an open path, and the GET that comes back after it may be open where the saved POST was not. */
  claims(request: BaseRequest): boolean {
    return request.path.endsWith(ACTION) || savedRequest(reachableSession(request))?.path === request.path;
  }

  authenticate(request: BaseRequest): Awaitable<Stop | undefined> {
    if (!request.user) return request.path.endsWith(ACTION) ? this.#checkForm(request) : this.#askToLogIn(request);
    const session = request.storedSession;
    const saved = savedRequest(session);
    if (session && saved?.path === request.path && this.#isExpected(session, request)) {
      session.notes.delete(SAVED_REQUEST_NOTE);
      session.notes.delete(EXPECTED_ID_NOTE);
      if (saved.maxInactiveSeconds !== undefined) session.maxInactiveSeconds = saved.maxInactiveSeconds;
      replay(request, saved);
    }
    return undefined;
  }

  #isExpected(session: StoredSession, request: BaseRequest): boolean {
    if (!this.logins.settings.changeSessionIdOnAuthentication) return true;
    return session.notes.get(EXPECTED_ID_NOTE) === request.getRequestedSessionId();
  }

  async #askToLogIn(request: BaseRequest): Promise<Stop> {
    const { maxSavePostSize, loginPage, at } = this.settings;
    if (request.path === '') return { ...redirect(302, withSlash(request)), reason: LOGIN_REQUIRED };
    if (request.path.endsWith('/') && !ownRequest(request).dispatch.route.servlet && !this.servesUnmapped) {
      throw new ServletException('a FORM login cannot start at a folder that has no servlet; map a default servlet');
    }
    const session = await request.getSession();
    const body = maxSavePostSize === 0 ? Buffer.alloc(0) : await readBytes(request.getInputStream(), maxSavePostSize);
    if (body === 'broken') throw new ClientAbortException('the client left before its request was saved');
    if (body === 'too-large') return { status: 403, reason: tooLargeToSave(maxSavePostSize, at) };

    this.#save(request.storedSession, snapshot(request, body), session.isNew());
    if (loginPage && this.logins.settings.changeSessionIdOnAuthentication) {
      const id = await request.changeSessionId();
      request.storedSession?.notes.set(EXPECTED_ID_NOTE, id);
    }
    return showPage(loginPage, new GetRequest(request), LOGIN_REQUIRED);
  }

  /** A session that exists only for a login gets a short life, since anybody can make one. */
  #save(session: StoredSession | undefined, saved: SavedRequest, isNew: boolean): void {
    if (!session) return;
    const timeout = this.settings.authenticationSessionTimeout;
    const own = session.maxInactiveSeconds;
    const shortens = isNew && this.settings.tomcat.has('loginSessionTimeout') && (own > timeout || own <= 0);
    const maxInactiveSeconds = shortens ? own : savedRequest(session)?.maxInactiveSeconds;
    if (shortens) session.maxInactiveSeconds = timeout;
    session.notes.set(SAVED_REQUEST_NOTE, { ...saved, maxInactiveSeconds });
    session.markExpendable('notes', SAVED_REQUEST_NOTE);
  }

  async #checkForm(request: BaseRequest): Promise<Stop> {
    const { characterEncoding, errorPage, landingPage, tomcat, at } = this.settings;
    const method = request.getMethod();
    if (method !== 'POST' && tomcat.has('loginByPostOnly')) return { status: 400, reason: notPosted(method, at) };
    if (characterEncoding !== undefined) request.setCharacterEncoding(characterEncoding);
    const name = await request.getParameter('j_username');
    const login = await this.logins.verify(name, await request.getParameter('j_password'));
    if (typeof login === 'string') return showPage(errorPage, request, rejected(login, at));

    const session = request.storedSession;
    if (!session || !this.#isExpected(session, request)) {
      await (await request.getSession(false))?.invalidate();
      return this.#land(request, 408, 'its session has expired, or is not the one that was sent the login page');
    }
    await this.logins.register(request, login);
    const saved = savedRequest(session);
    const status = tomcat.has('seeOtherAfterLogin') && request.getProtocol() === 'HTTP/1.1' ? 303 : 302;
    if (saved) return redirect(status, saved.location);
    // The session was sent the login page, so its request was saved, and the store has dropped it to make room.
    if (session.notes.delete(EXPECTED_ID_NOTE))
      return redirect(status, request.getServletContext().getContextPath() + (landingPage ?? '/'));
    return this.#land(request, 400, 'no request is waiting for it');
  }

  /** For a login that no constrained request led to. */
  async #land(request: BaseRequest, status: number, problem: string): Promise<Stop> {
    const { landingPage, at } = this.settings;
    if (landingPage === undefined) {
      return { status, reason: unexpectedLogin(problem, at) };
    }
    const location = request.getContextPath() + landingPage;
    const saved: SavedRequest = { method: 'GET', location, path: landingPage, headers: [], body: '' };
    await request.getSession();
    request.storedSession?.notes.set(SAVED_REQUEST_NOTE, saved);
    return redirect(302, location);
  }
}

/** Without the slash, the form's relative action would leave the application. */
function withSlash(request: BaseRequest): string {
  const query = request.getQueryString();
  return `${request.getServletContext().getContextPath()}/${query === null ? '' : `?${query}`}`;
}

function redirect(status: number, location: string): Stop {
  return { status, answer: (response) => response.sendRedirect(response.encodeRedirectURL(location), status) };
}

function showPage(page: string | undefined, request: HttpServletRequest, reason: Reason): Stop {
  function answer(response: HttpServletResponse): Awaitable<void> {
    const dispatcher = page ? request.getServletContext().getRequestDispatcher(page) : null;
    if (!dispatcher) throw new ServletException('<form-login-config> lacks a <form-login-page> or <form-error-page>');
    // Tomcat closes this forward as it would a wrapper's, which leaves a charset to the error page of a missing page.
    return dispatcher.forward(request, new HttpServletResponseWrapper(response));
  }
  return { status: 200, reason, answer };
}
