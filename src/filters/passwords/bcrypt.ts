// The form of bcrypt hashes. `bcrypt-workers.ts` does the hashing.
const BCRYPT = /^\$2[aby]\$(0[4-9]|[12]\d|3[01])\$[./0-9A-Za-z]{53}$/;

/** Gives nothing for text that is not a bcrypt hash. */
export function bcryptCost(hash: string): number | undefined {
  const cost = BCRYPT.exec(hash)?.[1];
  return cost === undefined ? undefined : Number(cost);
}

/**
 * Hashes that match no password. Trying them after a hash of the cost `spent` takes as long in all as one hash of the
 * cost `highest`, so the time of a failed login does not tell whether the name exists.
 */
export function bcryptDecoys(spent: number, highest: number): string[] {
  if (spent >= highest) return [];
  const costs = spent === 0 ? [highest] : Array.from({ length: highest - spent }, (_, index) => spent + index);
  return costs.map((cost) => `$2a$${String(cost).padStart(2, '0')}$${'.'.repeat(53)}`);
}
