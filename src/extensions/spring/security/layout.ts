import type { CompositeFilter } from '../../../filters/composite.js';
import type { Generation } from './generation.js';
import type { HttpModel } from './model.js';
import type { Link } from './links.js';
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
export type Occupant = Link | CompositeFilter;

/** The filters that a chain has without `<custom-filter>`, by slot. */
export function builtInFilters(
  http: HttpModel,
  generation: Generation,
  isReportOnly = false,
): ReadonlyMap<Slot, Occupant> {
  const { sessions, formLogin: form } = http;
  const slots: readonly (readonly [Slot, Occupant | false | undefined])[] = [
    ['DISABLE_ENCODE_URL_FILTER', !http.rewritesUrls && { doFilter: disableEncodeUrl, once: true }],
    ['FORCE_EAGER_SESSION_FILTER', sessions.creation === 'always' && { doFilter: forceEagerSession, once: true }],
    ['CHANNEL_FILTER', http.channels.length > 0 && { doFilter: channel(http.channels, http.ports) }],
    ['SECURITY_CONTEXT_FILTER', { doFilter: securityContext(sessions) }],
    ['HEADERS_FILTER', http.headers.length > 0 && { doFilter: headers(http.headers), once: true }],
    ['CORS_FILTER', http.cors],
    [
      'CSRF_FILTER',
      http.csrf && { doFilter: csrf(http.csrf, http, isReportOnly), once: true, reportOnly: isReportOnly },
    ],
    ['LOGOUT_FILTER', http.logout && { doFilter: logout(http.logout, http) }],
    ['FORM_LOGIN_FILTER', form && { doFilter: formLogin(form, http) }],
    ['DEFAULT_RESOURCES_FILTER', form?.generated && generation.servesStylesheet && { doFilter: stylesheet }],
    ['LOGIN_PAGE_FILTER', form?.generated && { doFilter: loginPage(form, generation) }],
    ['LOGOUT_PAGE_FILTER', form?.generated?.logoutPage && { doFilter: logoutPage(generation), once: true }],
    ['BASIC_AUTH_FILTER', http.basic && { doFilter: httpBasic(http.basic, http), once: true }],
    ['REQUEST_CACHE_FILTER', http.requestCache && { doFilter: requestCache(http.requestCache, generation) }],
    ['SERVLET_API_SUPPORT_FILTER', http.servletApi && { doFilter: servletApi(http, generation) }],
    ['ANONYMOUS_FILTER', http.anonymous && { doFilter: anonymous(http.anonymous) }],
    ['SESSION_MANAGEMENT_FILTER', sessions.isManaged && { doFilter: sessionManagement(http) }],
    ['EXCEPTION_TRANSLATION_FILTER', { doFilter: exceptionTranslation(http) }],
    ['FILTER_SECURITY_INTERCEPTOR', http.authorization && { doFilter: authorization(http.authorization) }],
  ];
  return new Map(slots.flatMap(([slot, occupant]) => (occupant ? [[slot, occupant] as const] : [])));
}
