// The sentences that the text and the HTML report share.
import type { Check } from '../../check/report.js';
import type { Severity } from '../../core/finding.js';
import { counted } from '../../core/printable.js';

export function countOf({ findings }: Check, severity: Severity): string {
  return counted(findings.filter((finding) => finding.severity === severity).length, severity);
}

export function pathTotals({ paths }: Check): string {
  const count = (entries: Check['paths']): number => entries.reduce((sum, { patterns }) => sum + patterns.length, 0);
  return `${count(paths.filter(({ unported }) => unported.length === 0)).toLocaleString('en')} of ${counted(count(paths), 'URL pattern')}`;
}

export function verdict({ starts, findings }: Check): string {
  if (starts) return 'serve would start.';
  if (findings.some(({ severity }) => severity === 'error')) return 'serve would not start.';
  const count = counted(findings.filter(({ stopsServe }) => stopsServe).length, 'part is', 'parts are');
  return `serve would not start: ${count} not ported or not implemented.`;
}

export function wholeVerdict({ whole, obstacles }: Check): string {
  return whole ? 'Tomcat can be switched off.' : `Tomcat cannot be switched off yet: ${obstacles.join('; ')}.`;
}
