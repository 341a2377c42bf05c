import fs from 'node:fs';
import { quote, type Position } from '../api/index.js';
import { isKnownType, isNumeric, type Fact, type Value } from './facts.js';
import type { Found, Pattern } from './patterns.js';
import { Unsupported, type WrittenCondition } from './written.js';

/** A condition that holds. Its groups are there only if a pattern decided. */
export interface Held {
  readonly groups?: Found['groups'];
}

export interface Condition {
  readonly fact: Fact;
  /** Whether the next condition is joined to the result so far by "or". */
  readonly isFollowedByOr: boolean;
  test(this: void, value: Value): Held | undefined;
}

const COMPARISONS = new Map<string, (actual: number, expected: number) => boolean>([
  ['equal', (actual, expected) => actual === expected],
  ['notequal', (actual, expected) => actual !== expected],
  ['greater', (actual, expected) => actual > expected],
  ['less', (actual, expected) => actual < expected],
  ['greaterorequal', (actual, expected) => actual >= expected],
  ['lessorequal', (actual, expected) => actual <= expected],
]);

const FILE_OPERATOR = /^(is|not)(dir|file|filewithsize)$/;

/** Throws for what the library takes for a mistake. */
export function compileCondition(
  { type = 'header', name, operator = 'equal', next = 'and', value }: WrittenCondition,
  at: Position,
  isVersion5: boolean,
  compile: (source: string) => Pattern,
): Condition {
  if (operator === 'instanceof' || type === 'exception')
    throw new Unsupported('a condition on the class of an object', at);
  if (!isKnownType(type)) throw new Error(`there is no type of condition ${quote(type)}`);
  if (!COMPARISONS.has(operator) && !FILE_OPERATOR.test(operator))
    throw new Error(`there is no operator ${quote(operator)}`);
  if (next !== 'and' && next !== 'or') throw new Error(`next is ${quote(next)}, and has to be "and" or "or"`);
  if (name === undefined && ['header', 'attribute', 'session-attribute'].includes(type)) {
    throw new Error(`a condition of the type ${type} needs a name`);
  }
  const isRole = type === 'user-in-role';
  return {
    // The library has no condition on the context, and reads a header in its place.
    fact: { type: type === 'context' ? 'header' : type, name: isRole ? (name ?? value) : name, isEncoded: !isVersion5 },
    isFollowedByOr: next === 'or',
    test: isNumeric(type)
      ? numericTest(operator, value)
      : textTest(type, operator, value === undefined || isRole ? undefined : compile(value)),
  };
}

export function wholeNumber(text: string | undefined): number {
  const number = /^[+-]?\d{1,18}$/.test(text ?? '') ? Number(text) : 0;
  if (number === 0 && text !== '0') throw new Error(`${quote(text ?? '')} is not a number`);
  return number;
}

function numericTest(operator: string, written: string | undefined): Condition['test'] {
  const expected = wholeNumber(written);
  const compare = COMPARISONS.get(operator) ?? ((actual) => actual === expected);
  return (value) => (compare(Number(value), expected) ? {} : undefined);
}

function textTest(type: string, operator: string, pattern: Pattern | undefined): Condition['test'] {
  const [, sense, kind] = FILE_OPERATOR.exec(operator) ?? [];
  const verdict = (isMet: boolean, held: Held = {}): Held | undefined =>
    isMet === (operator === 'notequal') ? undefined : held;
  return (value) => {
    if (typeof value === 'boolean') return verdict(value);
    if (value === null && type === 'cookie') return verdict(false);
    if (kind !== undefined) return verdict(isFileOfKind(value, kind) === (sense === 'is'));
    if (!pattern) return verdict(value !== null);
    const found = pattern.find(String(value ?? ''));
    return verdict(found !== undefined, { groups: found?.groups });
  };
}

function isFileOfKind(file: Value, kind: string): boolean {
  if (typeof file !== 'string' || !fs.existsSync(file)) return false;
  const stats = fs.statSync(file);
  return kind === 'dir' ? stats.isDirectory() : stats.isFile() && (kind === 'file' || stats.size > 0);
}
