// Expressions that decide: comparisons, logic, `instanceof` and `?:`. They tell what cannot be null on each branch.
import { asNumber } from './arithmetic.js';
import { foldComparison } from './constants.js';
import type { Context } from './context.js';
import {
  box,
  castPrimitive,
  convert,
  FUNCTION_IDENTITY,
  isAlias,
  isFunctionType,
  narrowsTo,
  noteComparison,
  tokenOf,
  translateAs,
  unbox,
} from './conversions.js';
import { NULLABLE, worstOf } from './facts.js';
import type { Type } from './model.js';
import { typedArrayOf } from './module.js';
import { refuse, type Syntax } from './syntax.js';
import * as types from './types.js';
import { BOOLEAN, BYTE, CHAR, INT, NULL, OBJECT, SHORT, STRING } from './types.js';
import { merge, valueOf, withSlot, type Flow, type Value } from './value.js';

export type Condition = Value & { readonly whenTrue: Flow; readonly whenFalse: Flow };

/** Java may have two equal objects of these where JavaScript has one value, or the other way round. */
const VALUE_CLASSES = ['String', 'Integer', 'Long', 'Double', 'Float', 'Short', 'Byte', 'Character', 'Boolean'];

export function condition(context: Context, node: Syntax): Condition {
  const value = translateAs(context, node, BOOLEAN);
  return { ...value, whenTrue: value.whenTrue ?? context.body.flow, whenFalse: value.whenFalse ?? context.body.flow };
}

export function not(context: Context, node: Syntax): Value {
  const { code, negation, constant, whenTrue, whenFalse } = condition(context, node);
  return {
    ...valueOf(negation ?? `(!${code})`, BOOLEAN),
    constant: constant === undefined ? undefined : !constant,
    whenTrue: whenFalse,
    whenFalse: whenTrue,
  };
}

/** `&&` and `||`. */
export function shortCircuit(context: Context, node: Syntax, operator: string): Value {
  const isAnd = operator === '&&';
  const left = condition(context, node.get('left'));
  context.body.flow = isAnd ? left.whenTrue : left.whenFalse;
  const right = condition(context, node.get('right'));
  const whenTrue = isAnd ? right.whenTrue : merge([left.whenTrue, right.whenTrue]);
  const whenFalse = isAnd ? merge([left.whenFalse, right.whenFalse]) : right.whenFalse;
  context.body.flow = merge([whenTrue, whenFalse]);
  const isConstant = left.constant !== undefined && right.constant !== undefined;
  const constant = isConstant ? (left.constant === isAnd ? right.constant : left.constant) : undefined;
  return { ...valueOf(`(${left.code} ${operator} ${right.code})`, BOOLEAN), constant, whenTrue, whenFalse };
}

/** `&`, `|` and `^` on booleans, which evaluate both sides. */
export function logical(context: Context, operator: string, left: Value, right: Value, at: Syntax): Value {
  const [a, b] = [convert(context, left, BOOLEAN, at), convert(context, right, BOOLEAN, at)];
  const trueOnes = Number(a.constant) + Number(b.constant);
  const constant = Number.isNaN(trueOnes)
    ? undefined
    : { '&': trueOnes === 2, '|': trueOnes > 0, '^': trueOnes === 1 }[operator];
  const both = `[${a.code}, ${b.code}].${operator === '&' ? 'every' : 'some'}(Boolean)`;
  const code =
    operator === '^' ? `(${a.code} !== ${b.code})` : b.isSimple ? `(${a.code} ${operator}${operator} ${b.code})` : both;
  return { ...valueOf(code, BOOLEAN), constant };
}

export function compare(context: Context, operator: string, left: Value, right: Value, at: Syntax): Value {
  const isEquality = operator === '==' || operator === '!=';
  if (isEquality && left.type.kind !== 'primitive' && right.type.kind !== 'primitive') {
    return compareReferences(context, operator, left, right, at);
  }
  const read = isEquality && types.unboxed(left.type) === BOOLEAN ? unbox : asNumber;
  const [first, second] = [read(context, left, at), read(context, right, at)];
  if ((first.type === BOOLEAN) !== (second.type === BOOLEAN)) refuse(at, 'A boolean cannot be compared with a number.');
  const type = first.type === second.type ? first.type : types.promoted(first.type, second.type);
  return comparison(context, operator, castPrimitive(context, first, type), castPrimitive(context, second, type));
}

