// Binary operators and assignments.
import { arithmetic } from './arithmetic.js';
import { elementAccess } from './arrays.js';
import { asText, concatenate, textPart } from './concatenation.js';
import { compare, logical } from './conditions.js';
import type { Context } from './context.js';
import { asElement, box, cast, convert, nonNull } from './conversions.js';
import { NEVER_NULL, SILENTLY_NULL } from './facts.js';
import { memoized, type Type } from './model.js';
import { fieldCode, meaningOf, nullnessOf, readVariable, refuseName } from './names.js';
import { refuse, type Syntax } from './syntax.js';
import { BOOLEAN, DOUBLE, INT, isClass, LONG, STRING, unboxed } from './types.js';
import { constantValue, setToNull, valueOf, withoutSlots, withSlot, type Value } from './value.js';

/** Something that can be assigned to. */
interface Place {
  readonly type: Type;
  /** Evaluated first. */
  readonly setup: readonly string[];
  /** Its code, if JavaScript can assign to that. */
  readonly code?: string;
  read(): Value;
  write(value: Value): string;
}

const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='];
const ASSIGNMENTS = ['assignment_expression', 'update_expression'];

export function binary(context: Context, operator: string, left: Value, right: Value, at: Syntax): Value {
  if (COMPARISONS.includes(operator)) return compare(context, operator, left, right, at);
  if (operator === '+' && (isClass(left.type, STRING) || isClass(right.type, STRING))) {
    return concatenate(context, [left, right], at);
  }
  const isLogical = unboxed(left.type) === BOOLEAN && '&|^'.includes(operator);
  return (isLogical ? logical : arithmetic)(context, operator, left, right, at);
}

/** Notes that a variable or a field now has this value. */
export function store(context: Context, slot: object, value: Value): void {
  const { body } = context;
  context.facts.store(slot, value.nullness);
  const isKnown = 'owner' in slot ? value.code === 'null' : value.nullness === NEVER_NULL;
  const flow = withoutSlots(body.flow, [slot, setToNull(slot)]);
  body.flow = isKnown ? withSlot(flow, slot) : value.code === 'null' ? withSlot(flow, setToNull(slot)) : flow;
}

/** @param whole If the place is also read: the assignment, within which its operands must keep their values. */
function placeOf(context: Context, target: Syntax, whole?: Syntax): Place {
  const node = target.withoutParentheses();
  const setup: string[] = [];
  const isVolatile = whole && assignedNames(whole.children).length > 0;
  const pinned = (value: Value, name: string): Value => {
    if (!whole || value.constant !== undefined || (value.isSimple && !isVolatile)) return value;
    const code = context.temporary(name, context.module.annotation(value.type));
    setup.push(`${code} = ${value.code}`);
    return valueOf(code, value.type);
  };
  if (node.type === 'array_access') {
    const { array, index, element } = elementAccess(context, node);
    const operands = [pinned(array, 'array').code, pinned(index, 'index').code];
    return {
      type: element,
      setup,
      read: () => valueOf(context.call('at', ...operands), element, SILENTLY_NULL),
      write: (value) => context.call('setAt', ...operands, asElement(context, value, element)),
    };
  }
  const meaning = meaningOf(context, node);
  const writer = (code: string, slot: object) => (value: Value) => {
    store(context, slot, value);
    return `(${code} = ${value.code})`;
  };
  if ('variable' in meaning) {
    const { type, code, slot, isPattern, constant, problem } = meaning.variable;
    if (problem) throw problem;
    if (isPattern || constant !== undefined) refuse(node, `An assignment to ${node.text} is not supported.`);
    context.facts.mark('reassigned', slot);
    return { type, setup, code, read: () => readVariable(context, meaning.variable), write: writer(code, slot) };
  }
  if ('packageName' in meaning) refuseName(context, meaning.packageName, node);
  if (!('field' in meaning)) return refuse(node, `${node.text} cannot be assigned to.`);
  const { field, type, receiver } = meaning;
  if (field.owner.binding && field.isFinal) refuse(node, `${node.text} cannot be assigned to.`);
  if (field.isStatic) context.facts.write(context.body.user, field);
  const code = fieldCode(
    context,
    { field, type, receiver: receiver && pinned(nonNull(context, receiver), 'object') },
    node,
  );
  return {
    type,
    setup,
    code,
    read: () => valueOf(code, type, nullnessOf(context, field.owner, field)),
    write: writer(code, field),
  };
}

