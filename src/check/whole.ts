// Whether Tomcat can be switched off. A yes needs everything to have been looked at.
import { startErrors, type Plan } from '../container/plan/plan.js';
import type { Code } from '../core/codes/index.js';
import { isError } from '../core/finding.js';
import { counted } from '../core/printable.js';
import type { Inventory } from './inventory.js';

/** Findings that do not stop the start, about something that Tomcat does and webxml leaves out. */
const LEFT_OUT: ReadonlyMap<Code, string> = new Map([
  ['ANNOTATION_IGNORED', 'an annotation is not applied'],
  ['CLASS_UNREADABLE', 'a class file could not be read'],
  ['JAR_RESOURCES_IGNORED', 'the files inside a jar are not served'],
]);

function unportedCount(entries: readonly { readonly status: string }[], one: string, many: string): string | false {
  const count = entries.filter(({ status }) => status === 'unported').length;
  return count > 0 && counted(count, one, many);
}

/** Why Tomcat is still needed. With none, the application is whole. */
export function obstaclesOf(plan: Plan, { classes, pages }: Inventory): string[] {
  const { migration, findings, servlets, deployment } = plan;
  const sendsToTomcat =
    migration?.keepsFiltersInTomcat === true || migration?.placement().some(({ side }) => side === 'tomcat');
  const obstacles = [
    unportedCount(classes, 'class is not ported', 'classes are not ported'),
    unportedCount(pages, 'page does not run on Node', 'pages do not run on Node'),
    findings.some(isError) && 'the configuration has errors, or parts that are not implemented',
    ...[...LEFT_OUT].map(([code, obstacle]) => findings.some((it) => it.code === code) && `${obstacle} (${code})`),
    servlets.some(({ implementation }) => implementation.form === 'url') && 'a servlet is bound to another server',
    deployment.documentRoot === undefined &&
      'only the descriptor was given, so its pages and annotations were not checked',
    sendsToTomcat && 'these options still send requests to Tomcat',
  ].filter((obstacle) => typeof obstacle === 'string');
  return obstacles.length === 0 && startErrors(plan).length > 0 ? ['serve would not start'] : obstacles;
}
