// `access` as a list, such as `ROLE_USER,IS_AUTHENTICATED_FULLY`, which voters decide.
import { quote } from '../../../../core/printable.js';
import { AUTHENTICATED, MalformedExpression, PERMIT_ALL, type Access } from './expression.js';
import { satisfying, type RoleHierarchy } from './role-hierarchy.js';

/** Gives nothing for an attribute that it does not vote on. */
export type Voter = (attribute: string) => Access | undefined;

export interface Voting {
  readonly voters: readonly Voter[];
  /** Whether every vote must be for the request. Otherwise one is enough. */
  readonly isUnanimous: boolean;
}

const LEVELS: ReadonlyMap<string, Access> = new Map<string, Access>([
  ['IS_AUTHENTICATED_ANONYMOUSLY', PERMIT_ALL],
  ['IS_AUTHENTICATED_REMEMBERED', AUTHENTICATED],
  ['IS_AUTHENTICATED_FULLY', { kind: 'fullyAuthenticated' }],
]);

export const authenticatedVoter: Voter = (attribute) => LEVELS.get(attribute);

export function roleVoter(prefix = 'ROLE_', hierarchy?: RoleHierarchy): Voter {
  return (attribute) =>
    attribute.startsWith(prefix) ? { kind: 'authority', anyOf: satisfying([attribute], hierarchy) } : undefined;
}

export const USUAL_VOTING: Voting = { voters: [roleVoter(), authenticatedVoter], isUnanimous: false };

/** Throws for an attribute that nobody votes on, since Spring does not start with one. */
export function parseAccessAttributes(attributes: readonly string[], voting: Voting = USUAL_VOTING): Access {
  const operands = attributes.flatMap((attribute) => {
    const votes = voting.voters.flatMap((voter) => voter(attribute) ?? []);
    if (votes.length > 0) return votes;
    throw new MalformedExpression(`${quote(attribute)} is none of ROLE_…, ${[...LEVELS.keys()].join(', ')}`);
  });
  return { kind: voting.isUnanimous && operands.length > 0 ? 'and' : 'or', operands };
}
