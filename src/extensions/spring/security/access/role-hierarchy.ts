import { quote } from '../../../../core/printable.js';
import { javaTrim } from '../../../../java/strings.js';

const LONGEST = 100_000;
const MOST_ROLES = 1000;

/** For each role, the roles that include it, directly or through others. */
export type RoleHierarchy = ReadonlyMap<string, readonly string[]>;

type Pair = readonly [higher: string, lower: string];

function pairsByLine(text: string): Pair[] {
  return text.split('\n').flatMap((line) => {
    const roles = javaTrim(line).replace(/\s+/g, ' ').split(' > ');
    return roles.slice(1).map((lower, index): Pair => [roles[index] ?? '', lower]);
  });
}

/** The lower role of one pair is not the higher role of the next, so `A > B > C` says nothing of `C`. */
function separatePairs(text: string): Pair[] {
  const words = text.match(/>|[^\s>]+/g) ?? [];
  const pairs: Pair[] = [];
  for (let index = 0; index + 2 < words.length; index++) {
    const [higher = '', sign, lower = ''] = words.slice(index, index + 3);
    if (sign !== '>' || higher === '>' || lower === '>') continue;
    pairs.push([higher, lower]);
    index += 2;
  }
  return pairs;
}

/** Reads `ROLE_ADMIN > ROLE_STAFF`. Throws for a circle, as Spring does. */
export function parseRoleHierarchy(text: string, isReadByLine: boolean): RoleHierarchy {
  if (text.length > LONGEST) throw new Error(`the role hierarchy is longer than ${LONGEST} characters`);
  const parents = new Map<string, Set<string>>();
  for (const [higher, lower] of isReadByLine ? pairsByLine(text) : separatePairs(text)) {
    parents.set(lower, (parents.get(lower) ?? new Set<string>()).add(higher));
  }
  if (parents.size > MOST_ROLES) throw new Error(`the role hierarchy has more than ${MOST_ROLES} roles`);
  return new Map(
    Array.from(parents, ([role, direct]) => {
      const above = new Set(direct);
      for (const higher of above) for (const next of parents.get(higher) ?? []) above.add(next);
      if (above.has(role)) throw new Error(`the role hierarchy puts ${quote(role)} above itself`);
      return [role, [...above]];
    }),
  );
}

/** The authorities of which a user needs one, to hold one of `wanted`. */
export function satisfying(wanted: readonly string[], hierarchy: RoleHierarchy | undefined): string[] {
  return [...new Set([...wanted, ...wanted.flatMap((role) => hierarchy?.get(role) ?? [])])];
}
