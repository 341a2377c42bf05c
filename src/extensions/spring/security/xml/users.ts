import { randomUUID } from 'node:crypto';
import type { Awaitable } from '../../../../core/awaitable.js';
import type { Located, Position } from '../../../../core/position.js';
import { messageOf, quote } from '../../../../core/printable.js';
import { parseProperties } from '../../../../java/properties.js';
import { javaTrim } from '../../../../java/strings.js';
import type { BeanValue } from '../../beans/bean.js';
import { isElement } from '../../beans/elements.js';
import { attempt, BeanFault } from '../../beans/fault.js';
import { findResources } from '../../beans/resources.js';
import { tokens } from '../../tokens.js';
import type { Encoder } from '../users/passwords.js';
import { InMemoryUserDetailsManager, type UserDetails, type UserDetailsService } from '../users/providers.js';
import { passwordProblem } from '../users/stored-form.js';
import { knownBean, portedMethod, type KnownClasses } from './beans.js';
import { SecurityElement } from './element.js';
import { jdbcUsersBean, readJdbcUsers } from './jdbc.js';
import { invalid, type Reading } from './reading.js';

type DeclaredUser = UserDetails & { readonly at: Position };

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
async function readUsers(service: SecurityElement, encoder: Encoder | undefined): Promise<UserDetailsService> {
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
    const problem = encoder && passwordProblem(user, encoder, at);
    if (problem) reading.report(problem);
    // Without a password, nobody can log in.
    users.set(key, { ...user, password: user.password || randomUUID() });
  }
  return new InMemoryUserDetailsManager(...users.values());
}

export const USER_SERVICES = ['user-service', 'jdbc-user-service'] as const;

/** With `encoder`, declared passwords that it cannot match are reported. */
export function readUserService(
  service: SecurityElement,
  encoder?: Encoder,
): Awaitable<UserDetailsService | undefined> {
  return service.name === 'user-service' ? readUsers(service, encoder) : readJdbcUsers(service);
}

const SERVICE_CLASSES: KnownClasses<UserDetailsService> = {
  'core.userdetails.jdbc.JdbcDaoImpl': jdbcUsersBean,
  'provisioning.JdbcUserDetailsManager': jdbcUsersBean,
};

/** A user service of the namespace that has an id, one of Spring's classes, or a bean of the application's. */
export async function userServiceBean(
  value: BeanValue,
  reading: Reading,
  encoder?: Encoder,
): Promise<UserDetailsService | undefined> {
  const read = attempt(reading.report, () => {
    const isOwn = reading.environment.isReplaced(value.reference?.text ?? '') || value.isOutOfSight;
    const element = isOwn ? undefined : value.element;
    if (element && isElement(element, 'security', ...USER_SERVICES)) return new SecurityElement(element, reading);
    type LookUp = UserDetailsService['loadUserByUsername'];
    return (
      knownBean(value, SERVICE_CLASSES, reading)?.made ?? {
        loadUserByUsername: portedMethod<LookUp>(value, 'loadUserByUsername', () => null, reading),
      }
    );
  });
  if (!(read instanceof SecurityElement)) return read;
  const service = await readUserService(read, encoder);
  read.finish();
  return service;
}
