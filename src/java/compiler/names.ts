// What a name means: a variable, a field, a class or a package (JLS 6.5).
import { refuseUnported, type Context } from './context.js';
import { dereference, nonNull } from './conversions.js';
import { NEVER_NULL, NULLABLE, SILENTLY_NULL, worstOf, type Nullness } from './facts.js';
import { initializeCall } from './load-order.js';
import { extendsClass, findField } from './members.js';
import { missingMemberReason } from './missing-classes.js';
import type { ClassSymbol, ClassType, Field, Member, Slot, Type } from './model.js';
import { nameOf, outerField, standsAlone } from './naming.js';
import { NOT_SUPPORTED } from './signatures.js';
import { refuse, type Syntax } from './syntax.js';
import { applyMember, represent } from './templates.js';
import { classType, describe, erasure, INT, OBJECT, OPEN, ownType } from './types.js';
import { constantValue, SIZE_RANGE, valueOf, type Value, type Variable } from './value.js';

/** A field, with the object that has it. */
export interface FieldAccess {
  readonly field: Field;
  readonly type: Type;
  readonly receiver?: Value;
}

export type Meaning =
  | { readonly variable: Variable }
  | FieldAccess
  | { readonly value: Value }
  | { readonly className: ClassType }
  | { readonly packageName: string };

export function meaningOf(context: Context, node: Syntax): Meaning {
  if (node.type === 'identifier') return simpleName(context, node);
  if (node.type !== 'field_access') return { value: context.expression(node) };
  const object = node.get('object');
  const name = node.get('field').text;
  if (name === 'this') {
    const { symbol } = context.unit.names.resolveClass(object, context);
    return { value: enclosingInstance(context, (candidate) => candidate === symbol, node) };
  }
  if (node.ofType('super').some((keyword) => keyword !== object))
    refuse(node, 'A qualified super is not supported here.');
  if (object.type === 'super')
    return fieldOf(context, { ...self(context, node), type: superType(context, node) }, name, node);
  const outer = meaningOf(context, object);
  if ('packageName' in outer) {
    const symbol = context.unit.names.findClass(`${outer.packageName}.${name}`);
    return symbol ? { className: classType(symbol) } : { packageName: `${outer.packageName}.${name}` };
  }
  if (!('className' in outer)) return fieldOf(context, read(context, outer, object), name, node);
  const { symbol } = outer.className;
  const found = findField(outer.className, name);
  if (found?.field.isStatic) return found;
  const nested = context.unit.names.memberClass(symbol, name);
  return nested ? { className: classType(nested) } : refuseMember(outer.className, name, node);
}

function simpleName(context: Context, node: Syntax): Meaning {
  const name = node.text;
  for (const scope of context.scopes()) {
    const isInScope = ({ isPattern, slot }: Variable): boolean => !isPattern || context.body.flow.has(slot);
    const variable = scope.variables.findLast((candidate) => candidate.name === name && isInScope(candidate));
    if (variable) return { variable };
    const found = scope.isClass ? findField(ownType(scope.owner), name) : undefined;
    if (found?.field.isStatic) return found;
    if (found) return { ...found, receiver: enclosingInstance(context, (symbol) => symbol === scope.owner, node) };
  }
  const imported = staticallyImported(context, name, node)
    .map((type) => findField(type, name))
    .find((found) => found?.field.isStatic);
  if (imported) return imported;
  const type = context.findType(name, node);
  return type?.kind === 'class' ? { className: type } : { packageName: name };
}

/** The classes from which a static member of this name may have been imported. */
export function staticallyImported(context: Context, name: string, at: Syntax): ClassType[] {
  const { names } = context.unit;
  const from = (member: string): string[] =>
    names.file.staticImports
      .filter((imported) => imported.endsWith(`.${member}`))
      .map((imported) => imported.slice(0, -member.length - 1));
  const single = from(name).map((className) => names.findClass(className) ?? names.refuseMissing(className, at));
  return [...single, ...from('*').flatMap((className) => names.findClass(className) ?? [])].map((symbol) =>
    classType(symbol),
  );
}

function fieldOf(context: Context, receiver: Value, name: string, at: Syntax): Meaning {
  if (receiver.type.kind === 'array' && name === 'length') {
    return { value: { ...valueOf(`${nonNull(context, receiver).code}.length`, INT), range: SIZE_RANGE } };
  }
  const found = findField(receiver.type, name) ?? refuseMember(receiver.type, name, at);
  if (found.field.isStatic) requireSimple(receiver, at);
  return found.field.isStatic ? found : { ...found, receiver };
}

export function requireSimple(receiver: Value, at: Syntax): void {
  if (receiver.isSimple || receiver.slot) return;
  refuse(at, 'A static member is reached through an expression. Use the name of its class.');
}

export function refuseMember(type: Type, member: string, at: Syntax): never {
  const erased = erasure(type);
  const symbol = erased.kind === 'class' ? erased.symbol : undefined;
  const problem = symbol?.source?.problems()[0];
  if (problem) refuse(at, problem.message, problem.className);
  if (symbol?.binding && !symbol.binding.module) refuse(at, missingMemberReason(symbol.name, member));
  return refuse(at, `${describe(erased) || 'The class'} has no member ${member} that webxml knows.`);
}

export function self(context: Context, at: Syntax): Value {
  const code = context.body.self ?? refuse(at, 'There is no instance here.');
  return { ...valueOf(code, ownType(context.owner)), isSimple: true };
}

