// What the start makes of Tomcat's report on the running application.
import { whyAbsent } from '../../container/classes/missing-classes.js';
import type { Plan, PlannedServlet } from '../../container/plan/plan.js';
import { error, type Finding } from '../../core/finding.js';
import type { Log } from '../../core/log.js';
import { nearMiss } from '../../core/near-miss.js';
import { startOf } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import { logPlacement } from '../announcement.js';
import type { PageReasons } from '../pages.js';
import type { TomcatReport } from './messages.js';
import { Placement } from './placement.js';

/** An error for each name in the options, and each servlet that has moved, that Tomcat does not have. */
export function mismatches(
  { deployment }: Plan,
  { servlets, filters }: TomcatReport,
  moved: ReadonlySet<string>,
  optionNames: readonly string[],
): Finding[] {
  const at = startOf(deployment.descriptor.file);
  const guards = servlets.flatMap((servlet) => servlet.guards.map(({ name }) => name));
  const names = new Set([
    ...[...servlets, ...filters].flatMap(({ name, className }) => [name, className ?? name]),
    ...guards,
  ]);
  const findings: Finding[] = [];
  for (const name of optionNames.filter((each) => !names.has(each))) {
    const meant = nearMiss(name, names);
    const fix =
      meant === undefined
        ? 'Correct the name in --bind, --skip or --front-controller.'
        : `Did you mean ${quote(meant)}?`;
    const message = `neither the descriptor nor the running Tomcat has anything named ${quote(name)}`;
    findings.push(error('BRIDGE_NAME_UNKNOWN', at, message, fix));
  }
  for (const name of moved) {
    if (servlets.some((servlet) => servlet.name === name)) continue;
    const message = `Tomcat's application has no servlet ${quote(name)} for Node to stand in for`;
    findings.push(error('BRIDGE_NO_APPLICATION', at, message, 'Give webxml the same application that Tomcat runs.'));
  }
  return findings;
}

interface Bridged {
  readonly origin: string;
  readonly routes: readonly PlannedServlet[];
  readonly pageReasons: PageReasons;
}

/** Logs what runs where. */
export function announceBridge(
  plan: Plan,
  report: TomcatReport,
  { origin, routes, pageReasons }: Bridged,
  log: Log,
): void {
  const info = (message: string): void => log({ level: 'info', message });
  const version = report.version.replace(/\.0$/, '');
  info(`Tomcat ${version} at ${origin} runs every valve, constraint and filter. The servlets run as follows:`);
  logPlacement(new Placement(plan, pageReasons).rows(report), [...plan.servlets, ...routes], log);
  for (const { name } of report.filters.filter(({ isPassedOver }) => isPassedOver)) {
    info(`the filter ${quote(name)} is a front controller, and is passed over for the routes`);
  }
  for (const { declaration } of plan.filters.filter(({ implementation }) => implementation.form === 'module')) {
    info(`the port of the filter ${quote(declaration.name.text)} is not used until Tomcat is switched off`);
  }
  for (const listener of plan.listeners) {
    const { form } = listener.implementation;
    const name = quote(listener.declaration.name.text);
    if (form === 'none') info(`${whyAbsent(listener)}, and runs in Tomcat only`);
    if (form === 'module') info(`the listener ${name} runs in Tomcat, and its port hears of the start and the stop`);
  }
}