function comparison(context: Context, operator: string, a: Value, b: Value): Value {
  const constant =
    a.constant === undefined || b.constant === undefined ? undefined : foldComparison(operator, a.constant, b.constant);
  if (operator !== '==' && operator !== '!=')
    return { ...valueOf(`(${a.code} ${operator} ${b.code})`, BOOLEAN), constant, operands: [a, b] };
  noteComparison(context, a, b);
  // TypeScript refuses to compare two literal types that differ.
  const left = constant === undefined ? a.code : context.module.assertion(a.code, a.type);
  const [same, different] = [`(${left} === ${b.code})`, `(${left} !== ${b.code})`];
  const [code, negation] = operator === '==' ? [same, different] : [different, same];
  return { ...valueOf(code, BOOLEAN), constant, negation };
}

function compareReferences(context: Context, operator: string, left: Value, right: Value, at: Syntax): Value {
  const result = comparison(context, operator, left, right);
  const tested = left.type === NULL ? right : right.type === NULL ? left : undefined;
  if (!tested) {
    if (result.constant === undefined) refuseIdentity(context, operator, left.type, right.type, at);
    return result;
  }
  const { flow } = context.body;
  if (!tested.slot) return result;
  const learnt = withSlot(flow, tested.slot);
  const isLearntIfTrue = 'owner' in tested.slot === (operator === '==');
  return { ...result, whenTrue: isLearntIfTrue ? learnt : flow, whenFalse: isLearntIfTrue ? flow : learnt };
}

function refuseIdentity(context: Context, operator: string, a: Type, b: Type, at: Syntax): void {
  const canBothBe = (name: string): boolean => {
    const type = context.known(`java.lang.${name}`);
    return types.isSubtype(type, a) && types.isSubtype(type, b);
  };
  const shared = VALUE_CLASSES.filter(canBothBe);
  if (shared.length > 0) {
    const what = shared.length > 1 ? 'objects that may be strings or boxed numbers' : `two ${shared[0]} objects`;
    refuse(
      at,
      `${operator} compares ${what} by identity, which JavaScript cannot do. If equal values are meant, use equals().`,
    );
  }
  if (isFunctionType(a) || isFunctionType(b)) refuse(at, FUNCTION_IDENTITY);
  for (const type of [a, b]) {
    if (type.kind === 'class' && context.isUnported(type.symbol)) context.classCode(type.symbol, at);
  }
}

export function instanceOf(context: Context, node: Syntax): Value {
  const right = node.optional('right') ?? refuse(node, 'Record patterns are newer than Java 17.');
  const value = context.expression(node.get('left'));
  const type = context.type(right);
  if (value.type.kind === 'primitive') refuse(node, 'A primitive value cannot be tested with instanceof.');
  const isSure = types.isSubtype(value.type, type) || isAlias(value.type, type);
  if (!isSure && (isFunctionType(type) || isFunctionType(value.type))) refuse(node, FUNCTION_IDENTITY);
  const asksForObjects = type.kind === 'array' && types.isClass(type.element, types.OBJECT) && !node.optional('name');
  if (!isSure && type.kind === 'array' && !typedArrayOf(type.element) && !asksForObjects) {
    refuse(node, `An array does not know its type at run time, so it cannot be tested for ${types.describe(type)}.`);
  }
  const { body, facts, module } = context;
  const isLocal = value.slot !== undefined && !('owner' in value.slot);
  const token = (): string => (asksForObjects ? module.helper('ArrayOfObjects') : tokenOf(context, type, node));
  const test = isSure ? `(${value.code} !== null)` : `(${value.code} instanceof ${token()})`;
  const whenTrue = value.slot && isLocal ? withSlot(body.flow, value.slot) : body.flow;
  const name = node.optional('name')?.text;
  const negation = isSure ? `(${value.code} === null)` : undefined;
  if (name === undefined) return { ...valueOf(test, BOOLEAN), negation, whenTrue, whenFalse: body.flow };

  // TypeScript narrows a constant to a class by itself, so that the pattern needs no variable.
  const isPlainClass = type.kind === 'class' && type.symbol.source && type.symbol.typeParameters.length === 0;
  const isNarrowed =
    (isPlainClass || isAlias(value.type, type)) && value.slot && isLocal && !facts.has('reassigned', value.slot);
  const { code } = context.declare(name, type, node, { isPattern: true, ...(isNarrowed && { code: value.code }) });
  const branches = { whenTrue: withSlot(isNarrowed ? whenTrue : body.flow, node), whenFalse: body.flow };
  if (isNarrowed) return { ...valueOf(test, BOOLEAN), ...branches };
  body.inventedNames.add(code);
  body.hoisted.push(`let ${code}${module.annotation(type, NULLABLE)};`);
  const matched = isSure ? value.code : context.call('asInstance', value.code, tokenOf(context, type, node));
  const isGeneric = type.kind === 'class' && type.args.length > 0;
  const assigned = `(${code} = ${isGeneric ? module.assertion(matched, type, NULLABLE) : matched})`;
  return { ...valueOf(`(${assigned} !== null)`, BOOLEAN), negation: `(${assigned} === null)`, ...branches };
}

