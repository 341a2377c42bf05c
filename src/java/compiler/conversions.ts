// Java's conversions (JLS 5): widening, narrowing, boxing, casts and the check for null.
import { castConstant } from './constants.js';
import type { Context } from './context.js';
import { NEVER_NULL, NULLABLE, SILENTLY_NULL } from './facts.js';
import { functionOf, methodsOf } from './members.js';
import type { PrimitiveType, Type } from './model.js';
import { typedArrayOf } from './module.js';
import { nameOf } from './naming.js';
import { refuse, type Syntax } from './syntax.js';
import { applyMember, fillTemplate } from './templates.js';
import * as types from './types.js';
import { BOOLEAN, BYTE, CHAR, DOUBLE, FLOAT, INT, LONG, NULL, OBJECT, SHORT, VOID } from './types.js';
import { constantValue, isWithin, rangeOf, rangeOfType, setToNull, valueOf, withSlot, type Value } from './value.js';

/** Their boxes are the same JavaScript values. */
const SELF_BOXED: readonly Type[] = [BOOLEAN, INT, LONG];
const PLAIN_NUMBER = /^\(?-?\d+n?\)?$/;

/** Throws Java's `NullPointerException` where the value is null. */
export function nonNull(context: Context, value: Value): Value {
  if (value.nullness === NEVER_NULL) return value;
  const { body, module } = context;
  const isField = value.slot !== undefined && 'owner' in value.slot;
  // Where TypeScript has narrowed it to `null`, it needs the type spelt out. A call may have set a field since.
  const isNarrowed = value.type === NULL || (value.slot && body.flow.has(isField ? value.slot : setToNull(value.slot)));
  const typeArgument = isNarrowed ? module.typed(`<${module.type(value.type)}>`) : '';
  if (value.nullness === SILENTLY_NULL && value.slot && !isField) body.flow = withSlot(body.flow, value.slot);
  return valueOf(`${module.helper('nonNull')}${typeArgument}(${value.code})`, value.type);
}

/** For the object of a member. Where TypeScript does not ask for a check, JavaScript's own error stands for Java's. */
export function dereference(context: Context, value: Value): Value {
  return value.nullness === SILENTLY_NULL ? { ...value, nullness: NEVER_NULL } : nonNull(context, value);
}

/** For a place that takes null although its TypeScript type does not say so, such as an element of a collection. */
export function asElement(context: Context, value: Value, type: Type): string {
  const isHidden = value.nullness === NULLABLE && context.module.type(type) !== 'unknown';
  return isHidden ? `${value.code}${context.module.typed('!')}` : value.code;
}

export function noteComparison({ facts }: Context, a: Value, b: Value | undefined): void {
  if (a.slot && (!b || b.constant !== undefined)) facts.mark('compared', a.slot);
  if (b?.slot && a.constant !== undefined) facts.mark('compared', b.slot);
}

/** Whether TypeScript would give it a type so narrow that another constant cannot be compared or assigned. */
export function wouldBeLiteral({ facts }: Context, slot: object, value: Value, isMutable: boolean): boolean {
  const mayBeLiteral = value.constant !== undefined || value.code.includes(' ? ');
  // Only a literal's own type is widened; that of a constant of the library is not.
  return mayBeLiteral && (facts.has('compared', slot) || (isMutable && value.code.includes('\0')));
}

export function box(context: Context, value: Value): Value {
  const { type } = value;
  if (type.kind !== 'primitive') return value;
  const boxed = context.known(types.boxName(type));
  if (SELF_BOXED.includes(type)) return { ...valueOf(value.code, boxed), isSimple: value.isSimple };
  const factory = methodsOf(boxed, 'valueOf').find(({ parameters }) => parameters[0] === type);
  if (!factory) throw new Error(`The table of signatures cannot box ${type.name}.`);
  return valueOf(applyMember(context, factory.method, { args: [value] }), boxed);
}

