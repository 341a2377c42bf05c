import { SEVERITIES, type Check, type CheckFinding, type CheckResult, type ClassEntry } from '../../check/report.js';
import { groupBy, some } from '../../core/grouping.js';
import { grid } from './html-grid.js';
import { sourceView } from './html-source.js';
import { STYLE } from './html-style.js';
import { markup, type Markup } from './markup.js';
import { classTotals, counted, countOf, pathTotals, verdict } from './wording.js';

/** What a browser still lays out at once. */
const MOST_FINDINGS = 1000;
const MOST_CLASSES = 1000;

/** One page with no script, which loads nothing. */
export function formatHtml(result: CheckResult): string {
  const { report } = result;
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
<nav>${totals(report)}</nav>
</header>
<h2 id="policy">Policy by path</h2>
${report.paths.length > 0 ? grid(report.paths) : markup`<p class="aside">The descriptor could not be read.</p>`}
<h2 id="findings">Findings</h2>
${findings(result)}
<h2 id="classes">Classes</h2>
${report.classes.length > 0 ? classes(report) : markup`<p class="aside">None is known.</p>`}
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
    tile('classes', false, `${pathTotals(report)} can run on Node`),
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

function classes(report: Check): Markup {
  const isLeft = ({ status }: ClassEntry): number => Number(status === 'unported');
  const shown = report.classes.toSorted((one, other) => isLeft(other) - isLeft(one)).slice(0, MOST_CLASSES);
  const rows = shown.map(
    ({ name, kind, status, declaredAs }) => markup`
<tr><td><span class="status ${status}">${status}</span></td><td>${kind}</td><td><code>${name}</code></td><td>${some(
      declaredAs.filter((each) => each !== name),
      5,
    )}</td></tr>`,
  );
  return markup`<p class="aside">${classTotals(report)}${shown.length < report.classes.length && `; the first ${shown.length} are listed`}.</p>
<div class="scroll"><table><thead><tr><th>Status</th><th>Kind</th><th>Class</th><th>Declared as</th></tr></thead><tbody>${rows}</tbody></table></div>`;
}
