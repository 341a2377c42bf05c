import type { CompositeFilter } from '../../../filters/composite.js';
import type { Generation } from './generation.js';
import type { HttpModel } from './model.js';
import type { Link } from './links.js';
import type { Slot } from './slots.js';
import { authorization } from './steps/authorization.js';
import { channel } from './steps/channel.js';
import { concurrentSessions } from './steps/concurrency.js';
import { csrf } from './steps/csrf.js';
import { exceptionTranslation } from './steps/exception-translation.js';
import { headers } from './steps/headers.js';
import { formLogin, httpBasic } from './steps/logins.js';
import { logout } from './steps/logout.js';
import { loginPage, logoutPage, stylesheet } from './steps/pages.js';
import { rememberMe } from './steps/remember-me.js';
import { requestCache } from './steps/saved-request.js';
import { securityContext } from './steps/security-context.js';
import { anonymous, servletApi } from './steps/servlet-api.js';
import { disableEncodeUrl } from './steps/plain-urls.js';
import { forceEagerSession, sessionManagement } from './steps/sessions.js';

/** One of the chain's own filters, or one that is made when the application starts. */
export type SlotFilter = Link | CompositeFilter;

/** The filters that a chain has without `<custom-filter>`, by slot. */
export function builtInFilters(
  http: HttpModel,
  generation: Generation,
  isReportOnly = false,
): ReadonlyMap<Slot, SlotFilter> {
  const { sessions, formLogin: form } = http;
  const slots: readonly (readonly [Slot, SlotFilter | false | undefined])[] = [
    [
      'DISABLE_ENCODE_URL_FILTER',
      generation.earlySessionFilters && !http.rewritesUrls && { doFilter: disableEncodeUrl, once: true },
    ],
    [
      'FORCE_EAGER_SESSION_FILTER',
      generation.earlySessionFilters && sessions.creation === 'always' && { doFilter: forceEagerSession, once: true },
    ],
    ['CHANNEL_FILTER', http.channels.length > 0 && { doFilter: channel(http.channels, http.ports, generation) }],
    ['SECURITY_CONTEXT_FILTER', { doFilter: securityContext(sessions) }],
    ['CONCURRENT_SESSION_FILTER', http.concurrency && { doFilter: concurrentSessions(http.concurrency, http) }],
    ['HEADERS_FILTER', http.headers.length > 0 && { doFilter: headers(http.headers, generation), once: true }],
    ['CORS_FILTER', http.cors],
    [
      'CSRF_FILTER',
      http.csrf && { doFilter: csrf(http.csrf, http, isReportOnly), once: true, reportOnly: isReportOnly },
    ],
    ['LOGOUT_FILTER', http.logout && { doFilter: logout(http.logout, http) }],
    ['FORM_LOGIN_FILTER', form && { doFilter: formLogin(form, http, generation) }],
    ['DEFAULT_RESOURCES_FILTER', form?.generated && generation.servesStylesheet && { doFilter: stylesheet }],
    [
      'LOGIN_PAGE_FILTER',
      form?.generated && { doFilter: loginPage(form, generation, http.rememberMe?.services.parameter) },
    ],
    ['LOGOUT_PAGE_FILTER', form?.generated?.logoutPage && { doFilter: logoutPage(generation), once: true }],
    [
      'BASIC_AUTH_FILTER',
      http.basic && { doFilter: httpBasic(http.basic, http, generation), once: !generation.repeatsBasic },
    ],
    ['REQUEST_CACHE_FILTER', http.requestCache && { doFilter: requestCache(http.requestCache, generation) }],
    ['SERVLET_API_SUPPORT_FILTER', http.servletApi && { doFilter: servletApi(http, generation) }],
    ['REMEMBER_ME_FILTER', http.rememberMe && { doFilter: rememberMe(http.rememberMe, generation) }],
    ['ANONYMOUS_FILTER', http.anonymous && { doFilter: anonymous(http.anonymous) }],
    ['SESSION_MANAGEMENT_FILTER', sessions.isManaged && { doFilter: sessionManagement(http) }],
    ['EXCEPTION_TRANSLATION_FILTER', { doFilter: exceptionTranslation(http, generation) }],
    ['FILTER_SECURITY_INTERCEPTOR', http.authorization && { doFilter: authorization(http.authorization, generation) }],
  ];
  return new Map(slots.flatMap(([slot, filter]) => (filter ? [[slot, filter] as const] : [])));
}
