import type { ConfiguredFilter } from '../../../filters/definition.js';
import type { Generation } from './generation.js';
import type { HttpModel } from './model.js';
import type { Link } from './passage.js';
import type { Slot } from './slots.js';
import { authorization } from './steps/authorization.js';
import { channel } from './steps/channel.js';
import { csrf } from './steps/csrf.js';
import { exceptionTranslation } from './steps/exception-translation.js';
import { headers } from './steps/headers.js';
import { formLogin, httpBasic } from './steps/logins.js';
import { logout } from './steps/logout.js';
import { loginPage, logoutPage, stylesheet } from './steps/pages.js';
import { requestCache } from './steps/saved-request.js';
import { securityContext } from './steps/security-context.js';
import { anonymous, servletApi } from './steps/servlet-api.js';
import { disableEncodeUrl } from './steps/plain-urls.js';
import { forceEagerSession, sessionManagement } from './steps/sessions.js';

/** One of the chain's own filters, or one that is made when the application starts. */
export type Occupant = Link | ConfiguredFilter;

/** The filters that a chain has without `<custom-filter>`, by slot. */
export function builtInFilters(http: HttpModel, generation: Generation, isTrial = false): ReadonlyMap<Slot, Occupant> {
  const { sessions, formLogin: form } = http;
  const slots: readonly (readonly [Slot, Occupant | false | undefined])[] = [
    ['DISABLE_ENCODE_URL_FILTER', !http.rewritesUrls && { step: disableEncodeUrl, once: true }],
    ['FORCE_EAGER_SESSION_FILTER', sessions.creation === 'always' && { step: forceEagerSession, once: true }],
    ['CHANNEL_FILTER', http.channels.length > 0 && { step: channel(http.channels, http.ports) }],
    ['SECURITY_CONTEXT_FILTER', { step: securityContext(sessions) }],
    ['HEADERS_FILTER', http.headers.length > 0 && { step: headers(http.headers), once: true }],
    ['CORS_FILTER', http.cors],
    ['CSRF_FILTER', http.csrf && { step: csrf(http.csrf, http, isTrial), once: true, lenient: isTrial }],
    ['LOGOUT_FILTER', http.logout && { step: logout(http.logout, http) }],
    ['FORM_LOGIN_FILTER', form && { step: formLogin(form, http) }],
    ['DEFAULT_RESOURCES_FILTER', form?.generated && generation.servesStylesheet && { step: stylesheet }],
    ['LOGIN_PAGE_FILTER', form?.generated && { step: loginPage(form, generation) }],
    ['LOGOUT_PAGE_FILTER', form?.generated?.logoutPage && { step: logoutPage(generation), once: true }],
    ['BASIC_AUTH_FILTER', http.basic && { step: httpBasic(http.basic, http), once: true }],
    ['REQUEST_CACHE_FILTER', http.requestCache && { step: requestCache(http.requestCache, generation) }],
    ['SERVLET_API_SUPPORT_FILTER', http.servletApi && { step: servletApi(http, generation) }],
    ['ANONYMOUS_FILTER', http.anonymous && { step: anonymous(http.anonymous) }],
    ['SESSION_MANAGEMENT_FILTER', sessions.isManaged && { step: sessionManagement(http) }],
    ['EXCEPTION_TRANSLATION_FILTER', { step: exceptionTranslation(http) }],
    ['FILTER_SECURITY_INTERCEPTOR', http.authorization && { step: authorization(http.authorization) }],
  ];
  return new Map(slots.flatMap(([slot, occupant]) => (occupant ? [[slot, occupant] as const] : [])));
}
