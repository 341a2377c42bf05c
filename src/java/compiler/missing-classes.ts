// What to say about a class that neither the library nor the application's sources have.
import type { Method } from './model.js';
import { describe, erasure } from './types.js';

const BRIDGE = 'Keep this class in Java, behind the bridge (--with-tomcat).';

const PLATFORM = /^(java|javax|jakarta)\./;
const KINDS: readonly (readonly [RegExp, string])[] = [
  [/^javax?\.sql\.|^com\.(mysql|zaxxer)\.|^org\.postgresql\.|^oracle\./, 'JDBC'],
  [
    /^java\.lang\.(Thread|ThreadGroup)$|^java\.util\.Timer|^java\.util\.concurrent\.(\w*(Executor|Future|Latch|Semaphore|Blocking|Thread)\w*|locks\.)/,
    'threads',
  ],
  [/^java\.lang\.(reflect|invoke)\.|^java\.lang\.ClassLoader$|^java\.beans\./, 'reflection'],
  [/^org\.springframework\./, 'the framework Spring'],
  [/^org\.apache\.struts|^com\.opensymphony\./, 'the framework Struts'],
  [/^org\.hibernate\.|^(javax|jakarta)\.persistence\.|^org\.(mybatis|apache\.ibatis)\./, 'a persistence framework'],
  [/^(javax|jakarta)\.(ejb|inject|enterprise|faces|ws\.rs|naming|annotation)\./, 'a Jakarta EE framework'],
  [/^lombok\./, 'the framework Lombok'],
];

const REFLECTIVE_METHODS = /^(forName|newInstance|get(Declared)?(Method|Field|Constructor|Annotation)s?)$/;
const MONITOR_METHODS = ['wait', 'notify', 'notifyAll'];

export function missingClassReason(name: string): string {
  const kind = KINDS.find(([pattern]) => pattern.test(name))?.[1];
  if (kind) return `${name} belongs to ${kind}, which webxml does not translate. ${BRIDGE}`;
  if (PLATFORM.test(name)) return `${name} is not in webxml's Java library.`;
  return `The class ${name} has no source here, and is not in webxml's Java library.`;
}

/** Whether `port` might supply the class: it is not the platform's, or a known framework's. */
export function mayBeOwnClass(name: string): boolean {
  return !PLATFORM.test(name) && !KINDS.some(([pattern]) => pattern.test(name));
}

export function describeMethod({ name, parameters }: Method): string {
  return `${name}(${parameters.map(({ type }) => describe(erasure(type))).join(', ')})`;
}

export function missingMemberReason(className: string, member: string): string {
  const name = member.replace(/\(.*/, '');
  const subject = name === 'new' ? `new ${className}${member.slice(3)}` : `${className}.${member}`;
  if (className === 'java.lang.Class' && REFLECTIVE_METHODS.test(name)) {
    return `${subject} belongs to reflection, which webxml does not translate. ${BRIDGE}`;
  }
  if (className === 'java.lang.Thread' || MONITOR_METHODS.includes(name)) {
    return `${subject} belongs to threads, which webxml does not translate. ${BRIDGE}`;
  }
  return `${subject} is not in webxml's Java library.`;
}

/** Which package an on-demand import would have taken a class from, for the classes that most often stop a port. */
export function likelyPackage(simpleName: string, packages: readonly string[]): string | undefined {
  if (/^(Thread|ThreadGroup|Process|ProcessBuilder|Runtime|ClassLoader)$/.test(simpleName)) return 'java.lang';
  const isJdbc = /^(Connection|DriverManager|ResultSet\w*|\w*Statement|SQL\w+|Timestamp|Blob)$/.test(simpleName);
  if (isJdbc && packages.includes('java.sql')) return 'java.sql';
  const others = packages.filter((name) => !/^(javax|jakarta)\.servlet/.test(name));
  return others.length === 1 ? others[0] : undefined;
}
