// Methods, written or implied.
import { annotationComments } from './annotations.js';
import { commentedOut, unportedNote } from './comments.js';
import { concatenate } from './concatenation.js';
import { Body, type Context } from './context.js';
import { asElement, box, convert, nonNull } from './conversions.js';
import { NEVER_NULL, NULLABLE, SILENTLY_NULL } from './facts.js';
import { checkOverride, overridesClassMethod, signatureCode, slotType } from './inheritance.js';
import { boundOrigin, boundResult, isObjectMethod, overriddenBy, signatureOf } from './members.js';
import { initializeCall } from './load-order.js';
import { describeMethod } from './missing-classes.js';
import type { ClassSymbol, Field, Member, Method, Parameter, TypeScope } from './model.js';
import { read, self } from './names.js';
import { moduleNames, nameOf, standsAlone } from './naming.js';
import { refuseWaitUnderLock } from './statements.js';
import { attempt, refuse, Unsupported, type Syntax } from './syntax.js';
import { represent } from './templates.js';
import { classType, describe, erasure, OBJECT, ownType, STRING, superclassOf, VOID } from './types.js';
import { constantValue, type Value } from './value.js';

export function memberLabel(owner: ClassSymbol, name: string): string {
  const named = owner.simpleName || (owner.source?.outer?.simpleName ?? '');
  return name === 'new' ? `new ${named}` : `${named}.${name}`;
}

/** The scope of a method's or a constructor's body. */
export function methodContext(classContext: Context, method: Method, selfCode: string | undefined): Context {
  const body = new Body(method, memberLabel(method.owner, method.name), selfCode);
  // Of what is known around a local class, only the variables of patterns hold inside it.
  body.flow = classContext.body.flow;
  const scope: TypeScope = {
    findType: (name, at) =>
      method.typeParameters.find((variable) => variable.name === name) ?? classContext.findType(name, at),
  };
  return classContext.nested(body, scope);
}

/** Pages and hand-written code can pass null to a public member, unseen by the compiler. */
export function openToCallers({ facts }: Context, member: Member, slots: readonly (Parameter | Field)[]): void {
  if (member.access !== 'public') return;
  for (const slot of slots)
    if (!describe(erasure(slot.type), true).startsWith('jakarta.')) facts.store(slot, SILENTLY_NULL);
}

export function accessModifier({ facts, module }: Context, member: Member): string {
  const isHidden = (member.access === 'private' || member.access === 'protected') && !facts.has('exposed', member);
  return isHidden && member.owner.source?.placement !== 'anonymous' ? module.typed(`${member.access} `) : '';
}

export function methodCode(classContext: Context, method: Method, node: Syntax): string {
  const code = attempt(() => {
    if (method.problem) throw method.problem;
    checkOverride(classContext, method, node);
    const notes = annotationComments(classContext, node);
    if (node.hasModifier('native')) refuse(node, 'A native method cannot be translated.');
    return (
      notes + (method.isAbstract ? abstractMethod(classContext, method) : concreteMethod(classContext, method, node))
    );
  }, node);
  if (!(code instanceof Unsupported)) return code;
  const note = `${unportedNote(classContext, memberLabel(method.owner, method.name), code)}\n${commentedOut(node)}`;
  const origin = boundOrigin(method);
  const hasNoPlace = origin?.template !== undefined && !origin.isAbstract && !isObjectMethod(method);
  if (method.problem || standsAlone(method) || hasNoPlace) return note;
  if (method.isAbstract) return `${note}\n${abstractMethod(classContext, method)}`;
  const signature = signatureCode(classContext, signatureOf(method)).code;
  return `${note}\n${modifiers(classContext, method)}${nameOf(method)}${signature} {\nthrow ${classContext.call('unported')};\n}`;
}

function abstractMethod(context: Context, method: Method): string {
  const prefix =
    method.owner.kind === 'interface'
      ? ''
      : `${accessModifier(context, method)}abstract ${overridesClassMethod(method) ? 'override ' : ''}`;
  return context.module.typed(`${prefix}${nameOf(method)}${signatureCode(context, signatureOf(method)).code};`);
}

function modifiers(context: Context, method: Method): string {
  const isOverride =
    overridesClassMethod(method) ||
    (method.isStatic && nameOf(method) === 'valueOf' && superclassOf(method.owner)?.name !== OBJECT);
  const override = isOverride ? context.module.typed('override ') : '';
  return `${accessModifier(context, method)}${method.isStatic ? 'static ' : ''}${override}${context.facts.has('waits', method) ? 'async ' : ''}`;
}

