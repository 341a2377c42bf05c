import fs from 'node:fs';
import path from 'node:path';
import { error, warning, type Finding, type Report } from '../../core/finding.js';
import { startOf, type Position } from '../../core/position.js';
import { quote } from '../../core/printable.js';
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

/** Tomcat's own applications come with address rules that say nothing about any other. */
const TOMCAT_APPLICATIONS = ['/manager', '/host-manager', '/docs', '/examples'];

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

export function hasGuards(context: XmlElement): boolean {
  return context.children.some(({ name }) => name === 'Valve' || name === 'Realm' || name === 'Listener');
}

/** Whether the host's `appBase` or one of its definitions holds the very file or folder that was given. */
export function deploysApplication(host: Host, definitions: readonly Definition[], reading: Reading): boolean {
  const { origin } = reading.application;
  if (origin === undefined || !host.appBase) return false;
  const inAppBase = realPath(path.dirname(origin)) === realPath(host.appBase.path);
  return inAppBase || definitions.some((definition) => pointsAtApplication(definition, host, reading));
}

/** Rules that are not in force may still have been meant for this application; they must not vanish unnoticed. */
export function checkUnusedDefinitions(host: Host, definitions: readonly Definition[], reading: Reading): void {
  const inForce = definitionInForce(definitions, reading);
  const pathIsCertain =
    reading.options.contextPath !== undefined || (inForce !== undefined && pointsAtApplication(inForce, host, reading));
  for (const definition of definitions.filter((other) => other !== inForce)) {
    const isOurs = pointsAtApplication(definition, host, reading) || isNamedAfterApplication(definition, reading);
    const finding =
      inForce && definition.path === inForce.path
        ? rivalFinding(definition, inForce)
        : elsewhereFinding(definition, { isOurs, pathIsCertain }, reading);
    if (finding) reading.report(finding);
  }
}

function rivalFinding(rival: Definition, inForce: Definition): Finding | undefined {
  if (rival.inServerXml && rival.version === inForce.version) {
    const message = `an earlier <Context> has the path ${quote(rival.path)} too`;
    return error('CONTEXT_DUPLICATE', rival.at, message, 'Merge the two.');
  }
  return rival.element && hasGuards(rival.element) ? replacedFinding(rival.element, inForce) : undefined;
}

export function replacedFinding(replaced: XmlElement, inForce: Definition): Finding {
  const message = `the rules of this <Context> do not apply, because the one in ${inForce.at.file} takes its place`;
  return warning('CONTEXT_NOT_APPLIED', replaced.at, message, 'Move them there, or remove them.');
}

function elsewhereFinding(
  { path: itsPath, element, at }: Definition,
  { isOurs, pathIsCertain }: { isOurs: boolean; pathIsCertain: boolean },
  { contextPath }: Reading,
): Finding | undefined {
  const guarded = element === undefined || hasGuards(element);
  const mayBeOurs = isOurs || (guarded && !pathIsCertain && !TOMCAT_APPLICATIONS.includes(itsPath));
  if (!mayBeOurs || (pathIsCertain && !guarded)) return undefined;
  const [there, here] = [itsPath || '/', contextPath || '/'];
  const message = `this <Context> applies at ${quote(there)}, but the application would run at ${quote(here)}`;
  const fix = `Give --context-path ${there} to apply it${pathIsCertain ? '' : `, or --context-path ${here} to do without`}.`;
  return isOurs && guarded && !pathIsCertain
    ? error('CONTEXT_PATH_NEEDED', at, message, fix)
    : warning('CONTEXT_NOT_APPLIED', at, message, fix);
}

function pointsAtApplication({ element }: Definition, { appBase }: Host, { application }: Reading): boolean {
  const docBase = element && attributeOf(element, 'docBase');
  if (!docBase || !appBase) return false;
  const target = withoutWar(realPath(path.resolve(appBase.path, docBase.text)));
  return [application.origin, application.root?.path].some((ours) => ours && withoutWar(realPath(ours)) === target);
}

/** A conf folder is often a copy from another machine, and a build adds its version: `shop-1.2.war` is `shop`. */
function isNamedAfterApplication({ path: itsPath, element }: Definition, { application }: Reading): boolean {
  if (application.origin === undefined) return false;
  const nameOf = (file: string): string => contextNameOf(path.win32.basename(file)).path;
  const docBase = element && attributeOf(element, 'docBase');
  const ours = nameOf(application.origin);
  const theirs = docBase ? [itsPath, nameOf(docBase.text)] : [itsPath];
  return theirs.some((name) => unversioned(name) === unversioned(ours));
}

function unversioned(name: string): string {
  return name.replace(/-\d.*$/, '');
}

function withoutWar(file: string): string {
  return file.replace(/\.war$/i, '');
}

function realPath(file: string): string {
  return fs.existsSync(file) ? fs.realpathSync(file) : file;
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
