// Finds the method that a call means, infers its type arguments and converts its arguments.
import type { Context } from './context.js';
import { becomesFunction, box, convert, FUNCTION_IDENTITY, nonNull } from './conversions.js';
import { NEVER_NULL } from './facts.js';
import { Inference } from './inference.js';
import { callMethod, type Call } from './invocation.js';
import { functionOf, methodsOf, type Signature } from './members.js';
import type { ClassType, Type, TypeVariable } from './model.js';
import {
  captured,
  enclosingInstance,
  meaningOf,
  read,
  refuseMember,
  refuseName,
  requireSimple,
  self,
  staticallyImported,
  superType,
} from './names.js';
import { chooseOverload, describeCall, isFunction, type Argument } from './overloads.js';
import { refuse, type Syntax } from './syntax.js';
import * as types from './types.js';
import { OBJECT, OPEN } from './types.js';
import { valueOf, type Flow, type Value } from './value.js';
import { callWaiting, settle, waitingHelper } from './waiting-lambdas.js';

/** The target of an argument whose parameter is not chosen yet. If its type depends on that, it is translated again. */
export const UNDECIDED: Type = { kind: 'open' };

export interface CallSite {
  readonly args: readonly (Argument & { readonly flow?: Flow })[];
  readonly target: Type | undefined;
  readonly typeArguments?: readonly Type[];
  readonly at: Syntax;
}

const MUTATORS = /^(add|put|set|remove|clear|load|append|offer|push|pop|poll|compute|merge|replace|\w+AndGet|getAnd)/;

export function callSite(context: Context, node: Syntax, target: Type | undefined): CallSite {
  const args = (node.optional('arguments')?.children ?? []).map((argument) => {
    const { flow } = context.body;
    return { node: argument, flow, value: isFunction(argument) ? undefined : context.expression(argument, UNDECIDED) };
  });
  const typeArguments = node.optional('type_arguments')?.children.map((argument) => context.type(argument));
  return { args, target, typeArguments, at: node };
}

/** @param classVariables Those of the class, where `<>` leaves them to be inferred. */
export function resolveCall(
  context: Context,
  signatures: readonly Signature[],
  site: CallSite,
  classVariables: readonly TypeVariable[] = [],
): Call | undefined {
  const { target, at } = site;
  const choice = chooseOverload(context, signatures, site.args, at);
  if (!choice) return undefined;
  const { formals, isSpread } = choice;
  const { method, result } = choice.signature;
  const inference = new Inference([...method.typeParameters, ...classVariables], context.known(OBJECT));
  const learn = (index: number, { type }: Value): void => {
    const actual = type.kind === 'primitive' ? context.known(types.boxName(type)) : type;
    inference.constrain(formals[index] ?? OPEN, actual, 'lower');
  };
  method.typeParameters.forEach((variable, index) =>
    inference.constrain(variable, site.typeArguments?.[index] ?? OPEN, 'exact'),
  );
  site.args.forEach(({ value }, index) => value && learn(index, value));
  if (target && target !== UNDECIDED) {
    inference.constrain(result, target.kind === 'primitive' ? context.known(types.boxName(target)) : target, 'upper');
  }

  let isPostponed = false;
  const complete = (argument: CallSite['args'][number], index: number): Value | undefined => {
    if (argument.value && !argument.value.needsTarget) return argument.value;
    const expected = inference.solve(
      formals[index] ?? OPEN,
      argument.value ? undefined : (variable) => inference.hint(variable),
    );
    const isTooOpen = argument.value ? types.isOpen(expected) : functionOf(expected)?.parameters.includes(OPEN);
    isPostponed ||= target === UNDECIDED && isTooOpen === true;
    if (isPostponed) return undefined;
    const { flow } = context.body;
    context.body.flow = argument.flow ?? flow;
    const value = context.expression(argument.node, expected === OPEN ? undefined : expected);
    context.body.flow = flow;
    learn(index, value);
    return value;
  };
  const firstValues = site.args.map(complete);
  // A later argument may have settled what an earlier lambda left open, as for `TreeMap::new` in `groupingBy`.
  const values = site.args.map((argument, index) => {
    const value = firstValues[index];
    return value && !argument.value && index < site.args.length - 1 && types.isOpen(value.type)
      ? complete(argument, index)
      : value;
  });
  const args = values.map((value, index) => {
    const formal = inference.solve(formals[index] ?? OPEN);
    if (!value) return valueOf('', formal);
    // A collection could not find the object again.
    const isNamed = value.type.kind === 'class' && value.type.symbol.simpleName !== '';
    if (isNamed && method.parameters[index]?.type.kind === 'variable' && becomesFunction(value.type, formal))
      refuse(at, FUNCTION_IDENTITY);
    const isInferred =
      method.typeParameters.includes(formals[index] as TypeVariable) && !types.isSubtype(value.type, formal);
    return isInferred || formal === OPEN ? box(context, value) : convert(context, value, formal, at);
  });
  const solved = target === undefined ? inference.solve(result, types.erasure) : inference.solve(result);
  const type = solved === OPEN && target !== UNDECIDED ? types.erasure(result) : captured(context, solved);
  return { method, args, isSpread, result: type, needsTarget: isPostponed || types.isOpen(type), at };
}