function concreteMethod(classContext: Context, method: Method, node: Syntax): string {
  const { module, facts, owner } = classContext;
  const isFunction = standsAlone(method);
  const selfCode = method.isStatic ? undefined : isFunction ? classContext.variableName('self') : 'this';
  const context = methodContext(classContext, method, selfCode);
  const { body } = context;
  const origin = boundOrigin(method);
  if (!origin) openToCallers(context, method, method.parameters);
  if (selfCode) body.inventedNames.add(selfCode);

  const start = method.isStatic ? initializeCall(context, owner) : '';
  const conversions = start ? [`${start};\n`] : [];
  const list = method.parameters.map((parameter, index) => {
    const { code } = context.declare(parameter.name, parameter.type, parameter);
    const declared = origin?.parameters[index];
    const name = declared?.conversion ? context.invent(`${code}Value`) : code;
    const converted = represent(
      context,
      declared?.conversion?.toJava,
      { code: name, isSimple: true },
      declared?.nullable === true,
      node,
    );
    if (name !== code)
      conversions.push(`let ${code}${module.annotation(parameter.type, facts.nullness(parameter))} = ${converted};\n`);
    return name + module.typed(`: ${slotType(context, parameter, parameter.type, declared)}`);
  });
  body.onReturn = { target: method.result.type, accept: (inner, value, at) => resultCode(inner, method, value, at) };
  const statements = context.statements(node.get('body'));
  if (module.isPage && body.isReachable && method.result.type !== VOID)
    refuse(node, 'The method can end without a result.');
  noteWaiting(context, method, node);

  const returned = slotType(context, method.result, method.result.type, boundResult(method));
  const waits = facts.has('waits', method);
  const rest = `${module.typed(`: ${waits ? `Promise<${returned}>` : returned}`)} {\n${conversions.join('')}${statements}\n}`;
  if (!isFunction)
    return `${modifiers(context, method)}${nameOf(method)}${module.typeParameters(method.typeParameters)}(${list.join(', ')})${rest}`;
  const variables = module.typeParameters([...(selfCode ? owner.typeParameters : []), ...method.typeParameters]);
  if (selfCode) list.unshift(selfCode + module.annotation(ownType(owner)));
  return `export ${waits ? 'async ' : ''}function ${moduleNames(module.file).get(method)}${variables}(${list.join(', ')})${rest}`;
}

function resultCode(context: Context, method: Method, value: Value, at: Syntax): string {
  const { type } = method.result;
  const converted = convert(context, value, type, at);
  const declared = boundResult(method);
  const isElement = [method, ...overriddenBy(method)].some(
    ({ result }) => result.type.kind === 'variable' && !result.nullable,
  );
  if (declared && !declared.nullable && (isElement || isObjectMethod(method))) {
    context.facts.store(method.result, converted.nullness === NEVER_NULL ? NEVER_NULL : SILENTLY_NULL);
    return asElement(context, converted, type);
  }
  // The container and the library rely on what the table promises.
  const typed = declared?.conversion ? convert(context, converted, declared.type, at) : converted;
  const result = declared && !declared.nullable ? nonNull(context, typed) : typed;
  context.facts.store(method.result, result.nullness);
  return represent(context, declared?.conversion?.fromJava, result, result.nullness !== NEVER_NULL, at);
}

function noteWaiting({ body, facts }: Context, method: Method, node: Syntax): void {
  const [wait] = body.waits;
  if (node.hasModifier('synchronized')) refuseWaitUnderLock(wait);
  const strict = overriddenBy(method).find(({ owner, waits }) => owner.binding && !waits);
  if (strict && (wait || facts.has('waits', method))) {
    refuse(
      wait ?? node,
      `This may have to wait, but the callers of ${strict.owner.simpleName}.${describeMethod(strict)} cannot.`,
    );
  }
  // What a person writes in place of JDBC or a client library is likely to wait, and an unawaited check would admit.
  const willWait = body.lacksClass && !strict && !node.hasModifier('synchronized');
  if (wait || willWait) facts.mark('waits', method);
}

/** The methods that an enum or a record has without declaring them. */
export function impliedMethod(classContext: Context, method: Method, at: Syntax): string {
  const context = methodContext(classContext, method, method.isStatic ? undefined : 'this');
  checkOverride(context, method, at);
  const code = method.owner.kind === 'enum' ? enumMethod(context, method) : recordMethod(context, method, at);
  return `${modifiers(context, method)}${nameOf(method)}${signatureCode(context, signatureOf(method)).code} {\nreturn ${code};\n}`;
}

function enumMethod(context: Context, { name, owner }: Method): string {
  const type = context.module.refer(owner);
  if (name === 'valueOf') return context.call('enumValueOf', type, context.call('nonNull', 'name'));
  const constants = owner.members().fields.filter(({ syntax }) => syntax?.type === 'enum_constant');
  for (const constant of constants) context.use(constant);
  return `[${constants.map((constant) => `${type}.${nameOf(constant)}`).join(', ')}]`;
}

function recordMethod(context: Context, method: Method, at: Syntax): string {
  const { owner } = method;
  const components = owner.members().fields.filter(({ isStatic }) => !isStatic);
  const of = (field: Field, code = 'this'): Value =>
    read(context, { field, type: field.type, receiver: { ...self(context, at), code } }, at);
  const text = (constant: string): Value => constantValue(constant, context.known(STRING));
  if (!isObjectMethod(method)) {
    const value = of(components.find(({ name }) => name === method.name) ?? refuse(at, 'This is not valid Java.'));
    context.facts.store(method.result, value.nullness);
    return value.code;
  }
  if (method.name === 'toString') {
    const listed = components.flatMap((field, index) => [text(`${index > 0 ? ', ' : ''}${field.name}=`), of(field)]);
    return concatenate(context, [text(`${owner.simpleName}[`), ...listed, text(']')], at).code;
  }
  if (method.name === 'hashCode') {
    const hashes = components.map((field) => context.call('hashCode', box(context, of(field)).code));
    return `[${hashes.join(', ')}].reduce((hash, next) => (Math.imul(hash, 31) + next) | 0, 0)`;
  }
  for (const parameter of method.parameters) context.facts.store(parameter, NULLABLE);
  const same = components.map((field) =>
    context.call('equals', box(context, of(field)).code, box(context, of(field, 'other')).code),
  );
  return [`other instanceof ${context.classCode(classType(owner).symbol, at)}`, ...same].join(' && ');
}
