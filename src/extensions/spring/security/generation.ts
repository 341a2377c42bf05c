import type { SpringLine } from '../flags.js';
import type { Signing } from './users/remember-me-tokens.js';

/** The URLs and names that hold where the configuration gives none. */
interface DefaultNames {
  readonly loginPage: string;
  readonly loginUrl: string;
  readonly logoutUrl: string;
  readonly usernameParameter: string;
  readonly passwordParameter: string;
  readonly rememberMeParameter: string;
  readonly rememberMeCookie: string;
  /** The query of the generated login page after a failure. */
  readonly errorQuery: string;
}

/** Where the versions of Spring Security differ. No other code here compares versions. */
export interface Generation {
  readonly name: string;
  /** The line of the Spring Framework that it was made for. */
  readonly spring: SpringLine;
  /** Whether `securityFilterChain` can stand for its Java configuration. */
  readonly hasLambdaConfiguration: boolean;
  readonly names: DefaultNames;
  /** The realm of `<http-basic>`. */
  readonly realm: string;

  // Matching.
  /** Whether patterns are Spring MVC's where it is present, and mean the same whatever its controllers are. */
  readonly mvcPatterns: boolean;
  /** Whether Ant patterns and paths are put into lower case before they are compared. */
  readonly lowercasesPaths: boolean;
  /** Whether there is one `<http>`, which matches URLs as text and tries the rules that name a method first. */
  readonly matchesUrls: boolean;
  /** Whether the login and the logout take any URI that ends in their URL, with any method. */
  readonly matchesBySuffix: boolean;
  readonly failsOnUnknownMethod: boolean;
  readonly regexMatchesLineBreaks: boolean;
  /** Whether the preferred type of an `Accept` header goes by quality first, and not by being specific. */
  readonly prefersByQuality: boolean;

  // The firewall.
  /** Whether the firewall is a `StrictHttpFirewall` unless another is named. */
  readonly strictFirewall: boolean;
  /** Whether the strict firewall also judges methods, control characters, headers and parameter names. */
  readonly thoroughFirewall: boolean;
  /** Whether the strict firewall rejects `//`. */
  readonly rejectsDoubleSlash: boolean;
  /** Whether `DefaultHttpFirewall` rejects `%2F`. */
  readonly rejectsEncodedSlash: boolean;
  /** The status of a firewall rejection; without one, the exception reaches the container. */
  readonly rejectionStatus: number | undefined;

  // Rules.
  /** Whether expressions, CSRF protection and headers are on and URL rewriting is off, unless the XML says otherwise. */
  readonly secureByDefault: boolean;
  /** What `hasRole` and `isUserInRole` put before a role. */
  readonly rolePrefix: string;
  /** Whether each line of a role hierarchy may be a chain, such as `A > B > C`. */
  readonly readsHierarchyByLine: boolean;
  /** Whether `<http>` authorizes with an `AuthorizationManager` unless told otherwise. */
  readonly authorizationManager: boolean;
  /** What an `AuthorizationManager` built from XML requires of a request that no rule matches. */
  readonly unmatchedInXml: 'authenticated' | 'denyAll';
  /** The same for one built in code. */
  readonly unmatchedInCode: 'permitAll' | 'denyAll';
  /** Whether chains in code are refused where one for every request is not the last. */
  readonly refusesUnreachableChains: boolean;
  /** Whether forwards, includes and error pages are authorized again. */
  readonly authorizesEveryDispatch: boolean;

