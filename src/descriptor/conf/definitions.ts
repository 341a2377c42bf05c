import path from 'node:path';
import type { Finding, Report } from '../../core/finding.js';
import { startOf, type Position } from '../../core/position.js';
import { contextNameOf, normalContextPath, type ContextName } from '../context-path.js';
import type { Reading } from '../reading.js';
import type { XmlElement } from '../xml-model.js';
import { attributeOf, childrenOf, readRoot, requiredAttribute } from './elements.js';
import type { Host } from './hosts.js';

/** A context that the conf folder defines: in `server.xml`, or in a file of the host's own folder. */
export interface Definition extends ContextName {
  readonly inServerXml: boolean;
  /** Absent for a file that cannot be read. */
  readonly element?: XmlElement;
  /** Why not. They matter only if the context is this application's. */
  readonly findings: readonly Finding[];
  readonly at: Position;
}

/** In Tomcat's order of deployment, in which the first to claim a name keeps it. */
export function definitionsOf({ elements, xmlBase }: Host, reading: Reading): Definition[] {
  const inline = childrenOf(elements?.host ?? [], 'Context').map((element) => {
    const written = normalContextPath(requiredAttribute(element, 'path', reading.report)?.text ?? '');
    const version = attributeOf(element, 'webappVersion')?.text ?? '';
    return { path: written, version, inServerXml: true, element, findings: [], at: element.at };
  });
  if (!xmlBase) return inline;
  const files = xmlBase.list().filter((name) => /\.xml$/i.test(name));
  const filed = files.map((name) => {
    const findings: Finding[] = [];
    const report: Report = (finding) => findings.push(finding);
    const element = readRoot(xmlBase.read(name), 'Context', { property: reading.property, report });
    const at = element?.at ?? startOf(xmlBase.nameOf(name));
    return { ...contextNameOf(name), inServerXml: false, element, findings, at };
  });
  return [...inline, ...filed];
}

/** The definition at the context path. Of several versions: the application's own, else the latest. */
export function definitionInForce(definitions: readonly Definition[], reading: Reading): Definition | undefined {
  const { version } = contextNameOf(path.basename(reading.application.origin ?? ''));
  const atPath = definitions.filter((definition) => definition.path === reading.contextPath);
  const latest = atPath.reduce((highest, other) => (other.version > highest ? other.version : highest), '');
  const withVersion = (wanted: string): Definition | undefined => atPath.find((other) => other.version === wanted);
  return version === '' ? withVersion(latest) : (withVersion(version) ?? withVersion(''));
}

/** The paths at which the host runs anything else. */
export function otherContextsOf({ appBase }: Host, definitions: readonly Definition[], reading: Reading): string[] {
  const deployed = (appBase?.list() ?? []).filter(
    (name) => !/^(?:META|WEB)-INF$/i.test(name) && (/\.war$/i.test(name) || appBase?.hasFolder(name)),
  );
  const paths = new Set([...definitions, ...deployed.map(contextNameOf)].map((context) => context.path));
  paths.delete(reading.contextPath);
  return [...paths].sort();
}
