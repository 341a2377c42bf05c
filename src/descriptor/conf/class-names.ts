// Tomcat does not start if its configuration names one of its own classes that this version lacks.
import { error, type Finding } from '../../core/finding.js';
import { nearMiss } from '../../core/near-miss.js';
import type { Located } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import { TOMCAT_LINES, type TomcatVersion } from '../../core/tomcat-version.js';
import type { Line } from '../../core/tomcat-flags.js';
import type { Reading } from '../reading.js';
import type { XmlElement } from '../xml-model.js';
import { attributeOf } from './elements.js';

/** The lines whose latest release has the classes. Valves that are built in are checked with the filters. */
const CLASSES: readonly (readonly [lines: readonly Line[], names: string, instead?: string])[] = [
  [
    TOMCAT_LINES,
    `catalina.core.AprLifecycleListener catalina.core.JreMemoryLeakPreventionListener catalina.core.JniLifecycleListener
    catalina.core.ThreadLocalLeakPreventionListener catalina.mbeans.GlobalResourcesLifecycleListener
    catalina.security.SecurityListener catalina.startup.VersionLoggerListener catalina.loader.WebappLoader
    catalina.realm.CombinedRealm catalina.realm.DataSourceRealm catalina.realm.JAASRealm catalina.realm.JNDIRealm
    catalina.realm.LockOutRealm catalina.realm.MemoryRealm catalina.realm.NullRealm catalina.realm.UserDatabaseRealm
    catalina.session.FileStore catalina.session.PersistentManager catalina.session.StandardManager
    catalina.authenticator.BasicAuthenticator catalina.authenticator.DigestAuthenticator
    catalina.authenticator.FormAuthenticator catalina.authenticator.NonLoginAuthenticator
    catalina.authenticator.SSLAuthenticator catalina.authenticator.SpnegoAuthenticator
    coyote.ajp.AjpNioProtocol coyote.http11.Http11NioProtocol`,
  ],
  [[], 'catalina.mbeans.ServerLifecycleListener', 'Remove the element'],
  [upTo('7.0'), 'catalina.core.JasperListener', 'Remove the element'],
  [
    upTo('7.0'),
    'catalina.loader.VirtualWebappLoader naming.resources.FileDirContext naming.resources.VirtualDirContext',
    'Use <Resources> with <PreResources> or <PostResources>',
  ],
  [upTo('8.0'), 'catalina.valves.CometConnectionManagerValve', 'Remove the element'],
  [upTo('8.5'), 'coyote.ajp.AjpProtocol coyote.http11.Http11Protocol', 'Use the NIO protocol'],
  [upTo('9.0'), 'catalina.realm.JDBCRealm', 'Use a DataSourceRealm'],
  [upTo('9.0'), 'catalina.session.JDBCStore', 'Use a DataSourceStore'],
  [upTo('9.0'), 'catalina.mbeans.JmxRemoteLifecycleListener', 'Remove the element'],
  [upTo('10.0'), 'coyote.ajp.AjpAprProtocol coyote.http11.Http11AprProtocol', 'Use the NIO protocol'],
  [upTo('10.0').slice(1), 'tomcat.util.http.LegacyCookieProcessor', 'Remove className'],
  [
    from('8.0'),
    `catalina.realm.MessageDigestCredentialHandler catalina.realm.NestedCredentialHandler
    catalina.realm.SecretKeyCredentialHandler catalina.webresources.DirResourceSet catalina.webresources.FileResourceSet
    catalina.webresources.JarResourceSet catalina.webresources.WarResourceSet catalina.webresources.StandardRoot
    coyote.ajp.AjpNio2Protocol coyote.http11.Http11Nio2Protocol tomcat.util.http.Rfc6265CookieProcessor`,
  ],
  [
    from('8.5'),
    'coyote.http2.Http2Protocol catalina.session.DataSourceStore catalina.valves.LoadBalancerDrainingValve',
  ],
  [
    ['8.5', '9.0', ...from('10.1')],
    `catalina.core.ContextNamingInfoListener catalina.core.PropertiesRoleMappingListener
    catalina.security.TLSCertificateReloadListener catalina.valves.ProxyErrorReportValve`,
  ],
  [from('9.0'), 'catalina.realm.AuthenticatedUserRealm catalina.valves.HealthCheckValve'],
  [['9.0', ...from('10.1')], 'catalina.core.OpenSSLLifecycleListener catalina.valves.ParameterLimitValve'],
  [from('11.0'), 'catalina.valves.FilterValve'],
];

/** An older Tomcat passes over these elements, and so never looks for the classes that they name. */
const NEWER_ELEMENTS = new Map<string, readonly Line[]>([
  ...['CredentialHandler', 'CookieProcessor', 'PreResources', 'PostResources', 'JarResources'].map(
    (name) => [name, from('8.0')] as const,
  ),
  ['UpgradeProtocol', from('8.5')],
]);

function upTo(line: Line): Line[] {
  return TOMCAT_LINES.slice(0, TOMCAT_LINES.indexOf(line) + 1);
}

function from(line: Line): Line[] {
  return TOMCAT_LINES.slice(TOMCAT_LINES.indexOf(line));
}

function rowOf(className: string): (typeof CLASSES)[number] | undefined {
  return CLASSES.find(([, names]) => namesIn(names).includes(className));
}

function namesIn(names: string): string[] {
  return names.split(/\s+/).map((name) => `org.apache.${name}`);
}

function missingClass({ text, at }: Located, tomcat: TomcatVersion): Finding | undefined {
  if (!/^org\.apache\.(?:catalina|coyote|naming|tomcat\.util\.http)\./.test(text)) return undefined;
  const [lines, , instead = 'Remove it'] = rowOf(text) ?? [];
  if (lines?.includes(tomcat.line)) return undefined;
  if (lines) {
    const others = lines.length > 0 ? `, or give your version with --tomcat: ${lines.join(', ')} have the class` : '';
    return error('CLASS_UNKNOWN', at, `Tomcat ${tomcat.name} has no class ${text}`, `${instead}${others}.`);
  }
  // A misspelt valve is reported with the filters.
  if (text.endsWith('Valve')) return undefined;
  const known = CLASSES.flatMap(([each, names]) => (each.includes(tomcat.line) ? namesIn(names) : []));
  const meant = known.find((name) => name.endsWith(text.slice(text.lastIndexOf('.')))) ?? nearMiss(text, known);
  return meant === undefined
    ? undefined
    : error('CLASS_UNKNOWN', at, `there is no class ${quote(text)}`, `Did you mean ${meant}?`);
}

/** Looks at each element once, with all that it holds. */
export function checkClassNames(roots: readonly XmlElement[], { tomcat, report }: Reading): void {
  const seen = new Set(roots);
  for (const element of seen) {
    if (NEWER_ELEMENTS.get(element.name)?.includes(tomcat.line) === false) continue;
    const className = attributeOf(element, element.name === 'Connector' ? 'protocol' : 'className');
    const finding = className && missingClass(className, tomcat);
    if (finding) report(finding);
    for (const child of element.children) seen.add(child);
  }
}
