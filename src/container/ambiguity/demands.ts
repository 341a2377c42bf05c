import type { Access, Demand } from '../security/constraints.js';

/** Whether every request that satisfies `own` satisfies `other` too. */
export function implies(own: Demand | undefined, other: Demand | undefined): boolean {
  if (!other || own === other || own?.access.kind === 'nobody' || own?.access.kind === 'uncovered') return true;
  return (own?.transport !== undefined || other.transport === undefined) && admitsNoMore(own?.access, other.access);
}

function admitsNoMore(own: Access | undefined, other: Access): boolean {
  if (other.kind !== 'users' || own?.kind !== 'users') return other.kind === 'everyone';
  if (other.anyUser) return true;
  return !own.anyUser && (other.allRoles || !own.allRoles) && [...own.roles].every((role) => other.roles.has(role));
}
