// The rules as they are written, which the XML and the mod_rewrite syntax both give.
import type { Position } from '../api/index.js';

export interface WrittenCondition {
  type?: string;
  name?: string;
  operator?: string;
  next?: string;
  value?: string;
  isCaseSensitive?: boolean;
}

export interface WrittenSet {
  readonly type?: string;
  readonly name?: string;
  readonly value?: string;
}

/** A `<run>` or a `<class-rule>`. */
export interface WrittenCall {
  readonly at: Position;
  readonly className: string;
  readonly method: string;
  readonly isNewEachTime: boolean;
  readonly params: ReadonlyMap<string, string>;
}

export interface WrittenRule {
  readonly at: Position;
  from?: string;
  isCaseSensitive?: boolean;
  isWildcard?: boolean;
  isDisabled?: boolean;
  readonly conditions: WrittenCondition[];
  readonly sets: WrittenSet[];
  readonly runs: readonly WrittenCall[];
  /** For a `<class-rule>`, which has no other part. */
  readonly matcher?: WrittenCall;
  to?: string;
  type?: string;
  isLast?: boolean;
  appendsQuery?: boolean;
  encodes?: boolean;
  /** For an outbound rule: whether it sees the URL after the container has encoded it. */
  readonly isAfterEncoding?: boolean;
}

export interface WrittenRules {
  readonly inbound: readonly WrittenRule[];
  readonly outbound: readonly WrittenRule[];
  readonly usesQuery: boolean;
  readonly usesContext: boolean;
  readonly decodeUsing: string | undefined;
}

/** Something that the real filter can do, and this port cannot. */
export class Unsupported extends Error {
  constructor(
    what: string,
    readonly at: Position,
  ) {
    super(`${what} is not implemented`);
  }
}
