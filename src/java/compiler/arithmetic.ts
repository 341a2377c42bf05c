// Java's operators on numbers. JavaScript's own are used wherever the operands' ranges show that they mean the same.
import { foldArithmetic, foldInteger } from './constants.js';
import type { Context } from './context.js';
import { castPrimitive, unbox } from './conversions.js';
import type { Type } from './model.js';
import { refuse, type Syntax } from './syntax.js';
import { DOUBLE, FLOAT, INT, isIntegral, isNumeric, LONG, promoted } from './types.js';
import { INT_RANGE, isWithin, rangeOf, valueOf, type Range, type Value } from './value.js';

type Result = Pick<Value, 'code' | 'range'>;

const SHIFTS = ['<<', '>>', '>>>'];
const BITWISE = ['&', '|', '^'];

export function asNumber(context: Context, value: Value, at: Syntax): Value {
  const primitive = unbox(context, value, at);
  return isNumeric(primitive.type) ? primitive : refuse(at, 'A boolean cannot be used as a number.');
}

export function arithmetic(context: Context, operator: string, left: Value, right: Value, at: Syntax): Value {
  const [first, second] = [asNumber(context, left, at), asNumber(context, right, at)];
  const isShift = SHIFTS.includes(operator);
  if ((isShift || BITWISE.includes(operator)) && !(isIntegral(first.type) && isIntegral(second.type))) {
    refuse(at, `The operator ${operator} needs whole numbers.`);
  }
  const type = isShift ? promoted(first.type) : promoted(first.type, second.type);
  const a = castPrimitive(context, first, type);
  const b = castPrimitive(context, second, isShift ? INT : type);
  const constant =
    a.constant === undefined || b.constant === undefined
      ? undefined
      : foldArithmetic(operator, a.constant, b.constant, type);
  const { code, range } = operate(context, operator, a, b, type);
  return { ...valueOf(code, type), constant, range };
}

function operate(context: Context, operator: string, a: Value, b: Value, type: Type): Result {
  const native = `(${a.code} ${operator} ${b.code})`;
  if (type === DOUBLE) return { code: native };
  if (type === FLOAT) return { code: `Math.fround${native}` };
  return type === LONG ? { code: onLongs(context, operator, a, b) } : onInts(context, operator, a, b);
}

function onInts(context: Context, operator: string, a: Value, b: Value): Result {
  const native = `(${a.code} ${operator} ${b.code})`;
  const wrapped = `(${native} | 0)`;
  const [[aLow, aHigh], [bLow, bHigh]] = [rangeOf(a), rangeOf(b)];
  const exact = (range: Range, otherwise: string): Result =>
    isWithin(range, INT_RANGE) ? { code: native, range } : { code: otherwise };
  switch (operator) {
    case '+':
      return exact([aLow + bLow, aHigh + bHigh], wrapped);
    case '-':
      return exact([aLow - bHigh, aHigh - bLow], wrapped);
    case '*': {
      // With a negative operand, JavaScript could give -0.
      const product = `Math.imul(${a.code}, ${b.code})`;
      return aLow >= 0 && bLow >= 0 ? exact([aLow * bLow, aHigh * bHigh], product) : { code: product };
    }
    case '/':
      if (bLow <= 0) return { code: context.call('intDiv', a.code, b.code) };
      return { code: wrapped, range: [Math.min(0, Math.trunc(aLow / bLow)), Math.max(0, Math.trunc(aHigh / bLow))] };
    case '%':
      if (bLow <= 0) return { code: context.call('intRem', a.code, b.code) };
      return aLow >= 0 ? { code: native, range: [0, bHigh - 1] } : { code: wrapped, range: [1 - bHigh, bHigh - 1] };
    case '&':
      return { code: native, range: bLow >= 0 ? [0, bHigh] : undefined };
    case '>>>':
      return { code: bLow >= 1 && bHigh <= 31 ? native : wrapped };
    default:
      return { code: native };
  }
}

function onLongs(context: Context, operator: string, a: Value, b: Value): string {
  const distance = typeof b.constant === 'number' ? `${b.constant & 63}n` : `BigInt(${b.code} & 63)`;
  if (operator === '>>>') return context.call('long', `BigInt.asUintN(64, ${a.code}) >> ${distance}`);
  const native = `(${a.code} ${operator} ${SHIFTS.includes(operator) ? distance : b.code})`;
  if (operator === '>>' || BITWISE.includes(operator)) return native;
  if (operator === '/' || operator === '%') {
    if (typeof b.constant === 'bigint' && b.constant > 0n) return native;
    return context.call(operator === '/' ? 'longDiv' : 'longRem', a.code, b.code);
  }
  const exact =
    a.constant === undefined || b.constant === undefined
      ? undefined
      : foldInteger(operator, BigInt(a.constant), BigInt(b.constant), 64);
  return exact !== undefined && BigInt.asIntN(64, exact) === exact ? native : context.call('long', native);
}

/** `+`, `-` and `~`. */
export function unaryArithmetic(context: Context, operator: string, operand: Value, at: Syntax): Value {
  const number = asNumber(context, operand, at);
  const type = promoted(number.type);
  const value = castPrimitive(context, number, type);
  if (operator === '+') return { ...value, slot: undefined };
  const known = value.constant;
  const native = `(${operator}${value.code})`;
  if (type === DOUBLE || type === FLOAT) {
    if (operator === '~') refuse(at, 'The operator ~ needs a whole number.');
    return { ...valueOf(native, type), constant: known === undefined ? undefined : -Number(known) };
  }
  const constant = known === undefined ? undefined : foldArithmetic('-', operator === '~' ? -1 : 0, known, type);
  const isExact = operator === '~' || (constant !== undefined && constant !== known);
  const wrapped = type === LONG ? context.call('long', native) : `(${native} | 0)`;
  return { ...valueOf(isExact ? native : wrapped, type), constant, isSimple: constant !== undefined };
}
