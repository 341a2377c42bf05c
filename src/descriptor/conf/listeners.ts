import type { Report } from '../../core/finding.js';
import { quote } from '../../core/printable.js';
import type { XmlElement } from '../xml-model.js';
import { childrenOf, ignored, requiredAttribute, unsupported } from './elements.js';

/** These look after the JVM, JMX, JNDI or TLS. Any other could add a valve or remap the roles. */
const HARMLESS_LISTENERS = new Set(
  [
    'core.AprLifecycleListener',
    'core.ContextNamingInfoListener',
    'core.JasperListener',
    'core.JniLifecycleListener',
    'core.JreMemoryLeakPreventionListener',
    'core.OpenSSLLifecycleListener',
    'core.ThreadLocalLeakPreventionListener',
    'mbeans.GlobalResourcesLifecycleListener',
    'mbeans.JmxRemoteLifecycleListener',
    'mbeans.ServerLifecycleListener',
    'security.SecurityListener',
    'security.TLSCertificateReloadListener',
    'startup.VersionLoggerListener',
    'storeconfig.StoreConfigLifecycleListener',
  ].map((name) => `org.apache.catalina.${name}`),
);

export function checkListeners(parent: XmlElement, report: Report): void {
  for (const listener of childrenOf(parent, 'Listener')) {
    const className = requiredAttribute(listener, 'className', report);
    if (!className) continue;
    const finding = HARMLESS_LISTENERS.has(className.text) ? ignored : unsupported;
    report(finding(className.at, `the listener ${quote(className.text)}`));
  }
}