export function conditional(context: Context, node: Syntax, target: Type | undefined): Value {
  const { body } = context;
  const test = condition(context, node.get('condition'));
  const branches = [test.whenTrue, test.whenFalse].map((flow, index) => {
    body.flow = flow;
    const value = context.expression(node.get(index === 0 ? 'consequence' : 'alternative'), target);
    return { value, flow: body.flow };
  });
  const values = branches.map(({ value }) => value);
  const isPrimitive = values.every(({ type }) => types.unboxed(type));
  // Where a primitive is expected, each branch is converted to it on its own (JLS 15.25.3).
  const type = !isPrimitive && target?.kind === 'primitive' ? target : resultType(context, values, target);
  const [a, b] = values.map((value) => convertBranch(context, value, type, node));
  body.flow = merge(branches.map(({ flow }) => flow));
  if (!a || !b) return test;
  const isConstant = [test, ...values].every(({ constant }) => constant !== undefined);
  return {
    ...valueOf(`(${test.code} ? ${a.code} : ${b.code})`, type, worstOf(a.nullness, b.nullness)),
    constant:
      isConstant && (type.kind === 'primitive' || types.isClass(type, STRING))
        ? (test.constant ? a : b).constant
        : undefined,
  };
}

export function convertBranch(context: Context, value: Value, type: Type, at: Syntax): Value {
  if (type === NULL) return value;
  const isNullNumber = value.type === NULL && type.kind === 'primitive';
  return convert(context, isNullNumber ? { ...value, type: context.known(types.boxName(type)) } : value, type, at);
}

/** The type of `?:` or of a switch expression with these branches (JLS 15.25). */
export function resultType(context: Context, values: readonly Value[], target: Type | undefined): Type {
  const [first = NULL] = values.map(({ type }) => type);
  if (types.unboxed(first) && values.every(({ type }) => types.sameErasure(type, first))) return first;
  const primitives = values.flatMap(({ type }) => types.unboxed(type) ?? []);
  if (primitives.length === values.length) {
    if (primitives.every((type) => type === primitives[0])) return primitives[0] ?? first;
    const holdsAll = (narrow: Type): boolean =>
      primitives.some((type) => type === narrow) &&
      values.every((value, index) =>
        value.type === INT
          ? narrowsTo(value, narrow)
          : primitives[index] === narrow || (primitives[index] === BYTE && narrow === SHORT),
      );
    if (!primitives.includes(BOOLEAN)) return [BYTE, SHORT, CHAR].find(holdsAll) ?? types.promoted(...primitives);
  }
  const boxed = values.map((value) => box(context, value).type);
  const common = boxed.reduce((a, b) => types.commonType(a, b, context.known(OBJECT)));
  const fitsTarget = target && target.kind !== 'open' && boxed.every((type) => types.isSubtype(type, target));
  return fitsTarget && !types.isSubtype(common, target) ? target : common;
}
