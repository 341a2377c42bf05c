/** The lines of Spring that webxml can behave as, oldest first. Each stands for its last release. */
export const SPRING_LINES = ['3.0', '3.1', '3.2', '4.0', '4.1', '4.2', '4.3', '5.3', '6.2'] as const;

export type SpringLine = (typeof SPRING_LINES)[number];

interface FlagDefinition {
  readonly doc: string;
  /** The first line in which the flag holds. */
  readonly since: SpringLine;
}

/** Every difference between Spring versions that webxml reproduces. */
export const SPRING_FLAGS = {
  skipsErrorPages: { doc: 'A filter that runs once for a request leaves error pages alone.', since: '3.2' },
  patchMethod: { doc: '`PATCH` is a known method.', since: '3.2' },
  antKeepsSpaces: { doc: 'Spaces around a segment count in an Ant pattern and in its path.', since: '4.3' },
  hiddenMethodsLimited: { doc: 'A hidden method can only be `PUT`, `DELETE` or `PATCH`.', since: '4.3' },
  methodsAsProperties: { doc: 'An expression may leave out the `()` of a method.', since: '5.3' },
  etagConditions: {
    doc: "`ShallowEtagHeaderFilter` keeps the application's own tag, and `If-None-Match` may be a list.",
    since: '5.3',
  },
  antLineBreaks: { doc: 'The wildcards of an Ant pattern match line breaks too.', since: '5.3' },
  antTrailingSlash: { doc: 'A trailing slash counts in an Ant pattern that has `**` in the middle.', since: '6.2' },
  pathPatterns: { doc: 'A CORS pattern may have `**` at its end only.', since: '5.3' },
  fullLookupPath: { doc: 'Only a servlet mapped to `/prefix/*` shortens the path that patterns see.', since: '5.3' },

  corsAlwaysVaries: { doc: 'Every response gets three `Vary` values, not accepted ones one.', since: '5.3' },
  corsFilterEndsPreflights: { doc: '`CorsFilter` refuses a preflight that no pattern matches.', since: '5.3' },
  corsOriginPatterns: { doc: '`allowedOriginPatterns` and `allowPrivateNetwork` exist.', since: '5.3' },
  corsStrictWildcard: { doc: 'The origin `*` with credentials is an error, and is not echoed.', since: '5.3' },
  corsTrailingSlash: { doc: 'A trailing slash of an origin is ignored.', since: '5.3' },
  corsExposesAll: { doc: '`*` may be an exposed header.', since: '5.3' },
  corsWildcardWins: { doc: 'Where two configurations combine, an explicit `*` wins.', since: '5.3' },
  corsSchemeCounts: { doc: 'The same-origin test compares schemes, and ignores forwarded headers.', since: '5.3' },
  corsRefusalCommits: { doc: 'A CORS refusal commits the response.', since: '5.3' },
  corsOriginLists: { doc: 'One allowed origin may be a comma-separated list.', since: '6.2' },
  corsAnyMethodName: { doc: 'Methods beyond the eight standard ones can be allowed.', since: '6.2' },
  quotedHeaderLists: { doc: 'Items of a header may be quoted.', since: '6.2' },
  uriNeedsHost: { doc: 'An `http` URL without a host is malformed.', since: '5.3' },
  rfcUris: { doc: 'URLs are read by RFC 3986, and a malformed `Origin` gets 403, not 500.', since: '6.2' },

  forwardedFor: { doc: '`X-Forwarded-For`, `X-Forwarded-Ssl` and `for=` are applied and hidden.', since: '5.3' },
  forwardedLenient: {
    doc: '`Forwarded` is read in any letter case and past its first element, and prefixes may be a list.',
    since: '5.3',
  },
  forwardedFollowsDispatch: { doc: 'The URI of a forwarded request changes with a `forward`.', since: '5.3' },
  redirectKeepsFolder: { doc: "A redirect to `?query` leads to the request's folder, not the root.", since: '5.3' },
  forwardedErrorUri: { doc: 'An error page sees the forwarded prefix in the URI that failed.', since: '6.2' },
  forwardedBadRequest: { doc: 'A forwarded header that cannot be read gets 400, not 500.', since: '6.2' },
} as const satisfies Record<string, FlagDefinition>;

export type SpringFlag = keyof typeof SPRING_FLAGS;
