import type { Located } from '../../../../core/position.js';
import { messageOf, quote } from '../../../../core/printable.js';
import { tokens } from '../../tokens.js';
import { AUTHENTICATED, parseAccessAttributes, parseAccessExpression, type Access } from '../access/expression.js';
import { ANY_REQUEST, type RequestMatcher } from '../matchers.js';
import type { AccessRule, AuthorizationModel, ChannelRule } from '../model.js';
import type { SecurityElement } from './element.js';
import { readMatcher, type Syntax } from './matchers.js';
import { unsupported } from './reading.js';

const EXPRESSION_FIX =
  'Use permitAll, denyAll, hasRole, hasAnyRole, hasAuthority, hasAnyAuthority, hasIpAddress, isAnonymous() or ' +
  'isAuthenticated(), with and, or and not. A plain list of roles needs use-expressions="false".';

function readAccess(
  url: SecurityElement,
  written: Located,
  matcher: RequestMatcher,
  isExpression: boolean,
): Access | undefined {
  const { text, at } = written;
  try {
    return isExpression
      ? parseAccessExpression(text, matcher.route?.variableNames)
      : parseAccessAttributes(tokens(text));
  } catch (thrown) {
    const fix = isExpression ? EXPRESSION_FIX : 'List roles, or remove use-expressions="false".';
    url.reading.report(unsupported(at, `the access ${quote(text)}: ${messageOf(thrown)}`, fix));
    return undefined;
  }
}

/** Spring keeps rules in a map: one that repeats a pattern and method takes the place of the earlier. */
function keyOf(url: SecurityElement, { description }: RequestMatcher): string {
  return url.has('request-matcher-ref') ? `ref ${url.text('request-matcher-ref')}` : description;
}

function dispatchesOf(http: SecurityElement, usesManager: boolean): AuthorizationModel['dispatches'] {
  const { authorizesEveryDispatch } = http.reading.generation;
  const [once, all] = [http.flag('once-per-request'), http.flag('filter-all-dispatcher-types')];
  if (usesManager) return (all ?? authorizesEveryDispatch) ? 'every' : 'outermost';
  return (once ?? !authorizesEveryDispatch) ? 'first' : 'every';
}

/** The `<intercept-url>`s of an `<http>`. */
export function readRules(
  http: SecurityElement,
  syntax: Syntax,
): { authorization: AuthorizationModel; channels: ChannelRule[] } {
  const { generation } = http.reading;
  const usesManager = http.flag('use-authorization-manager') ?? generation.authorizationManager;
  const isExpression = http.flag('use-expressions') ?? true;
  const olderWay = 'Set use-authorization-manager="false" on <http>';
  if (usesManager && !isExpression) http.reject('this chain needs expressions', `${olderWay}, or write expressions.`);

  const rules = new Map<string, AccessRule>();
  const channels = new Map<string, ChannelRule>();
  const urls = http.children('intercept-url');
  for (const url of urls) {
    const matcher = readMatcher(url, syntax, true);
    const channel = url.choice('requires-channel', ['http', 'https', 'any']);
    const written = usesManager ? url.required('access') : url.located('access');
    if (!matcher) continue;
    const [key, { at }] = [keyOf(url, matcher), url];
    const access = written && readAccess(url, written, matcher, isExpression);
    if (channel) channels.set(key, { at, matcher, channel });
    if (access) rules.set(key, { at, matcher, access, text: written.text, replaces: rules.get(key)?.at });
  }
  if (usesManager && urls.length === 0 && generation.unmatchedInXml === 'denyAll') {
    http.reject('<http> has no <intercept-url>', `Add one. Or else: ${olderWay}.`);
  }
  if (http.isBare) rules.set('', { at: http.at, matcher: ANY_REQUEST, access: AUTHENTICATED, text: 'authenticated' });

  const authorization: AuthorizationModel = {
    at: http.at,
    rules: [...rules.values()],
    unmatched: usesManager ? generation.unmatchedInXml : 'permitAll',
    needsAuthentication: !usesManager,
    dispatches: dispatchesOf(http, usesManager),
  };
  return { authorization, channels: [...channels.values()] };
}
