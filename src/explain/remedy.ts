import type { CorsPolicy } from '../filters/policy.js';
import type { Fault } from './fetch-rules.js';

/**
 * What to change in the application so that a browser shares the answer. A filter's refusal has a fix of its own.
 * @param policies Those of the filters that are mapped to the request's path.
 */
export function remedyFor({ kind }: Fault, policies: readonly CorsPolicy[]): string | null {
  const strict = policies.find(({ credentials }) => !credentials.value)?.credentials;
  const open = policies.find(({ anyOrigin }) => anyOrigin)?.origins;
  const orWithout = 'or let the page ask without credentials.';
  if (policies.length === 0) return 'Map a CORS filter that allows this origin to this path.';
  if (kind === 'repeated') return 'Keep one CORS filter for this path.';
  if (kind === 'any-origin' && open) {
    return `List the origins in ${open.parameter} (${open.at.file}:${open.at.line}) and allow credentials, ${orWithout}`;
  }
  if (kind === 'credentials' && strict) {
    return `Set ${strict.parameter} to true (${strict.at.file}:${strict.at.line}), ${orWithout}`;
  }
  return null;
}
