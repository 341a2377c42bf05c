// What Tomcat reads from tomcat-users.xml otherwise than its author meant.
import { warning, type Finding } from '../core/finding.js';
import { nearMiss } from '../core/near-miss.js';
import { citeLine, type Position } from '../core/position.js';
import { quote } from '../core/printable.js';
import { checkChildren } from './conf/elements.js';
import type { Deployment } from './deployment.js';
import { listOf, nameOf, readUsersFile, textOf, type UsersReader } from './users.js';
import type { XmlElement } from './xml-model.js';

const ATTRIBUTES = [
  'username',
  'name',
  'password',
  'roles',
  'groups',
  'fullName',
  'fullname',
  'groupname',
  'description',
];

function* misspeltAttributes({ attributes }: XmlElement): Iterable<Finding> {
  for (const { text, at } of attributes.map(({ name }) => name)) {
    const meant = ATTRIBUTES.includes(text) ? undefined : /^role/i.test(text) ? 'roles' : nearMiss(text, ATTRIBUTES);
    if (meant) yield warning('CONF_MISSPELT', at, `Tomcat ignores the attribute ${text}`, `Write ${meant}.`);
  }
}

function* checkRoleList(element: XmlElement, declared: ReadonlySet<string>): Iterable<Finding> {
  for (const role of listOf(element, 'roles')) {
    if (declared.has(role) || !/[\s;|]/.test(role)) continue;
    const fix = 'Separate roles with commas. If the name is meant so, declare it in a <role>.';
    yield warning('ROLE_UNHELD', element.at, `${quote(role)} is read as one role, not as a list`, fix);
  }
}

function* checkCredentials(user: XmlElement, name: string): Iterable<Finding> {
  const password = textOf(user, 'password');
  const cannot = (why: string, fix: string): Finding =>
    warning('USER_CANNOT_LOG_IN', user.at, `${quote(name)} cannot log in: ${why}`, fix);
  if (password === undefined) yield cannot('there is no password', 'Add a password attribute.');
  else if (password !== password.trim() || name !== name.trim())
    yield cannot('the name or the password begins or ends with a space, which counts', 'Remove the space.');
}

function* checkGroups(user: XmlElement, groups: readonly string[], reader: UsersReader): Iterable<Finding> {
  for (const group of listOf(user, 'groups')) {
    if (reader === 'MemoryRealm') {
      const fix = 'List the roles on the user, or use a UserDatabaseRealm.';
      yield warning('ROLE_UNHELD', user.at, 'a MemoryRealm ignores groups, so they give the user no role', fix);
      return;
    }
    if (groups.includes(group)) continue;
    const meant = nearMiss(group, groups);
    const fix = meant ? `Did you mean ${quote(meant)}?` : 'Declare it in a <group>, or list the roles on the user.';
    yield warning('ROLE_UNHELD', user.at, `no <group> is named ${quote(group)}, so it gives the user no role`, fix);
  }
}

export function* usersFileMistakes(file: string, deployment: Deployment, reader: UsersReader): Iterable<Finding> {
  const root = readUsersFile(file, deployment, () => undefined);
  if (!root) return;
  const misplaced: Finding[] = [];
  checkChildren(root, ['user', 'role', 'group'], (finding) => misplaced.push(finding));
  for (const child of root.children) checkChildren(child, [], (finding) => misplaced.push(finding));
  yield* misplaced;
  const named = (kind: string): string[] =>
    root.children.flatMap((child) => (child.name === kind && nameOf(child, `${kind}name`)) || []);
  const [roles, groups] = [new Set(named('role')), named('group')];
  const earlier = new Map<string, { readonly at: Position; readonly password: string | undefined }>();
  for (const element of root.children.filter(({ name }) => name === 'user' || name === 'group')) {
    const misspelt = [...misspeltAttributes(element)];
    yield* misspelt;
    yield* checkRoleList(element, roles);
    const name = element.name === 'user' ? nameOf(element, 'username') : undefined;
    if (name === undefined || misspelt.length > 0) continue;
    yield* checkCredentials(element, name);
    yield* checkGroups(element, groups, reader);
    const [first, password] = [earlier.get(name), textOf(element, 'password')];
    earlier.set(name, first ?? { at: element.at, password });
    if (!first || (reader === 'UserDatabase' && first.password === password)) continue;
    const loss = reader === 'MemoryRealm' ? 'only this entry counts' : 'only the first password counts';
    const message = `the user ${quote(name)} is also declared on ${citeLine(first.at, element.at)}, and ${loss}`;
    yield warning(
      'DECLARATION_OVERRIDDEN',
      element.at,
      message,
      'Keep one <user>, with all the roles separated by commas.',
    );
  }
}