  // Logins.
  /** Whether passwords have a prefix such as `{bcrypt}`. Otherwise they are plain text unless an encoder is named. */
  readonly prefixesPasswords: boolean;
  /** Whether the redirects after a failed login and a logout add `?error` and `?logout` to the login page. */
  readonly marksLoginPage: boolean;
  /** Whether each attempt to log in puts the name into a session. */
  readonly keepsLastUsername: boolean;
  /** How the header of HTTP Basic must start. */
  readonly basicScheme: RegExp;
  /** Whether Basic credentials are decoded by Spring's own Base64. */
  readonly oldBase64: boolean;
  /** Whether Basic credentials that are not Base64 get 500. */
  readonly failsOnBadBase64: boolean;
  /** Whether the Basic filter answers a failure from a later filter, if the request has no credentials. */
  readonly basicCatchesFailures: boolean;
  /** Whether Basic credentials run again on a forward, an include and an error page. */
  readonly repeatsBasic: boolean;
  /** Whether `login`, `logout` and `authenticate` of a request are Spring's, and not the container's. */
  readonly servletApiLogins: boolean;
  /** Whether `request.login` puts the user into a session, whatever the creation policy. */
  readonly savesApiLogin: boolean;
  /** Which requests get the generated login page: see `loginPage`. */
  readonly loginPageMatch: 'exact' | 'suffix' | 'pathSuffix';
  readonly generatesLogoutPage: boolean;
  /** Whether the generated pages come with `/default-ui.css`. */
  readonly servesStylesheet: boolean;
  /** Whether the generated login page tells why a login failed. */
  readonly showsLoginFailure: boolean;
  /** Whether `delete-cookies` adds a slash to the context path. */
  readonly deletesCookiesUnderSlash: boolean;
  /** Whether a cookie that is deleted over HTTPS is marked `Secure`. */
  readonly cancelsCookiesSecurely: boolean;

  // Remember-me.
  readonly signing: Signing;
  /** The key where none is given. Without this, it is random. */
  readonly rememberMeKey?: string;
  readonly escapesCookieFields: boolean;
  /** Whether the cookie is `HttpOnly`, and `Secure` over HTTPS. */
  readonly protectsRememberMeCookie: boolean;
  /** Whether a remembered user whom a rule refuses is asked to log in. Otherwise the answer is 403. */
  readonly asksRememberedToLogIn: boolean;
  /** Whether a remembered login is put into a session at once, whatever the creation policy. */
  readonly savesRememberedLogin: boolean;
  /** Whether Basic credentials of another name replace a remembered login. */
  readonly basicReplacesRemembered: boolean;

  // Sessions.
  /** Whether a login reaches the session only when something saves it there. */
  readonly explicitSave: boolean;
  /** Whether a login that is not in the session is still known to the request's error page. */
  readonly keepsLoginInRequest: boolean;
  /** Whether the session management filter runs without being asked for. */
  readonly managesSessions: boolean;
  /** Whether the first filters of the chain keep session ids out of URLs, and make a session if one is always wanted. */
  readonly earlySessionFilters: boolean;
  /** Whether the steps at a login are combined. Otherwise there is one, and it migrates the session. */
  readonly combinesSessionStrategies: boolean;
  /** Whether an expired session is logged out as `<logout>` does it. Otherwise it is only invalidated. */
  readonly logsOutExpiredSessions: boolean;
  /** What is added to the query of the saved request. */
  readonly continueParameter: string | null;
  /** Whether the request that resumes a saved one shows the saved content type. */
  readonly restoresContentType: boolean;
  /** Whether the redirect of `requires-channel` puts the context path before a URI that has it already. */
  readonly doublesContextPath: boolean;

  // CSRF and headers.
  readonly masksCsrfToken: boolean;
  /** Whether the CSRF token is left alone until something reads it. */
  readonly defersCsrfToken: boolean;
  /** Whether that holds for the token of any repository, and not only of the default one. */
  readonly defersEveryCsrfToken: boolean;
  /** Whether the token that a login renews is shown as `request-handler-ref` says. */
  readonly csrfHandlerAtLogin: boolean;
  /** When headers are written: before the application runs, after it, or after it and only if it has not set them. */
  readonly writesHeaders: 'before' | 'after' | 'ifAbsent';
  readonly replacesFrameOptions: boolean;
  readonly xssProtection: string;
  /** Whether `<xss-protection>` has `enabled` and `block`. */
  readonly xssSwitches: boolean;
}