export function methodInvocation(context: Context, node: Syntax, target: Type | undefined): Value {
  const name = node.get('name').text;
  const object = node.optional('object');
  if (!object) return callUnqualified(context, name, callSite(context, node, target));
  if (node.child('super'))
    return callSuper(context, superReceiver(context, object), name, callSite(context, node, target));
  const meaning =
    object.type === 'method_invocation'
      ? { value: methodInvocation(context, object, undefined) }
      : meaningOf(context, object);
  if ('className' in meaning) return callStatic(context, [meaning.className], name, callSite(context, node, target));
  if ('field' in meaning && meaning.field.isStatic && MUTATORS.test(name))
    context.facts.write(context.body.user, meaning.field);
  const receiver = read(context, meaning, object);
  return callOn(context, receiver, name, callSite(context, node, target));
}

/** For `super` and for `Interface.super`. */
export function superReceiver(context: Context, qualifier: Syntax): Value {
  const type = qualifier.type === 'super' ? superType(context, qualifier) : context.type(qualifier);
  const named = context.owner.supertypes().find(({ symbol }) => type.kind === 'class' && symbol === type.symbol);
  if (!named || self(context, qualifier).code !== 'this') refuse(qualifier, 'This use of super is not supported.');
  return { ...valueOf('super', named), isSimple: true };
}

function callSuper(context: Context, receiver: Value, name: string, site: CallSite): Value {
  const call = resolveOn(context, receiver.type, name, site);
  const { owner } = call.method;
  const parent = types.superclassOf(context.owner);
  if (owner.source || owner.kind !== 'interface' || (parent && types.asSuper(types.classType(parent), owner))) {
    return callMethod(context, call, receiver);
  }
  // The default methods of the Servlet API's filters and listeners do nothing.
  if (
    owner.name.startsWith('jakarta.servlet.') &&
    call.result === types.VOID &&
    call.args.every(({ isSimple }) => isSimple)
  ) {
    return valueOf('undefined', types.VOID);
  }
  return refuse(site.at, `${owner.simpleName}.super.${name} is not supported.`);
}

function resolveOn(context: Context, type: Type, name: string, site: CallSite): Call {
  const holder = type.kind === 'array' || type === OPEN ? context.known(OBJECT) : type;
  return (
    resolveCall(context, methodsOf(holder, name), site) ?? refuseMember(holder, describeCall(name, site.args), site.at)
  );
}

export function callOn(context: Context, receiver: Value, name: string, site: CallSite): Value {
  if (receiver.code === 'super') return callSuper(context, receiver, name, site);
  if (receiver.type.kind === 'array' && name === 'clone')
    return valueOf(`${nonNull(context, receiver).code}.slice()`, receiver.type);
  const helper = waitingHelper(receiver.type, name);
  if (helper) for (const { node, value } of site.args) if (!value) context.body.asyncLambdas.add(node);
  const call = resolveOn(context, receiver.type, name, site);
  if (helper && (receiver.pendingAt || call.args.some(({ isAsync }) => isAsync)))
    return callWaiting(context, helper, receiver, call);
  if (call.method.isStatic) requireSimple(receiver, site.at);
  return inOrder(context, call, call.method.isStatic ? undefined : settle(context, receiver, name));
}

export function callStatic(context: Context, classes: readonly ClassType[], name: string, site: CallSite): Value {
  const signatures = new Map(classes.flatMap((type) => methodsOf(type, name)).map((found) => [found.method, found]));
  const call = resolveCall(context, [...signatures.values()], site);
  if (call?.method.isStatic) return inOrder(context, call, undefined);
  return refuseMember(classes[0] ?? context.known(OBJECT), describeCall(name, site.args), site.at);
}

/** The nearest class that has a method of that name is the only one searched. */
function callUnqualified(context: Context, name: string, site: CallSite): Value {
  for (const { owner } of context.scopes().filter(({ isClass }) => isClass)) {
    const type = types.ownType(owner);
    if (methodsOf(type, name).length === 0) continue;
    const call = resolveOn(context, type, name, site);
    return inOrder(
      context,
      call,
      call.method.isStatic ? undefined : enclosingInstance(context, (symbol) => symbol === owner, site.at),
    );
  }
  const imported = staticallyImported(context, name, site.at);
  if (imported.length > 0) return callStatic(context, imported, name, site);
  const hasBoundParent = types.superclassOf(context.owner)?.binding && context.owner.source?.problems().length === 0;
  return hasBoundParent
    ? refuseMember(superType(context, site.at), describeCall(name, site.args), site.at)
    : refuseName(context, name, site.at);
}

/** Java evaluates every argument before it finds that the receiver, or an earlier argument, is null. */
function inOrder(context: Context, call: Call, receiver: Value | undefined): Value {
  const operands = [...(receiver ? [receiver] : []), ...call.args];
  const first = operands.findIndex(({ nullness }) => nullness !== NEVER_NULL);
  const changesVariable = call.at.optional('arguments')?.contains('assignment_expression', 'update_expression');
  const matters = first >= 0 && operands.slice(first + 1).some(({ isSimple }) => !isSimple);
  if (!matters || !(context.module.isPage || changesVariable) || receiver?.code === 'super')
    return callMethod(context, call, receiver);
  const steps: string[] = [];
  const [object, ...rest] = operands.map((value): Value => {
    if (value.constant !== undefined) return value;
    const code = context.temporary('operand', context.module.annotation(value.type, value.nullness));
    steps.push(`${code} = ${value.code}`);
    return { ...valueOf(code, value.type, value.nullness), isSimple: true };
  });
  const args = receiver || !object ? rest : [object, ...rest];
  const result = callMethod(context, { ...call, args }, receiver && object);
  return { ...result, code: `(${[...steps, result.code].join(', ')})`, negation: undefined };
}
