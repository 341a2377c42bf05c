import { whyAbsent } from '../../container/classes/missing-classes.js';
import type { Log } from '../../core/log.js';
import { quote } from '../../core/printable.js';
import type { Plan } from '../../container/plan/plan.js';
import type { Division } from './division.js';

const WIDEST_PATTERN = 32;

/** Says which patterns run where, and why. */
export function announceDivision({ options, listeners, servlets }: Plan, division: Division, log: Log): void {
  const rows = division.table();
  const width = rows.reduce((widest, { pattern }) => Math.min(Math.max(widest, pattern.length), WIDEST_PATTERN), 0);
  const urls = new Map<string | undefined, string>();
  for (const { declaration, implementation } of servlets) {
    if (implementation.form === 'url') urls.set(declaration.name.text, `, bound to ${implementation.url.href}`);
  }
  const { origin } = new URL(options.fallback ?? '');
  log({ level: 'info', message: `what is not ported goes to ${origin}; the closest pattern counts:` });
  for (const row of rows) {
    const servlet = `the servlet ${quote(row.servlet ?? '')}${urls.get(row.servlet) ?? ''}`;
    const verdict = row.side === 'node' ? `Node    ${servlet}` : `Tomcat  ${row.reasons.join('; ')}`;
    log({ level: 'info', message: `  ${row.pattern.padEnd(width)}  ${verdict}`, details: row });
  }
  for (const listener of listeners.filter(({ implementation }) => implementation.form === 'none')) {
    log({ level: 'info', message: `${whyAbsent(listener)}, and runs in Tomcat only` });
  }
}
