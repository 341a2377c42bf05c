// Where in an application each difference between Tomcat's versions would show.
import type { Position } from '../../core/position.js';
import type { TomcatFlag } from '../../core/tomcat-flags.js';
import type { Param } from '../../descriptor/model.js';
import { policiesOf, simpleName, type Component } from '../components.js';
import type { Survey } from '../survey.js';

/** The first place of the application on which some flags bear, if there is one. */
type Finder = (survey: Survey) => Position | undefined;

export const TOMCAT_PACKAGE = 'org.apache.catalina.';

function firstWhere(test: (component: Component) => unknown): Finder {
  return ({ components }) => components.all.find(test)?.declaration.at;
}

/** One of Tomcat's own classes, unless it sets the parameter whose default the flags are about. */
function tomcatClass(names: RegExp, unlessSet?: string): Finder {
  return firstWhere(
    ({ declaration: { className, params } }) =>
      className.text.startsWith(TOMCAT_PACKAGE) &&
      names.test(simpleName(className.text)) &&
      !params.some(({ name }) => name.text === unlessSet),
  );
}

function isRange({ value }: Param): boolean {
  return value.text.includes('/');
}

function loginBy(method: string): Finder {
  return ({ plan, descriptor }) => (plan.security?.authType === method ? descriptor.login?.at : undefined);
}

function placeOfParameter(params: readonly Param[] | undefined, parameter: string): Position | undefined {
  return params?.find(({ name }) => name.text === parameter)?.name.at;
}

const nowhere: Finder = () => undefined;
const anyUserRole: Finder = ({ descriptor }) =>
  descriptor.constraints.flatMap(({ roles = [] }) => roles).find(({ text }) => text === '**')?.at;
const preemptiveLogin: Finder = ({ plan, descriptor }) =>
  plan.deployment.server.context.preemptiveAuthentication ? descriptor.login?.at : undefined;
const ownCode: Finder = ({ plan }) =>
  plan.classes.find(({ kind, status }) => kind !== 'valve' && status !== 'built-in')?.declaration.at;
const readsParameters: Finder = (survey) =>
  firstWhere(({ traits }) => traits.reads?.includes('parameters'))(survey) ?? ownCode(survey);

/** Flags by their names; the first match counts. */
const SUBJECTS: readonly (readonly [flags: RegExp, Finder])[] = [
  // These only add a class, a parameter, an attribute or an element, which an application that runs today does without.
  [/Filter$|Elements?$|^(?:cidrRules|mappingAttributes|sameSiteCookies|denyUncoveredMethods)$/, nowhere],
  [/^(?:csrfDenyStatus|csrfParameterName|proxyPortHeader|proxyHostHeader|rateLimitHeaders|hstsPreload)$/, nowhere],
  [/^(?:addressDenyStatus|valveConnectorPort|valvePeerAddress)$/, nowhere],
  [/^(?:credentialHandlers|digestSaltOrder|allowCorsPreflight)$/, nowhere],
  // The second plan shows these as errors.
  [/^(?:unknownParamsFatal|xssProtectionParameter|allowFromNeedsUri)$/, nowhere],
  // The reader of the descriptor warns of this one.
  [/^emptyFilterPattern$/, nowhere],
  // These bear on malformed input only, or on the status of a refusal, whatever the descriptor says.
  [/^proxy(?:BlankLastHop|SkipsEmptyHops|PortRange)$|^(?:dotDropsSlash|digestNeedsRounds)$/, nowhere],
  [/^(?:readOnlyIsNotAllowed|patchIsKnown)$/, nowhere],
  [/^corsPreflight/, ({ plan }) => plan.deployment.server.authenticator?.at],
  [/^cors/, tomcatClass(/^CorsFilter$/)],
  [/^csrf/, tomcatClass(/^CsrfPreventionFilter$/)],
  [/^proxyDefault/, tomcatClass(/^RemoteIp/, 'internalProxies')],
  [/^proxyProtocolDefault/, tomcatClass(/^RemoteIp/, 'protocolHeader')],
  [/^proxyRanges/, firstWhere((it) => policiesOf(it, 'proxy')[0] && it.declaration.params.some(isRange))],
  [/^proxyValve/, tomcatClass(/^RemoteIpValve$/)],
  [/^proxy(?:Filter|SecureCookie)/, tomcatClass(/^RemoteIpFilter$/)],
  [/^proxy/, tomcatClass(/^RemoteIp/)],
  [/^failedRequest/, tomcatClass(/^FailedRequestFilter$/)],
  [/^xssProtectionByDefault/, tomcatClass(/^HttpHeaderSecurityFilter$/, 'xssProtectionEnabled')],
  [/^expires/, tomcatClass(/^ExpiresFilter$/)],
  [/^charset(?:ForHeaders|AnyCase)/, tomcatClass(/^AddDefaultCharsetFilter$/)],
  [/^rewrite/, tomcatClass(/^RewriteValve$/)],
  [/^rateLimit/, tomcatClass(/^RateLimitFilter$/)],
  [/^(?:utf8BasicLogin|basicTrimsByDefault)/, loginBy('BASIC')],
  [/^(?:seeOtherAfterLogin|loginByPostOnly|loginSessionTimeout)/, loginBy('FORM')],
  [
    /^basicTrimParameter/,
    ({ plan }) => placeOfParameter(plan.deployment.server.authenticator?.params, 'trimCredentials'),
  ],
  [/^realmDigest/, ({ plan }) => placeOfParameter(plan.deployment.server.realm?.params, 'digest')],
  [/^preemptiveByScheme/, preemptiveLogin],
  [/^anyUserRole/, anyUserRole],
  [/^valveForcesLogin/, firstWhere((it) => placeOfParameter(it.declaration.params, 'invalidAuthenticationWhenDeny'))],
  [/^privateWithoutExpires/, ({ descriptor }) => descriptor.constraints[0]?.at],
  [/^stockUtf8/, (survey) => firstWhere((it) => policiesOf(it, 'encoding')[0])(survey) ?? readsParameters(survey)],
  [/^(?:strict|thousand)Parameters|^utf8Uris|^formTypeAnyCase/, readsParameters],
  [
    /^(?:partCount|tenParts)/,
    ({ descriptor }) => descriptor.servlets.find(({ multipart }) => multipart)?.multipart?.at,
  ],
  [/^error/, ({ descriptor }) => descriptor.errorPages[0]?.location.at],
  [/^(?:jakartaNames|relativeRedirects|strictTarget|strictPathDecoding)/, ownCode],
  [/^(?:canonicalEncodingName|cookieKeepsQuotes|cookiePathSlash|keepsUnknownCharset|tidyContentType)/, ownCode],
];

/** Undefined for a flag that has been given no row, which a test forbids. */
export function subjectOf(flag: TomcatFlag): Finder | undefined {
  return SUBJECTS.find(([flags]) => flags.test(flag))?.[1];
}
