import { FROM_8, FROM_8_5, FROM_9, FROM_10, FROM_10_1, FROM_11, type Flags } from './releases.js';

export const REQUEST_FLAGS = {
  jakartaNames: { doc: 'Request attributes are named `jakarta.servlet.*`, not `javax.servlet.*`.', since: FROM_10 },
  stockUtf8: { doc: 'The stock `conf/web.xml` sets the request and response encoding to UTF-8.', since: FROM_10 },
  utf8Uris: { doc: 'Paths and queries are decoded as UTF-8, not ISO-8859-1.', since: FROM_8 },
  strictTargets: {
    doc: 'An unescaped `"<>\\^{|}` or backquote in the path or query gets 400.',
    since: { '7.0': 73, '8.0': 39, '8.5': 7, ...FROM_9 },
  },
  strictTargetBrackets: {
    doc: 'An unescaped `[` or `]` in the path or query gets 400.',
    since: { '7.0': 87, '8.0': 52, '8.5': 31, '9.0': 8, ...FROM_10 },
  },
  strictPathDecoding: { doc: 'A path that is not valid in its encoding gets 400.', since: FROM_10_1 },
  dotDropsSlash: { doc: '`/a/.` and `/a/b/..` read as `/a`, not `/a/`.', since: FROM_10_1 },
  emptyFilterPattern: {
    doc: "A filter's empty `<url-pattern>` matches the context root.",
    since: { '9.0': 105, '10.1': 41, '11.0': 7 },
  },
  mappingAttributes: {
    doc: 'A forward or include sets the attribute `forward.mapping` or `include.mapping`.',
    since: FROM_8_5,
  },
  formTypeAnyCase: {
    doc: 'A form or upload is read whatever the letter case of its `Content-Type`.',
    since: { '9.0': 98, '10.1': 34, '11.0': 2 },
  },
  canonicalEncodingName: {
    doc: '`getCharacterEncoding` gives the canonical name of the encoding that was set.',
    since: { '8.5': 15, ...FROM_9 },
    until: FROM_11,
  },
  readOnlyIsNotAllowed: {
    doc: 'The default servlet answers 405 to PUT and DELETE, not 403.',
    since: { '7.0': 96, '8.5': 43, '9.0': 4, ...FROM_10 },
  },
  patchIsKnown: { doc: 'The default servlet answers 405 to PATCH, not 501.', since: FROM_11 },
  relativeRedirects: { doc: 'Redirects stay relative.', since: { '7.0': 67, '8.0': 30, ...FROM_8_5 } },
  encodingElements: {
    doc: '`<request-character-encoding>` and `<response-character-encoding>` are understood.',
    since: FROM_9,
  },
  cookieAttributeElement: { doc: '`<attribute>` in `<cookie-config>` is understood.', since: FROM_10_1 },
  cookiePathSlash: {
    doc: "The session cookie's path ends with a slash by default.",
    since: { '7.0': 26, '8.0': 0, '8.5': 0 },
    until: { '7.0': 72, '8.0': 37, '8.5': 4 },
  },
  cookieKeepsQuotes: { doc: "Quotation marks are part of a cookie's value.", since: FROM_11 },
  sameSiteCookies: { doc: '`<CookieProcessor>` has `sameSiteCookies`.', since: { '8.5': 42, '9.0': 21, ...FROM_10 } },
  strictParameters: { doc: 'Reading malformed or too many parameters throws.', since: FROM_11 },
  thousandParameters: { doc: '`maxParameterCount` defaults to 1,000, not 10,000.', since: FROM_11 },
  partCountLimit: {
    doc: '`maxPartCount` limits the parts of an upload.',
    since: { '9.0': 106, '10.1': 42, '11.0': 8 },
  },
  tenParts: {
    doc: '`maxPartCount` defaults to 10, not 50.',
    since: { '9.0': 106, '10.1': 42, '11.0': 8 },
    until: { '9.0': 107, '10.1': 43, '11.0': 9 },
  },
  errorMethodAttribute: {
    doc: 'Error pages get the attributes `error.method` and `error.query_string`.',
    since: FROM_11,
  },
} as const satisfies Flags;

export const LOGIN_FLAGS = {
  denyUncoveredMethods: { doc: '`<deny-uncovered-http-methods>` is understood.', since: FROM_8 },
  privateWithoutExpires: {
    doc: 'A constrained page gets `Cache-Control: private` without an `Expires` header.',
    since: { '8.5': 70, '9.0': 52, '10.0': 10, ...FROM_10_1 },
  },
  seeOtherAfterLogin: { doc: 'A FORM login ends with 303, not 302.', since: FROM_8 },
  loginByPostOnly: {
    doc: '`j_security_check` answers 400 to any method but POST.',
    since: { '9.0': 122, '10.1': 60, '11.0': 26 },
  },
  utf8BasicLogin: { doc: 'BASIC credentials are UTF-8 by default, and the challenge says so.', since: FROM_11 },
  realmDigest: { doc: 'A `<Realm>` has the attribute `digest`.', since: { '7.0': 0, '8.0': 0 } },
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
    since: FROM_8,
    until: { '9.0': 89, '10.1': 23, ...FROM_11 },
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
    since: { '9.0': 124, '10.1': 62, '11.0': 29 },
  },
  keepsUnknownCharset: {
    doc: 'A response keeps a `charset` that Java does not know in its `Content-Type`.',
    since: FROM_11,
  },
  tidyContentType: {
    doc: 'A response with a `charset` drops the empty parameters of its `Content-Type`.',
    since: { '9.0': 124, '10.1': 62, '11.0': 29 },
  },
  allowCorsPreflight: {
    doc: 'Authenticators have `allowCorsPreflight`.',
    since: { '7.0': 99, '8.5': 50, '9.0': 30, ...FROM_10 },
  },
  corsPreflightByPattern: {
    doc: '`allowCorsPreflight="filter"` follows the patterns of `CorsFilter`, which need not be `/*`.',
    since: { '9.0': 91, '10.1': 26, ...FROM_11 },
  },
} as const satisfies Flags;
