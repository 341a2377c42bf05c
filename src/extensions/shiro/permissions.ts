// Wildcard permissions, such as `order:read,create:7`.
import { IllegalArgumentException, java, quote } from '../api/index.js';

export type Permission = readonly ReadonlySet<string>[];

export function parsePermission(text: string): Permission {
  const whole = java.trim(text).toLowerCase();
  const parts = java.split(whole, ':').map((part) => new Set(java.split(part, ',')));
  if (whole !== '' && parts.length > 0 && parts.every(({ size }) => size > 0)) return parts;
  throw new IllegalArgumentException(`${quote(text)} is no permission`);
}

/** A part that `held` lacks grants everything. One that `wanted` lacks has to be a wildcard. */
export function implies(held: Permission, wanted: Permission): boolean {
  return held.every((part, index) => {
    const asked = wanted[index];
    return part.has('*') || (asked !== undefined && [...asked].every((word) => part.has(word)));
  });
}
