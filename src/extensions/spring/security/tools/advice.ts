import { note, warning, type Finding } from '../../../../core/finding.js';
import { citeLine, type Position } from '../../../../core/position.js';
import { quote } from '../../../../core/printable.js';
import type { Traits } from '../../../../filters/definition.js';
import { grants, imaginedSubject } from '../access/grants.js';
import { nearAuthority } from '../access/near-authority.js';
import type { RequestMatcher } from '../matchers.js';
import type { AccessRule, ChainModel, HttpModel, SecurityModel } from '../model.js';
import { slotOrder } from '../slots.js';
import { declaredUsers, type UserDetails } from '../users/providers.js';
import { covers } from './covers.js';
import { authoritiesOf, termsOfRule } from './logins.js';
import { allRules, firstMatchAt, exampleOf, needsLogin } from './routes.js';

interface Matching {
  readonly at: Position;
  readonly matcher: RequestMatcher;
}

function* hidden(candidates: readonly Matching[], kind: string): Iterable<Finding> {
  for (const [index, { matcher, at }] of candidates.entries()) {
    const earlier = candidates.find((other, before) => before < index && covers(other.matcher, matcher));
    if (!earlier) continue;
    const message = `the ${kind} for ${matcher.description} never applies: ${earlier.matcher.description} comes first`;
    yield warning(
      'SPRING_RULE_HIDDEN',
      at,
      message,
      `Move it above ${citeLine(earlier.at, at)}: the first match wins.`,
    );
  }
}

function* replaced(rules: readonly AccessRule[]): Iterable<Finding> {
  for (const { replaces, matcher, text, at } of rules) {
    if (!replaces) continue;
    const later = citeLine(at, replaces);
    const message = `${later} repeats ${matcher.description}, and its access, ${quote(text)}, is used here`;
    yield warning('SPRING_RULE_REPLACED', replaces, message, 'Keep one of the two, and join their access with "or".');
  }
}

function corsOrders({ cors, customFilters }: HttpModel): number[] {
  const custom = customFilters.filter(({ filter }) => filter.traits.preflights === 'answers').map(({ order }) => order);
  return cors ? [slotOrder('CORS_FILTER'), ...custom] : custom;
}

export function answersPreflights({ http }: ChainModel): boolean {
  return http !== undefined && corsOrders(http).some((order) => order < slotOrder('FILTER_SECURITY_INTERCEPTOR'));
}

/** The first rule that asks a preflight for a login. */
export function preflightBlocker(chain: ChainModel): AccessRule | undefined {
  const { http } = chain;
  if (!http || answersPreflights(chain)) return undefined;
  const rules = allRules(http);
  return rules.find((rule) => {
    const path = rule.matcher.route && exampleOf(rule.matcher.route);
    return path !== undefined && firstMatchAt(rules, 'OPTIONS', path) === rule && needsLogin(rule, http, 'OPTIONS');
  });
}

export function preflightsAt({ chains }: SecurityModel, path: string): Traits['preflights'] {
  const chain = firstMatchAt(chains, 'OPTIONS', path);
  if (!chain?.http) return undefined;
  if (answersPreflights(chain)) return 'answers';
  const rule = firstMatchAt(allRules(chain.http), 'OPTIONS', path);
  return rule && needsLogin(rule, chain.http, 'OPTIONS') ? 'refuses' : undefined;
}

function* blockedPreflights(chain: ChainModel, http: HttpModel, model: SecurityModel): Iterable<Finding> {
  const hasCorsBehind = model.hasMvcCors || corsOrders(http).length > 0;
  const rule = hasCorsBehind ? preflightBlocker(chain) : undefined;
  if (!rule) return;
  const message = `${rule.matcher.description} asks preflights for a login before the CORS configuration sees them`;
  const fix =
    'Add <cors> or cors() to this chain: it answers preflights first, and gives 401 and 403 their CORS headers.';
  yield warning('SPRING_LOGIN_BLOCKS_PREFLIGHT', rule.at, message, fix);
}

function* protectedLoginPage({ formLogin }: HttpModel, { chains }: SecurityModel): Iterable<Finding> {
  if (!formLogin?.page.startsWith('/') || formLogin.generated) return;
  const [path = ''] = formLogin.page.split('?');
  const guard = firstMatchAt(chains, 'GET', path)?.http;
  const rule = guard && firstMatchAt(allRules(guard), 'GET', path);
  if (!rule || !needsLogin(rule, guard, 'GET')) return;
  const message = `the login page ${quote(path)} falls under ${rule.matcher.description}, which needs a login`;
  const fix = `Put a rule with permitAll for it above ${citeLine(rule.at, formLogin.at)}.`;
  yield warning('SPRING_LOGIN_PAGE_PROTECTED', formLogin.at, message, fix);
}

