import type { PlacementRow, PlannedServlet } from '../container/plan/plan.js';
import type { Log } from '../core/log.js';
import { quote } from '../core/printable.js';

const WIDEST_PATTERN = 32;

/** Logs a line for each pattern: which side runs it, and why. */
export function logPlacement(rows: readonly PlacementRow[], servlets: readonly PlannedServlet[], log: Log): void {
  const width = rows.reduce((widest, { pattern }) => Math.min(Math.max(widest, pattern.length), WIDEST_PATTERN), 0);
  const urls = new Map<string | undefined, string>();
  for (const { declaration, implementation } of servlets) {
    if (implementation.form === 'url') urls.set(declaration.name.text, `, bound to ${implementation.url.href}`);
  }
  for (const row of rows) {
    const target = row.servlet === undefined ? 'a route' : `the servlet ${quote(row.servlet)}`;
    const verdict =
      row.side === 'node'
        ? `Node    ${target}${urls.get(row.servlet ?? row.pattern) ?? ''}`
        : `Tomcat  ${row.reasons.join('; ')}`;
    log({ level: 'info', message: `  ${row.pattern.padEnd(width)}  ${verdict}`, details: row });
  }
}
