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

const FROM_10: Releases = { '10.0': 0, '10.1': 0, '11.0': 0 };
const FROM_8_5: Releases = { '8.5': 0, '9.0': 0, ...FROM_10 };
const FROM_8: Releases = { '8.0': 0, ...FROM_8_5 };

/** Every difference between Tomcat versions that webxml reproduces. */
export const TOMCAT_FLAGS = {
  jakartaNames: { doc: 'Request attributes are named `jakarta.servlet.*`, not `javax.servlet.*`.', since: FROM_10 },
  stockUtf8: { doc: 'The stock `conf/web.xml` sets the request and response encoding to UTF-8.', since: FROM_10 },
  utf8Uris: { doc: 'Paths and queries are decoded as UTF-8, not ISO-8859-1.', since: FROM_8 },
  relativeRedirects: { doc: 'Redirects stay relative.', since: { '7.0': 67, '8.0': 30, ...FROM_8_5 } },
  denyUncoveredMethods: { doc: '`<deny-uncovered-http-methods>` is understood.', since: FROM_8 },
  sameSiteCookies: {
    doc: '`<CookieProcessor>` has `sameSiteCookies`.',
    since: { '8.5': 42, '9.0': 21, ...FROM_10 },
  },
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
} as const satisfies Record<string, FlagDefinition>;

export type TomcatFlag = keyof typeof TOMCAT_FLAGS;