// Each version is written as its differences from the next.
const SECURITY_6_5: Generation = {
  name: '6.5',
  spring: '6.2',
  hasLambdaConfiguration: true,
  names: {
    loginPage: '/login',
    loginUrl: '/login',
    logoutUrl: '/logout',
    usernameParameter: 'username',
    passwordParameter: 'password',
    rememberMeParameter: 'remember-me',
    rememberMeCookie: 'remember-me',
    errorQuery: 'error',
  },
  realm: 'Realm',
  mvcPatterns: true,
  lowercasesPaths: false,
  matchesUrls: false,
  matchesBySuffix: false,
  failsOnUnknownMethod: false,
  regexMatchesLineBreaks: true,
  prefersByQuality: true,
  strictFirewall: true,
  thoroughFirewall: true,
  rejectsDoubleSlash: true,
  rejectsEncodedSlash: true,
  rejectionStatus: 400,
  secureByDefault: true,
  rolePrefix: 'ROLE_',
  readsHierarchyByLine: true,
  authorizationManager: true,
  unmatchedInXml: 'denyAll',
  unmatchedInCode: 'denyAll',
  refusesUnreachableChains: true,
  authorizesEveryDispatch: true,
  prefixesPasswords: true,
  marksLoginPage: true,
  keepsLastUsername: false,
  basicScheme: /^basic/i,
  oldBase64: false,
  failsOnBadBase64: false,
  basicCatchesFailures: true,
  repeatsBasic: false,
  servletApiLogins: true,
  savesApiLogin: true,
  loginPageMatch: 'exact',
  generatesLogoutPage: true,
  servesStylesheet: true,
  showsLoginFailure: false,
  deletesCookiesUnderSlash: false,
  cancelsCookiesSecurely: true,
  signing: { named: 'SHA256', assumed: 'SHA256' },
  escapesCookieFields: true,
  protectsRememberMeCookie: true,
  asksRememberedToLogIn: true,
  savesRememberedLogin: true,
  basicReplacesRemembered: true,
  explicitSave: true,
  keepsLoginInRequest: true,
  managesSessions: false,
  earlySessionFilters: true,
  combinesSessionStrategies: true,
  logsOutExpiredSessions: true,
  continueParameter: 'continue',
  restoresContentType: true,
  doublesContextPath: true,
  masksCsrfToken: true,
  defersCsrfToken: true,
  defersEveryCsrfToken: false,
  csrfHandlerAtLogin: true,
  writesHeaders: 'ifAbsent',
  replacesFrameOptions: true,
  xssProtection: '0',
  xssSwitches: false,
};

const SECURITY_5_8: Generation = {
  ...SECURITY_6_5,
  name: '5.8',
  spring: '5.3',
  mvcPatterns: false,
  prefersByQuality: false,
  rejectionStatus: undefined,
  authorizationManager: false,
  unmatchedInXml: 'authenticated',
  unmatchedInCode: 'permitAll',
  refusesUnreachableChains: false,
  authorizesEveryDispatch: false,
  savesApiLogin: false,
  servesStylesheet: false,
  showsLoginFailure: true,
  signing: { named: 'MD5', assumed: 'MD5' },
  savesRememberedLogin: false,
  basicReplacesRemembered: false,
  explicitSave: false,
  keepsLoginInRequest: false,
  managesSessions: true,
  continueParameter: null,
  restoresContentType: false,
  masksCsrfToken: false,
  defersCsrfToken: false,
  csrfHandlerAtLogin: false,
  xssProtection: '1; mode=block',
  xssSwitches: true,
};

const SECURITY_4_2: Generation = {
  ...SECURITY_5_8,
  name: '4.2',
  spring: '4.3',
  hasLambdaConfiguration: false,
  realm: 'Spring Security Application',
  regexMatchesLineBreaks: false,
  thoroughFirewall: false,
  readsHierarchyByLine: false,
  prefixesPasswords: false,
  basicScheme: /^basic /i,
  oldBase64: true,
  basicCatchesFailures: false,
  generatesLogoutPage: false,
  deletesCookiesUnderSlash: true,
  cancelsCookiesSecurely: false,
  signing: { assumed: 'MD5' },
  escapesCookieFields: false,
  earlySessionFilters: false,
  writesHeaders: 'after',
};

