import { warning, type Finding } from '../../../../core/finding.js';
import type { Located } from '../../../../core/position.js';
import { messageOf, quote } from '../../../../core/printable.js';
import { tokens } from '../../tokens.js';
import { parseAccessAttributes } from '../access/attributes.js';
import {
  AUTHENTICATED,
  MalformedExpression,
  parseAccessExpression,
  whyBroken,
  type Access,
} from '../access/expression.js';
import { ANY_REQUEST, type RequestMatcher } from '../matchers.js';
import type { AccessRule, AuthorizationModel, ChannelRule } from '../model.js';
import { decisionManagerBean, handlerBean, usualDecisions, usualDialect, type Decisions } from './decisions.js';
import type { SecurityElement } from './element.js';
import { readMatcher, type Syntax } from './matchers.js';
import { invalid, inThisVersion, unsupported, type Reading } from './reading.js';

const UNSUPPORTED_FIX =
  'Keep to the expressions that the manual lists, make the check in a <custom-filter>, or leave this chain to Tomcat with --fallback.';
const ROLE_LIST = /^(?:\s*(?:ROLE_\w+|IS_AUTHENTICATED_\w+)\s*(?:,|$))+$/;
const LEVEL_EXPRESSIONS = new Map([
  ['IS_AUTHENTICATED_ANONYMOUSLY', 'permitAll'],
  ['IS_AUTHENTICATED_REMEMBERED', 'isAuthenticated()'],
  ['IS_AUTHENTICATED_FULLY', 'isFullyAuthenticated()'],
]);

interface RuleStyle extends Decisions {
  readonly syntax: Syntax;
  readonly isExpression: boolean;
  /** Whether the XML says so, and not only the version's default. */
  readonly isExplicit: boolean;
  readonly needsAccess: boolean;
}

function expressionFix(text: string): string {
  if (!ROLE_LIST.test(text)) return 'Correct the expression.';
  const meant = tokens(text).map((each) => LEVEL_EXPRESSIONS.get(each) ?? `hasRole('${each}')`);
  return `Write ${meant.join(' or ')}, or set use-expressions="false".`;
}

function refusalOf(thrown: unknown, { text, at }: Located, style: RuleStyle, reading: Reading): Finding {
  const message = `the access ${quote(text)}: ${messageOf(thrown)}`;
  if (!(thrown instanceof MalformedExpression)) return unsupported(at, message, UNSUPPORTED_FIX);
  const fix = style.isExpression ? expressionFix(text) : 'List roles, or set use-expressions="true".';
  const dependsOnVersion = !style.isExplicit && ROLE_LIST.test(text);
  const refusal = `Spring cannot read ${message}`;
  return dependsOnVersion ? inThisVersion(reading, at, refusal, fix) : invalid(at, refusal, fix);
}

function readAccess(written: Located, matcher: RequestMatcher, style: RuleStyle, reading: Reading): Access | undefined {
  const { text, at } = written;
  try {
    if (!style.isExpression) return parseAccessAttributes(tokens(text), style.voting);
    if (!style.dialect) throw new MalformedExpression('the decision manager has no WebExpressionVoter');
    const access = parseAccessExpression(text, matcher.route?.variableNames, style.dialect);
    const why = whyBroken(access);
    if (why === undefined) return access;
    const message = `the access ${quote(text)} is read as an expression, and ${why}, so its requests get 500`;
    const mayBeOld = reading.isVersionGuessed && !style.isExplicit && ROLE_LIST.test(text);
    const hint = mayBeOld ? ' If the application uses Spring Security 3, say so with --spring-security.' : '';
    reading.report(warning('SPRING_ACCESS_BROKEN', at, message, expressionFix(text) + hint));
    return access;
  } catch (thrown) {
    reading.report(refusalOf(thrown, written, style, reading));
    return undefined;
  }
}

/** Spring keeps rules in a map: one that repeats a pattern and method takes the place of the earlier. */
function keyOf(url: SecurityElement, { description }: RequestMatcher): string {
  return url.has('request-matcher-ref') ? `ref ${url.text('request-matcher-ref')}` : description;
}

function inMatchingOrder<Rule extends ChannelRule | AccessRule>(rules: Iterable<Rule>, reading: Reading): Rule[] {
  const rank = ({ matcher }: Rule): number => (reading.generation.matchesUrls && matcher.route?.method ? 0 : 1);
  return [...rules].sort((one, other) => rank(one) - rank(other));
}

