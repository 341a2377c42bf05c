import path from 'node:path';
import { error, type Report } from '../core/finding.js';
import { startOf } from '../core/position.js';
import { commaList, readRoot } from './conf/elements.js';
import type { Deployment } from './deployment.js';
import { Folder } from './folder.js';
import type { UserDeclaration } from './server-model.js';
import type { XmlElement } from './xml-model.js';

/** Tomcat has two readers of `tomcat-users.xml`, and they disagree about groups and repeated names. */
export type UsersReader = 'MemoryRealm' | 'UserDatabase';

export function readUsersFile(
  file: string,
  { property, displayName }: Deployment,
  report: Report,
): XmlElement | undefined {
  const shown = displayName(file);
  const source = new Folder(path.dirname(file), report, path.dirname(shown)).read(path.basename(file));
  if (source) return readRoot(source, 'tomcat-users', { property, report });
  const fix = 'Create the file, or correct the pathname that names it.';
  report(error('USERS_FILE_MISSING', startOf(shown), 'the users of the realm cannot be read from this file', fix));
  return undefined;
}

export function readUsers(
  file: string,
  deployment: Deployment,
  report: Report,
  reader: UsersReader,
): readonly UserDeclaration[] {
  const elements = readUsersFile(file, deployment, report)?.children ?? [];
  const groups = reader === 'UserDatabase' ? groupRoles(elements) : new Map<string, string[]>();
  const users = new Map<string, UserDeclaration>();
  for (const element of elements.filter(({ name }) => name === 'user')) {
    const user = readUser(element, groups, report);
    if (!user) continue;
    const earlier = reader === 'UserDatabase' ? users.get(user.name) : undefined;
    users.set(user.name, earlier ? { ...earlier, roles: [...new Set([...earlier.roles, ...user.roles])] } : user);
  }
  return [...users.values()];
}

function readUser(element: XmlElement, groups: Map<string, string[]>, report: Report): UserDeclaration | undefined {
  const name = nameOf(element, 'username');
  if (!name) {
    report(error('CONF_INCOMPLETE', element.at, '<user> has no username', 'Name the user, or remove the element.'));
    return undefined;
  }
  const inherited = listOf(element, 'groups').flatMap((group) => groups.get(group) ?? []);
  const roles = [...new Set([...listOf(element, 'roles'), ...inherited])];
  return { name, password: textOf(element, 'password'), roles, at: element.at };
}

function groupRoles(elements: readonly XmlElement[]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const group of elements.filter(({ name }) => name === 'group')) {
    const name = nameOf(group, 'groupname');
    if (name) groups.set(name, [...(groups.get(name) ?? []), ...listOf(group, 'roles')]);
  }
  return groups;
}

export function nameOf(element: XmlElement, attribute: string): string | undefined {
  return textOf(element, attribute) ?? textOf(element, 'name');
}

export function listOf(element: XmlElement, attribute: string): string[] {
  return commaList(textOf(element, attribute) ?? '');
}

/** Unlike the attributes of `server.xml`, these must be spelt exactly. */
export function textOf(element: XmlElement, attribute: string): string | undefined {
  return element.attributes.find(({ name }) => name.text === attribute)?.value.text;
}