export function superType(context: Context, at: Syntax): ClassType {
  const problem = context.owner.source?.problems()[0];
  if (problem) refuse(at, problem.message, problem.className);
  return context.owner.supertypes()[0] ?? context.known(OBJECT);
}

/** `this`, or the nearest instance around it whose class passes the test. */
export function enclosingInstance(context: Context, test: (symbol: ClassSymbol) => boolean, at: Syntax): Value {
  let code = context.body.self;
  for (const scope of context.scopes().filter(({ isClass }) => isClass)) {
    const { owner } = scope;
    if (test(owner) && code !== undefined) return { ...valueOf(code, ownType(owner)), isSimple: true };
    if (owner.source?.placement !== 'inner') code = scope.captureOuter?.();
    else code = (owner === context.owner && context.body.outer) || (code && `${code}.${outerField(owner)}`);
  }
  return refuse(at, 'There is no instance here.');
}

export function read(context: Context, meaning: Meaning, at: Syntax): Value {
  if ('value' in meaning) return meaning.value;
  if ('field' in meaning) return readField(context, meaning, at);
  if ('variable' in meaning) return readVariable(context, meaning.variable);
  if ('className' in meaning) return refuse(at, `${at.text} is a class, not a value.`);
  return refuseName(context, meaning.packageName, at);
}

/** A name that is neither a variable nor a known class. */
export function refuseName(context: Context, name: string, at: Syntax): never {
  const problem = context.scopes().flatMap(({ owner }) => owner.source?.problems() ?? [])[0];
  const className = /^(?:\p{Ll}[^.]*\.)*\p{Lu}[^.]*/u.exec(name)?.[0];
  if (className && /\p{Ll}|^.{2,4}$/u.test(className)) context.unit.names.refuseMissing(className, at);
  return problem ? refuse(at, problem.message, problem.className) : refuse(at, `The name ${name} is not declared.`);
}

export function readVariable(context: Context, variable: Variable): Value {
  const { code, type, slot, constant, range } = variable;
  if (variable.problem) throw variable.problem;
  variable.isUsed = true;
  const nullness = context.body.flow.has(slot) ? NEVER_NULL : context.facts.nullness(slot);
  return { ...valueOf(code, type, nullness), slot, constant, range, isSimple: true };
}

/** What a field or a result may hold. A type variable may always stand for null. */
export function nullnessOf(context: Context, owner: ClassSymbol, slot: Slot): Nullness {
  const declared = slot.nullable ? NULLABLE : owner.source ? context.facts.nullness(slot) : NEVER_NULL;
  return slot.type.kind === 'variable' ? worstOf(declared, SILENTLY_NULL) : declared;
}

/** The type of a value that is read from a place of this type. */
export function captured(context: Context, type: Type): Type {
  if (type.kind !== 'wildcard') return type;
  return type.isLower || type.bound === OPEN ? context.known(OBJECT) : type.bound;
}

function readField(context: Context, access: FieldAccess, at: Syntax): Value {
  const { field, receiver } = access;
  const { owner, conversion } = field;
  const type = captured(context, access.type);
  const constant = context.unit.constantOf(field);
  const isNameless =
    context.isUnported(owner) ||
    owner.binding?.module !== undefined ||
    (owner.source?.placement === 'anonymous' && field.isStatic);
  if (constant !== undefined && isNameless && (!receiver || receiver.isSimple)) return constantValue(constant, type);
  const nullness = nullnessOf(context, owner, field);
  const code = represent(
    context,
    conversion?.toJava,
    { code: fieldCode(context, access, at) },
    nullness === NULLABLE,
    at,
  );
  const isOwn = receiver === undefined || receiver.code === context.body.self;
  return {
    ...valueOf(code, type, nullness),
    constant: isOwn ? constant : undefined,
    slot: isOwn ? field : undefined,
    isSimple: field.isFinal && (isOwn || (receiver.isSimple && receiver.nullness === NEVER_NULL)),
  };
}

export function fieldCode(context: Context, { field, receiver }: FieldAccess, at: Syntax): string {
  const { owner } = field;
  if (context.isUnported(owner)) refuseUnported(owner, at);
  if (field.template === NOT_SUPPORTED) refuse(at, missingMemberReason(owner.name, field.name));
  noteAccess(context, field, receiver);
  const object = receiver && (field.template === undefined ? dereference : nonNull)(context, receiver);
  if (owner.binding) return applyMember(context, field, { receiver: object, args: [] });
  if (standsAlone(field)) return context.module.refer(field);
  if (object) return `${object.code}.${nameOf(field)}`;
  const isOutside = context.owner !== owner && context.unit.constantOf(field) === undefined;
  const start = isOutside ? initializeCall(context, owner) : '';
  const holder = context.classCode(owner, at);
  return `${start ? `(${start}, ${holder})` : holder}.${nameOf(field)}`;
}

/** TypeScript's `private` ends at the class, and its `protected` does not include the package. */
export function noteAccess(context: Context, member: Member, receiver: Value | undefined): void {
  context.use(member);
  if (context.owner === member.owner) return;
  const isOwn = receiver === undefined || receiver.code === 'this' || receiver.code === 'super';
  if (member.access === 'protected' && isOwn && extendsClass(context.owner, member.owner)) return;
  context.facts.mark('exposed', member);
}
