import { isDeepStrictEqual } from 'node:util';
import type { JavaPattern } from '../regex.js';
import { startAutomaton, type Progress } from './automaton.js';
import { charSet, complement, overlaps } from './char-set.js';
import { parsePattern } from './parse.js';
import { mapChildren, type PatternNode } from './tree.js';

export type AddressFamily = 'ipv4' | 'ipv6';
type Pattern = Pick<JavaPattern, 'tree' | 'matchesWhole'>;

const OCTET = String.raw`(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const GROUP = String.raw`(0|[1-9a-f][\da-f]{0,3})`;

/** Addresses as `InetAddress.getHostAddress` spells them. */
const GRAMMARS: Record<AddressFamily, Progress> = {
  ipv4: startAutomaton(parsePattern(String.raw`${OCTET}(\.${OCTET}){3}`)),
  ipv6: startAutomaton(parsePattern(String.raw`${GROUP}(:${GROUP}){7}(%\d{1,2})?`)),
};
const FAMILIES: readonly AddressFamily[] = ['ipv4', 'ipv6'];
const DIGITS = '1203456789abcdef'.split('');
const MOST_STATES = 20_000;
const NOTHING: PatternNode = { type: 'char', set: [] };

interface Walk {
  readonly address?: string;
  /** The walk was cut short, or met a text that only the automaton accepts. */
  readonly inDoubt: boolean;
}

/** Walks the grammar and both patterns together, depth first, and never twice from the same three states. */
function walk(family: AddressFamily, pattern: Pattern, except: PatternNode, digits: readonly string[]): Walk {
  const alphabet = ['.', ':', ...digits, '%'];
  const visited = new Set<string>();
  let inDoubt = false;

  function search(text: string, grammar: Progress, wanted: Progress, unwanted: Progress): string | undefined {
    if (grammar.accepts && wanted.accepts && !unwanted.accepts) {
      if (pattern.matchesWhole(text)) return text;
      inDoubt = true;
    }
    const key = `${grammar.key} ${wanted.key} ${unwanted.key}`;
    if (visited.has(key) || visited.size === MOST_STATES) return undefined;
    visited.add(key);
    for (const next of alphabet) {
      if (grammar.after(next).isDead || wanted.after(next).isDead) continue;
      const found = search(text + next, grammar.after(next), wanted.after(next), unwanted.after(next));
      if (found !== undefined) return found;
    }
    return undefined;
  }

  const address = search('', GRAMMARS[family], startAutomaton(pattern.tree), startAutomaton(except));
  return { address, inDoubt: inDoubt || visited.size === MOST_STATES };
}

/** A lookaround may have turned down the few texts that a walk tried; another order of digits tries others. */
function findInFamily(family: AddressFamily, pattern: Pattern, except: PatternNode): string | undefined {
  for (const shift of [0, 1, 2, 7]) {
    const { address, inDoubt } = walk(family, pattern, except, [...DIGITS.slice(shift), ...DIGITS.slice(0, shift)]);
    if (address !== undefined || !inDoubt) return address;
  }
  return undefined;
}

/**
 * An address, as Java spells it, that `pattern` matches and the tree `except` does not. A result is always right, but one can be
 * missed where a pattern has lookarounds or possessive quantifiers.
 */
export function findAddress(
  pattern: Pattern,
  { family, except = NOTHING }: { family?: AddressFamily; except?: PatternNode } = {},
): string | undefined {
  if (family) return findInFamily(family, pattern, except);
  return findInFamily('ipv4', pattern, except) ?? findInFamily('ipv6', pattern, except);
}

/** True only where it is certain. */
export function matchesNoAddress(pattern: Pattern): boolean {
  return FAMILIES.every((family) => {
    const { address, inDoubt } = walk(family, pattern, NOTHING, DIGITS);
    return address === undefined && !inDoubt;
  });
}

/** Each way through the pattern's outermost choices, as in `^(a|b)$`. */
export function alternativesOf(node: PatternNode): PatternNode[] {
  if (node.type === 'choice') return node.items.flatMap(alternativesOf);
  if (node.type !== 'sequence') return [node];
  const index = node.items.findIndex(({ type }) => type === 'choice');
  const choice = node.items[index];
  return choice ? alternativesOf(choice).map((item) => ({ ...node, items: node.items.with(index, item) })) : [node];
}

/** A matching address of each family for each of the pattern's alternatives that has one. */
export function sampleAddresses(pattern: Pattern): string[] {
  const found = alternativesOf(pattern.tree).flatMap((tree) =>
    FAMILIES.flatMap((family) => findAddress({ tree, matchesWhole: pattern.matchesWhole }, { family }) ?? []),
  );
  return [...new Set(found)];
}

export const FULL_STOP: PatternNode = { type: 'char', set: charSet('.') };
const NOT_DIGIT = complement(charSet('09'));

export function isDot(node: PatternNode): boolean {
  return node.type === 'char' && node.isDot === true;
}

function isDigit(node: PatternNode | undefined): boolean {
  return node?.type === 'char' && !overlaps(node.set, NOT_DIGIT);
}

/** The pattern as its author likely meant it: a lone dot is a full stop, and `10.*` is `10\..*`. */
function withLiteralDots(node: PatternNode): PatternNode {
  if (isDot(node)) return FULL_STOP;
  if (node.type === 'repeat' && isDot(node.body)) return node;
  if (node.type !== 'sequence') return mapChildren(node, withLiteralDots);
  const items = node.items.flatMap((item, index) =>
    item.type === 'repeat' && item.max === Infinity && isDot(item.body) && isDigit(node.items[index - 1])
      ? [FULL_STOP, item]
      : [withLiteralDots(item)],
  );
  return { ...node, items };
}

/**
 * An address that the pattern matches only because a dot is not escaped, such as 192.168.11.1 for `192.168.1.*`.
 * IPv6 is left out: no client has an address such as 10:0:0:0:0:0:0:1.
 */
export function addressMatchedByBareDot(pattern: Pattern): string | undefined {
  const except = withLiteralDots(pattern.tree);
  return isDeepStrictEqual(except, pattern.tree) ? undefined : findAddress(pattern, { family: 'ipv4', except });
}
