import { randomUUID } from 'node:crypto';
import type { Located, Position } from '../../../../core/position.js';
import { messageOf, quote } from '../../../../core/printable.js';
import type { XmlElement } from '../../../../descriptor/xml-model.js';
import { parseProperties } from '../../../../java/properties.js';
import { javaTrim } from '../../../../java/strings.js';
import type { BeanValue } from '../../beans/bean.js';
import { attribute, isElement } from '../../beans/elements.js';
import { attempt, BeanFault } from '../../beans/fault.js';
import { findResources } from '../../beans/resources.js';
import { tokens } from '../../tokens.js';
import { type PasswordEncoder, type PasswordScheme } from '../users/passwords.js';
import {
  daoProvider,
  InMemoryUserDetailsManager,
  type AuthenticationProvider,
  type UserDetails,
  type UserDetailsService,
} from '../users/providers.js';
import { passwordProblem } from '../users/stored-form.js';
import { knownBean, PACKAGE, portedMethod, type KnownClasses } from './beans.js';
import { SecurityElement } from './element.js';
import { invalid, type Reading } from './reading.js';

export type Encoder = PasswordScheme | PasswordEncoder;

type DeclaredUser = UserDetails & { readonly at: Position };

const ENCODER_CLASSES: KnownClasses<PasswordScheme> = {
  'crypto.bcrypt.BCryptPasswordEncoder'(bean) {
    // Each hash carries its own cost.
    bean.value('strength', 0);
    return 'bcrypt';
  },
  'crypto.password.NoOpPasswordEncoder': () => 'noop',
  'crypto.password.NoOpPasswordEncoder#getInstance': () => 'noop',
  'crypto.factory.PasswordEncoderFactories#createDelegatingPasswordEncoder': () => 'delegating',
};

export function encoderBean(value: BeanValue, reading: Reading): Encoder {
  const known = knownBean(value, ENCODER_CLASSES, reading);
  return known?.made ?? { matches: portedMethod<PasswordEncoder['matches']>(value, 'matches', () => false, reading) };
}

/** Whether a top-level element is a password encoder, as far as its class shows. */
export function isEncoder(element: XmlElement): boolean {
  const className = attribute(element, 'class')?.text ?? '';
  return className.endsWith('PasswordEncoder') || className === `${PACKAGE}crypto.factory.PasswordEncoderFactories`;
}

function readUser(user: SecurityElement): DeclaredUser {
  return {
    at: user.at,
    username: user.required('name')?.text ?? '',
    password: user.text('password') ?? '',
    authorities: tokens(user.required('authorities')?.text ?? ''),
    enabled: !user.flag('disabled'),
    accountNonLocked: !user.flag('locked'),
  };
}

/** Each line is `name=password,authority,…`, with `enabled` or `disabled` among the authorities. */
function usersInProperties(text: string, file: string, { report }: Reading): DeclaredUser[] {
  return Array.from(parseProperties(text), ([username, { value, line }]) => {
    const at = { file, line, column: 1 };
    const [password = '', ...rest] = value.split(',').map(javaTrim);
    const isState = (word: string): boolean => /^(?:en|dis)abled$/i.test(word);
    const authorities = rest.filter((word) => word !== '' && !isState(word));
    if (authorities.length === 0) report(invalid(at, `${quote(username)} has no authority`, 'Add one after a comma.'));
    return { at, username, password, authorities, enabled: rest.findLast(isState)?.toLowerCase() !== 'disabled' };
  });
}

async function usersInFile(location: Located, reading: Reading): Promise<DeclaredUser[]> {
  try {
    const resources = await findResources(location, {
      deployment: reading.environment.deployment,
      report: reading.report,
    });
    return resources.flatMap(({ bytes, file }) => usersInProperties(bytes.toString('latin1'), file, reading));
  } catch (thrown) {
    const fault = thrown instanceof BeanFault ? thrown.finding : undefined;
    reading.report(fault ?? invalid(location.at, messageOf(thrown), 'Correct the file.'));
    return [];
  }
}

/** A `<user-service>`. */
export async function inMemoryProvider(service: SecurityElement, encoder: Encoder): Promise<AuthenticationProvider> {
  const { reading } = service;
  service.ignore('id');
  const file = service.located('properties');
  const listed = service.children('user').map(readUser);
  if (service.has('properties') === listed.length > 0) {
    service.reject('<user-service> needs either <user> elements or a properties file', 'Give it one of the two.');
  }
  const users = new Map<string, UserDetails>();
  for (const { at, ...user } of file ? await usersInFile(file, reading) : listed) {
    const key = user.username.toLowerCase();
    if (users.has(key)) service.reject(`the user ${quote(user.username)} is declared twice`, 'Remove one.', at);
    const problem = passwordProblem(user, encoder, at);
    if (problem) reading.report(problem);
    // Without a password, nobody can log in.
    users.set(key, { ...user, password: user.password || randomUUID() });
  }
  return daoProvider(new InMemoryUserDetailsManager(...users.values()), encoder);
}

/** A `<user-service>` with an id, or a bean of the application's. */
export async function serviceProvider(
  value: BeanValue,
  encoder: Encoder,
  reading: Reading,
): Promise<AuthenticationProvider | undefined> {
  const isBound = reading.environment.isReplaced(value.reference?.text ?? '');
  const read = attempt(reading.report, () => {
    const element = isBound ? undefined : value.element;
    if (element && isElement(element, 'security', 'user-service')) return new SecurityElement(element, reading);
    return portedMethod<UserDetailsService['loadUserByUsername']>(value, 'loadUserByUsername', () => null, reading);
  });
  if (!(read instanceof SecurityElement)) return read && daoProvider({ loadUserByUsername: read }, encoder);
  const provider = await inMemoryProvider(read, encoder);
  read.finish();
  return provider;
}
