import type { XmlElement } from '../../../../descriptor/xml-model.js';
import type { BeanValue } from '../../beans/bean.js';
import type { BeanContext } from '../../beans/context.js';
import { attribute, isElement } from '../../beans/elements.js';
import { attempt, attemptAsync } from '../../beans/fault.js';
import { type AuthenticationProvider, daoProvider } from '../users/providers.js';
import { knownBean, portedMethod, type KnownClasses, asyncKnownBean, PACKAGE } from './beans.js';
import { SecurityElement } from './element.js';
import { defaultEncoding, encoderBean, isEncoder, readEncoding, saltSourceBean, type Encoding } from './encoders.js';
import { unsupported, type Reading } from './reading.js';
import { readUserService, USER_SERVICES, userServiceBean } from './users.js';

const GLOBAL_MANAGER = `${PACKAGE}authenticationManager`;
const ENCODER_NAME = 'passwordEncoder';

const rememberMeKeys = new WeakMap<AuthenticationProvider, string>();

export function acceptsRememberMeKey(providers: readonly AuthenticationProvider[], key: string): boolean {
  return providers.some((provider) => rememberMeKeys.get(provider) === key);
}

async function serviceProvider(
  users: BeanValue,
  { encoder, saltOf }: Encoding,
  reading: Reading,
): Promise<AuthenticationProvider | undefined> {
  const service = await userServiceBean(users, reading, encoder);
  return service && daoProvider(service, encoder, saltOf);
}

const PROVIDER_CLASSES: KnownClasses<Promise<AuthenticationProvider | undefined>> = {
  'authentication.dao.DaoAuthenticationProvider'(bean) {
    const { reading } = bean;
    if (bean.flag('hideUserNotFoundExceptions') === false) {
      throw bean.unsupported(
        'telling unknown users apart',
        'Remove hideUserNotFoundExceptions, which gives names away.',
      );
    }
    // A cache only saves queries.
    bean.value('userCache');
    const [encoder, saltOf] = [bean.bean(encoderBean, 'passwordEncoder'), bean.bean(saltSourceBean, 'saltSource')];
    const encoding = encoder ? { encoder, saltOf } : defaultEncoding(reading.generation, saltOf);
    return serviceProvider(bean.required('userDetailsService', 0), encoding, reading);
  },
  // Neither of these checks a password.
  async 'authentication.AnonymousAuthenticationProvider'(bean) {
    bean.required('key', 0);
    return undefined;
  },
  async 'authentication.RememberMeAuthenticationProvider'(bean) {
    const provider = { authenticate: () => null };
    rememberMeKeys.set(provider, bean.required('key', 0).text().text);
    return provider;
  },
};

function providerBean(value: BeanValue, reading: Reading): Promise<AuthenticationProvider | undefined> {
  return attemptAsync(reading.report, async () => {
    const known = await asyncKnownBean(value, PROVIDER_CLASSES, reading);
    if (known) return known.made;
    return {
      authenticate: portedMethod<AuthenticationProvider['authenticate']>(value, 'authenticate', () => null, reading),
    };
  });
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

/** Without `<password-encoder>`, version 5 and later take the bean called `passwordEncoder` if they have read one by then. */
function encodingOf(provider: SecurityElement, manager: XmlElement): Encoding {
  const { context, report, generation } = provider.reading;
  const element = provider.child('password-encoder');
  if (element) return readEncoding(element);
  if (!generation.prefixesPasswords) return defaultEncoding(generation);
  const earlier = context.elements.slice(0, Math.max(0, context.elements.indexOf(manager)));
  const named = earlier.findLast((bean) => (attribute(bean, 'id') ?? attribute(bean, 'name'))?.text === ENCODER_NAME);
  const value = named && context.ref({ text: ENCODER_NAME, at: named.at });
  return { encoder: (value && attempt(report, () => encoderBean(value, provider.reading))) ?? 'delegating' };
}

async function readProvider(
  provider: SecurityElement,
  manager: XmlElement,
): Promise<AuthenticationProvider | undefined> {
  const { reading } = provider;
  const reference = provider.located('ref');
  if (reference) return providerBean(reading.context.ref(reference), reading);
  const encoding = encodingOf(provider, manager);
  const name = provider.located('user-service-ref');
  if (name) return serviceProvider(reading.context.ref(name), encoding, reading);
  const element = USER_SERVICES.map((each) => provider.child(each)).find(Boolean);
  const service = element && (await readUserService(element, encoding.encoder));
  if (service) return daoProvider(service, encoding.encoder, encoding.saltOf);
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
  const [service, ...otherServices] = elements.filter((element) => isElement(element, 'security', ...USER_SERVICES));
  const [encoder, ...otherEncoders] = elements.filter(isEncoder).map((element) => reading.context.inner(element));
  if (!service || otherServices.length > 0) {
    const fix = 'Add an <authentication-manager>. Its user-service-ref can name a module given with --bind.';
    reading.report(unsupported(http.at, 'a chain whose users no <authentication-manager> names', fix));
    return undefined;
  }
  const only = otherEncoders.length === 0 ? encoder : undefined;
  const chosen = only && attempt(reading.report, () => encoderBean(only, reading));
  return serviceProvider(
    reading.context.inner(service),
    chosen ? { encoder: chosen } : defaultEncoding(reading.generation),
    reading,
  );
}

function managersOf({ context }: Reading): XmlElement[] {
  return elementsOf(context).filter((element) => isElement(element, 'security', 'authentication-manager'));
}

/** The providers of an `<authentication-manager>` that has an id or an alias, or of a bean. */
export async function providersOfManager(value: BeanValue, reading: Reading): Promise<AuthenticationProvider[]> {
  const written = value.reference?.text ?? '';
  const name = reading.context.canonicalName(written);
  const isNamed = (manager: XmlElement): boolean => {
    const names = ['id', 'alias'].map((key) => attribute(manager, key)?.text);
    return names.includes(name) || (name === GLOBAL_MANAGER && names[0] === undefined);
  };
  const named = reading.environment.isReplaced(written) ? undefined : managersOf(reading).findLast(isNamed);
  return (await (named ? readManager(named, reading) : managerBean(value, reading))).filter(
    (provider) => provider !== undefined,
  );
}

/** The providers of the `<authentication-manager>` that a chain uses. */
export async function readProviders(http: SecurityElement): Promise<AuthenticationProvider[]> {
  const { reading } = http;
  const reference = http.located('authentication-manager-ref');
  if (reference) return providersOfManager(reading.context.ref(reference), reading);
  const managers = managersOf(reading);
  const global = managers.findLast((manager) => !attribute(manager, 'id')) ?? managers[0];
  const providers = global
    ? await readManager(global, reading)
    : [await impliedProvider(http, elementsOf(reading.context))];
  return providers.filter((provider) => provider !== undefined);
}
