import type { XmlElement } from '../../../../descriptor/xml-model.js';
import type { BeanValue } from '../../beans/bean.js';
import type { BeanContext } from '../../beans/context.js';
import { attribute, isElement } from '../../beans/elements.js';
import { attempt } from '../../beans/fault.js';
import type { AuthenticationProvider } from '../users/providers.js';
import { knownBean, portedMethod, type KnownClasses } from './beans.js';
import { SecurityElement } from './element.js';
import { unsupported, type Reading } from './reading.js';
import { encoderBean, inMemoryProvider, isEncoder, serviceProvider, type Encoder } from './users.js';

const ENCODER_NAME = 'passwordEncoder';

const PROVIDER_CLASSES: KnownClasses<{ users: BeanValue; encoder: Encoder }> = {
  'authentication.dao.DaoAuthenticationProvider'(bean) {
    const encoder = bean.value('passwordEncoder');
    if (bean.flag('hideUserNotFoundExceptions') === false) throw bean.unsupported('telling unknown users apart');
    const users = bean.required('userDetailsService', 0);
    return { users, encoder: encoder ? encoderBean(encoder, bean.reading) : 'delegating' };
  },
};

async function providerBean(value: BeanValue, reading: Reading): Promise<AuthenticationProvider | undefined> {
  const read = attempt(
    reading.report,
    () =>
      knownBean(value, PROVIDER_CLASSES, reading)?.made ?? {
        authenticate: portedMethod<AuthenticationProvider['authenticate']>(value, 'authenticate', () => null, reading),
      },
  );
  return read && 'users' in read ? serviceProvider(read.users, read.encoder, reading) : read;
}

const MANAGER_CLASSES: KnownClasses<BeanValue[]> = {
  'authentication.ProviderManager'(bean) {
    bean.flag('eraseCredentialsAfterAuthentication');
    return bean.required('providers', 0).list();
  },
};

/** Spring's `ProviderManager`, or one of the application's, which is asked as a provider is. */
async function managerBean(value: BeanValue, reading: Reading): Promise<(AuthenticationProvider | undefined)[]> {
  const listed = attempt(reading.report, () => knownBean(value, MANAGER_CLASSES, reading)?.made ?? [value]);
  const providers = [];
  for (const provider of listed ?? []) providers.push(await providerBean(provider, reading));
  return providers;
}

function elementsOf(context: BeanContext): XmlElement[] {
  return [...(context.parent ? elementsOf(context.parent) : []), ...context.elements];
}

/** Without `<password-encoder>`, Spring takes the bean called `passwordEncoder` if it has read one by then. */
function encoderOf(provider: SecurityElement, manager: XmlElement): Encoder {
  const { context, report } = provider.reading;
  const element = provider.child('password-encoder');
  if (element) {
    const hash = element.choice('hash', ['bcrypt']);
    if (!element.has('hash')) element.required('ref');
    return element.bean('ref', encoderBean) ?? hash ?? 'delegating';
  }
  const earlier = context.elements.slice(0, Math.max(0, context.elements.indexOf(manager)));
  const named = earlier.findLast((bean) => (attribute(bean, 'id') ?? attribute(bean, 'name'))?.text === ENCODER_NAME);
  const value = named && context.ref({ text: ENCODER_NAME, at: named.at });
  return (value && attempt(report, () => encoderBean(value, provider.reading))) ?? 'delegating';
}

async function readProvider(
  provider: SecurityElement,
  manager: XmlElement,
): Promise<AuthenticationProvider | undefined> {
  const { reading } = provider;
  const reference = provider.located('ref');
  if (reference) return providerBean(reading.context.ref(reference), reading);
  const encoder = encoderOf(provider, manager);
  const name = provider.located('user-service-ref');
  if (name) return serviceProvider(reading.context.ref(name), encoder, reading);
  const service = provider.child('user-service');
  if (service) return inMemoryProvider(service, encoder);
  if (!provider.hasChildren) provider.reject('the provider has no users', 'Give it a <user-service>.');
  return undefined;
}

async function readManager(element: XmlElement, reading: Reading): Promise<(AuthenticationProvider | undefined)[]> {
  const manager = new SecurityElement(element, reading);
  manager.ignore('id', 'alias', 'erase-credentials', 'observation-registry-ref');
  const providers = [];
  for (const provider of manager.children('authentication-provider'))
    providers.push(await readProvider(provider, element));
  manager.finish();
  return providers;
}

/** With no manager at all, Spring makes one from the only user service and the only encoder. */
async function impliedProvider(
  http: SecurityElement,
  elements: readonly XmlElement[],
): Promise<AuthenticationProvider | undefined> {
  const { reading } = http;
  const [service, ...otherServices] = elements.filter((element) => isElement(element, 'security', 'user-service'));
  const [encoder, ...otherEncoders] = elements.filter(isEncoder).map((element) => reading.context.inner(element));
  if (!service || otherServices.length > 0) {
    const fix = 'Add an <authentication-manager>. Its user-service-ref can name a module given with --bind.';
    reading.report(unsupported(http.at, 'a chain whose users no <authentication-manager> names', fix));
    return undefined;
  }
  const only = otherEncoders.length === 0 ? encoder : undefined;
  const chosen = only && attempt(reading.report, () => encoderBean(only, reading));
  return serviceProvider(reading.context.inner(service), chosen ?? 'delegating', reading);
}

async function findProviders(http: SecurityElement): Promise<(AuthenticationProvider | undefined)[]> {
  const { reading } = http;
  const elements = elementsOf(reading.context);
  const managers = elements.filter((element) => isElement(element, 'security', 'authentication-manager'));
  const reference = http.located('authentication-manager-ref');
  if (!reference) {
    const global = managers.findLast((manager) => !attribute(manager, 'id')) ?? managers[0];
    return global ? readManager(global, reading) : [await impliedProvider(http, elements)];
  }
  const name = reading.context.canonicalName(reference.text);
  const named = managers.findLast((manager) => ['id', 'alias'].some((key) => attribute(manager, key)?.text === name));
  if (named && !reading.environment.isReplaced(reference.text)) return readManager(named, reading);
  return managerBean(reading.context.ref(reference), reading);
}

/** The providers of the `<authentication-manager>` that a chain uses. */
export async function readProviders(http: SecurityElement): Promise<AuthenticationProvider[]> {
  return (await findProviders(http)).filter((provider) => provider !== undefined);
}
