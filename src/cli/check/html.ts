import { SEVERITIES, type Check, type CheckFinding, type CheckResult } from '../../check/report.js';
import { groupBy } from '../../core/grouping.js';
import { counted } from '../../core/printable.js';
import { grid } from './html-grid.js';
import { sourceView } from './html-source.js';
import { STYLE } from './html-style.js';
import { markup, type Markup } from './markup.js';
import type { NextStep } from './next-step.js';
import { countAt, describeGroup, groupsOf, STAGES, type Group, type Item, type Stage } from './progress.js';
import { countOf, pathTotals, verdict, wholeVerdict } from './wording.js';

/** What a browser still lays out at once. */
const MOST_FINDINGS = 1000;
const MOST_ITEMS = 1000;
const STAGE_LABELS: Readonly<Record<Stage, string>> = {
  runs: 'runs',
  portable: 'portable',
  manual: 'needs a person',
  skipped: 'skipped',
};

/** One page with no script, which loads nothing. */
export function formatHtml(result: CheckResult, next: NextStep): string {
  const { report } = result;
  const groups = groupsOf(report);
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>webxml check: ${report.file}</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<p class="aside">webxml check, as Tomcat ${report.tomcat}</p>
<h1>${report.file}</h1>
<p class="verdict ${report.starts ? 'restricted' : 'error'}">${verdict(report)}</p>
<p class="verdict ${report.whole ? 'restricted' : 'warning'}">${wholeVerdict(report)}</p>
<nav>${totals(report)}</nav>
</header>
<h2 id="progress">Progress</h2>
<div class="progress">${groups.map(progressBar)}</div>
<p>Next, ${next.purpose}:</p>
${next.commands.map((command) => markup`<p><code>${command}</code></p>`)}
<h2 id="policy">Policy by path</h2>
${report.paths.length > 0 ? grid(report.paths) : markup`<p class="aside">The descriptor could not be read.</p>`}
<h2 id="findings">Findings</h2>
${findings(result)}
<h2 id="inventory">Classes and pages</h2>
${groups.length > 0 ? inventory(groups) : markup`<p class="aside">None is known.</p>`}
</body>
</html>
`.source;
}

function totals(report: Check): Markup[] {
  const tile = (target: string, tone: string | false, text: string): Markup =>
    markup`<a href="#${target}" class="${tone}">${text}</a>`;
  const unguarded = report.paths.flatMap(({ protection, patterns }) => (protection === 'unguarded' ? patterns : []));
  const has = (severity: string): boolean => report.findings.some((finding) => finding.severity === severity);
  const paths = [
    tile('policy', unguarded.length > 0 && 'unguarded', counted(unguarded.length, 'unguarded pattern')),
    tile('progress', false, `${pathTotals(report)} on Node`),
  ];
  return [
    ...SEVERITIES.map((severity) => tile('findings', has(severity) && severity, countOf(report, severity))),
    ...(report.paths.length > 0 ? paths : []),
  ];
}

function findings({ report, sources }: CheckResult): Markup {
  const rank = ({ severity }: CheckFinding): number => SEVERITIES.indexOf(severity);
  const gravest = new Set(report.findings.toSorted((one, other) => rank(one) - rank(other)).slice(0, MOST_FINDINGS));
  const byFile = groupBy(
    report.findings.filter((finding) => gravest.has(finding)),
    ({ file }) => file,
  );
  const files = [...new Set([report.file, ...byFile.keys()])].map((name) => ({
    name,
    lines: sources.get(name) ?? [],
    findings: byFile.get(name) ?? [],
    isWhole: name === report.file,
  }));
  const remarks = [
    report.findings.length === 0 && 'There are none. ',
    gravest.size < report.findings.length &&
      `The ${counted(gravest.size, 'gravest finding')}; --format json has them all. `,
    report.silenced.length > 0 && `Comments silence ${counted(report.silenced.length, 'finding')}.`,
  ];
  return markup`<p class="aside">${remarks}</p>${files.map(sourceView)}`;
}

function progressBar(group: Group): Markup {
  const parts = STAGES.map((stage) => markup`<i class="${stage}" style="flex: ${countAt(group, stage)}"></i>`);
  return markup`<b>${group.title}</b><span class="bar">${parts}</span><span>${describeGroup(group)}</span>`;
}

/** What needs a person comes first. */
function inventory(groups: readonly Group[]): Markup {
  const items = groups.flatMap((group) => group.items);
  const rank = ({ stage }: Item): number => ['manual', 'portable', 'skipped', 'runs'].indexOf(stage);
  const shown = items.toSorted((one, other) => rank(one) - rank(other)).slice(0, MOST_ITEMS);
  const rows = shown.map(
    ({ stage, name, detail, reason }) => markup`
<tr><td><span class="status ${stage}">${STAGE_LABELS[stage]}</span></td><td>${detail}</td><td><code>${name}</code></td><td>${reason}</td></tr>`,
  );
  return markup`${shown.length < items.length && markup`<p class="aside">The first ${shown.length} of ${items.length}.</p>`}
<div class="scroll"><table><thead><tr><th>Status</th><th>Kind</th><th>Name</th><th>Why it does not run</th></tr></thead><tbody>${rows}</tbody></table></div>`;
}
