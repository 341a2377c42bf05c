import { andFinally, andThen, type Awaitable } from '../../../../core/awaitable.js';
import { formatPosition } from '../../../../core/position.js';
import { quote } from '../../../../core/printable.js';
import type { Reason } from '../../../../core/refusal.js';
import type { DoFilter } from '../../../../filters/definition.js';
import { IllegalArgumentException } from '../../../../servlet/exceptions.js';
import type { HttpServletRequest } from '../../../../servlet/http-request.js';
import { parseAccessExpression } from '../access/expression.js';
import { grants, type Subject } from '../access/grants.js';
import { nearAuthority } from '../access/near-authority.js';
import { type Authentication, RequestContext } from '../context.js';
import { controllerReadings, dependsOnController, type ControllerReading } from '../controller-readings.js';
import { AccessDeniedException, AuthenticationException, RequestRejectedException } from '../exceptions.js';
import type { Generation } from '../generation.js';
import { ANY_REQUEST, firstMatch } from '../matchers.js';
import type { AccessRule, AuthorizationModel } from '../model.js';

/** What decides a request that no rule matches. */
export function unmatchedRule({ at, unmatched }: AuthorizationModel): AccessRule {
  const matcher = { ...ANY_REQUEST, description: 'a request that no rule matches' };
  return { at, matcher, access: parseAccessExpression(unmatched), text: unmatched };
}

function describe({ matcher, text }: AccessRule): string {
  return `${matcher.description} has the access ${quote(text)}`;
}

/** One rule applied to one request. */
export class Question implements Subject {
  readonly #rule: AccessRule;
  readonly #request: HttpServletRequest;
  readonly #authentication: Authentication | null;

  constructor(rule: AccessRule, request: HttpServletRequest, authentication: Authentication | null) {
    this.#rule = rule;
    this.#request = request;
    this.#authentication = authentication;
  }

  authentication(): Authentication {
    if (this.#authentication) return this.#authentication;
    throw new AuthenticationException('Nobody is logged in', this.denial());
  }

  principalName(): string {
    const { name, anonymous } = this.authentication();
    if (!anonymous) return name;
    throw new IllegalArgumentException(`${describe(this.#rule)}, and the anonymous user has no principal.username`);
  }

  address(): string {
    return this.#request.getRemoteAddr();
  }

  method(): string {
    return this.#request.getMethod();
  }

  variable(name: string): string | undefined {
    return this.#variables().get(name);
  }

  header(name: string): string | null {
    return this.#request.getHeader(name);
  }

  fail(why: string): never {
    throw new IllegalArgumentException(`${describe(this.#rule)}, which cannot be evaluated: ${why}`);
  }

  answer(): Awaitable<unknown> {
    const { access } = this.#rule;
    if (typeof access !== 'function') return grants(access, this);
    return access(() => this.authentication(), { request: this.#request, variables: this.#variables() });
  }

  denial(): Reason {
    const user = this.#authentication?.anonymous ? null : this.#authentication;
    const client = user ? `a user with the authorities [${user.authorities.join(', ')}]` : 'a client without a login';
    const { access } = this.#rule;
    const wanted = typeof access === 'object' && access.kind === 'authority' ? access.anyOf : [];
    const usual = user ? 'Give the user what the rule asks for' : 'Log in';
    const near = user ? nearAuthority(wanted, user.authorities) : undefined;
    return {
      code: 'SPRING_ACCESS_DENIED',
      parameter: 'access',
      value: user?.name,
      message: `${describe(this.#rule)}, which does not admit ${client}`,
      fix: near ?? `${usual}, or put a rule that admits the request ahead of it.`,
      at: this.#rule.at,
    };
  }

  #variables(): ReadonlyMap<string, string> {
    return this.#rule.matcher.route?.variablesOf?.(this.#request) ?? new Map();
  }
}

/** Throws its refusals, for exception translation to answer. */
export function authorization(model: AuthorizationModel, { mvcPatterns }: Generation): DoFilter {
  const { rules, needsAuthentication, dispatches } = model;
  const unmatched = unmatchedRule(model);

  /** Whether the user would also pass if a controller took the request: see `controller-readings.ts`. */
  async function requireEveryReading(readings: readonly ControllerReading[], met: AccessRule): Promise<void> {
    for (const reading of readings) {
      const rule = firstMatch(rules, reading) ?? unmatched;
      if (rule === met) continue;
      const usesVariables = typeof rule.access === 'function' || rule.text.includes('#');
      const isGranted =
        !usesVariables && (await new Question(rule, reading, RequestContext.of(reading).authentication).answer());
      if (isGranted !== true) throw new RequestRejectedException(dependsOnController(model.at));
    }
  }

  const authorize: DoFilter = (request, response, chain) => {
    const matched = firstMatch(rules, request);
    const rule = matched ?? unmatched;
    const question = new Question(rule, request, RequestContext.of(request).authentication);
    if (matched && needsAuthentication) question.authentication();
    return andThen(question.answer(), (granted) => {
      if (granted !== true) throw new AccessDeniedException('Access Denied', question.denial());
      chain.note?.(request, `admitted: ${describe(rule)} (${formatPosition(rule.at)})`);
      const readings = mvcPatterns ? controllerReadings(request) : [];
      if (readings.length === 0) return chain.doFilter(request, response);
      return requireEveryReading(readings, rule).then(() => chain.doFilter(request, response));
    });
  };
  if (dispatches === 'every') return authorize;

  return function authorizeOnce(request, response, chain) {
    const context = RequestContext.of(request);
    if (dispatches === 'first') {
      if (context.isIntercepted) return chain.doFilter(request, response);
      context.isIntercepted = true;
      return authorize(request, response, chain);
    }
    if (context.isAuthorized || request.getDispatcherType() === 'ERROR') return chain.doFilter(request, response);
    context.isAuthorized = true;
    return andFinally(
      () => authorize(request, response, chain),
      () => (context.isAuthorized = false),
    );
  };
}
