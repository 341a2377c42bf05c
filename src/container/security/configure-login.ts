import { error, warning } from '../../core/finding.js';
import { startOf, type Located, type Position } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import type { TomcatVersion } from '../../core/tomcat-version.js';
import type { ComponentDeclaration } from '../../descriptor/model.js';
import type { Environment } from '../../filters/definition.js';
import { plainText, readParams, type ParamTable, type ParamValues } from '../../filters/params.js';
import { parseJavaBoolean, parseJavaInt } from '../../java/numbers.js';
import { basicLogin } from './basic-login.js';
import { FormLogin } from './form-login.js';
import type { LoginMethod, Stop } from './login-method.js';
import type { Logins } from './logins.js';

const PACKAGE = 'org.apache.catalina.authenticator.';

/** Each `<auth-method>` that Tomcat knows, with its valve. */
const VALVES = new Map([
  ['NONE', 'NonLoginAuthenticator'],
  ['BASIC', 'BasicAuthenticator'],
  ['FORM', 'FormAuthenticator'],
  ['DIGEST', 'DigestAuthenticator'],
  ['CLIENT-CERT', 'SSLAuthenticator'],
  ['SPNEGO', 'SpnegoAuthenticator'],
]);

const NO_EFFECT = { parse: plainText, doc: 'Without effect here.' };

const VALVE_PARAMS = {
  allowCorsPreflight: {
    parse: parsePreflights,
    default: 'never',
    onlyWith: 'allowCorsPreflight',
    doc: 'Which preflights pass without a login.',
  },
  alwaysUseSession: { parse: parseJavaBoolean, default: 'false', doc: 'Whether a login creates a session.' },
  cache: { parse: parseJavaBoolean, default: 'true', doc: 'Whether the session remembers the login.' },
  changeSessionIdOnAuthentication: { parse: parseJavaBoolean, default: 'true', doc: 'Whether a login renews the id.' },
  disableProxyCaching: { parse: parseJavaBoolean, default: 'true', doc: 'Whether constrained pages are private.' },
  securePagesWithPragma: { parse: parseJavaBoolean, default: 'false', doc: 'Whether they get `no-cache` instead.' },
  sendAuthInfoResponseHeaders: { parse: parseJavaBoolean, default: 'false', doc: 'Whether a proxy is told the user.' },
  asyncSupported: NO_EFFECT,
  jaspicCallbackHandlerClass: NO_EFFECT,
  secureRandomAlgorithm: NO_EFFECT,
  secureRandomClass: NO_EFFECT,
  secureRandomProvider: NO_EFFECT,
  ssoReauthenticationMode: NO_EFFECT,
} as const satisfies ParamTable;

const BASIC_PARAMS = {
  ...VALVE_PARAMS,
  charset: {
    parse: parseBasicCharset,
    default: (tomcat: TomcatVersion): string => (tomcat.has('utf8BasicLogin') ? 'UTF-8' : ''),
    doc: '`UTF-8`, or empty for ISO-8859-1.',
  },
  trimCredentials: {
    parse: parseJavaBoolean,
    default: (tomcat: TomcatVersion): string => String(tomcat.has('basicTrimsByDefault')),
    onlyWith: 'basicTrimParameter',
    doc: 'Whether space around them is dropped.',
  },
} as const satisfies ParamTable;

const FORM_PARAMS = {
  ...VALVE_PARAMS,
  characterEncoding: { parse: plainText, doc: 'The charset of the posted form.' },
  landingPage: { parse: plainText, doc: 'Where a login goes that no constrained request led to.' },
  authenticationSessionTimeout: {
    parse: parseJavaInt,
    default: '120',
    onlyWith: 'loginSessionTimeout',
    doc: 'Seconds that a pending login lasts.',
  },
} as const satisfies ParamTable;

export type ValveSettings = ParamValues<typeof VALVE_PARAMS>;

export interface ConfiguredLogin {
  /** As `getAuthType` gives it. */
  readonly authType: string;
  readonly valve: ValveSettings;
  create(this: void, logins: Logins, servesUnmapped: boolean): LoginMethod;
}

