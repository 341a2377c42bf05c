// Rules that were written for this application must not vanish because it is run at another path than in Tomcat.
import fs from 'node:fs';
import path from 'node:path';
import { error, warning, type Finding } from '../../core/finding.js';
import { quote } from '../../core/printable.js';
import { contextNameOf } from '../context-path.js';
import type { Reading } from '../reading.js';
import type { XmlElement } from '../xml-model.js';
import { definitionInForce, type Definition } from './definitions.js';
import { attributeOf } from './elements.js';
import type { Host } from './hosts.js';

/** Tomcat's own applications come with address rules that say nothing about any other. */
const TOMCAT_APPLICATIONS = ['/manager', '/host-manager', '/docs', '/examples'];

function hasGuards(context: XmlElement): boolean {
  return context.children.some(({ name }) => name === 'Valve' || name === 'Realm' || name === 'Listener');
}

/** Whether the host's `appBase` or one of its definitions holds the very file or folder that was given. */
export function deploysApplication(host: Host, definitions: readonly Definition[], reading: Reading): boolean {
  return isInAppBase(host, reading) || definitions.some((definition) => pointsAtApplication(definition, host, reading));
}

function isInAppBase({ appBase }: Host, { application: { origin } }: Reading): boolean {
  return origin !== undefined && appBase !== undefined && realPath(path.dirname(origin)) === realPath(appBase.path);
}

/** For the application's own `<Context>`, when a definition takes its place. */
export function checkReplaced(packed: XmlElement, inForce: Definition, host: Host, reading: Reading): void {
  if (!hasGuards(packed)) return;
  if (reading.options.contextPath !== undefined || !isOfAnotherApplication(inForce, host, reading)) {
    reading.report(replacedFinding(packed, inForce));
    return;
  }
  const message = `at the root, these rules would give way to those of another application, in ${inForce.at.file}`;
  reading.report(error('CONTEXT_PATH_NEEDED', packed.at, message, 'Give --context-path as it is in Tomcat.'));
}

function isOfAnotherApplication(definition: Definition, host: Host, reading: Reading): boolean {
  if (pointsAtApplication(definition, host, reading) || isNamedAfterApplication(definition, reading)) return false;
  const docBase = docBaseOf(definition, host);
  return isInAppBase(host, reading) || (docBase !== undefined && fs.existsSync(docBase));
}

export function checkUnusedDefinitions(host: Host, definitions: readonly Definition[], reading: Reading): void {
  const inForce = definitionInForce(definitions, reading);
  const pathIsCertain =
    reading.options.contextPath !== undefined || (inForce !== undefined && pointsAtApplication(inForce, host, reading));
  for (const definition of definitions.filter((other) => other !== inForce)) {
    const isOurs = pointsAtApplication(definition, host, reading) || isNamedAfterApplication(definition, reading);
    const finding =
      definition.path === reading.contextPath
        ? rivalFinding(definition, inForce)
        : elsewhereFinding(definition, { isOurs, pathIsCertain }, reading);
    if (finding) reading.report(finding);
  }
}

function rivalFinding(rival: Definition, inForce: Definition | undefined): Finding | undefined {
  if (rival.inServerXml && rival.version === inForce?.version) {
    const message = `an earlier <Context> has the path ${quote(rival.path)} too`;
    return error('CONTEXT_DUPLICATE', rival.at, message, 'Merge the two.');
  }
  return rival.element && hasGuards(rival.element) ? replacedFinding(rival.element, inForce) : undefined;
}

function replacedFinding(replaced: XmlElement, inForce: Definition | undefined): Finding {
  const reason = inForce ? `the one in ${inForce.at.file} takes its place` : 'it is for another version';
  const message = `the rules of this <Context> do not apply, because ${reason}`;
  return warning('CONTEXT_NOT_APPLIED', replaced.at, message, 'Move them to the <Context> in force, or remove them.');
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

function docBaseOf({ element }: Definition, { appBase }: Host): string | undefined {
  const docBase = element && attributeOf(element, 'docBase');
  return docBase && appBase && path.resolve(appBase.path, docBase.text);
}

function pointsAtApplication(definition: Definition, host: Host, { application }: Reading): boolean {
  const docBase = docBaseOf(definition, host);
  if (docBase === undefined) return false;
  const target = withoutWar(realPath(docBase));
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
