// From a rule as it is written to one that is ready to run.
import { quote, type Position } from '../api/index.js';
import { compileCondition, type Condition } from './conditions.js';
import { regexPattern, wildcardPattern, type Pattern } from './patterns.js';
import { compileSet, type Setter } from './sets.js';
import { compileTemplate, type Template } from './template.js';
import { Unsupported, type WrittenCall, type WrittenRule } from './written.js';

/** `stop` is `<to>null</to>`, and `keep` is `<to>-</to>`. */
export type Action =
  | { readonly kind: 'forward' | 'pre-include' | 'post-include' | 'stop' | 'keep' }
  | { readonly kind: 'redirect'; readonly status: number | undefined };

export interface Rule extends Pick<WrittenRule, 'isLast' | 'appendsQuery' | 'encodes' | 'isAfterEncoding' | 'matcher'> {
  readonly at: Position;
  readonly from: string;
  readonly pattern: Pattern;
  /** The pattern again, for texts that are in lower case already. */
  inAnyCase(): Pattern;
  readonly conditions: readonly Condition[];
  readonly sets: readonly Setter[];
  readonly runs: readonly WrittenCall[];
  readonly to: Template | undefined;
  /** Absent where the rule only sets something. */
  readonly action: Action | undefined;
}

const REDIRECTS = new Map([
  ['redirect', undefined],
  ['permanent-redirect', 301],
  ['temporary-redirect', 302],
  ['307-temporary-redirect', 307],
  ['308-permanent-redirect', 308],
]);

/** Throws an `Unsupported`, or another error for what the library takes for a mistake. */
export function compileRule(written: WrittenRule, isVersion5: boolean): Rule {
  const { at, from = '^(.*)$', to, isWildcard, isCaseSensitive = false, runs, sets, matcher } = written;
  if (to === undefined && sets.length + runs.length === 0 && !matcher)
    throw new Error('the rule has no <to> and no <set>');
  const compile = (source: string, exactCase: boolean): Pattern =>
    isWildcard ? wildcardPattern(source) : regexPattern(source, exactCase, isVersion5);
  const typed = actionOf(written, isVersion5);
  const special = to?.toLowerCase() === 'null' ? 'stop' : to === '-' ? 'keep' : undefined;
  let inAnyCase: Pattern | undefined;
  return {
    ...written,
    from,
    pattern: compile(from, isCaseSensitive),
    inAnyCase: () => (inAnyCase ??= compile(isWildcard ? from.toLowerCase() : from, false)),
    conditions: written.conditions.map((condition) =>
      compileCondition(condition, at, isVersion5, (source) => compile(source, condition.isCaseSensitive ?? false)),
    ),
    sets: sets.map((set) => compileSet(set, isVersion5)),
    to: to === undefined || special ? undefined : compileTemplate(to, isVersion5),
    action: special ? { kind: special } : to === undefined ? undefined : typed,
  };
}

function actionOf({ type = 'forward', at }: WrittenRule, isVersion5: boolean): Action {
  if (type === 'forward' || type === 'passthrough') return { kind: 'forward' };
  if (type === 'pre-include' || type === 'post-include') return { kind: type };
  if (type === 'proxy') throw new Unsupported('a rule of the type proxy', at);
  if (REDIRECTS.has(type) && (isVersion5 || !type.startsWith('30')))
    return { kind: 'redirect', status: REDIRECTS.get(type) };
  throw new Error(`there is no type of <to> ${quote(type)}`);
}
