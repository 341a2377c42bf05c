import { scopeNamed, type PageContext } from '../../servlet/jsp/page-context.js';
import { toText } from './coercion.js';

/** The attributes of a tag that keeps its result in a variable. */
export const RESULT = { var: 'name', scope: 'name' } as const;

/** Keeps a tag's result in its variable, or else writes it. Null removes the variable. */
export function deliver(
  { page, attributes }: { page: PageContext; attributes: { var?: string | null; scope?: string | null } },
  result: unknown,
): void {
  if (attributes.var != null) page.setAttribute(attributes.var, result, scopeNamed(attributes.scope));
  else page.getOut().write(toText(result));
}
