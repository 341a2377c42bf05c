// Writes the call of a method or a constructor, once it is chosen and its arguments are converted.
import { arrayLiteral } from './arrays.js';
import { refuseUnported, type Context } from './context.js';
import { asElement, cast, convert, dereference, nonNull, noteComparison, tokenOf, unbox } from './conversions.js';
import { NEVER_NULL, NULLABLE, SILENTLY_NULL, worstOf } from './facts.js';
import { quote } from './literals.js';
import { boundOrigin, boundResult, isObjectMethod, methodsOf } from './members.js';
import { describeMethod, missingMemberReason } from './missing-classes.js';
import type { ClassSymbol, Method, Parameter, Type } from './model.js';
import { noteAccess, nullnessOf } from './names.js';
import { constructorTag, nameOf, standsAlone } from './naming.js';
import { NOT_SUPPORTED } from './signatures.js';
import { refuse, type Syntax } from './syntax.js';
import { defaultTemplate, fillTemplate, represent, type Operand, type Operands } from './templates.js';
import * as types from './types.js';
import { SIZE_RANGE, valueOf, type Range, type Value } from './value.js';

export interface Call {
  readonly method: Method;
  readonly args: readonly Value[];
  /** Whether the varargs are given one by one. */
  readonly isSpread: boolean;
  readonly result: Type;
  readonly needsTarget?: boolean;
  readonly at: Syntax;
}

const RESULT_RANGES: Readonly<Record<string, Range>> = {
  length: SIZE_RANGE,
  size: SIZE_RANGE,
  indexOf: [-1, SIZE_RANGE[1]],
  lastIndexOf: [-1, SIZE_RANGE[1]],
};

/** What `Object` itself does, for a call through `super`. */
const OBJECT_METHODS = new Map([
  ['equals', 'this === $0'],
  ['hashCode', '@identityHashCode(this)'],
  ['toString', '@identityString(this)'],
]);

/** The library's methods whose arrays never hold null. */
const FULL_ARRAYS = ['split', 'getCookies'];

/** The code of the receiver is `super` for a call that is not virtual. */
export function callMethod(context: Context, call: Call, receiver: Value | undefined): Value {
  const { method, at } = call;
  const { owner } = method;
  if (receiver && readsUnported(context, method, receiver)) return readGetter(context, call, receiver);
  if (context.isUnported(owner)) refuseUnported(owner, at);
  noteAccess(context, method, receiver);
  const { code, negation } = owner.binding
    ? callBound(context, call, receiver)
    : { code: callTranslated(context, call, receiver) };
  const waits = method.waits === true || context.facts.has('waits', method);
  const nullness = nullnessOf(context, owner, method.result);
  const awaited = { code: waits ? context.wait(code, at) : code };
  const result = represent(context, boundResult(method)?.conversion?.toJava, awaited, nullness === NULLABLE, at);
  if (isUnchecked(method) && !call.needsTarget) {
    return cast(context, valueOf(result, types.erasure(method.result.type), NULLABLE), call.result, at);
  }
  // TypeScript would not infer the type arguments of, say, `Stream.empty()` there.
  if (
    context.body.isLambda &&
    method.isStatic &&
    method.typeParameters.length > 0 &&
    call.args.length === 0 &&
    !types.isOpen(call.result)
  ) {
    return valueOf(context.module.assertion(result, call.result), call.result, nullness);
  }
  const isBuiltIn =
    receiver && types.erasure(receiver.type).kind === 'class' && /^java\.(lang\.String|util\.)/.test(owner.name);
  return {
    ...valueOf(result, call.result, nullness),
    range:
      isBuiltIn && call.result === types.INT && Object.hasOwn(RESULT_RANGES, method.name)
        ? RESULT_RANGES[method.name]
        : undefined,
    negation,
    hasNoNulls: owner.binding ? FULL_ARRAYS.includes(method.name) : method.name === 'values' && !method.syntax,
    needsTarget: call.needsTarget,
  };
}

/** As in `<T> T attribute(String name)`, which returns whatever the caller expects. Java casts the result there. */
function isUnchecked({ owner, typeParameters, parameters, result: { type } }: Method): boolean {
  const isFree =
    type.kind === 'variable' &&
    typeParameters.includes(type) &&
    !parameters.some((parameter) => types.mentions(parameter.type, (part) => part === type));
  return isFree && (owner.source !== undefined || owner.binding?.module !== undefined);
}

function callTranslated(context: Context, call: Call, receiver: Value | undefined): string {
  const { method, at } = call;
  const object = receiver && dereference(context, receiver).code;
  const args = translatedArguments(context, call);
  if (standsAlone(method) && (!object || object === 'super' || method.access === 'private')) {
    const instance = object === 'super' ? context.body.self : object;
    return `${context.module.refer(method)}(${[...(instance ? [instance] : []), ...args].join(', ')})`;
  }
  return `${object ?? context.classCode(method.owner, at)}.${nameOf(method)}(${args.join(', ')})`;
}

