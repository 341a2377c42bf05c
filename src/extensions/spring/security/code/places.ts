import type { Slot } from '../slots.js';

/** The classes that `addFilterBefore` and its like name, and their places. */
export const FILTER_CLASSES = {
  DisableEncodeUrlFilter: 'DISABLE_ENCODE_URL_FILTER',
  ForceEagerSessionCreationFilter: 'FORCE_EAGER_SESSION_FILTER',
  ChannelProcessingFilter: 'CHANNEL_FILTER',
  // In code it comes before the security context, and in XML after.
  WebAsyncManagerIntegrationFilter: 'HTTPS_REDIRECT_FILTER',
  SecurityContextHolderFilter: 'SECURITY_CONTEXT_FILTER',
  SecurityContextPersistenceFilter: 'SECURITY_CONTEXT_FILTER',
  HeaderWriterFilter: 'HEADERS_FILTER',
  CorsFilter: 'CORS_FILTER',
  CsrfFilter: 'CSRF_FILTER',
  LogoutFilter: 'LOGOUT_FILTER',
  X509AuthenticationFilter: 'X509_FILTER',
  AbstractPreAuthenticatedProcessingFilter: 'PRE_AUTH_FILTER',
  UsernamePasswordAuthenticationFilter: 'FORM_LOGIN_FILTER',
  DefaultLoginPageGeneratingFilter: 'LOGIN_PAGE_FILTER',
  DefaultLogoutPageGeneratingFilter: 'LOGOUT_PAGE_FILTER',
  DigestAuthenticationFilter: 'DIGEST_AUTH_FILTER',
  BearerTokenAuthenticationFilter: 'BEARER_TOKEN_AUTH_FILTER',
  BasicAuthenticationFilter: 'BASIC_AUTH_FILTER',
  RequestCacheAwareFilter: 'REQUEST_CACHE_FILTER',
  SecurityContextHolderAwareRequestFilter: 'SERVLET_API_SUPPORT_FILTER',
  RememberMeAuthenticationFilter: 'REMEMBER_ME_FILTER',
  AnonymousAuthenticationFilter: 'ANONYMOUS_FILTER',
  SessionManagementFilter: 'SESSION_MANAGEMENT_FILTER',
  ExceptionTranslationFilter: 'EXCEPTION_TRANSLATION_FILTER',
  FilterSecurityInterceptor: 'FILTER_SECURITY_INTERCEPTOR',
  AuthorizationFilter: 'FILTER_SECURITY_INTERCEPTOR',
  SwitchUserFilter: 'SWITCH_USER_FILTER',
} as const satisfies Record<string, Slot>;

export type FilterClass = keyof typeof FILTER_CLASSES;