/** The `<intercept-url>`s of an `<http>` or a `<filter-security-metadata-source>`. */
export function readInterceptUrls(
  owner: SecurityElement,
  given: Omit<RuleStyle, 'isExpression' | 'isExplicit'>,
): { rules: AccessRule[]; channels: ChannelRule[] } {
  const { reading } = owner;
  const isExpression = owner.flag('use-expressions') ?? reading.generation.secureByDefault;
  const style = { ...given, isExpression, isExplicit: owner.has('use-expressions') };
  const rules = new Map<string, AccessRule>();
  const channels = new Map<string, ChannelRule>();
  for (const url of owner.children('intercept-url')) {
    url.ignore('filters');
    const matcher = readMatcher(url, style.syntax, true);
    const channel = url.choice('requires-channel', ['http', 'https', 'any']);
    const written = style.needsAccess ? url.required('access') : url.located('access');
    if (!matcher) continue;
    const [key, { at }] = [keyOf(url, matcher), url];
    const access = written && readAccess(written, matcher, style, reading);
    if (channel) channels.set(key, { at, matcher, channel });
    if (access) rules.set(key, { at, matcher, access, text: written.text, replaces: rules.get(key)?.at });
  }
  return { rules: inMatchingOrder(rules.values(), reading), channels: inMatchingOrder(channels.values(), reading) };
}

function dispatchesOf(http: SecurityElement, usesManager: boolean): AuthorizationModel['dispatches'] {
  const { authorizesEveryDispatch } = http.reading.generation;
  const [once, all] = [http.flag('once-per-request'), http.flag('filter-all-dispatcher-types')];
  if (usesManager) return (all ?? authorizesEveryDispatch) ? 'every' : 'outermost';
  return (once ?? !authorizesEveryDispatch) ? 'first' : 'every';
}

/** Gives nothing after it has reported why the chain's own decision manager cannot be read. */
function decisionsOf(http: SecurityElement, usesManager: boolean): Decisions | undefined {
  const handler = http.child('expression-handler');
  const dialect =
    handler?.required('ref') && handler.bean('ref', (value, reading) => handlerBean(value, reading, usesManager));
  if (http.has('access-decision-manager-ref')) return http.bean('access-decision-manager-ref', decisionManagerBean);
  return handler && !dialect ? undefined : usualDecisions(dialect ?? usualDialect(http.reading));
}

/** The rules of an `<http>`. */
export function readRules(
  http: SecurityElement,
  syntax: Syntax,
): { authorization: AuthorizationModel; channels: ChannelRule[] } {
  const { generation } = http.reading;
  const usesManager = http.flag('use-authorization-manager') ?? generation.authorizationManager;
  const olderWay = 'Set use-authorization-manager="false" on <http>';
  if (usesManager && http.flag('use-expressions') === false) {
    http.reject('this chain needs expressions', `${olderWay}, or write expressions.`);
  }
  if (usesManager && http.has('access-decision-manager-ref')) {
    http.reject('this chain cannot have a decision manager', `${olderWay}.`);
  }
  if (usesManager && !http.hasChild('intercept-url') && generation.unmatchedInXml === 'denyAll') {
    http.reject('<http> has no <intercept-url>', `Add one. Or else: ${olderWay}.`);
  }
  const decisions = decisionsOf(http, usesManager);
  // The application's own voters and handlers may know any word, so none is called a mistake.
  if (!decisions) http.skip('intercept-url');
  http.ignore('use-expressions');
  const { rules, channels } = decisions
    ? readInterceptUrls(http, { ...decisions, syntax, needsAccess: usesManager })
    : { rules: [], channels: [] };
  const implied: AccessRule = { at: http.at, matcher: ANY_REQUEST, access: AUTHENTICATED, text: 'authenticated' };
  const authorization: AuthorizationModel = {
    at: http.at,
    rules: http.isBare && generation.secureByDefault ? [implied] : rules,
    unmatched: usesManager ? generation.unmatchedInXml : 'permitAll',
    needsAuthentication: !usesManager,
    dispatches: dispatchesOf(http, usesManager),
  };
  return { authorization, channels };
}
