import type { Position } from '../../../../core/position.js';
import { quote } from '../../../../core/printable.js';
import { ExpressionError, parseAccessExpression, whyBroken } from '../access/expression.js';
import type { RequestMatcher } from '../matchers.js';
import type { AccessDecider, AccessRule, ChannelRule } from '../model.js';
import { flag, text, Unsupported } from './arguments.js';
import type { Draft, RulesDraft, Surroundings } from './draft.js';
import { MatcherRegistry } from './matching.js';

function call(name: string, values: readonly string[]): string {
  if (values.length === 0) throw new Error(`${name} needs an argument`);
  return `${name}(${values.map((value) => `'${text(value).replaceAll("'", "''")}'`).join(', ')})`;
}

function withoutPrefix(roles: readonly string[]): readonly string[] {
  const prefixed = roles.find((role) => text(role).startsWith('ROLE_'));
  if (prefixed !== undefined) throw new Error(`${quote(prefixed)} must not start with ROLE_, which is added`);
  return roles;
}

/** Who may make the requests that were just picked. */
export class AuthorizedUrl {
  readonly #decide: (access: string | AccessDecider) => AuthorizeRequests;

  constructor(decide: (access: string | AccessDecider) => AuthorizeRequests) {
    this.#decide = decide;
  }

  permitAll(): AuthorizeRequests {
    return this.#decide('permitAll');
  }

  denyAll(): AuthorizeRequests {
    return this.#decide('denyAll');
  }

  anonymous(): AuthorizeRequests {
    return this.#decide('anonymous');
  }

  authenticated(): AuthorizeRequests {
    return this.#decide('authenticated');
  }

  fullyAuthenticated(): AuthorizeRequests {
    return this.#decide('fullyAuthenticated');
  }

  rememberMe(): AuthorizeRequests {
    return this.#decide('rememberMe');
  }

  hasRole(role: string): AuthorizeRequests {
    return this.#decide(call('hasRole', withoutPrefix([role])));
  }

  hasAnyRole(...roles: string[]): AuthorizeRequests {
    return this.#decide(call('hasAnyRole', withoutPrefix(roles)));
  }

  hasAuthority(authority: string): AuthorizeRequests {
    return this.#decide(call('hasAuthority', [authority]));
  }

  hasAnyAuthority(...authorities: string[]): AuthorizeRequests {
    return this.#decide(call('hasAnyAuthority', authorities));
  }

  hasIpAddress(range: string): AuthorizeRequests {
    return this.#decide(call('hasIpAddress', [range]));
  }

  /** An expression, as `WebExpressionAuthorizationManager` takes it, or a function of which only `true` admits. */
  access(access: string | AccessDecider): AuthorizeRequests {
    return this.#decide(typeof access === 'function' ? access : text(access));
  }
}

function ruleOf(at: Position, matcher: RequestMatcher, access: string | AccessDecider): AccessRule {
  if (typeof access === 'function') return { at, matcher, access, text: 'a function' };
  try {
    const parsed = parseAccessExpression(access, matcher.route?.variableNames);
    const mistake = whyBroken(parsed);
    if (mistake !== undefined) throw new ExpressionError(mistake);
    return { at, matcher, access: parsed, text: access };
  } catch (thrown) {
    throw thrown instanceof ExpressionError
      ? new Unsupported(`the access ${quote(access)}: ${thrown.message}`)
      : thrown;
  }
}

export class AuthorizeRequests extends MatcherRegistry<AuthorizedUrl> {
  readonly #draft: RulesDraft;
  readonly #here: Surroundings['here'];

  constructor(draft: RulesDraft, surroundings: Surroundings) {
    super(surroundings);
    this.#draft = draft;
    this.#here = surroundings.here;
  }

  shouldFilterAllDispatcherTypes(all: boolean): this {
    this.#draft.everyDispatch = flag(all);
    return this;
  }

  filterSecurityInterceptorOncePerRequest(once: boolean): this {
    return this.shouldFilterAllDispatcherTypes(!flag(once));
  }

  protected chosen(matchers: readonly RequestMatcher[], isLast = false): AuthorizedUrl {
    const draft = this.#draft;
    if (draft.isClosed) throw new Error('no rule can follow anyRequest()');
    if (draft.pending) throw new Error(`the requests of line ${draft.pending.line} have not been given their access`);
    const at = this.#here();
    [draft.pending, draft.isClosed] = [at, isLast];
    return new AuthorizedUrl((access) => {
      draft.pending = undefined;
      draft.rules.push(...matchers.map((matcher) => ruleOf(at, matcher, access)));
      return this;
    });
  }
}

export interface RequiresChannelUrl {
  requiresSecure(): ChannelRequests;
  requiresInsecure(): ChannelRequests;
}

export class ChannelRequests extends MatcherRegistry<RequiresChannelUrl> {
  readonly #draft: Draft;

  constructor(draft: Draft) {
    super(draft.surroundings);
    this.#draft = draft;
  }

  protected chosen(matchers: readonly RequestMatcher[]): RequiresChannelUrl {
    const at = this.#draft.surroundings.here();
    const requires = (channel: ChannelRule['channel']) => (): ChannelRequests => {
      this.#draft.channels.push(...matchers.map((matcher) => ({ at, matcher, channel })));
      return this;
    };
    return { requiresSecure: requires('https'), requiresInsecure: requires('http') };
  }
}
