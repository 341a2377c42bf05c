// What a move to a newer Tomcat would change, from the table of version flags and from a second plan.
import { findingsUnder } from '../../application/plan-application.js';
import type { Plan } from '../../container/plan/plan.js';
import { isError, note, type Finding } from '../../core/finding.js';
import { groupBy } from '../../core/grouping.js';
import { formatPosition, startOf } from '../../core/position.js';
import { changesAfter, newestTomcat, type Change } from '../../core/tomcat-upgrades.js';
import type { Survey } from '../survey.js';
import { subjectOf, TOMCAT_PACKAGE } from './version-subjects.js';

const MOST_ALIKE = 20;

export async function checkVersions(survey: Survey): Promise<Finding[]> {
  return [...javaxWithoutVersion(survey), ...differences(survey), ...(await refusalsOfTheNewest(survey))];
}

function* javaxWithoutVersion({ descriptor, plan }: Survey): Iterable<Finding> {
  if (descriptor.api !== 'javax' || plan.options.tomcat !== undefined) return;
  const message = `this is a javax descriptor, written for Tomcat 9 or older, but it is checked as on Tomcat ${plan.tomcat.line}`;
  const fix = 'Give --tomcat 9.0, or the exact version that it runs on.';
  yield note('VERSION_JAVAX', startOf(descriptor.file), message, fix);
}

function describe({ doc, from, holds }: Change): string {
  return `${holds ? 'From' : 'Only before'} Tomcat ${from}: ${doc.replaceAll('`', '')}`;
}

function* differences(survey: Survey): Iterable<Finding> {
  const { tomcat } = survey.plan;
  const bySubject = groupBy(changesAfter(tomcat), ({ flag }) => subjectOf(flag));
  const placed = [...bySubject].flatMap(([finder, changes]) => {
    const at = finder?.(survey);
    return at ? { at, changes } : [];
  });
  for (const group of groupBy(placed, ({ at }) => formatPosition(at)).values()) {
    const message = `a newer Tomcat behaves differently here. ${group.flatMap(({ changes }) => changes.map(describe)).join(' ')}`;
    const fix = `Before an upgrade, compare the two with webxml parity --tomcat VERSION --against-tomcat ${tomcat.name}.`;
    if (group[0]) yield note('VERSION_DIFFERENCE', group[0].at, message, fix);
  }
}

/** Planning twice would double the time for a huge file. Constraints start on any version, and like filters fail alike. */
function withFewerFilters(plan: Plan): Plan {
  const { descriptor } = plan.deployment;
  const planned = new Map(plan.filters.map(({ declaration, status }) => [declaration, status]));
  const alike = groupBy(descriptor.filters, (filter) => {
    const isTomcats = planned.get(filter) === 'built-in' && filter.className.text.startsWith(TOMCAT_PACKAGE);
    return isTomcats
      ? [filter.className, ...filter.params.map(({ name }) => name)].map(({ text }) => text).join()
      : filter;
  });
  const filters = [...alike.values()].flatMap((group) => group.slice(0, MOST_ALIKE));
  return { ...plan, deployment: { ...plan.deployment, descriptor: { ...descriptor, filters, constraints: [] } } };
}

async function refusalsOfTheNewest({ plan }: Survey): Promise<Finding[]> {
  const newest = newestTomcat();
  if (changesAfter(plan.tomcat).length === 0 || plan.findings.some(isError)) return [];
  return (await findingsUnder(newest, withFewerFilters(plan)))
    .filter(isError)
    .map((it) => note('VERSION_DIFFERENCE', it, `Tomcat ${newest.line} would not start: ${it.message}`, it.fix));
}