function parsePreflights(text: string): 'never' | 'filter' | 'always' {
  const mode = text.trim().toLowerCase();
  if (mode === 'never' || mode === 'filter' || mode === 'always') return mode;
  throw new Error(`${quote(text)} is none of never, filter and always`);
}

function parseBasicCharset(text: string): string {
  if (text === '' || text.toUpperCase() === 'UTF-8') return text;
  throw new Error(`${quote(text)} is not UTF-8`);
}

/** A valve beats `<auth-method>`. Gives nothing after it has reported an error. */
export function configureLogin(environment: Environment): ConfiguredLogin | undefined {
  const { descriptor, server } = environment.deployment;
  const at = descriptor.login?.at ?? startOf(descriptor.file);
  if (descriptor.login && !descriptor.login.authMethod && !server.authenticator) {
    const fix = 'Add an <auth-method> of BASIC, FORM or NONE, or remove the element.';
    environment.report(error('LOGIN_METHOD_UNSUPPORTED', at, '<login-config> has no <auth-method>', fix));
    return undefined;
  }
  const written = server.authenticator?.className ?? descriptor.login?.authMethod ?? { text: 'NONE', at };
  const [authType] =
    [...VALVES].find(([method, valve]) => written.text === (server.authenticator ? PACKAGE + valve : method)) ?? [];
  const declaration = server.authenticator ?? { name: written, className: written, params: [], at };
  if (authType === 'BASIC') return configureBasic(declaration, at, environment);
  if (authType === 'FORM') return configureForm(declaration, at, environment);

  const stop = authType === 'NONE' ? undefined : unsupported(written);
  if (stop) {
    // Without a constraint, a method that Tomcat knows guards nothing.
    const fatal = authType === undefined || descriptor.constraints.length > 0;
    environment.report((fatal ? error : warning)(stop.reason.code, written.at, stop.reason.message, stop.reason.fix));
    if (fatal) return undefined;
  }
  const valve = readParams(VALVE_PARAMS, 'ignored', declaration, environment);
  const method: LoginMethod = { claims: () => false, authenticate: (request) => (request.user ? undefined : stop) };
  return valve && { authType: authType ?? 'NONE', valve, create: () => method };
}

function unsupported({ text, at }: Located): Stop & Required<Pick<Stop, 'reason'>> {
  const message = `the login method ${quote(text)} is not implemented`;
  const fix = 'Use BASIC or FORM, or replace the constraints with a ported filter that logs users in.';
  return { status: 403, reason: { code: 'LOGIN_METHOD_UNSUPPORTED', parameter: 'auth-method', message, fix, at } };
}

function configureBasic(
  declaration: ComponentDeclaration,
  at: Position,
  environment: Environment,
): ConfiguredLogin | undefined {
  const { descriptor, server } = environment.deployment;
  const valve = readParams(BASIC_PARAMS, 'ignored', declaration, environment);
  if (!valve) return undefined;
  const realmName = descriptor.login?.realmName?.text ?? 'Authentication required';
  const settings = { ...valve, realmName, preemptive: server.context.preemptiveAuthentication, at };
  return { authType: 'BASIC', valve, create: (logins) => basicLogin(logins, settings) };
}

function configureForm(
  declaration: ComponentDeclaration,
  at: Position,
  environment: Environment,
): ConfiguredLogin | undefined {
  const { descriptor, server } = environment.deployment;
  const valve = readParams(FORM_PARAMS, 'ignored', declaration, environment);
  if (!valve) return undefined;
  if (!valve.cache) {
    const message = 'FORM login with cache="false" needs the password kept in the session, which is not implemented';
    environment.report(error('LOGIN_METHOD_UNSUPPORTED', declaration.at, message, 'Remove the attribute cache.'));
    return undefined;
  }
  const settings = {
    ...valve,
    loginPage: descriptor.login?.loginPage?.text,
    errorPage: descriptor.login?.errorPage?.text,
    maxSavePostSize: server.connector.maxSavePostSize,
    tomcat: environment.tomcat,
    at,
  };
  return {
    authType: 'FORM',
    valve,
    create: (logins, servesUnmapped) => new FormLogin(logins, settings, servesUnmapped),
  };
}
