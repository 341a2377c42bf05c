import { FROM_8, FROM_8_5, FROM_9, FROM_10, FROM_11, type Flags } from './releases.js';

export const CLASS_FLAGS = {
  setCharacterEncodingFilter: { doc: '`SetCharacterEncodingFilter` exists.', since: { '7.0': 20, ...FROM_8 } },
  failedRequestFilter: { doc: '`FailedRequestFilter` exists.', since: { '7.0': 23, ...FROM_8 }, until: FROM_11 },
  corsFilter: { doc: '`CorsFilter` exists.', since: { '7.0': 41, ...FROM_8 } },
  headerSecurityFilter: { doc: '`HttpHeaderSecurityFilter` exists.', since: { '7.0': 63, '8.0': 23, ...FROM_8_5 } },
  restCsrfFilter: { doc: '`RestCsrfPreventionFilter` exists.', since: { '7.0': 66, '8.0': 29, ...FROM_8_5 } },
  sessionInitializerFilter: {
    doc: '`SessionInitializerFilter` exists.',
    since: { '7.0': 83, '8.0': 48, '8.5': 24, '9.0': 2, ...FROM_10 },
  },
  cidrRules: {
    doc: '`RemoteCIDRFilter` and `RemoteCIDRValve` exist.',
    since: { '7.0': 89, '8.5': 32, '9.0': 9, ...FROM_10 },
  },
  rateLimitFilter: { doc: '`RateLimitFilter` exists.', since: { '8.5': 89, '9.0': 76, '10.1': 9, ...FROM_11 } },
  webdavFixFilter: { doc: '`WebdavFixFilter` exists.', since: { '7.0': 0, ...FROM_8 }, until: FROM_11 },
} as const satisfies Flags;

export const OTHER_FILTER_FLAGS = {
  failedRequestStatuses: {
    doc: '`FailedRequestFilter` answers 413 to a body that is too large, not 400.',
    since: { '7.0': 64, '8.0': 25, ...FROM_8_5 },
  },
  xssProtectionParameter: {
    doc: '`HttpHeaderSecurityFilter` has `xssProtectionEnabled`.',
    since: { '7.0': 68, '8.0': 31, ...FROM_8_5 },
    until: FROM_11,
  },
  xssProtectionByDefault: {
    doc: '`X-XSS-Protection` is sent by default.',
    since: { '7.0': 68, '8.0': 31, ...FROM_8_5 },
    until: { '8.5': 90, '9.0': 76, '10.1': 10, ...FROM_11 },
  },
  hstsPreload: {
    doc: '`HttpHeaderSecurityFilter` has `hstsPreload`.',
    since: { '7.0': 77, '8.0': 43, '8.5': 13, ...FROM_9 },
  },
  allowFromNeedsUri: {
    doc: '`ALLOW-FROM` without `antiClickJackingUri` stops the start.',
    since: { '9.0': 119, '10.1': 56, '11.0': 23 },
  },
  charsetForHeaders: {
    doc: '`AddDefaultCharsetFilter` sees a content type that is set as a header.',
    since: { '7.0': 84, '8.0': 49, '8.5': 25, '9.0': 3, ...FROM_10 },
  },
  charsetAnyCase: {
    doc: '`AddDefaultCharsetFilter` reads content types in any letter case.',
    since: { '9.0': 123, '10.1': 61, '11.0': 27 },
  },
  expiresLowerCaseType: {
    doc: "`ExpiresFilter` looks a response's content type up in lower case.",
    since: { '7.0': 99, '8.5': 15, ...FROM_9 },
  },
  expiresAnyCase: {
    doc: 'The types after `ExpiresByType` may be written in any letter case.',
    since: { '8.5': 15, ...FROM_9 },
  },
  expiresNotModifiedType: {
    doc: "`ExpiresByType` applies to a file's 304, by the file's name.",
    since: { '8.5': 48, '9.0': 28, ...FROM_10 },
  },
  expiresCacheableOnly: {
    doc: '`ExpiresFilter` passes over `no-store` responses, and methods other than GET and HEAD.',
    since: { '9.0': 97, '10.1': 32, '11.0': 1 },
  },
  expiresAllCacheControl: {
    doc: '`ExpiresFilter` keeps every `Cache-Control` that is added after it, not only the first.',
    since: { '9.0': 98, '10.1': 34, '11.0': 2 },
  },
  expiresEarlierCacheControl: {
    doc: '`ExpiresFilter` minds a `Cache-Control` that was set before it, and adds to it without a space.',
    since: { '9.0': 124, '10.1': 62, '11.0': 29 },
  },
  expiresNoNegativeAge: {
    doc: '`ExpiresFilter` gives a lifetime that has passed as `max-age=0`.',
    since: { '9.0': 123, '10.1': 61, '11.0': 27 },
  },
  rewriteEmptyValues: {
    doc: 'In `RewriteValve`, a variable or group that has no value is empty. Before, it read `null` or failed the request.',
    since: { '9.0': 122, '10.1': 60, '11.0': 26 },
  },
  rateLimitBeanParameters: {
    doc: '`RateLimitFilter` refuses to start on a parameter that it does not know.',
    since: { '9.0': 97, '10.1': 32, '11.0': 1 },
  },
  rateLimitHeaders: {
    doc: '`RateLimitFilter` has `exposeHeaders` and `policyName`.',
    since: { '9.0': 98, '10.1': 34, '11.0': 2 },
  },
} as const satisfies Flags;
