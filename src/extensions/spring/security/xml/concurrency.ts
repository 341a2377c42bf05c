// `<concurrency-control>`, and the beans that decide what happens to the session at a login.
import type { BeanValue } from '../../beans/bean.js';
import { redirectToTarget, type Handler } from '../handlers.js';
import type { ConcurrencyModel, LogoutModel, SessionLimit, SessionModel } from '../model.js';
import { expiredNotice } from '../steps/concurrency.js';
import type { RegistryModel } from '../steps/session-registry.js';
import { parseValue, redirectUrl, springBean, type BeanSettings, type KnownClasses } from './beans.js';
import type { SecurityElement } from './element.js';
import type { Reading } from './reading.js';

const PUBLISHER = 'org.springframework.security.web.session.HttpSessionEventPublisher';

function registryNamed(name: string, { environment }: Reading): RegistryModel {
  return { name, hearsOfEnds: environment.deployment.descriptor.listeners.some(({ text }) => text === PUBLISHER) };
}

export function registryBean(value: BeanValue, reading: Reading): RegistryModel {
  const name = reading.context.canonicalName(value.reference?.text ?? `line ${value.at.line}`);
  return springBean(value, { 'core.session.SessionRegistryImpl': () => registryNamed(name, reading) }, reading);
}

export function expiredHandler(url: string | undefined): Handler<unknown> {
  return url === undefined ? expiredNotice : redirectToTarget({ url });
}

export function expiredStrategyBean(value: BeanValue, reading: Reading): Handler<unknown> {
  const read = (bean: BeanSettings): Handler<unknown> =>
    expiredHandler(parseValue(bean.required('invalidSessionUrl', 0), redirectUrl));
  return springBean(value, { 'web.session.SimpleRedirectSessionInformationExpiredStrategy': read }, reading);
}

function registryOf(element: SecurityElement, http: SecurityElement): RegistryModel {
  const own =
    element.text('session-registry-alias') ?? `chain ${http.text('pattern') ?? http.text('request-matcher-ref') ?? ''}`;
  return element.bean('session-registry-ref', registryBean) ?? registryNamed(own, element.reading);
}

export function readLimit(element: SecurityElement, http: SecurityElement): SessionLimit {
  const maximum = element.integer('max-sessions') ?? 1;
  if (maximum === 0 || maximum < -1)
    element.reject(`max-sessions cannot be ${maximum}`, 'Give 1 or more, or -1 for no limit.');
  return {
    registry: registryOf(element, http),
    maximum,
    refusesLogin: element.flag('error-if-maximum-exceeded') ?? false,
  };
}

export function readConcurrency(http: SecurityElement, logout: LogoutModel | undefined): ConcurrencyModel | undefined {
  const element = http.child('session-management')?.child('concurrency-control');
  if (!element) return undefined;
  element.rejectTogether('expired-url', 'expired-session-strategy-ref');
  return {
    at: element.at,
    registry: registryOf(element, http),
    logout: http.reading.generation.logsOutExpiredSessions ? logout : undefined,
    onExpired:
      element.bean('expired-session-strategy-ref', expiredStrategyBean) ?? expiredHandler(element.url('expired-url')),
  };
}

/** What a `SessionAuthenticationStrategy` does. */
export type Strategy = Partial<Pick<SessionModel, 'fixation' | 'limit'>>;

/** The check of the limit and the entry into the registry are separate beans. */
type Step = Strategy & { readonly registersIn?: RegistryModel };

function limitBean(bean: BeanSettings): SessionLimit {
  return {
    registry: registryBean(bean.required('sessionRegistry', 0), bean.reading),
    maximum: bean.number('maximumSessions') ?? 1,
    refusesLogin: bean.flag('exceptionIfMaximumExceeded') ?? false,
  };
}

function migration(bean: BeanSettings): Step {
  return { fixation: bean.flag('migrateSessionAttributes') === false ? 'newSession' : 'migrateSession' };
}

const STRATEGIES = 'web.authentication.session';

const STEP_CLASSES: KnownClasses<Step> = {
  [`${STRATEGIES}.NullAuthenticatedSessionStrategy`]: () => ({}),
  [`${STRATEGIES}.SessionFixationProtectionStrategy`]: migration,
  [`${STRATEGIES}.ChangeSessionIdAuthenticationStrategy`]: () => ({ fixation: 'changeSessionId' }),
  [`${STRATEGIES}.ConcurrentSessionControlAuthenticationStrategy`]: (bean) => ({ limit: limitBean(bean) }),
  [`${STRATEGIES}.RegisterSessionAuthenticationStrategy`]: (bean) => ({
    registersIn: registryBean(bean.required('sessionRegistry', 0), bean.reading),
  }),
  [`${STRATEGIES}.ConcurrentSessionControlStrategy`](bean) {
    const limit = limitBean(bean);
    return { ...migration(bean), limit, registersIn: limit.registry };
  },
  [`${STRATEGIES}.CompositeSessionAuthenticationStrategy`]: (bean) =>
    bean
      .required('delegateStrategies', 0)
      .list()
      .reduce<Step>((all, step) => ({ ...all, ...springBean(step, STEP_CLASSES, bean.reading) }), {}),
};

export function strategyBean(value: BeanValue, reading: Reading): Strategy {
  const { fixation, limit, registersIn } = springBean(value, STEP_CLASSES, reading);
  // A limit counts only what is registered, so alone it never applies.
  if (!registersIn) return { fixation };
  return {
    fixation,
    limit:
      limit?.registry.name === registersIn.name ? limit : { registry: registersIn, maximum: -1, refusesLogin: false },
  };
}
