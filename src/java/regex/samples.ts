import type { JavaPattern } from '../regex.js';
import { charSet, codeOf, contains, intersection, type CharSet } from './char-set.js';
import type { PatternNode, Repeat } from './tree.js';

const MOST_VARIANTS = 256;
const LONGEST_SAMPLE = 2048;
const PLAIN_CHARS = ['a', '1', 'Z', '-'];
const VISIBLE = charSet('!~');

/** Plain characters where the set is wide, so that a sample fits in a URL or a header; otherwise the ends of its ranges. */
function charVariants(set: CharSet): string[] {
  const [range] = set;
  if (set.length === 1 && range && range[0] === range[1]) return [String.fromCodePoint(range[0])];
  const plain = PLAIN_CHARS.filter((character) => contains(set, codeOf(character)));
  if (plain.length === PLAIN_CHARS.length) return plain;
  const visible = intersection(set, VISIBLE);
  const ends = (visible.length > 0 ? visible : set).flat().map((code) => String.fromCodePoint(code));
  return [...plain, ...ends.slice(0, 4)];
}

function longest(lists: readonly string[][]): number {
  return lists.reduce((most, { length }) => Math.max(most, length), 0);
}

/** Takes from each list in turn, so that cutting the result short leaves out no list. */
function interleaved(lists: readonly string[][]): string[] {
  return Array.from({ length: longest(lists) }, (_, index) => lists.flatMap((list) => list[index] ?? [])).flat();
}

/** Steps through all lists at once, which uses every item without making every combination. */
function joined(lists: readonly string[][]): string[] {
  if (lists.some(({ length }) => length === 0)) return [];
  const length = Math.max(1, longest(lists));
  return Array.from({ length }, (_, index) => lists.map((list) => list[index % list.length]).join(''));
}

function repeatVariants({ body, min, max }: Repeat): string[] {
  const turns = variantsOf(body);
  const counts = [Math.min(Math.max(min, 1), max), min, Math.min(min + 2, max)];
  const repeated = (count: number): string[] =>
    count === 0
      ? ['']
      : turns.filter((turn) => turn.length * count <= LONGEST_SAMPLE).map((turn) => turn.repeat(count));
  return interleaved(counts.map(repeated));
}

function allVariantsOf(node: PatternNode): string[] {
  switch (node.type) {
    case 'char':
      return charVariants(node.set);
    case 'sequence':
      return joined(node.items.map(variantsOf));
    case 'choice':
      return interleaved(node.items.map(variantsOf));
    case 'repeat':
      return repeatVariants(node);
    case 'atomic':
      return variantsOf(node.body);
    default:
      return [''];
  }
}

function variantsOf(node: PatternNode): string[] {
  const all = allVariantsOf(node);
  return all.length === 1 ? all : [...new Set(all)].slice(0, MOST_VARIANTS);
}

/**
 * Distinct texts that the pattern matches, always the same ones, with one for each alternative before a second for any.
 * They are not steered by lookarounds, so a pattern with a demanding one may give few or none.
 */
export function sampleMatches(pattern: JavaPattern, most = 32): string[] {
  return variantsOf(pattern.tree)
    .filter((text) => pattern.matchesWhole(text))
    .slice(0, most);
}
