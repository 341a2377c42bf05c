/** The release that a bare line such as `9.0` stands for. */
export const LATEST_RELEASES = {
  '7.0': 109,
  '8.0': 53,
  '8.5': 100,
  '9.0': 125,
  '10.0': 27,
  '10.1': 60,
  '11.0': 30,
} as const;

export type Line = keyof typeof LATEST_RELEASES;
type Releases = Readonly<Partial<Record<Line, number>>>;

export interface FlagDefinition {
  readonly doc: string;
  /** The first release of each line in which the flag holds; a line that is left out never has it. */
  readonly since: Releases;
  /** The first release in which it holds no longer. */
  readonly until?: Releases;
}

const FROM_11: Releases = { '11.0': 0 };
const FROM_10_1: Releases = { '10.1': 0, ...FROM_11 };
const FROM_10: Releases = { '10.0': 0, ...FROM_10_1 };
const FROM_9: Releases = { '9.0': 0, ...FROM_10 };
const FROM_8_5: Releases = { '8.5': 0, ...FROM_9 };
const FROM_8: Releases = { '8.0': 0, ...FROM_8_5 };

/** Every difference between Tomcat versions that webxml reproduces. */
export const TOMCAT_FLAGS = {
  jakartaNames: { doc: 'Request attributes are named `jakarta.servlet.*`, not `javax.servlet.*`.', since: FROM_10 },
  stockUtf8: { doc: 'The stock `conf/web.xml` sets the request and response encoding to UTF-8.', since: FROM_10 },
  utf8Uris: { doc: 'Paths and queries are decoded as UTF-8, not ISO-8859-1.', since: FROM_8 },
  strictTargets: {
    doc: 'An unescaped `"<>\\^{|}` or backquote in the path or query gets 400.',
    since: { '7.0': 73, '8.0': 39, '8.5': 7, ...FROM_9 },
  },
  strictTargetBrackets: {
    doc: 'So does an unescaped `[` or `]`.',
    since: { '7.0': 87, '8.0': 52, '8.5': 32, '9.0': 8, ...FROM_10 },
  },
  strictPathDecoding: { doc: 'A path that is not valid in its encoding gets 400.', since: FROM_10_1 },
  dotDropsSlash: { doc: '`/a/.` and `/a/b/..` read as `/a`, not `/a/`.', since: FROM_10_1 },
  emptyFilterPattern: {
    doc: "A filter's empty `<url-pattern>` matches the context root.",
    since: { '9.0': 86, '10.1': 19, ...FROM_11 },
  },
  mappingAttributes: {
    doc: 'A forward or include sets the attribute `forward.mapping` or `include.mapping`.',
    since: FROM_8_5,
  },
  formTypeAnyCase: {
    doc: 'A form or upload is read whatever the letter case of its `Content-Type`.',
    since: { '9.0': 107, '10.1': 43, '11.0': 9 },
  },
  canonicalEncodingName: {
    doc: '`getCharacterEncoding` gives the canonical name of the encoding that was set.',
    since: { '8.5': 15, ...FROM_9 },
    until: FROM_11,
  },
  readOnlyIsNotAllowed: {
    doc: 'The default servlet answers 405 to PUT and DELETE, not 403.',
    since: { '7.0': 99, '8.5': 50, '9.0': 2, ...FROM_10 },
  },
  patchIsKnown: { doc: 'The default servlet answers 405 to PATCH, not 501.', since: FROM_11 },
  relativeRedirects: { doc: 'Redirects stay relative.', since: { '7.0': 67, '8.0': 30, ...FROM_8_5 } },
  denyUncoveredMethods: { doc: '`<deny-uncovered-http-methods>` is understood.', since: FROM_8 },
  encodingElements: {
    doc: '`<request-character-encoding>` and `<response-character-encoding>` are understood.',
    since: { '9.0': 0, ...FROM_10 },
  },
  cookieAttributeElement: { doc: '`<attribute>` in `<cookie-config>` is understood.', since: { '10.1': 0, '11.0': 0 } },
  cookiePathSlash: {
    doc: "The session cookie's path ends with a slash by default.",
    since: { '7.0': 0, '8.0': 0, '8.5': 0 },
    until: { '7.0': 70, '8.0': 37, '8.5': 4 },
  },
  cookieKeepsQuotes: { doc: "Quotation marks are part of a cookie's value.", since: FROM_11 },
  sameSiteCookies: {
    doc: '`<CookieProcessor>` has `sameSiteCookies`.',
    since: { '8.5': 42, '9.0': 21, ...FROM_10 },
  },
  privateWithoutExpires: {
    doc: 'A constrained page gets `Cache-Control: private` without an `Expires` header.',
    since: { '8.5': 70, '9.0': 52, ...FROM_10, '10.0': 10 },
  },
  seeOtherAfterLogin: { doc: 'A FORM login ends with 303, not 302.', since: FROM_8 },
  loginByPostOnly: {
    doc: '`j_security_check` answers 400 to any method but POST.',
    since: { '9.0': 122, '10.1': 60, '11.0': 26 },
  },
  utf8BasicLogin: { doc: 'BASIC credentials are UTF-8 by default, and the challenge says so.', since: { '11.0': 0 } },
  realmDigest: { doc: 'A `<Realm>` has the attribute `digest`.', since: { '7.0': 0, '8.0': 0 } },
  strictParameters: { doc: 'Reading malformed or too many parameters throws.', since: { '11.0': 0 } },
  thousandParameters: { doc: '`maxParameterCount` defaults to 1,000, not 10,000.', since: { '11.0': 0 } },
  partCountLimit: {
    doc: '`maxPartCount` limits the parts of an upload.',
    since: { '9.0': 106, '10.1': 42, '11.0': 8 },
  },
  errorMethodAttribute: {
    doc: 'Error pages get the attributes `error.method` and `error.query_string`.',
    since: { '11.0': 0 },
  },

  // The authenticators
  anyUserRole: { doc: 'The role `**` stands for any user who has logged in.', since: FROM_8 },
  preemptiveByScheme: {
    doc: 'Preemptive authentication minds only an `Authorization` header of its own scheme.',
    since: { '8.5': 71, '9.0': 53, '10.0': 11, ...FROM_10_1 },
  },
  basicTrimParameter: {
    doc: '`BasicAuthenticator` has `trimCredentials`.',
    since: { '8.5': 38, '9.0': 15, ...FROM_10 },
    until: FROM_11,
  },
  basicTrimsByDefault: {
    doc: 'White space around a BASIC name or password is dropped by default.',
    since: { '8.0': 0, ...FROM_8_5 },
    until: { '9.0': 88, '10.1': 23, ...FROM_11 },
  },
  loginSessionTimeout: {
    doc: 'A session that is made for a FORM login lasts two minutes until then.',
    since: { '8.5': 88, '9.0': 74, '10.1': 8, ...FROM_11 },
  },
  credentialHandlers: { doc: 'A `<Realm>` may have a `<CredentialHandler>`.', since: { '8.0': 15, ...FROM_8_5 } },
  digestSaltOrder: {
    doc: '`MessageDigestCredentialHandler` has `digestInRfc3112Order`.',
    since: { '9.0': 112, '10.1': 49, '11.0': 14 },
  },
  digestNeedsRounds: {
    doc: 'A stored password of the form `salt$iterations$digest` matches nothing with no iterations.',
    since: { '9.0': 123, '10.1': 61, '11.0': 27 },
  },
  allowCorsPreflight: {
    doc: 'Authenticators have `allowCorsPreflight`.',
    since: { '7.0': 99, '8.5': 50, '9.0': 30, ...FROM_10 },
  },
  corsPreflightByPattern: {
    doc: '`allowCorsPreflight="filter"` follows the patterns of `CorsFilter`, which need not be `/*`.',
    since: { '9.0': 91, '10.1': 26, ...FROM_11 },
  },

  // Which classes exist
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
    since: { '7.0': 89, '8.0': 53, '8.5': 32, '9.0': 9, ...FROM_10 },
  },
  rateLimitFilter: { doc: '`RateLimitFilter` exists.', since: { '8.5': 89, '9.0': 76, '10.1': 9, ...FROM_11 } },
  webdavFixFilter: { doc: '`WebdavFixFilter` exists.', since: { '7.0': 0, ...FROM_8 }, until: FROM_11 },

  // CorsFilter
  corsNullOrigin: { doc: 'The origin `null` is well formed.', since: { '7.0': 58, '8.0': 15, ...FROM_8_5 } },
  corsSameOrigin: { doc: 'A same-origin request is not checked.', since: { '7.0': 60, '8.0': 21, ...FROM_8_5 } },
  corsAnyMethod: {
    doc: 'Methods outside RFC 7231, such as PATCH, can be allowed.',
    since: { '7.0': 60, '8.0': 21, ...FROM_8_5 },
  },
  corsMediaTypes: {
    doc: 'The parameters of `Content-Type` do not keep a POST from being simple.',
    since: { '7.0': 60, '8.0': 21, ...FROM_8_5 },
  },
  corsFileOrigin: { doc: 'Any `file://` origin is well formed.', since: { '7.0': 71, '8.0': 37, '8.5': 5, ...FROM_9 } },
  corsVary: {
    doc: 'An admitted cross-origin request gets `Vary: Origin`.',
    since: { '7.0': 79, '8.0': 45, '8.5': 16, ...FROM_9 },
  },
  corsSafeDefaults: {
    doc: 'The defaults are no origins and no credentials, not `*` with credentials, which stops the start.',
    since: { '7.0': 89, '8.0': 53, '8.5': 32, '9.0': 9, ...FROM_10 },
  },
  corsUniformHeaders: {
    doc: 'Preflights and other OPTIONS requests get the same headers, with every allowed method and a full `Vary`.',
    since: { '7.0': 91, '8.5': 33, '9.0': 11, ...FROM_10 },
  },
  corsHeadersForAll: {
    doc: 'A request that is not cross-origin gets the CORS headers too.',
    since: { '7.0': 91, '8.5': 33, '9.0': 11, ...FROM_10 },
    until: { '8.5': 94, '9.0': 81, '10.1': 14, ...FROM_11 },
  },
  corsExactSameOrigin: {
    doc: 'The same-origin test minds letter case, and accepts a default port that is written out.',
    since: { '7.0': 99, '8.5': 50, '9.0': 30, ...FROM_10 },
  },
  corsUntypedPost: {
    doc: 'A cross-origin POST without `Content-Type` is simple, and not refused.',
    since: { '9.0': 92, '10.1': 27, ...FROM_11 },
  },

  // CsrfPreventionFilter
  csrfDenyStatus: { doc: '`CsrfPreventionFilter` has `denyStatus`.', since: { '7.0': 33, ...FROM_8 } },
  csrfNonceAttribute: {
    doc: 'The nonce is offered as a request attribute.',
    since: { '7.0': 98, '8.5': 48, '9.0': 29, ...FROM_10 },
  },
  csrfParameterName: {
    doc: '`CsrfPreventionFilter` has `nonceRequestParameterName`.',
    since: { '8.5': 50, '9.0': 30, ...FROM_10 },
  },
  csrfExemptions: {
    doc: '`CsrfPreventionFilter` has `enforce` and `noNonceURLPatterns`, and static files need no nonce.',
    since: { '8.5': 99, '9.0': 86, '10.1': 19, ...FROM_11 },
  },
  csrfSingleNonce: { doc: 'Encoding a URL again replaces its nonce.', since: { '9.0': 114, '10.1': 51, '11.0': 16 } },
  csrfOwnUrlsOnly: {
    doc: 'No nonce is added to a URL outside the application.',
    since: { '9.0': 119, '10.1': 56, '11.0': 23 },
  },
  csrfNormalisedUrls: {
    doc: 'Whether a link leads into the application is judged on its normalised path, by whole segments.',
    since: { '9.0': 122, '10.1': 60, '11.0': 26 },
  },

  // RemoteIpFilter and RemoteIpValve
  proxyPortHeader: { doc: '`portHeader` and `changeLocalPort` exist.', since: { '7.0': 14, ...FROM_8 } },
  proxyTrustedPeer: {
    doc: 'A peer in `trustedProxies` is believed, as one in `internalProxies` is.',
    since: { '7.0': 89, '8.0': 53, '8.5': 32, '9.0': 9, ...FROM_10 },
  },
  proxyProtocolList: {
    doc: 'The protocol header may hold several values.',
    since: { '7.0': 93, '8.5': 36, '9.0': 14, ...FROM_10 },
  },
  proxyProtocolLines: {
    doc: 'Every line of a repeated protocol header counts, not only the first.',
    since: { '9.0': 122, '10.1': 60, '11.0': 26 },
  },
  proxyProtocolDefault: {
    doc: '`protocolHeader` defaults to `X-Forwarded-Proto`.',
    since: { '7.0': 94, '8.5': 40, '9.0': 18, ...FROM_10 },
  },
  proxyHostHeader: {
    doc: '`hostHeader` and `changeLocalName` exist.',
    since: { '7.0': 97, '8.5': 44, '9.0': 23, ...FROM_10 },
  },
  proxyLookups: {
    doc: '`enableLookups` applies to a forwarded address.',
    since: { '7.0': 108, '8.5': 61, '9.0': 41, ...FROM_10 },
  },
  proxyValveTightLists: {
    doc: 'The valve joins the addresses that remain in a header without a space.',
    since: { '8.5': 69, '9.0': 49, '10.0': 8, ...FROM_10_1 },
  },
  proxyFilterTightLists: {
    doc: 'The filter joins the addresses that remain in a header without a space.',
    since: { '8.5': 85, '9.0': 71, '10.1': 5, ...FROM_11 },
  },
  proxySecureCookie: {
    doc: 'A request that the filter finds secure gets a `Secure` session cookie.',
    since: { '8.5': 86, '9.0': 72, '10.1': 6, ...FROM_11 },
  },
  proxyForwardedAttribute: {
    doc: 'A believed request gets the attribute `org.apache.tomcat.request.forwarded`.',
    since: { '7.0': 97, '8.5': 44, '9.0': 23, ...FROM_10 },
  },
  proxyBlankLastHop: {
    doc: 'White space after the last comma of the address header counts as an address.',
    since: { '8.5': 96, '9.0': 83, '10.1': 16, ...FROM_11 },
    until: { '9.0': 123, '10.1': 61, '11.0': 27 },
  },
  proxySkipsEmptyHops: {
    doc: 'Empty entries in the address header are passed over.',
    since: { '9.0': 123, '10.1': 61, '11.0': 27 },
  },
  proxyPortRange: {
    doc: 'A forwarded port outside 1 to 65535 is ignored.',
    since: { '9.0': 123, '10.1': 61, '11.0': 27 },
  },
  proxyDefault172: { doc: 'The default `internalProxies` has 172.16/12.', since: { '8.0': 16, ...FROM_8_5 } },
  proxyDefaultLoopback6: {
    doc: 'The default `internalProxies` has `::1`.',
    since: { '7.0': 89, '8.0': 53, '8.5': 32, '9.0': 9, ...FROM_10 },
  },
  proxyDefaultShared: {
    doc: 'The default `internalProxies` has 100.64/10.',
    since: { '8.5': 86, '9.0': 72, '10.1': 6, ...FROM_11 },
  },
  proxyDefaultLocal6: {
    doc: 'The default `internalProxies` has fe80::/10 and fc00::/7.',
    since: { '9.0': 103, '10.1': 40, '11.0': 6 },
  },
  proxyRanges: { doc: '`internalProxies` and `trustedProxies` may be lists of CIDR ranges.', since: { '11.0': 13 } },

  // The other filters and valves
  unknownParamsFatal: {
    doc: 'The CSRF, RemoteAddr and RemoteHost filters refuse to start on a parameter that they do not know.',
    since: { '7.0': 23, ...FROM_8 },
  },
  addressDenyStatus: {
    doc: 'The RemoteAddr and RemoteHost filters and valves have `denyStatus`.',
    since: { '7.0': 23, ...FROM_8 },
  },
  valveConnectorPort: {
    doc: 'The RemoteAddr and RemoteHost valves have `addConnectorPort` and `invalidAuthenticationWhenDeny`.',
    since: { '7.0': 58, '8.0': 16, ...FROM_8_5 },
  },
  valvePeerAddress: {
    doc: 'Address valves have `usePeerAddress`, and `RemoteCIDRValve` has ports and all the attributes of `RemoteAddrValve`.',
    since: { '8.5': 62, '9.0': 42, '10.0': 1, ...FROM_10_1 },
  },
  valveForcesLogin: {
    doc: '`invalidAuthenticationWhenDeny` asks for a login even where no constraint does.',
    since: { '9.0': 123, '10.1': 61, '11.0': 27 },
  },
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
  expiresAnyCase: { doc: '`ExpiresByType` matches in any letter case.', since: { '8.5': 15, ...FROM_9 } },
  expiresNotModifiedType: {
    doc: "`ExpiresByType` applies to a file's 304, by the file's name.",
    since: { '7.0': 98, '8.5': 48, '9.0': 28, ...FROM_10 },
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
    since: { '9.0': 123, '10.1': 61, '11.0': 27 },
  },
  expiresNoNegativeAge: {
    doc: '`ExpiresFilter` gives a lifetime that has passed as `max-age=0`.',
    since: { '9.0': 123, '10.1': 61, '11.0': 27 },
  },
  rateLimitBeanParameters: {
    doc: '`RateLimitFilter` refuses to start on a parameter that it does not know.',
    since: { '9.0': 97, '10.1': 32, '11.0': 1 },
  },
  rateLimitHeaders: {
    doc: '`RateLimitFilter` has `exposeHeaders` and `policyName`.',
    since: { '9.0': 98, '10.1': 34, '11.0': 2 },
  },
} as const satisfies Record<string, FlagDefinition>;

export type TomcatFlag = keyof typeof TOMCAT_FLAGS;
