import { error, type Finding } from '../../core/finding.js';
import { nearMiss } from '../../core/near-miss.js';
import { quote } from '../../core/printable.js';
import type { TomcatVersion } from '../../core/tomcat-version.js';
import type { Catalogue } from '../plan/catalogue.js';
import { portPath, UNPORTED_MARK } from '../../descriptor/ports/port-files.js';
import type { ResolvedClass } from './resolver.js';

/** Classes that Tomcat really has, so that they are unported and not misspelt. */
const UNBUILT_TOMCAT_CLASS = new RegExp(
  String.raw`^org\.apache\.catalina\.(?:(?:manager|ha|ssi|websocket|comet)\..+|servlets\.(?:CGI|Webdav)Servlet|` +
    String.raw`authenticator\.SingleSignOn|valves\.(?:CrawlerSessionManager|(?:Extended|JDBC|Json)AccessLog|` +
    String.raw`HealthCheck|(?:Json|Proxy)ErrorReport|LoadBalancerDraining|ParameterLimit|Persistent|SSL|Semaphore|Filter|` +
    String.raw`CometConnectionManager)Valve)$`,
);

/** For an unported class that Tomcat could not load either. */
export function unknownClass(
  { kind, declaration, cause }: ResolvedClass,
  { tomcat, catalogue }: { tomcat: TomcatVersion; catalogue: Catalogue },
): Finding | undefined {
  if (cause || kind === 'endpoint') return undefined;
  const { text, at } = declaration.className;
  const known = kind === 'listener' ? [] : catalogue.classNames(kind);
  if (known.includes(text)) {
    const fix = 'Remove it, or give the version that the application runs on with --tomcat.';
    return error('CLASS_UNKNOWN', at, `Tomcat ${tomcat.name} has no ${kind} ${text}`, fix);
  }
  const isTomcats = text.startsWith('org.apache.catalina.');
  if (UNBUILT_TOMCAT_CLASS.test(text)) return undefined;
  const meant = nearMiss(text, known, isTomcats ? 6 : 2);
  if (meant === undefined && !isTomcats) return undefined;
  const fix = meant === undefined ? `Correct the name: Tomcat has no such ${kind}.` : `Did you mean ${meant}?`;
  return error('CLASS_UNKNOWN', at, `there is no ${kind} class ${quote(text)}`, fix);
}

export function describeClass({
  kind,
  declaration: { name, className },
}: Pick<ResolvedClass, 'kind' | 'declaration'>): string {
  return `the ${kind} ${quote(name.text)}${name.text === className.text ? '' : `, of class ${quote(className.text)},`}`;
}

/** Why a class does not run on Node. */
export function whyAbsent({ kind, status, declaration, cause }: ResolvedClass): string {
  const fault = status === 'skipped' ? 'is skipped' : cause ? `cannot be resolved: ${cause.message}` : 'has no port';
  return `the ${kind} ${quote(declaration.name.text)} ${fault}`;
}

export function unportedClass(resolved: ResolvedClass): Finding {
  const { name, className } = resolved.declaration;
  const word = /^[\w.$-]+$/.test(name.text) ? name.text : quote(name.text);
  const { cause, unfinished } = resolved;
  if (cause) {
    const message = `${describeClass(resolved)} cannot be resolved: ${cause.message}`;
    const fix = `${cause.fix} Or stand in for it with --bind ${word}=MODULE, or leave it out with --skip ${word}.`;
    return error(cause.code, cause, message, fix);
  }
  if (unfinished) {
    const message = `${describeClass(resolved)} is not fully ported: ${unfinished.reason}`;
    return error(
      'CLASS_UNPORTED',
      unfinished,
      message,
      `Write the missing code, and then remove the ${UNPORTED_MARK} line.`,
    );
  }
  const fix =
    `Port it as WEB-INF/classes/${portPath(className.text)}.js (or under --classes DIR), ` +
    `stand in for it with --bind ${word}=MODULE_OR_BUILT_IN_CLASS, or leave it out with --skip ${word}.`;
  return error('CLASS_UNPORTED', className.at, `${describeClass(resolved)} has no port`, fix);
}