export function unbox(context: Context, value: Value, at: Syntax): Value & { type: PrimitiveType } {
  const type =
    types.unboxed(value.type) ?? refuse(at, `${types.describe(value.type)} is not a primitive type or a box.`);
  if (value.type.kind === 'primitive') return { ...value, type };
  const receiver = nonNull(context, value);
  if (SELF_BOXED.includes(type)) return { ...valueOf(receiver.code, type), type, isSimple: receiver.isSimple };
  const [reader] = methodsOf(value.type, `${type.name}Value`);
  if (!reader) throw new Error(`The table of signatures cannot unbox ${type.name}.`);
  return { ...valueOf(applyMember(context, reader.method, { receiver, args: [] }), type), type };
}

/** Between two numeric types. */
export function castPrimitive(context: Context, value: Value, to: Type): Value {
  const from = value.type;
  if (from === to) return value;
  const constant = value.constant === undefined ? undefined : castConstant(value.constant, from, to);
  if (constant !== undefined && PLAIN_NUMBER.test(value.code)) return constantValue(constant, to);
  const isSmall = types.isIntegral(from) && from !== LONG;
  const range = isSmall && isWithin(rangeOf(value), rangeOfType(to)) ? rangeOf(value) : undefined;
  const code = castCode(
    context,
    from === CHAR ? `${value.code}.charCodeAt(0)` : value.code,
    from,
    to,
    range !== undefined,
  );
  return { ...valueOf(code, to), constant, range, isSimple: value.isSimple };
}

function castCode(context: Context, code: string, from: Type, to: Type, fits: boolean): string {
  const isFloating = from === DOUBLE || from === FLOAT;
  if (to === DOUBLE) return from === LONG ? `Number(${code})` : code;
  if (to === FLOAT) return from === LONG ? context.call('longToFloat', code) : `Math.fround(${code})`;
  if (to === LONG) return isFloating ? context.call('doubleToLong', code) : `BigInt(${code})`;
  const int =
    from === LONG ? `Number(BigInt.asIntN(32, ${code}))` : isFloating ? context.call('doubleToInt', code) : code;
  if (to === CHAR) return `String.fromCharCode(${int})`;
  if (to === INT || fits) return int;
  return to === BYTE ? `((${int} << 24) >> 24)` : `((${int} << 16) >> 16)`;
}

/** A constant `int` is assignable to a narrower type that can hold it. */
export function narrowsTo(value: Value, to: Type | undefined): to is PrimitiveType {
  const isSmall = (type: Type | undefined): boolean => type === BYTE || type === SHORT || type === CHAR;
  if (value.constant === undefined || !to || !isSmall(to)) return false;
  return (value.type === INT || isSmall(value.type)) && isWithin(rangeOf(value), rangeOfType(to));
}

/** Whether a method's parameter takes an argument of that type, boxing included. */
export function isConvertible(context: Context, from: Type, to: Type): boolean {
  if (from === VOID || types.isSubtype(from, to)) return from !== VOID;
  if (from.kind === 'primitive')
    return to.kind !== 'primitive' && types.isSubtype(context.known(types.boxName(from)), to);
  const primitive = types.unboxed(from);
  return to.kind === 'primitive' && primitive !== undefined && types.isSubtype(primitive, to);
}

/** As for an assignment. */
export function convert(context: Context, value: Value, to: Type, at: Syntax): Value {
  const primitive = types.unboxed(to);
  const source = narrowsTo(value, primitive) ? castPrimitive(context, value, primitive) : value;
  if (!isConvertible(context, source.type, to)) {
    refuse(at, `${types.describe(value.type)} cannot be converted to ${types.describe(to)}.`);
  }
  if (to.kind === 'primitive') return castPrimitive(context, unbox(context, source, at), to);
  if (source.type.kind === 'primitive') return { ...box(context, source), type: to };
  if (becomesFunction(source.type, to)) {
    return asFunction(context, source, to);
  }
  const seen = to.kind === 'class' ? types.asSuper(source.type, to.symbol) : undefined;
  const isUnchecked = seen && types.isRaw(seen) && !types.isOpen(to) && !isSameInTypeScript(context, seen, to);
  return {
    ...source,
    type: to,
    code: isUnchecked ? context.module.assertion(source.code, to, source.nullness) : source.code,
  };
}

export const FUNCTION_IDENTITY =
  'A functional interface of the JDK is a plain function here, which does not keep the class or the identity of an object.';