/** Varargs stay the array that they are in Java. */
function translatedArguments(context: Context, { method, args, isSpread, at }: Call): string[] {
  const origin = method.name === 'new' ? undefined : boundOrigin(method);
  return method.parameters.map((parameter, index) => {
    const { type } = parameter;
    const isRest = isSpread && index === method.parameters.length - 1 && type.kind === 'array';
    const value = isRest ? valueOf(arrayLiteral(context, type.element, args.slice(index)), type) : args[index];
    if (!value) return 'null';
    // The type argument says what a parameter of a variable type is, and that never includes null.
    const isElement = type.kind === 'variable' && value.nullness === NULLABLE;
    context.facts.store(parameter, isElement ? SILENTLY_NULL : value.nullness);
    const operand = isElement
      ? { code: asElement(context, value, value.type === types.NULL ? type : value.type) }
      : value;
    return represent(
      context,
      origin?.parameters[index]?.conversion?.fromJava,
      operand,
      value.nullness === NULLABLE,
      at,
    );
  });
}

function callBound(context: Context, call: Call, receiver: Value | undefined): Pick<Value, 'code' | 'negation'> {
  const { method, at } = call;
  requireSupported(call);
  let template = method.template ?? defaultTemplate(context, method);
  if (receiver?.code === 'super' && method.template !== undefined) template = superTemplate(context, method, at);
  if (receiver && isOptional(method, receiver.type)) template = template.replace('(', '?.(');
  const isFunction = method.owner.binding?.isFunction === true && !isObjectMethod(method);
  const checked = receiver && (template.startsWith('$this.') ? dereference : nonNull)(context, receiver);
  const object = checked && isFunction ? convert(context, checked, types.classType(method.owner), at) : checked;
  if (object && object.code !== 'super') refuseTakenName(method, object.type, at);
  if (object?.code === 'this') refuseLostConfiguration(context, call);
  const operands = { ...boundOperands(context, call), receiver: object };
  const code = fillTemplate(context, template, operands);
  if (!/^\$this === [$\w']+$/.test(template) || !receiver) return { code };
  noteComparison(context, receiver, call.args[0]);
  return { code, negation: fillTemplate(context, template.replace('===', '!=='), operands) };
}

/** A filter or a listener may leave out a method that its interface gives an empty default. */
function isOptional({ owner, isAbstract, result, template }: Method, receiver: Type): boolean {
  const isDefault = owner.kind === 'interface' && !owner.binding?.isFinal && !isAbstract && template === undefined;
  const hasBase = types
    .lineage(receiver)
    .some(({ symbol }) => symbol.binding && symbol.kind === 'class' && symbol.name !== types.OBJECT);
  return isDefault && owner.name.startsWith('jakarta.') && result.type === types.VOID && !hasBase;
}

function requireSupported({ method, at }: Call): void {
  if (method.template === NOT_SUPPORTED) refuse(at, missingMemberReason(method.owner.name, describeMethod(method)));
}

/** A template that hands `$this` to a helper would come back to the override. */
function superTemplate(context: Context, method: Method, at: Syntax): string {
  const template = method.template ?? '';
  const parent = types.superclassOf(context.owner);
  const isInherited =
    parent &&
    types
      .lineage(types.classType(parent))
      .some(({ symbol }) => symbol.binding && symbol.kind !== 'interface' && symbol.name !== types.OBJECT);
  if (!/\$this(?!\.\w+\()/.test(template)) return template;
  if (method.name === 'getClass') return template.replaceAll('$this', 'this');
  if (isObjectMethod(method) && method.owner.name !== types.OBJECT && isInherited)
    return defaultTemplate(context, method);
  const ofObject = method.owner.name === types.OBJECT ? OBJECT_METHODS.get(method.name) : undefined;
  if (ofObject !== undefined) return ofObject;
  return refuse(at, `super.${describeMethod(method)} of ${method.owner.name} is not supported.`);
}

/** `init()` and `init(config)` are one method in JavaScript, so an override of one stands in for both. */
function refuseTakenName(method: Method, receiver: Type, at: Syntax): void {
  const rival = methodsOf(receiver, method.name).find(
    (other) => other.method.owner.source && nameOf(other.method) === method.name,
  );
  if (!rival || method.template !== undefined) return;
  refuse(
    at,
    `${describeMethod(method)} and ${describeMethod(rival.method)} are one method here, so one cannot call the other.`,
  );
}

/** In Java, an `init(config)` that does not call `super.init` leaves the class without its configuration. */
function refuseLostConfiguration({ owner }: Context, { method, at }: Call): void {
  if (!/^jakarta\.servlet\.(Generic\w+|Servlet|\w+Config)$/.test(method.owner.name) || !/^(get|log)/.test(method.name))
    return;
  const init = methodsOf(types.ownType(owner), 'init').find(
    (found) => found.method.syntax && found.parameters.length === 1 && boundOrigin(found.method),
  );
  if (!init || /\bsuper\s*\.\s*init\b/.test(init.method.syntax?.text ?? '')) return;
  refuse(
    at,
    `${describeMethod(method)} fails in Tomcat, because init does not call super.init(config). Here it would not fail.`,
  );
}

function boundOperands(context: Context, { method, args, isSpread, at }: Call): Operands {
  const { parameters, isVarargs } = method;
  const last = parameters.at(-1);
  const operands = args.map((value, index) => {
    const parameter = parameters[index] ?? last;
    if (!parameter || !isVarargs || index < parameters.length - 1) return boundArgument(context, value, parameter, at);
    if (!isSpread) return nonNull(context, value);
    return boundArgument(
      context,
      value,
      { ...parameter, type: parameter.type.kind === 'array' ? parameter.type.element : parameter.type },
      at,
    );
  });
  if (!isVarargs) return { args: operands };
  const rest = operands.splice(parameters.length - 1);
  return { args: operands, rest: isSpread ? rest : rest[0] };
}

function boundArgument(context: Context, value: Value, parameter: Parameter | undefined, at: Syntax): Operand {
  if (!parameter) return value;
  const { check, nullable, type, conversion } = parameter;
  const reason = check && typeof value.constant === 'string' && context.unit.checkArgument(check, value.constant);
  if (reason) refuse(at, reason);
  if (!nullable && type.kind === 'variable') {
    return { ...value, code: asElement(context, value, value.type === types.NULL ? type : value.type) };
  }
  const given = nullable ? value : nonNull(context, value);
  return conversion
    ? { code: represent(context, conversion.fromJava, given, given.nullness !== NEVER_NULL, at) }
    : given;
}

/** What a constructor of a translated class or of the library is passed, after `leading`. */
export function constructorArguments(context: Context, call: Call, leading: readonly string[]): string {
  const { method, at } = call;
  const { owner } = method;
  noteAccess(context, method, undefined);
  if (owner.source) {
    const tag = constructorTag(method);
    return [
      ...leading,
      ...(tag ? [`${context.classCode(owner, at)}.${tag}`] : []),
      ...translatedArguments(context, call),
    ].join(', ');
  }
  requireSupported(call);
  if (owner.name === types.OBJECT) return '';
  const template = method.template ?? defaultTemplate(context, method);
  const [, callee, list] = /^new (\S+?)\((.*)\)$/.exec(template) ?? [];
  const code = list === undefined ? '' : fillTemplate(context, list, boundOperands(context, call));
  if (context.module.link(callee ?? '') === context.module.refer(owner) && !code.startsWith('((value'))
    return code.slice(1, -1);
  return refuse(at, `A class cannot extend ${owner.name} through ${describeMethod(method)}.`);
}

export function construct(context: Context, call: Call, leading: readonly string[], typeArguments: string): Value {
  const { method, at } = call;
  const { owner } = method;
  const created = { ...valueOf('', call.result), needsTarget: call.needsTarget };
  if (owner.binding && (method.template !== undefined || owner.name === types.OBJECT)) {
    const { code } = callBound(context, call, undefined);
    return { ...created, code: method.waits ? context.wait(code, at) : code };
  }
  const name = context.classCode(owner, at);
  const list = `${typeArguments}(${constructorArguments(context, call, leading)})`;
  return {
    ...created,
    code: context.facts.has('waits', method) ? context.wait(`${name}.create${list}`, at) : `(new ${name}${list})`,
  };
}

function readsUnported(context: Context, method: Method, receiver: Value): boolean {
  const erased = types.erasure(receiver.type);
  const isOf = (symbol: ClassSymbol): boolean => context.isUnported(symbol);
  return isOf(method.owner) || (erased.kind === 'class' && isOf(erased.symbol));
}

/** The object was made by JavaScript, so the value that it gives is checked against the declared type. */
function readGetter(context: Context, { method, result, at }: Call, receiver: Value): Value {
  const erased = types.erasure(receiver.type);
  const isGetter = /^(get|is)\p{Lu}/u.test(method.name) && method.name !== 'getClass' && method.parameters.length === 0;
  if (!isGetter || result === types.VOID) refuseUnported(erased.kind === 'class' ? erased.symbol : method.owner, at);
  context.use(method);
  const found = context.call('property', nonNull(context, receiver).code, quote(method.name));
  const type = result.kind === 'primitive' ? context.known(types.boxName(result)) : result;
  const target = types.erasure(type);
  const isBean = target.kind === 'class' && context.isUnported(target.symbol);
  const isChecked = !isBean && !types.isClass(type, types.OBJECT);
  const code = isChecked ? context.call('adapt', found, tokenOf(context, type, at)) : found;
  const value = valueOf(code, type, worstOf(NULLABLE, receiver.nullness));
  return result.kind === 'primitive' ? unbox(context, value, at) : value;
}
