// Runs the rules of `rewrite.config` over one URL.
import type { Comparison, Condition, Rule } from './config.js';
import type { Groups, Values } from './template.js';

/** Tomcat would go round for ever. */
export const MOST_ROUNDS = 1000;
const LONGEST_URL = 64 * 1024;

/** A real request, or what the tools put in its place. */
export interface Subject extends Values {
  /** Gives the groups for the substitution if the rule's conditions hold. */
  test(rule: Rule, groups: Groups): Groups | undefined;
  onMatch(rule: Rule, groups: Groups, result: string): void;
}

export interface Rewriting {
  /** Decoded, except for `%`, `;` and `?` where the client had escaped them. It may end in a query. */
  url: string;
  host: string;
  isChanged: boolean;
  appendsQuery: boolean;
  discardsQuery: boolean;
  /** The rule that refuses, redirects or loops. */
  ending?: { readonly rule: Rule; readonly isLoop: boolean };
}

export function applyRules(rules: readonly Rule[], path: string, host: string, subject: Subject): Rewriting {
  const url = path.replace(/[%;?]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
  const state: Rewriting = { url, host, isChanged: false, appendsQuery: false, discardsQuery: false };
  let jumpsBack = 0;
  for (let index = 0, rule = rules[0]; rule; rule = rules[++index]) {
    const { flags } = rule;
    if (!apply(rule, state, subject)) {
      // The rest of a chain falls with it.
      while (rules[index]?.flags.chain) index++;
      continue;
    }
    if (endsRequest(rule)) return { ...state, ending: { rule, isLoop: false } };
    if (flags.last) break;
    const jump = flags.next ? -1 - index : (flags.skip ?? 0);
    if (jump < 0 && (++jumpsBack > MOST_ROUNDS || index + jump < -1 || state.url.length > LONGEST_URL)) {
      return { ...state, ending: { rule, isLoop: true } };
    }
    index += jump;
  }
  return state;
}

export function endsRequest({ flags }: Rule): boolean {
  return flags.forbidden ?? flags.gone ?? flags.redirectStatus !== undefined;
}

function apply(rule: Rule, state: Rewriting, subject: Subject): boolean {
  const { pattern, flags } = rule;
  const part = flags.host ? 'host' : 'url';
  const match = pattern.matchWhole(state[part]);
  if (rule.isNegated === (match !== undefined)) return false;
  const own = { rule: match && { pattern, match }, condition: undefined };
  const groups = rule.conditions.length === 0 ? own : subject.test(rule, own);
  if (!groups) return false;
  const result = rule.substitution?.(subject, groups) ?? state[part];
  state.isChanged ||= result !== state[part];
  state[part] = result;
  state.appendsQuery ||= flags.appendsQuery === true;
  state.discardsQuery ||= flags.discardsQuery === true;
  subject.onMatch(rule, groups, result);
  return true;
}

export type FileTest = (kind: '-d' | '-f' | '-s', path: string) => boolean;

/** `%1` refers to the last condition that held by matching its pattern. */
export function testConditions(rule: Rule, own: Groups, values: Values, testFile: FileTest): Groups | undefined {
  let groups = own;

  function holds({ subject, comparison, isNegated }: Condition): boolean {
    const value = subject(values, groups);
    if (comparison.kind !== 'pattern') return compare(value, comparison, testFile) !== isNegated;
    const { pattern } = comparison;
    const match = pattern.matchWhole(value);
    if (match && !isNegated) groups = { ...groups, condition: { pattern, match } };
    return (match !== undefined) !== isNegated;
  }

  return rule.conditions.every((alternatives) => alternatives.some(holds)) ? groups : undefined;
}

function compare(value: string, comparison: Exclude<Comparison, { kind: 'pattern' }>, testFile: FileTest): boolean {
  if (!('text' in comparison)) return testFile(comparison.kind, value);
  const { kind, text } = comparison;
  return kind === '=' ? value === text : kind === '<' ? value < text : value > text;
}
