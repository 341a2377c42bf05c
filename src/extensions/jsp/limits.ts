import { unsupported, type PageFault, type Place } from './fault.js';

/** Of a page together with the files that its directives include, each counted as often as it is included. */
export const MAX_PAGE_BYTES = 2 * 1024 * 1024;
/** Of tags inside tags, and of files that include files. */
export const MAX_NESTING = 100;
/** Of the operators and brackets in one expression. */
export const MAX_EXPRESSION_DEPTH = 200;

export function pastLimit(at: Place, limit: string): PageFault {
  return unsupported(at, `the page passes the limit of ${limit}`);
}
