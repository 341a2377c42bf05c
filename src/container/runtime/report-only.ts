import { quote } from '../../core/printable.js';
import type { Plan } from '../plan/plan.js';

/** The start-up message of `--report-only`. */
export function describeReportOnly({ filters, servlets }: Plan): string {
  const lifted = [
    ...filters.filter(({ configured }) => configured?.traits.obeysReportOnly),
    ...servlets.filter(({ front }) => front?.traits.obeysReportOnly),
  ].map(({ declaration }) => quote(declaration.name.text));
  return (
    'REPORT_ONLY: --report-only is on. The built-in CORS, CSRF, failed-request and rate-limit filters ' +
    `do NOT protect the application: they log what they would refuse, and let it pass${lifted.length > 0 ? ` (${lifted.join(', ')})` : ''}. ` +
    'Address rules, constraints, logins, your own classes and path refusals stay enforced.'
  );
}
