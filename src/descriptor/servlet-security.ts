import type { Located, Position } from '../core/position.js';
import type { HttpConstraint, HttpMethodConstraint, SecurityConstraint, ServletSecurity } from './model.js';

/** Why Tomcat would refuse these elements, or why they cannot be understood. */
export function securityFault(security: ServletSecurity): string | undefined {
  const { value = {}, httpMethodConstraints = [] } = security;
  const unknown = [
    ...unknownKeys(security, ['value', 'httpMethodConstraints']),
    ...unknownKeys(value, ['value', 'rolesAllowed', 'transportGuarantee']),
    ...httpMethodConstraints.flatMap((each) =>
      unknownKeys(each, ['value', 'emptyRoleSemantic', 'rolesAllowed', 'transportGuarantee']),
    ),
  ];
  if (unknown.length > 0) return `it has no element named ${unknown.join(' or ')}`;
  const methods = httpMethodConstraints.map((each) => each.value);
  if (methods.some((method) => !method)) return 'a method constraint names no method';
  if (new Set(methods).size < methods.length) return 'two method constraints name the same method';
  for (const { value: semantic = 'PERMIT', rolesAllowed = [], transportGuarantee = 'NONE' } of [
    value,
    ...httpMethodConstraints.map(asConstraint),
  ]) {
    if (!['PERMIT', 'DENY'].includes(semantic)) return 'the empty role semantic must be PERMIT or DENY';
    if (!['NONE', 'CONFIDENTIAL'].includes(transportGuarantee))
      return 'the transport guarantee must be NONE or CONFIDENTIAL';
    if (semantic === 'DENY' && rolesAllowed.length > 0) return 'a constraint has both DENY and roles';
  }
  return undefined;
}

/** The constraints for a servlet's patterns. A pattern that one of `existing` names keeps that constraint. */
export function constraintsFor(
  { value = {}, httpMethodConstraints = [] }: ServletSecurity,
  patterns: readonly string[],
  existing: readonly SecurityConstraint[],
  at: Position,
): { constraints: SecurityConstraint[]; conflicts: string[] } {
  const locate = (text: string): Located => ({ text, at });
  const taken = existing.flatMap(({ collections }) => collections.flatMap(({ urlPatterns }) => urlPatterns));
  const conflicts = patterns.filter((pattern) => taken.some(({ text }) => text === pattern));
  const urlPatterns = patterns.filter((pattern) => !conflicts.includes(pattern)).map(locate);
  if (urlPatterns.length === 0) return { constraints: [], conflicts };

  const constraint = (given: HttpConstraint, methods: Located[], omittedMethods: Located[]): SecurityConstraint => ({
    collections: [{ urlPatterns, methods, omittedMethods, at }],
    roles: given.value === 'DENY' || given.rolesAllowed?.length ? (given.rolesAllowed ?? []).map(locate) : undefined,
    transportGuarantee: given.transportGuarantee === 'CONFIDENTIAL' ? locate('CONFIDENTIAL') : undefined,
    at,
  });
  const byMethod = httpMethodConstraints.map((each) => constraint(asConstraint(each), [locate(each.value)], []));
  const rest = constraint(
    value,
    [],
    httpMethodConstraints.map((each) => locate(each.value)),
  );
  // Tomcat makes no constraint for the other methods if it would demand nothing, so a wider pattern still applies.
  return { constraints: rest.roles || rest.transportGuarantee ? [...byMethod, rest] : byMethod, conflicts };
}

function asConstraint({ emptyRoleSemantic, rolesAllowed, transportGuarantee }: HttpMethodConstraint): HttpConstraint {
  return { value: emptyRoleSemantic, rolesAllowed, transportGuarantee };
}

function unknownKeys(elements: object, known: readonly string[]): string[] {
  return Object.keys(elements).filter((key) => !known.includes(key));
}
