// Constant expressions (JLS 15.29). Their values decide types, labels and reachability.
import type { Constant, Type } from './model.js';
import { BYTE, CHAR, DOUBLE, FLOAT, INT, LONG, SHORT } from './types.js';

const BITS = new Map<Type, number>([
  [BYTE, 8],
  [SHORT, 16],
  [INT, 32],
  [LONG, 64],
]);

/** `undefined` where the value is left to the run-time. */
export function castConstant(value: Constant, from: Type, to: Type): Constant | undefined {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (to === DOUBLE) return Number(value);
  if (to === FLOAT)
    return Number.isSafeInteger(Number(value)) || from !== LONG ? Math.fround(Number(value)) : undefined;
  const isFloating = from === DOUBLE || from === FLOAT;
  return wrap(isFloating ? saturate(Number(value), to === LONG ? 63 : 31) : BigInt(value), to);
}

function saturate(value: number, bits: number): bigint {
  const limit = 2 ** bits;
  if (Number.isNaN(value)) return 0n;
  return value >= limit ? BigInt(limit) - 1n : BigInt(Math.trunc(Math.max(value, -limit)));
}

function wrap(value: bigint, type: Type): Constant {
  const wrapped = type === CHAR ? BigInt.asUintN(16, value) : BigInt.asIntN(BITS.get(type) ?? 32, value);
  return type === LONG ? wrapped : Number(wrapped);
}

/** Both operands have been promoted to `type`, but for the distance of a shift. */
export function foldArithmetic(operator: string, a: Constant, b: Constant, type: Type): Constant | undefined {
  if (type === DOUBLE || type === FLOAT) {
    const [x, y] = [Number(a), Number(b)];
    const result = { '+': x + y, '-': x - y, '*': x * y, '/': x / y, '%': x % y }[operator];
    return result !== undefined && type === FLOAT ? Math.fround(result) : result;
  }
  const result = foldInteger(operator, BigInt(a), BigInt(b), type === LONG ? 64 : 32);
  return result === undefined ? undefined : wrap(result, type);
}

/** Before the wrap. */
export function foldInteger(operator: string, a: bigint, b: bigint, bits: number): bigint | undefined {
  const distance = b & BigInt(bits - 1);
  if (operator === '/' || operator === '%') return b === 0n ? undefined : operator === '/' ? a / b : a % b;
  return {
    '+': a + b,
    '-': a - b,
    '*': a * b,
    '&': a & b,
    '|': a | b,
    '^': a ^ b,
    '<<': a << distance,
    '>>': a >> distance,
    '>>>': BigInt.asUintN(bits, a) >> distance,
  }[operator];
}

export function foldComparison(operator: string, a: Constant, b: Constant): boolean | undefined {
  return { '<': a < b, '<=': a <= b, '>': a > b, '>=': a >= b, '==': a === b, '!=': a !== b }[operator];
}

/** Floating-point numbers are printed by the library alone. */
export function constantText(value: Constant | undefined, type: Type): string | undefined {
  if (value === undefined || type === DOUBLE || type === FLOAT) return undefined;
  return type === CHAR ? String.fromCharCode(Number(value)) : String(value);
}
