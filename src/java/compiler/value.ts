// A translated expression, and what is known about the variables at a point in the code.
import { NEVER_NULL, type Nullness } from './facts.js';
import { writeConstant } from './literals.js';
import { memoized, type Constant, type Type } from './model.js';
import type { Syntax, Unsupported } from './syntax.js';
import { BYTE, CHAR, SHORT } from './types.js';

export type Range = readonly [lowest: number, highest: number];

export interface Variable {
  readonly name: string;
  readonly code: string;
  readonly type: Type;
  /** What facts about it are filed under. */
  readonly slot: object;
  /** Declared by `instanceof`, and so in scope only where the flow has it. */
  readonly isPattern?: boolean;
  /** In a skeleton, why its declaration was refused. */
  readonly problem?: Unsupported;
  constant?: Constant;
  range?: Range;
  isUsed?: boolean;
}

/** The slots of the variables that cannot be null here, and the fields that TypeScript takes to be null. */
export type Flow = ReadonlySet<object>;

export interface Value {
  /** Safe to use as an operand. Prettier removes the parentheses that are not needed. */
  readonly code: string;
  readonly type: Type;
  readonly nullness: Nullness;
  readonly constant?: Constant;
  /** Bounds of an `int`, which let arithmetic do without a wrap. */
  readonly range?: Range;
  /** Evaluating it twice, or not at all, changes nothing. */
  readonly isSimple?: boolean;
  /** The slot of the variable or field that it reads. */
  readonly slot?: object;
  readonly whenTrue?: Flow;
  readonly whenFalse?: Flow;
  /** Code for its opposite, where that reads better than `!`. */
  readonly negation?: string;
  /** The operands, if it is `<` or one of its kin. */
  readonly operands?: readonly [Value, Value];
  /** The operands, if it is a concatenation. */
  readonly parts?: readonly TextPart[];
  /** It is a lambda that waits, though its interface does not allow for that. */
  readonly isAsync?: boolean;
  /** It is a stream with a step that waits there. Only the next step can use it. */
  readonly pendingAt?: Syntax;
  /** It is a new array without a null in it. */
  readonly hasNoNulls?: boolean;
  /** Its type arguments depend on where it is used. */
  readonly needsTarget?: boolean;
}

export interface TextPart {
  readonly code: string;
  /** The value of a literal. */
  readonly text?: string;
  /** Whether `code` is sure to be a string. */
  readonly isString: boolean;
}

export const INT_RANGE: Range = [-(2 ** 31), 2 ** 31 - 1];
/** Of a length or a size. Node's strings and collections end well below that. */
export const SIZE_RANGE: Range = [0, 2 ** 30];
const RANGES = new Map<Type, Range>([
  [BYTE, [-128, 127]],
  [SHORT, [-32768, 32767]],
  [CHAR, [0, 65535]],
]);

export function valueOf(code: string, type: Type, nullness: Nullness = NEVER_NULL): Value {
  return { code, type, nullness: type.kind === 'primitive' ? NEVER_NULL : nullness };
}

export function constantValue(constant: Constant, type: Type, code = writeConstant(constant, type)): Value {
  return { ...valueOf(code, type), constant, isSimple: true };
}

export function rangeOf({ constant, range, type }: Value): Range {
  return typeof constant === 'number' ? [constant, constant] : (range ?? rangeOfType(type));
}

export function rangeOfType(type: Type): Range {
  return RANGES.get(type) ?? INT_RANGE;
}

export function isWithin(inner: Range, outer: Range): boolean {
  return inner[0] >= outer[0] && inner[1] <= outer[1];
}

/** Stands in a flow for a variable that was last given the literal `null`. */
export const setToNull: (slot: object) => object = memoized(() => ({}));

export function withSlot(flow: Flow, slot: object): Flow {
  return new Set([...flow, slot]);
}

export function withoutSlots(flow: Flow, slots: readonly object[]): Flow {
  return new Set([...flow].filter((slot) => !slots.includes(slot)));
}

/** What holds where several paths meet. */
export function merge(flows: readonly Flow[]): Flow {
  return new Set([...(flows[0] ?? [])].filter((slot) => flows.every((flow) => flow.has(slot))));
}
