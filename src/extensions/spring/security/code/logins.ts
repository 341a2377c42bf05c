import type { Authentication } from '../context.js';
import type { AccessDeniedException, AuthenticationException } from '../exceptions.js';
import {
  accessDeniedHandler,
  failureForward,
  forwardTo,
  httpStatusLogoutSuccessHandler,
  loginUrlEntryPoint,
  type AuthenticationEntryPoint,
} from '../handlers.js';
import { contextCookie } from '../steps/csrf-repositories.js';
import { flag, handlerOf, text, Unsupported, url, type HandlerLike } from './arguments.js';
import { Configurer } from './configurer.js';
import type { BasicDraft, Draft, FormDraft, LogoutDraft } from './draft.js';
import { matcherOf, type MatcherLike } from './matching.js';
import { HttpStatusReturningLogoutSuccessHandler, LoginUrlAuthenticationEntryPoint } from './vocabulary.js';

type EntryPointLike = HandlerLike<'commence', AuthenticationException> | LoginUrlAuthenticationEntryPoint;

function entryPointOf(given: EntryPointLike): AuthenticationEntryPoint {
  if (given instanceof LoginUrlAuthenticationEntryPoint) return loginUrlEntryPoint(url(given.loginFormUrl));
  return handlerOf(given, 'commence');
}

export class FormLoginConfigurer extends Configurer<FormDraft> {
  /** It is also where the form is posted, and where a failure and a logout lead, unless those are set. */
  loginPage(page: string): this {
    return this.set({ ownPage: url(page) });
  }

  loginProcessingUrl(path: string): this {
    return this.set({ processingUrl: url(path) });
  }

  usernameParameter(name: string): this {
    return this.set({ usernameParameter: text(name) });
  }

  passwordParameter(name: string): this {
    return this.set({ passwordParameter: text(name) });
  }

  defaultSuccessUrl(target: string, alwaysUse = false): this {
    return this.set({ success: { url: url(target), always: flag(alwaysUse) } });
  }

  successForwardUrl(path: string): this {
    return this.set({ success: forwardTo(url(path)) });
  }

  successHandler(handler: HandlerLike<'onAuthenticationSuccess', Authentication>): this {
    return this.set({ success: handlerOf(handler, 'onAuthenticationSuccess') });
  }

  failureUrl(target: string): this {
    return this.set({ failure: url(target) });
  }

  failureForwardUrl(path: string): this {
    return this.set({ failure: failureForward(url(path)) });
  }

  failureHandler(handler: HandlerLike<'onAuthenticationFailure', AuthenticationException>): this {
    return this.set({ failure: handlerOf(handler, 'onAuthenticationFailure') });
  }

  permitAll(permitAll = true): this {
    return this.set({ permitsAll: flag(permitAll) });
  }
}

export class HttpBasicConfigurer extends Configurer<BasicDraft> {
  realmName(realm: string): this {
    return this.set({ realm: text(realm) });
  }

  authenticationEntryPoint(entryPoint: EntryPointLike): this {
    return this.set({ entryPoint: entryPointOf(entryPoint) });
  }
}

export class LogoutConfigurer extends Configurer<LogoutDraft> {
  readonly #draft: Draft;
  readonly #handlers: LogoutDraft['handlers'];

  constructor(logout: LogoutDraft, draft: Draft) {
    super(logout, () => (draft.logout = undefined));
    this.#draft = draft;
    this.#handlers = logout.handlers;
  }

  logoutUrl(path: string): this {
    return this.set({ url: url(path), matcher: undefined });
  }

  logoutRequestMatcher(matcher: MatcherLike): this {
    return this.set({ matcher: matcherOf(matcher, this.#draft.surroundings) });
  }

  logoutSuccessUrl(target: string): this {
    return this.set({ success: url(target) });
  }

  logoutSuccessHandler(
    handler: HandlerLike<'onLogoutSuccess', Authentication | null> | HttpStatusReturningLogoutSuccessHandler,
  ): this {
    const isStatus = handler instanceof HttpStatusReturningLogoutSuccessHandler;
    return this.set({
      success: isStatus ? httpStatusLogoutSuccessHandler(handler.status) : handlerOf(handler, 'onLogoutSuccess'),
    });
  }

  addLogoutHandler(handler: HandlerLike<'logout', Authentication | null>): this {
    this.#handlers.push(handlerOf(handler, 'logout'));
    return this;
  }

  deleteCookies(...names: string[]): this {
    for (const name of names.map(text)) {
      this.#handlers.push((request, response) => response.addCookie(contextCookie(name, null, request)));
    }
    return this;
  }

  invalidateHttpSession(invalidate: boolean): this {
    return this.set({ keepsSession: !flag(invalidate) });
  }

  /** The login is always cleared. */
  clearAuthentication(clear: true): this {
    if (!flag(clear)) throw new Unsupported('a logout that keeps the authentication');
    return this;
  }

  permitAll(permitAll = true): this {
    return this.set({ permitsAll: flag(permitAll) });
  }
}

export class ExceptionHandlingConfigurer {
  readonly #draft: Draft;

  constructor(draft: Draft) {
    this.#draft = draft;
  }

  authenticationEntryPoint(entryPoint: EntryPointLike): this {
    this.#draft.entryPoint = entryPointOf(entryPoint);
    return this;
  }

  defaultAuthenticationEntryPointFor(entryPoint: EntryPointLike, matcher: MatcherLike): this {
    this.#draft.entryPoints.push([matcherOf(matcher, this.#draft.surroundings), entryPointOf(entryPoint)]);
    return this;
  }

  accessDeniedPage(path: string): this {
    this.#draft.deniedHandler = accessDeniedHandler(url(path));
    return this;
  }

  accessDeniedHandler(handler: HandlerLike<'handle', AccessDeniedException>): this {
    this.#draft.deniedHandler = handlerOf(handler, 'handle');
    return this;
  }
}
