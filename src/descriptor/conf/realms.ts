import { startOf } from '../../core/position.js';
import { parseJavaBoolean } from '../../java/numbers.js';
import type { Folder } from '../folder.js';
import type { Reading } from '../reading.js';
import type { RealmDeclaration } from '../server-model.js';
import type { XmlElement } from '../xml-model.js';
import { resolveFromBase } from './conf-paths.js';
import { attributeOf, checkChildren, childrenOf, paramsOf, requiredAttribute } from './elements.js';
import type { Host } from './hosts.js';

const MEMORY_REALM = 'org.apache.catalina.realm.MemoryRealm';
const USER_DATABASE_REALM = 'org.apache.catalina.realm.UserDatabaseRealm';
const FILE_DATABASE_FACTORY = 'org.apache.catalina.users.MemoryUserDatabaseFactory';
const STOCK_DATABASE = 'UserDatabase';
const STOCK_USERS = 'conf/tomcat-users.xml';

/** Where a realm looks up its `resourceName`. */
interface Scope {
  readonly host: Host;
  readonly layers: readonly XmlElement[];
}

/** The context's realm, else the host's, else the engine's. Of several on one of them, the last. */
export function readRealm(scope: Scope, reading: Reading): RealmDeclaration | undefined {
  const { elements } = scope.host;
  const containers = [...(elements ? [elements.engine, elements.host] : []), ...scope.layers];
  const nearest = childrenOf(containers, 'Realm').at(-1);
  if (nearest) return declarationOf(nearest, scope, reading);
  // A server.xml without a realm lets nobody in, whatever tomcat-users.xml holds.
  return elements || !reading.conf ? undefined : impliedRealm(reading.conf);
}

function impliedRealm(conf: Folder): RealmDeclaration | undefined {
  if (!conf.has('tomcat-users.xml')) return undefined;
  const at = startOf(conf.nameOf('tomcat-users.xml'));
  const usersFile = conf.pathOf('tomcat-users.xml');
  return { className: { text: MEMORY_REALM, at }, params: [], realms: [], credentialHandlers: [], usersFile, at };
}

function declarationOf(element: XmlElement, scope: Scope, reading: Reading): RealmDeclaration | undefined {
  const className = requiredAttribute(element, 'className', reading.report);
  if (!className) return undefined;
  checkChildren(element, ['Realm', 'CredentialHandler'], reading.report);
  const nested = (name: string): RealmDeclaration[] =>
    childrenOf(element, name).flatMap((child) => declarationOf(child, scope, reading) ?? []);
  const pathname = usersPathname(className.text, element, scope);
  return {
    className,
    params: paramsOf(element),
    realms: nested('Realm'),
    credentialHandlers: nested('CredentialHandler'),
    usersFile: pathname === undefined ? undefined : resolveFromBase(pathname, reading),
    at: element.at,
  };
}

function usersPathname(className: string, realm: XmlElement, scope: Scope): string | undefined {
  if (className === MEMORY_REALM) return pathnameOf(realm);
  if (className !== USER_DATABASE_REALM) return undefined;
  const name = attributeOf(realm, 'resourceName')?.text ?? STOCK_DATABASE;
  const isLocal = parseJavaBoolean(attributeOf(realm, 'localJndiResource')?.text ?? '');
  return isLocal ? localDatabase(name, scope) : globalDatabase(name, scope.host);
}

function localDatabase(name: string, { host, layers }: Scope): string | undefined {
  const resource = named(name, childrenOf(layers, 'Resource'));
  if (resource) return databasePathname(resource);
  const link = named(name, childrenOf(layers, 'ResourceLink'));
  const global = link && attributeOf(link, 'global');
  return global && globalDatabase(global.text, host);
}

function globalDatabase(name: string, { elements }: Host): string | undefined {
  if (!elements) return name === STOCK_DATABASE ? STOCK_USERS : undefined;
  const resource = named(name, childrenOf(childrenOf(elements.server, 'GlobalNamingResources'), 'Resource'));
  return resource && databasePathname(resource);
}

function named(name: string, resources: readonly XmlElement[]): XmlElement | undefined {
  return resources.find((resource) => attributeOf(resource, 'name')?.text === name);
}

function databasePathname(resource: XmlElement): string | undefined {
  return attributeOf(resource, 'factory')?.text === FILE_DATABASE_FACTORY ? pathnameOf(resource) : undefined;
}

function pathnameOf(element: XmlElement): string {
  return attributeOf(element, 'pathname')?.text ?? STOCK_USERS;
}
