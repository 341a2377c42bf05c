import type { LoginRuntime } from '../../../../filters/stand-in-realm.js';
import type { User } from '../../../../servlet/base.js';
import { encodePath, percentDecode } from '../../../../servlet/percent-encoding.js';
import type { LoginPolicy } from '../../../../filters/policy.js';
import { type Access, termsOf } from '../access/expression.js';
import { AuthenticationException } from '../exceptions.js';
import type { AccessRule, ChainModel, HttpModel } from '../model.js';
import { authenticate, type AuthenticationProvider } from '../users/providers.js';
import { allRules, firstMatchAt, exampleOf, needsLogin } from './routes.js';

export function termsOfRule({ access }: AccessRule): Access[] {
  return typeof access === 'function' ? [] : termsOf(access);
}

export function authoritiesOf(rule: AccessRule): string[] {
  return termsOfRule(rule).flatMap((term) => (term.kind === 'authority' ? term.anyOf : []));
}

function plainPath(sent: string): string {
  const [path = ''] = sent.split('?');
  return percentDecode(path)?.toString() ?? path;
}

/** A rule for every path is met by a path of its chain. */
function* rulesOf(chain: ChainModel, http: HttpModel): Iterable<LoginPolicy['rules'][number]> {
  for (const rule of allRules(http)) {
    const routes = [rule.matcher.route, chain.matcher.route].filter((route) => route !== undefined);
    const path = routes
      .map(exampleOf)
      .find((example) => example && routes.every((route) => route.matchesPath(example)));
    if (path === undefined) continue;
    const { method = 'GET', servletPath = '' } = rule.matcher.route ?? {};
    yield {
      rule: `the rule for ${rule.matcher.description}`,
      at: rule.at,
      method,
      path: encodePath(servletPath + path),
      roles: authoritiesOf(rule),
      ranges: termsOfRule(rule).flatMap((term) => (term.kind === 'address' ? term.range.source : [])),
    };
  }
}

export function loginPolicy(chain: ChainModel, chains: readonly ChainModel[]): LoginPolicy | undefined {
  const { http } = chain;
  if (!http) return undefined;
  const { basic, formLogin } = http;
  const rules = allRules(http);
  return {
    kind: 'login',
    covers: (path) => firstMatchAt(chains, chain.matcher.route?.method ?? 'GET', plainPath(path)) === chain,
    basic: basic !== undefined,
    form: formLogin && {
      page: formLogin.page,
      action: formLogin.processingUrl,
      nameParameter: formLogin.usernameParameter,
      passwordParameter: formLogin.passwordParameter,
    },
    rolesAt(path, method) {
      const rule = firstMatchAt(rules, method, plainPath(path));
      return rule && needsLogin(rule, http, method) ? authoritiesOf(rule) : undefined;
    },
    isClosedAt(path, method) {
      const access = firstMatchAt(rules, method, plainPath(path))?.access;
      return typeof access === 'object' && access.kind === 'constant' && !access.granted;
    },
    rules: [...rulesOf(chain, http)],
  };
}

/** The chain as `parity` runs it, where a user's roles are Spring's authorities. */
export function withStandInRealm(http: HttpModel, { standInRealm }: LoginRuntime): HttpModel {
  if (!standInRealm) return http;
  const provider: AuthenticationProvider = {
    async authenticate(name, password) {
      const user = await standInRealm(name, password, async (): Promise<User | undefined> => {
        const known = await authenticate(http.providers, name, password);
        return known instanceof AuthenticationException ? undefined : { name: known.name, roles: known.authorities };
      });
      return user && { name: user.name, authorities: user.roles };
    },
  };
  return { ...http, providers: [provider] };
}
