// What a move to a newer Tomcat would change, from the table of version flags and from a second plan.
import { findingsUnder, type Plan } from '../../container/plan.js';
import { isError, note, type Finding } from '../../core/finding.js';
import { groupBy } from '../../core/grouping.js';
import { formatPosition, startOf, type Position } from '../../core/position.js';
import { changesAfter, newestTomcat, type Change } from '../../core/tomcat-upgrades.js';
import type { Param } from '../../descriptor/model.js';
import { policiesOf, simpleName, type Component } from '../components.js';
import type { Survey } from '../survey.js';

/** The first place of the application on which some flags bear, if there is one. */
type Finder = (survey: Survey) => Position | undefined;

const TOMCAT_PACKAGE = 'org.apache.catalina.';
const MOST_ALIKE = 20;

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

const ownCode: Finder = ({ plan }) =>
  plan.classes.find(({ kind, status }) => kind !== 'valve' && status !== 'built-in')?.declaration.at;
const readsParameters: Finder = (survey) =>
  firstWhere(({ traits }) => traits.reads?.includes('parameters'))(survey) ?? ownCode(survey);

/**
 * Flags by their names; the first match counts. Those that only add a class, a parameter or an element are left out,
 * since a descriptor that runs today does not use them, and so are those that the second plan shows as errors.
 */
const SUBJECTS: readonly (readonly [flags: RegExp, Finder | undefined])[] = [
  [/Filter$|^(?:csrfDenyStatus|csrfParameterName|proxyPortHeader|proxyHostHeader|rateLimitHeaders)$/, undefined],
  // These bear on malformed headers only, whatever the descriptor says.
  [/^proxy(?:BlankLastHop|SkipsEmptyHops|PortRange)$/, undefined],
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
  [/^charsetForHeaders/, tomcatClass(/^AddDefaultCharsetFilter$/)],
  [/^rateLimit/, tomcatClass(/^RateLimitFilter$/)],
  [/^(?:utf8BasicLogin|basicTrimsByDefault)/, loginBy('BASIC')],
  [/^(?:seeOtherAfterLogin|loginByPostOnly|loginSessionTimeout)/, loginBy('FORM')],
  [/^privateWithoutExpires/, ({ descriptor }) => descriptor.constraints[0]?.at],
  [/^stockUtf8/, (survey) => firstWhere((it) => policiesOf(it, 'encoding')[0])(survey) ?? readsParameters(survey)],
  [/^(?:strict|thousand)Parameters|^utf8Uris/, readsParameters],
  [/^partCount/, ({ descriptor }) => descriptor.servlets.find(({ multipart }) => multipart)?.multipart?.at],
  [/^error/, ({ descriptor }) => descriptor.errorPages[0]?.location.at],
  [/^(?:jakartaNames|relativeRedirects|strictTarget)/, ownCode],
];

export async function checkVersions(survey: Survey): Promise<Finding[]> {
  return [...javaxWithoutVersion(survey), ...differences(survey), ...(await refusalsOfTheNewest(survey))];
}

function* javaxWithoutVersion({ descriptor, plan }: Survey): Iterable<Finding> {
  if (descriptor.api !== 'javax' || plan.options.tomcat !== undefined) return;
  const message = `this is a javax descriptor, written for Tomcat 9 or older, but it is judged as by ${plan.tomcat.line}`;
  const fix = 'Give --tomcat 9.0, or the very version that it runs on.';
  yield note('VERSION_JAVAX', startOf(descriptor.file), message, fix);
}

function describe({ doc, from, holds }: Change): string {
  return `From ${from}${holds ? '' : ', no longer'}: ${doc.replaceAll('`', '')}`;
}

function* differences(survey: Survey): Iterable<Finding> {
  const { tomcat } = survey.plan;
  const bySubject = groupBy(changesAfter(tomcat), ({ flag }) => SUBJECTS.find(([flags]) => flags.test(flag))?.[1]);
  const placed = [...bySubject].flatMap(([finder, changes]) => {
    const at = finder?.(survey);
    return at ? { at, changes } : [];
  });
  for (const group of groupBy(placed, ({ at }) => formatPosition(at)).values()) {
    const message = `a newer Tomcat differs here. ${group.flatMap(({ changes }) => changes.map(describe)).join(' ')}`;
    const fix = `Before an upgrade, compare the two with webxml parity --tomcat VERSION --against-tomcat ${tomcat.name}.`;
    if (group[0]) yield note('VERSION_DIFFERENCE', group[0].at, message, fix);
  }
}

/** Planning twice would double the time for a huge file. Constraints start on any version, and like filters fail alike. */
function abridged(plan: Plan): Plan {
  const { descriptor } = plan.deployment;
  const planned = new Map(plan.filters.map(({ declaration, status }) => [declaration, status]));
  const alike = groupBy(descriptor.filters, (filter) => {
    const isTomcats = planned.get(filter) === 'built-in' && filter.className.text.startsWith(TOMCAT_PACKAGE);
    return isTomcats
      ? [filter.className, ...filter.params.map(({ name }) => name)].map(({ text }) => text).join()
      : filter;
  });
  const filters = [...alike.values()].flatMap((group) => group.slice(0, MOST_ALIKE));
  return { ...plan, deployment: { ...plan.deployment, descriptor: { ...descriptor, filters, constraints: [] } } };
}

async function refusalsOfTheNewest({ plan }: Survey): Promise<Finding[]> {
  const newest = newestTomcat();
  if (changesAfter(plan.tomcat).length === 0 || plan.findings.some(isError)) return [];
  return (await findingsUnder(newest, abridged(plan)))
    .filter(isError)
    .map((it) => note('VERSION_DIFFERENCE', it, `Tomcat ${newest.line} would not start: ${it.message}`, it.fix));
}