function sequence(place: Place, ...steps: string[]): string {
  return `(${[...place.setup, ...steps].join(', ')})`;
}

export function assignment(context: Context, node: Syntax): Value {
  const operator = node.tokens[0]?.slice(0, -1) ?? '';
  const place = placeOf(context, node.get('left'), operator ? node : undefined);
  if (operator) {
    const old = place.read();
    return compound(context, place, operator, old, context.expression(node.get('right')), node);
  }
  const value = convert(context, context.expression(node.get('right'), place.type), place.type, node);
  const code = place.write(value);
  const meaning = node.get('left').type === 'identifier' ? meaningOf(context, node.get('left')) : undefined;
  return {
    ...valueOf(code, place.type, value.nullness),
    slot: meaning && 'variable' in meaning ? meaning.variable.slot : undefined,
  };
}

function compound(context: Context, place: Place, operator: string, old: Value, operand: Value, at: Syntax): Value {
  const { type, code } = place;
  const result = binary(context, operator, old, operand, at);
  const primitive = unboxed(type);
  const narrowed = primitive ? cast(context, result, primitive, at) : result;
  const value = convert(context, type.kind === 'primitive' ? narrowed : box(context, narrowed), type, at);
  let written = place.write(value);
  const native = `(${code} ${operator} `;
  if (code && isClass(type, STRING))
    written = `${code} += ${old.nullness === NEVER_NULL ? textPart(context, operand, at).code : asText(context, operand, at)}`;
  else if (code && value.code.startsWith(native) && [INT, LONG, DOUBLE].some((plain) => plain === type)) {
    const right = value.code.slice(native.length, -1);
    written =
      right === '1' && '+-'.includes(operator) && at.type === 'update_expression'
        ? `${operator}${operator}${code}`
        : `${code} ${operator}= ${right}`;
  }
  return valueOf(sequence(place, written), type);
}

/** `++` and `--`. */
export function update(context: Context, node: Syntax, isResultUsed = true): Value {
  const operator = node.tokens[0]?.charAt(0) ?? '+';
  const place = placeOf(context, node.first, node);
  const isPostfix = node.first.start === node.start;
  const step = (old: Value): Value =>
    compound(context, { ...place, setup: [] }, operator, old, constantValue(1, INT), node);
  // It is read once, since a step notes that the variable is no longer null.
  const current = nonNull(context, place.read());
  const { code } = step(current);
  if (code === `(${operator}${operator}${place.code})`) {
    return valueOf(sequence(place, isPostfix ? `${place.code}${operator}${operator}` : code), place.type);
  }
  if (!isPostfix || !isResultUsed) return valueOf(sequence(place, code), place.type);
  if (place.type === INT) return valueOf(sequence(place, `(${code} ${operator === '+' ? '-' : '+'} 1) | 0`), INT);
  const old = context.temporary('previous', context.module.annotation(place.type));
  const remembered = `${old} = ${current.code}`;
  return valueOf(sequence(place, remembered, step(valueOf(old, place.type)).code, old), place.type);
}

/** The names of the variables that are assigned to anywhere in these nodes. */
export function assignedNames(nodes: readonly Syntax[]): string[] {
  return nodes.flatMap(assignedIn);
}

const assignedIn: (node: Syntax) => string[] = memoized((node) => [
  ...(ASSIGNMENTS.includes(node.type) ? [node.first.withoutParentheses().text] : []),
  ...assignedNames(node.children),
]);