export function isFunctionType(type: Type): boolean {
  return type.kind === 'class' && type.symbol.binding?.isFunction === true;
}

/** Whether the conversion makes a function of an object. */
export function becomesFunction(from: Type, to: Type): boolean {
  return isFunctionType(to) && from.kind === 'class' && !isFunctionType(from);
}

/** An object whose class implements an interface that is a plain function at run time. */
function asFunction(context: Context, value: Value, to: Type): Value {
  const abstract = functionOf(to)?.method;
  const own = methodsOf(value.type, abstract?.name).find(
    ({ parameters }) => parameters.length === abstract?.parameters.length,
  );
  if (!own) return { ...value, type: to };
  const template = `${value.nullness === NEVER_NULL ? '' : '$0 && '}$0.${nameOf(own.method)}.bind($0)`;
  return valueOf(fillTemplate(context, template, { args: [value] }), to, value.nullness);
}

function isSameInTypeScript({ module }: Context, a: Type, b: Type): boolean {
  return module.type(a) === module.type(b);
}

export function translateAs(context: Context, node: Syntax, to: Type): Value {
  return convert(context, context.expression(node, to), to, node);
}

/** The token that `instanceof` and `cast` take. */
export function tokenOf(context: Context, type: Type, at: Syntax): string {
  const erased = types.erasure(type);
  if (erased.kind === 'class') return context.classCode(erased.symbol, at);
  if (erased.kind !== 'array') return refuse(at, `${types.describe(type)} is not a class.`);
  return typedArrayOf(erased.element) ?? context.module.helper('ObjectArray');
}

export function cast(context: Context, value: Value, to: Type, at: Syntax): Value {
  const from = value.type;
  if (to.kind === 'primitive') {
    const boxed = types.unboxed(from) ? value : cast(context, value, context.known(types.boxName(to)), at);
    const primitive = unbox(context, boxed, at);
    const isLegal =
      from.kind === 'primitive' ? (from === BOOLEAN) === (to === BOOLEAN) : types.isSubtype(primitive.type, to);
    if (isLegal) return castPrimitive(context, primitive, to);
    return refuse(at, `${types.describe(from)} cannot be cast to ${to.name}.`);
  }
  const { module } = context;
  const erased = types.erasure(to);
  if (from.kind === 'primitive' || types.isSubtype(from, to)) {
    const converted = convert(context, value, to, at);
    const seen = to.kind === 'class' ? (types.asSuper(from, to.symbol) ?? to) : from;
    const isPlain = from === NULL || from.kind === 'primitive' || isSameInTypeScript(context, seen, to);
    const constant = types.isClass(to, types.STRING) ? value.constant : undefined;
    const widened = types.isClass(to, OBJECT)
      ? converted.code
      : module.assertion(converted.code, context.known(OBJECT));
    return {
      ...converted,
      constant,
      parts: undefined,
      code: isPlain ? converted.code : module.assertion(widened, to, value.nullness),
    };
  }
  if (erased.kind === 'class' && (isAlias(from, erased) || context.isUnported(erased.symbol))) {
    return context.isUnported(erased.symbol)
      ? valueOf(context.call('asBean', value.code), to, NULLABLE)
      : { ...value, type: to };
  }
  if (isFunctionType(from)) refuse(at, FUNCTION_IDENTITY);
  const code = context.call('cast', value.code, tokenOf(context, to, at));
  const isExact =
    to.kind === 'class' ? isSameInTypeScript(context, to, erased) : to.kind === 'array' && typedArrayOf(to.element);
  const nullness = value.nullness === NEVER_NULL ? NEVER_NULL : NULLABLE;
  if (!isExact) return valueOf(module.assertion(code, to, nullness), to, nullness);
  return valueOf(nullness === NEVER_NULL ? code + module.typed('!') : code, to, nullness);
}

/** Two Java types that are one class at run time, such as `ServletRequest` and `HttpServletRequest`. */
export function isAlias(a: Type, b: Type): boolean {
  if (a.kind !== 'class' || b.kind !== 'class') return false;
  const [first, second] = [a.symbol.binding, b.symbol.binding];
  return first !== undefined && first.module === undefined && first.exportName === second?.exportName;
}
