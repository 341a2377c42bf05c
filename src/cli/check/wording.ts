// The sentences that the text and the HTML report share.
import type { Check, ClassEntry } from '../../check/report.js';
import type { Severity } from '../../core/finding.js';

const STATUSES: readonly ClassEntry['status'][] = ['built-in', 'ported', 'bound', 'skipped', 'unported'];

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? noun : plural}`;
}

export function countOf({ findings }: Check, severity: Severity): string {
  return counted(findings.filter((finding) => finding.severity === severity).length, severity);
}

export function classTotals({ classes }: Check): string {
  return STATUSES.map((status) => ({ status, count: classes.filter((entry) => entry.status === status).length }))
    .filter(({ count }) => count > 0)
    .map(({ status, count }) => `${count} ${status}`)
    .join(', ');
}

export function pathTotals({ paths }: Check): string {
  const count = (entries: Check['paths']): number => entries.reduce((sum, { patterns }) => sum + patterns.length, 0);
  return `${count(paths.filter(({ unported }) => unported.length === 0)).toLocaleString('en')} of ${counted(count(paths), 'URL pattern')}`;
}

export function verdict({ starts, findings }: Check): string {
  if (starts) return 'serve would start.';
  if (findings.some(({ severity }) => severity === 'error')) return 'serve would not start.';
  const count = counted(findings.filter(({ stopsServe }) => stopsServe).length, 'part is', 'parts are');
  return `serve would not start: ${count} not ported or not implemented. See --bind, --skip and --fallback.`;
}
