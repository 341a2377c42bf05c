import type { Report } from '../../core/finding.js';
import type { ComponentDeclaration } from '../model.js';
import type { ServerSettings } from '../server-model.js';
import type { XmlElement } from '../xml-model.js';
import { attributeOf, childrenOf, paramsOf, requiredAttribute, unsupported } from './elements.js';
import type { Host } from './hosts.js';

const AUTHENTICATOR = /^org\.apache\.catalina\.authenticator\.\w+Authenticator$/;
const ERROR_REPORT_VALVE = 'org.apache.catalina.valves.ErrorReportValve';
const REPLICATION_PACKAGE = 'org.apache.catalina.ha.';

type Pipeline = Pick<ServerSettings, 'hostValves' | 'contextValves' | 'authenticator'>;

/** The valves in the order in which they run. */
export function readPipeline(host: Host, layers: readonly XmlElement[], report: Report): Pipeline {
  const hostValves = hostValvesOf(host, report);
  const valves = valvesOf(layers, report);
  const [authenticator, ...more] = valves.filter(isAuthenticator);
  for (const { at } of more) report(unsupported(at, 'a second authenticator', 'Choose the one to keep'));
  return {
    hostValves,
    contextValves: valves.filter((valve) => !isAuthenticator(valve)),
    authenticator: authenticator && { ...authenticator, after: valves.indexOf(authenticator) },
  };
}

function isAuthenticator({ className }: ComponentDeclaration): boolean {
  return AUTHENTICATOR.test(className.text);
}

/** Tomcat also runs the valves of a `<Cluster>`, and the class that a host names for its error reports. */
function hostValvesOf({ elements }: Host, report: Report): ComponentDeclaration[] {
  if (!elements) return [];
  const valves = [elements.engine, elements.host].flatMap((container) => [
    ...valvesOf([container], report),
    ...valvesOf(childrenOf(container, 'Cluster'), report).filter((valve) => !replicatesSessions(valve)),
  ]);
  const reporter = attributeOf(elements.host, 'errorReportValveClass');
  const known = ['', ERROR_REPORT_VALVE, ...valves.map(({ className }) => className.text)];
  if (!reporter || known.includes(reporter.text)) return valves;
  return [...valves, { name: reporter, className: reporter, params: [], at: reporter.at }];
}

function replicatesSessions({ className }: ComponentDeclaration): boolean {
  return className.text.startsWith(REPLICATION_PACKAGE);
}

function valvesOf(containers: readonly XmlElement[], report: Report): ComponentDeclaration[] {
  return childrenOf(containers, 'Valve').flatMap((valve) => {
    const className = requiredAttribute(valve, 'className', report);
    return className ? [{ name: className, className, params: paramsOf(valve), at: valve.at }] : [];
  });
}
