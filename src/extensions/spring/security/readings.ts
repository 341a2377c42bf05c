import type { Reason } from '../../../core/refusal.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import { possibleMatches } from '../readings.js';
import { ControllerReading, controllerReadings, dependsOnController } from './controller-readings.js';
import { firstMatch, type RequestMatcher } from './matchers.js';
import type { AccessRule, AuthorizationModel, HttpModel, SecurityModel } from './model.js';
import { unmatchedRule } from './steps/authorization.js';
import { StrippedRequest } from './steps/lenient-firewall.js';
import { filtersOf } from './tools/description.js';

function possibleMatchesFor<Rule extends { readonly matcher: RequestMatcher }>(
  rules: readonly Rule[],
  request: HttpServletRequest,
): (Rule | undefined)[] {
  if (request instanceof ControllerReading) return [firstMatch(rules, request)];
  return possibleMatches(
    rules,
    ({ matcher }) => matcher.matches(request),
    ({ matcher }) => matcher.matchesLoosely?.(request) ?? false,
  );
}

function isConstant({ access }: AccessRule, granted: boolean): boolean {
  return typeof access !== 'function' && access.kind === 'constant' && access.granted === granted;
}

/** The same words mean the same, unless they use the variables of different patterns. */
function isSameAccess(one: AccessRule, other: AccessRule): boolean {
  if (one.matcher === other.matcher) return true;
  return typeof one.access !== 'function' && one.text === other.text && !one.text.includes('#');
}

function hasStricterRule(model: AuthorizationModel, other: HttpServletRequest, own: HttpServletRequest): boolean {
  const matched = firstMatch(model.rules, own);
  return possibleMatchesFor(model.rules, other).some((possible) => {
    if (possible === matched) return false;
    const [met = unmatchedRule(model), rule = unmatchedRule(model)] = [matched, possible];
    return !isConstant(rule, true) && !isConstant(met, false) && !isSameAccess(met, rule);
  });
}

function asksMore(
  { authorization, channels, csrf }: HttpModel,
  other: HttpServletRequest,
  own: HttpServletRequest,
): boolean {
  // The rules judge a controller's reading themselves, once the user is known.
  if (authorization && !(other instanceof ControllerReading) && hasStricterRule(authorization, other, own)) return true;
  const needsHttps = possibleMatchesFor(channels, other).some((rule) => rule?.channel === 'https');
  if (needsHttps && firstMatch(channels, own)?.channel !== 'https') return true;
  return csrf !== undefined && !csrf.matcher.matches(own) && possibleMatchesFor([csrf], other).includes(csrf);
}

/** Whether another reading of a request meets another chain, or a rule of its chain that asks for more. */
export function isStricterAt({ chains }: SecurityModel, other: HttpServletRequest, own: HttpServletRequest): boolean {
  const met = firstMatch(chains, own);
  return possibleMatchesFor(chains, other).some((chain) => {
    if (chain !== met) return chain?.http !== undefined || chain?.unported !== undefined;
    if (!chain?.http) return false;
    if (asksMore(chain.http, other, own)) return true;
    const isRespelt = !(other instanceof ControllerReading);
    return isRespelt && filtersOf(chain).some(({ traits }) => traits.isStricterAt?.(other, own));
  });
}

/** Why a request cannot be judged, if Spring would ask more of it where a controller takes it. */
export function controllerAmbiguity(model: SecurityModel, request: HttpServletRequest): Reason | undefined {
  if (!model.generation.mvcPatterns) return undefined;
  if (!controllerReadings(request).some((reading) => isStricterAt(model, reading, request))) return undefined;
  return dependsOnController(model.at);
}

/** The request as the chains see it: a lenient firewall strips its path. */
export function asMatched({ firewall }: SecurityModel, request: HttpServletRequest): HttpServletRequest {
  return ('isLenient' in firewall && StrippedRequest.of(request)) || request;
}
