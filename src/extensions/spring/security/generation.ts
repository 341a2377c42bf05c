import type { SpringLine } from '../flags.js';
import type { SpringVersion } from '../version.js';

/** Where the versions of Spring Security differ. No other code here compares versions. */
export interface Generation {
  readonly name: string;
  readonly spring: SpringLine;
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
  /** Whether a login reaches the session only when something saves it there. */
  readonly explicitSave: boolean;
  /** Whether a login that is not in the session is still known to the request's error page. */
  readonly keepsLoginInRequest: boolean;
  /** Whether `request.login` puts the user into a session, whatever the creation policy. */
  readonly savesApiLogin: boolean;
  /** Whether the session management filter runs without being asked for. */
  readonly managesSessions: boolean;
  readonly masksCsrfToken: boolean;
  /** Whether the CSRF token is left alone until something reads it. */
  readonly defersCsrfToken: boolean;
  /** Whether the token that a login renews is shown as `request-handler-ref` says. */
  readonly csrfHandlerAtLogin: boolean;
  /** What is added to the query of the saved request. */
  readonly continueParameter: string | null;
  readonly xssProtection: string;
  /** Whether `<xss-protection>` has `enabled` and `block`. */
  readonly xssSwitches: boolean;
  /** The status of a firewall rejection; without one, the exception reaches the container. */
  readonly rejectionStatus: number | undefined;
  /** Whether the generated pages come with `/default-ui.css`. */
  readonly servesStylesheet: boolean;
  /** Whether the generated login page tells why a login failed. */
  readonly showsLoginFailure: boolean;
  /** Whether patterns are Spring MVC's where it is present, and mean the same whatever its controllers are. */
  readonly mvcPatterns: boolean;
  /** Whether the preferred type of an `Accept` header goes by quality first, and not by being specific. */
  readonly prefersByQuality: boolean;
  /** Whether the request that resumes a saved one shows the saved content type. */
  readonly restoresContentType: boolean;
}

const SECURITY_5: Generation = {
  name: '5.8',
  spring: '5.3',
  authorizationManager: false,
  unmatchedInXml: 'authenticated',
  unmatchedInCode: 'permitAll',
  refusesUnreachableChains: false,
  authorizesEveryDispatch: false,
  explicitSave: false,
  keepsLoginInRequest: false,
  savesApiLogin: false,
  managesSessions: true,
  masksCsrfToken: false,
  defersCsrfToken: false,
  csrfHandlerAtLogin: false,
  continueParameter: null,
  xssProtection: '1; mode=block',
  xssSwitches: true,
  rejectionStatus: undefined,
  servesStylesheet: false,
  showsLoginFailure: true,
  mvcPatterns: false,
  prefersByQuality: false,
  restoresContentType: false,
};

const SECURITY_6: Generation = {
  name: '6.5',
  spring: '6.2',
  authorizationManager: true,
  unmatchedInXml: 'denyAll',
  unmatchedInCode: 'denyAll',
  refusesUnreachableChains: true,
  authorizesEveryDispatch: true,
  explicitSave: true,
  keepsLoginInRequest: true,
  savesApiLogin: true,
  managesSessions: false,
  masksCsrfToken: true,
  defersCsrfToken: true,
  csrfHandlerAtLogin: true,
  continueParameter: 'continue',
  xssProtection: '0',
  xssSwitches: false,
  rejectionStatus: 400,
  servesStylesheet: true,
  showsLoginFailure: false,
  mvcPatterns: true,
  prefersByQuality: true,
  restoresContentType: true,
};

export const VERSION_FIX = 'If the configuration means the same in Spring Security 5.8, say so with --spring 5.3.';

/** The nearest to a version of Spring. It is that version's own only if its `spring` says so. */
export function generationOf(spring: SpringVersion): Generation {
  return spring.name === SECURITY_6.spring ? SECURITY_6 : SECURITY_5;
}