const SECURITY_4_1: Generation = {
  ...SECURITY_4_2,
  name: '4.1',
  spring: '4.2',
  basicScheme: /^Basic /,
  deletesCookiesUnderSlash: false,
  asksRememberedToLogIn: false,
  rejectsDoubleSlash: false,
  replacesFrameOptions: false,
};

const SECURITY_4_0: Generation = {
  ...SECURITY_4_1,
  name: '4.0',
  spring: '4.1',
  lowercasesPaths: true,
  strictFirewall: false,
  rejectsEncodedSlash: false,
  defersEveryCsrfToken: true,
  writesHeaders: 'before',
};

const SECURITY_3_2: Generation = {
  ...SECURITY_4_0,
  name: '3.2',
  spring: '3.2',
  names: {
    loginPage: '/spring_security_login',
    loginUrl: '/j_spring_security_check',
    logoutUrl: '/j_spring_security_logout',
    usernameParameter: 'j_username',
    passwordParameter: 'j_password',
    rememberMeParameter: '_spring_security_remember_me',
    rememberMeCookie: 'SPRING_SECURITY_REMEMBER_ME_COOKIE',
    errorQuery: 'login_error',
  },
  matchesBySuffix: true,
  rejectsEncodedSlash: true,
  secureByDefault: false,
  rolePrefix: '',
  marksLoginPage: false,
  repeatsBasic: true,
  loginPageMatch: 'suffix',
};

const SECURITY_3_1: Generation = {
  ...SECURITY_3_2,
  name: '3.1',
  spring: '3.1',
  failsOnUnknownMethod: true,
  rejectsEncodedSlash: false,
  servletApiLogins: false,
  loginPageMatch: 'pathSuffix',
  combinesSessionStrategies: false,
};

const SECURITY_3_0: Generation = {
  ...SECURITY_3_1,
  name: '3.0',
  spring: '3.0',
  matchesUrls: true,
  failsOnUnknownMethod: false,
  keepsLastUsername: true,
  failsOnBadBase64: true,
  rememberMeKey: 'SpringSecured',
  protectsRememberMeCookie: false,
  logsOutExpiredSessions: false,
  doublesContextPath: false,
};

/** Oldest first. Each stands for the last release of its line. */
export const GENERATIONS: readonly Generation[] = [
  SECURITY_3_0,
  SECURITY_3_1,
  SECURITY_3_2,
  SECURITY_4_0,
  SECURITY_4_1,
  SECURITY_4_2,
  SECURITY_5_8,
  SECURITY_6_5,
];

// Two changes came in the middle of a line.
const BEFORE_STRICT_FIREWALL = /^(?:4\.1\.[0-4]|4\.2\.[0-3]|5\.0\.0)(?!\d)/;
const BEFORE_LATE_HEADERS = /^4\.2\.[0-4](?!\d)/;

/** The nearest to a release, such as `4.2.3.RELEASE`. There is none before 3.0. */
export function generationOf(release: string): Generation | undefined {
  const major = Number.parseInt(release);
  const line = GENERATIONS.find(({ name }) => `${release}.`.startsWith(`${name}.`));
  const nearest = line ?? (major >= 6 ? SECURITY_6_5 : major === 5 ? SECURITY_5_8 : undefined);
  return (
    nearest && {
      ...nearest,
      ...(BEFORE_STRICT_FIREWALL.test(release) && { strictFirewall: false }),
      ...(BEFORE_LATE_HEADERS.test(release) && { writesHeaders: 'before' }),
    }
  );
}

/** The newest that was made for a line of the Spring Framework, or for an earlier one. */
export function generationFor(spring: SpringLine): Generation {
  return GENERATIONS.findLast((generation) => generation.spring <= spring) ?? SECURITY_3_0;
}
