const SPACING = 100;

/** The places of a security chain, in running order, as `<custom-filter>` names them. Many stay empty here. */
export const SLOTS = [
  'FIRST',
  'DISABLE_ENCODE_URL_FILTER',
  'FORCE_EAGER_SESSION_FILTER',
  'CHANNEL_FILTER',
  'HTTPS_REDIRECT_FILTER',
  'SECURITY_CONTEXT_FILTER',
  'CONCURRENT_SESSION_FILTER',
  'WEB_ASYNC_MANAGER_FILTER',
  'HEADERS_FILTER',
  'CORS_FILTER',
  'SAML2_LOGOUT_REQUEST_FILTER',
  'SAML2_LOGOUT_RESPONSE_FILTER',
  'CSRF_FILTER',
  'SAML2_LOGOUT_FILTER',
  'LOGOUT_FILTER',
  'OAUTH2_AUTHORIZATION_REQUEST_FILTER',
  'SAML2_AUTHENTICATION_REQUEST_FILTER',
  'X509_FILTER',
  'PRE_AUTH_FILTER',
  'CAS_FILTER',
  'OAUTH2_LOGIN_FILTER',
  'SAML2_AUTHENTICATION_FILTER',
  'FORM_LOGIN_FILTER',
  'OPENID_FILTER',
  'DEFAULT_RESOURCES_FILTER',
  'LOGIN_PAGE_FILTER',
  'LOGOUT_PAGE_FILTER',
  'DIGEST_AUTH_FILTER',
  'BEARER_TOKEN_AUTH_FILTER',
  'BASIC_AUTH_FILTER',
  'REQUEST_CACHE_FILTER',
  'SERVLET_API_SUPPORT_FILTER',
  'JAAS_API_SUPPORT_FILTER',
  'REMEMBER_ME_FILTER',
  'ANONYMOUS_FILTER',
  'OAUTH2_AUTHORIZATION_CODE_GRANT_FILTER',
  'WELL_KNOWN_CHANGE_PASSWORD_REDIRECT_FILTER',
  'SESSION_MANAGEMENT_FILTER',
  'EXCEPTION_TRANSLATION_FILTER',
  'FILTER_SECURITY_INTERCEPTOR',
  'SWITCH_USER_FILTER',
  'LAST',
] as const;

export type Slot = (typeof SLOTS)[number];

const OFFSETS = { before: -1, position: 0, after: 1 } as const;

export type Placement = keyof typeof OFFSETS;

export const PLACEMENTS = Object.keys(OFFSETS) as readonly Placement[];

/** Lower runs first. Nothing lies before `FIRST` or after `LAST`. */
export function slotOrder(slot: Slot, placement: Placement = 'position'): number {
  const order = SLOTS.indexOf(slot) * SPACING + OFFSETS[placement];
  return Math.min(Math.max(order, 0), (SLOTS.length - 1) * SPACING);
}
