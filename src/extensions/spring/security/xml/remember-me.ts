// `<remember-me>`, and the beans that do the same.
import { randomUUID } from 'node:crypto';
import type { XmlElement } from '../../../../descriptor/xml-model.js';
import type { BeanValue } from '../../beans/bean.js';
import { attemptAsync } from '../../beans/fault.js';
import { RememberMeServices, type RememberMeModel, type RememberMeSettings } from '../steps/remember-me.js';
import { jdbcTokens } from '../users/jdbc.js';
import { userServiceOf, type AuthenticationProvider, type UserDetailsService } from '../users/providers.js';
import {
  persistentTokens,
  SIGNATURE_ALGORITHMS,
  signedTokens,
  tokensInMemory,
  type SignatureAlgorithm,
  type TokenRepository,
} from '../users/remember-me-tokens.js';
import { asyncSpringBean, springBean, type BeanSettings, type KnownClasses } from './beans.js';
import type { SecurityElement } from './element.js';
import { successHandlerBean } from './handler-beans.js';
import { dataSourceBean } from './jdbc.js';
import { acceptsRememberMeKey } from './managers.js';
import { unsupported, type Reading } from './reading.js';
import { userServiceBean } from './users.js';

const NOBODY: UserDetailsService = { loadUserByUsername: () => null };

/** Each bean is read once for everything that names it, but holds one set of tokens. */
const repositories = new WeakMap<XmlElement, TokenRepository>();

const REPOSITORY_CLASSES: KnownClasses<TokenRepository> = {
  'web.authentication.rememberme.InMemoryTokenRepositoryImpl': tokensInMemory,
  'web.authentication.rememberme.JdbcTokenRepositoryImpl'(bean) {
    if (bean.flag('createTableOnStartup')) {
      throw bean.unsupported(
        'createTableOnStartup',
        'Create the table persistent_logins once, and remove the property.',
      );
    }
    return jdbcTokens(dataSourceBean(bean.required('dataSource'), bean.reading));
  },
};

function repositoryBean(value: BeanValue, reading: Reading): TokenRepository {
  const fresh = springBean(value, REPOSITORY_CLASSES, reading);
  const { element } = value;
  if (element && !repositories.has(element)) repositories.set(element, fresh);
  return (element && repositories.get(element)) ?? fresh;
}

function signatureAlgorithm(text: string): SignatureAlgorithm {
  const algorithm = SIGNATURE_ALGORITHMS.find((known) => known === text);
  if (algorithm) return algorithm;
  throw new Error(`the algorithm is one of ${SIGNATURE_ALGORITHMS.join(', ')}`);
}

async function servicesOf(bean: BeanSettings, isPersistent: boolean): Promise<RememberMeServices> {
  const { reading } = bean;
  const { signing } = reading.generation;
  const key = bean.required('key', 0).text().text;
  const users = (await userServiceBean(bean.required('userDetailsService', 1), reading)) ?? NOBODY;
  const tokens = isPersistent
    ? persistentTokens(users, repositoryBean(bean.required('tokenRepository', 2), reading))
    : signedTokens(users, key, {
        named: bean.parsed(signatureAlgorithm, 'encodingAlgorithm', 2) ?? signing.named,
        assumed: bean.parsed(signatureAlgorithm, 'matchingAlgorithm') ?? signing.assumed,
      });
  const settings: RememberMeSettings = {
    cookieName: bean.text('cookieName'),
    parameter: bean.text('parameter'),
    alwaysRemember: bean.flag('alwaysRemember'),
    validitySeconds: bean.number('tokenValiditySeconds'),
    secure: bean.flag('useSecureCookie'),
    domain: bean.text('cookieDomain'),
  };
  return new RememberMeServices(key, tokens, settings, reading.generation);
}

export const SERVICES_CLASSES: KnownClasses<Promise<RememberMeServices>> = {
  'web.authentication.rememberme.TokenBasedRememberMeServices': (bean) => servicesOf(bean, false),
  'web.authentication.rememberme.PersistentTokenBasedRememberMeServices': (bean) => servicesOf(bean, true),
};

export function servicesBean(value: BeanValue, reading: Reading): Promise<RememberMeServices> {
  return asyncSpringBean(value, SERVICES_CLASSES, reading);
}

async function usersOf(
  element: SecurityElement,
  providers: readonly AuthenticationProvider[],
): Promise<UserDetailsService> {
  const { reading } = element;
  const name = element.located('user-service-ref');
  if (name) return (await userServiceBean(reading.context.ref(name), reading)) ?? NOBODY;
  const [only, another] = providers.flatMap((provider) => userServiceOf(provider) ?? []);
  if (only && !another) return only;
  // Without any provider, the reason has been reported.
  if (providers.length === 0) return NOBODY;
  const fix = 'Name it with user-service-ref.';
  reading.report(unsupported(element.at, 'finding the user service of <remember-me> among all beans', fix));
  return NOBODY;
}

async function ownServices(
  element: SecurityElement,
  key: string,
  providers: readonly AuthenticationProvider[],
): Promise<RememberMeServices> {
  const { generation } = element.reading;
  element.rejectTogether('data-source-ref', 'token-repository-ref');
  const query = element.bean('data-source-ref', dataSourceBean);
  const repository = element.bean('token-repository-ref', repositoryBean) ?? (query && jdbcTokens(query));
  const settings: RememberMeSettings = {
    cookieName: element.text('remember-me-cookie'),
    parameter: element.text('remember-me-parameter'),
    validitySeconds: element.integer('token-validity-seconds'),
    secure: element.flag('use-secure-cookie'),
  };
  if (repository && (settings.validitySeconds ?? 0) < 0) {
    element.reject('persistent tokens cannot have a negative validity', 'Give a number of seconds.');
  }
  const users = await usersOf(element, providers);
  const tokens = repository ? persistentTokens(users, repository) : signedTokens(users, key, generation.signing);
  return new RememberMeServices(key, tokens, settings, generation);
}

export async function readRememberMe(
  http: SecurityElement,
  providers: readonly AuthenticationProvider[],
): Promise<RememberMeModel | undefined> {
  const element = http.child('remember-me');
  if (!element) return undefined;
  const { reading, at } = element;
  element.ignore('services-alias');
  const key = element.text('key') ?? reading.generation.rememberMeKey ?? randomUUID();
  const onSuccess = element.bean('authentication-success-handler-ref', successHandlerBean);
  const name = element.located('services-ref');
  const services = name
    ? await attemptAsync(reading.report, () => servicesBean(reading.context.ref(name), reading))
    : await ownServices(element, key, providers);
  return (
    services && {
      at,
      services,
      onSuccess,
      isAccepted: services.key === key || acceptsRememberMeKey(providers, services.key),
    }
  );
}
