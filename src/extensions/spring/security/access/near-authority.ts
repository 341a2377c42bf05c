import { nearMiss } from '../../../../core/near-miss.js';
import { quote } from '../../../../core/printable.js';

function withoutPrefix(authority: string): string {
  return authority.replace(/^ROLE_/i, '');
}

/** A fix, if a user has nearly what a rule asks for. */
export function nearAuthority(wanted: readonly string[], held: readonly string[]): string | undefined {
  for (const authority of wanted.filter((each) => !held.includes(each))) {
    const name = withoutPrefix(authority);
    const meant = nearMiss(name, held.map(withoutPrefix), name.length > 4 ? 1 : 0);
    const near = held.find((each) => withoutPrefix(each) === meant);
    if (near === undefined) continue;
    const prefix = meant === name ? ' hasRole() adds the prefix ROLE_, and hasAuthority() does not.' : '';
    return `The rule asks for ${quote(authority)} and the user has ${quote(near)}: make them the same.${prefix}`;
  }
  return undefined;
}
