// What Tomcat would act on and webxml does not: it stops the start if it could restrict access, or else gets a note.
import { warning, type Report } from '../../core/finding.js';
import { quote } from '../../core/printable.js';
import type { Reading } from '../reading.js';
import type { XmlElement } from '../xml-model.js';
import { Attributes } from './attributes.js';
import { attributeOf, checkChildren, childrenOf, ignored, readRoot, unsupported } from './elements.js';
import type { Host } from './hosts.js';
import { checkListeners } from './listeners.js';

const JNDI = [
  'Resource',
  'ResourceLink',
  'ResourceEnvRef',
  'Environment',
  'Ejb',
  'LocalEjb',
  'ServiceRef',
  'Transaction',
];
const SERVLET_HOOKS = ['WrapperListener', 'WrapperLifecycle', 'InstanceListener'];
const IN_ANY_CONTAINER = ['Listener', 'Valve', 'Realm'];
const IN_CONTEXT = ['Parameter', 'CookieProcessor', 'JarScanner', 'Resources', 'Manager', 'Loader', 'WatchedResource'];
const STANDARD_RESOURCES = [
  'org.apache.catalina.webresources.StandardRoot',
  'org.apache.naming.resources.FileDirContext',
];

export function checkServer({ elements }: Host, report: Report): void {
  if (!elements) return;
  const { server, service, engine, host } = elements;
  checkChildren(server, ['Listener', 'GlobalNamingResources', 'Service'], report);
  checkChildren(service, ['Listener', 'Executor', 'Connector', 'Engine'], report);
  checkChildren(engine, [...IN_ANY_CONTAINER, 'Cluster', 'Host'], report);
  checkChildren(host, [...IN_ANY_CONTAINER, 'Cluster', 'Alias', 'Context'], report);
  for (const element of [server, service, engine, host]) {
    new Attributes([element], report).refuse('className', `org.apache.catalina.core.Standard${element.name}`);
    checkListeners(element, report);
  }
  const given = new Attributes([host], report);
  given.refuse('contextClass', 'org.apache.catalina.core.StandardContext');
  given.refuse('configClass', 'org.apache.catalina.startup.ContextConfig');
  given.accept('className', 'name', 'appBase', 'xmlBase', 'deployXML', 'errorReportValveClass');
  given.reportRest();
  for (const { at } of childrenOf([engine, host], 'Cluster')) {
    report(ignored(at, '<Cluster>', 'Share sessions between processes with --store.'));
  }
}

export function checkContext(context: XmlElement, report: Report): void {
  checkChildren(context, [...IN_ANY_CONTAINER, ...IN_CONTEXT, ...JNDI, ...SERVLET_HOOKS], report);
  checkListeners(context, report);
  for (const child of context.children) {
    const { name, at, content } = child;
    if (SERVLET_HOOKS.includes(name)) report(unsupported(at, `the <${name}> ${quote(content.text)}`));
    else if (JNDI.includes(name)) report(ignored(at, `<${name}>, as there is no JNDI`));
    else if (name === 'Resources') checkResources(child, report);
    else if (name === 'Manager') checkManager(child, report);
    else if (name === 'Loader') checkLoader(child, report);
  }
}

function checkResources(resources: XmlElement, report: Report): void {
  const given = new Attributes([resources], report);
  given.refuse('className', ...STANDARD_RESOURCES);
  given.accept('cachingAllowed', 'cacheTtl', 'cacheMaxSize', 'cacheObjectMaxSize');
  given.reportRest();
  for (const set of resources.children.filter(({ name }) => /^(?:Pre|Jar|Post)Resources$/.test(name))) {
    const mount = attributeOf(set, 'webAppMount')?.text ?? '/';
    const instead = 'Copy the files into the application';
    // Only PreResources hide the application's files, but any set can bring a descriptor, a jar or a class.
    if (set.name === 'PreResources' || /^\/*(?:WEB-INF(?:\/.*)?)?$/.test(mount)) {
      report(unsupported(set.at, `<${set.name}> at ${quote(mount)}`, instead));
    } else {
      report(warning('CONF_IGNORED', set.at, `the files mounted at ${quote(mount)} are not served`, `${instead}.`));
    }
  }
}

function checkManager(manager: XmlElement, report: Report): void {
  const limit = attributeOf(manager, 'maxActiveSessions');
  if (!limit || limit.text === '-1') {
    report(ignored(manager.at, '<Manager>', 'Keep sessions across restarts and processes with --store.'));
    return;
  }
  const message = 'maxActiveSessions does not limit the number of sessions here';
  report(warning('CONF_IGNORED', limit.at, message, 'Limit the rate of requests with a RateLimitFilter instead.'));
}

function checkLoader(loader: XmlElement, report: Report): void {
  const given = new Attributes([loader], report);
  given.refuse('virtualClasspath', '');
  given.reportRest();
}

/** A JASPIC provider takes over the login of each application that it is registered for. */
export function checkJaspicProviders(reading: Reading): void {
  const { conf, contextPath, report } = reading;
  const root = readRoot(conf?.read('jaspic-providers.xml'), 'jaspic-providers', reading);
  for (const provider of childrenOf(root ?? [], 'provider')) {
    const layer = attributeOf(provider, 'layer')?.text ?? 'HttpServlet';
    const [, itsPath = contextPath] = /^\S+ (.*)$/.exec(attributeOf(provider, 'appContext')?.text ?? '') ?? [];
    if (layer !== 'HttpServlet' || itsPath !== contextPath) continue;
    report(unsupported(provider.at, `the JASPIC provider ${quote(attributeOf(provider, 'className')?.text ?? '')}`));
  }
}