function admitsUser({ access }: AccessRule, { username: name, authorities }: UserDetails): boolean {
  const known = { authentication: () => ({ name, authorities }), principalName: () => name };
  return typeof access === 'function' || grants(access, imaginedSubject(known));
}

/** Rules that ask only who the user is, where every user is known. */
function* unsatisfied(rules: readonly AccessRule[], http: HttpModel): Iterable<Finding> {
  const hasLogin = (http.basic ?? http.formLogin) !== undefined && http.customFilters.length === 0;
  const users = hasLogin ? declaredUsers(http.providers)?.filter(({ enabled }) => enabled !== false) : undefined;
  if (!users?.length) return;
  const admitsNobody = !rules.some((rule) => users.some((user) => admitsUser(rule, user)));
  for (const rule of rules) {
    const wanted = authoritiesOf(rule);
    const asksMore = termsOfRule(rule).some(({ kind }) => ['address', 'equal', 'rememberMe', 'broken'].includes(kind));
    if (wanted.length === 0 || asksMore || !needsLogin(rule, http, 'GET')) continue;
    if (users.some((user) => admitsUser(rule, user))) continue;
    const held = users.flatMap(({ authorities }) => authorities);
    const near = nearAuthority(wanted, held);
    // Beside rules that admit somebody, a role may be held by nobody on purpose.
    const isMistake = near !== undefined || admitsNobody || wanted.every((authority) => held.includes(authority));
    const fix = near ?? `Give a user what it asks for: ${wanted.join(', ')}.`;
    const message = `no user satisfies ${quote(rule.text)}, so everybody is refused at ${rule.matcher.description}`;
    yield (isMistake ? warning : note)('SPRING_RULE_UNSATISFIED', rule.at, message, fix);
  }
}

function restricts({ access }: AccessRule): boolean {
  return typeof access === 'function' || access.kind !== 'constant' || !access.granted;
}

/** The ways past a rule that later versions have closed. */
function* oldGaps({ firewall, generation, chains }: SecurityModel): Iterable<Finding> {
  const rules = chains.flatMap(({ http }) => http?.authorization?.rules ?? []).filter(restricts);
  if ('isLenient' in firewall && rules.length > 0) {
    const message =
      'no firewall rejects ;, // and .. in a path, so /admin/../open is judged as /open, while code that reads the ' +
      'request URI, such as Spring MVC, may take it for /admin';
    const fix = generation.strictFirewall
      ? 'Use a StrictHttpFirewall, and allow only what the application needs.'
      : 'Move to Spring Security 4.2.4 or later, whose firewall is strict, or reject such paths in front of it.';
    yield warning('SPRING_FIREWALL_LENIENT', firewall.at, message, fix);
  }
  for (const { matcher, at } of generation.regexMatchesLineBreaks ? [] : rules) {
    const { syntax, pattern = '' } = matcher.route ?? {};
    if (syntax !== 'regex' || !/(?<!\\)\.[*+]/.test(pattern) || pattern.startsWith('(?s)')) continue;
    const message = `a path with %0a in it escapes ${matcher.description}, because the dot matches no line break`;
    yield warning('SPRING_REGEX_LINE_BREAK', at, message, 'Start the pattern with (?s).');
  }
}

function* loginAdvice({ sessions: { limit, at }, rememberMe }: HttpModel): Iterable<Finding> {
  if (limit && limit.maximum > 0 && !limit.registry.hearsOfEnds) {
    const outcome = limit.refusesLogin ? ', so a user who has logged out cannot log in again' : '';
    const fix = 'Declare the listener org.springframework.security.web.session.HttpSessionEventPublisher in web.xml.';
    const message = `a session that has ended still counts against max-sessions${outcome}`;
    yield (limit.refusesLogin ? warning : note)('SPRING_SESSIONS_NOT_RELEASED', at, message, fix);
  }
  if (rememberMe && !rememberMe.isAccepted) {
    const message = 'the remember-me services have another key than the provider, so every cookie is rejected';
    yield warning('SPRING_REMEMBER_ME_KEY', rememberMe.at, message, 'Give both the same key.');
  }
}

export function* adviceOn(model: SecurityModel): Iterable<Finding> {
  yield* oldGaps(model);
  // A chain that could not be read may stand for more requests than it would really take.
  yield* hidden(
    model.chains.filter(({ unported }) => unported === undefined),
    'chain',
  );
  const seen = new Set<HttpModel>();
  for (const chain of model.chains) {
    const { http } = chain;
    if (!http || seen.has(http)) continue;
    seen.add(http);
    const rules = http.authorization?.rules ?? [];
    yield* hidden(rules, 'rule');
    yield* replaced(rules);
    yield* unsatisfied(rules, http);
    yield* blockedPreflights(chain, http, model);
    yield* protectedLoginPage(http, model);
    yield* loginAdvice(http);
  }
}
