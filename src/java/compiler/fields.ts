// Fields and initialiser blocks. Java gives every field its default value before any initialiser runs; JavaScript
// defines them one by one. Where that could show, fields are moved up, or the class is refused.
import { annotationComments } from './annotations.js';
import { defaultValue } from './arrays.js';
import { block, infersItself, withHoisted } from './blocks.js';
import { callSite } from './calls.js';
import { commentedOut, unportedNote } from './comments.js';
import { Body, type Context } from './context.js';
import { convert, wouldBeLiteral } from './conversions.js';
import { anonymous, resolveConstructor } from './creation.js';
import { NULLABLE, SILENTLY_NULL } from './facts.js';
import { construct } from './invocation.js';
import { quote } from './literals.js';
import { makeLazy } from './load-order.js';
import { accessModifier, memberLabel, openToCallers } from './methods.js';
import type { ClassSymbol, Field } from './model.js';
import { moduleNames, nameOf, standsAlone } from './naming.js';
import { isFunction } from './overloads.js';
import { attempt, refuse, Unsupported, type Syntax } from './syntax.js';
import { classType, isClass, STRING } from './types.js';
import type { Value } from './value.js';

export function initializerOf({ syntax }: Field): Syntax | undefined {
  return syntax?.type === 'enum_constant' ? syntax : syntax?.optional('value');
}

/** An inner class needs its outer instance first, and JavaScript has no initialiser blocks for instances. */
export function initializesInConstructor({ source }: ClassSymbol): boolean {
  return source?.placement === 'inner' || (source?.declarations.some(({ type }) => type === 'block') ?? false);
}

export function initializerContext(classContext: Context, node: Syntax, name: string, isStatic: boolean): Context {
  const { owner, facts } = classContext;
  const body = new Body(node, memberLabel(owner, name), isStatic ? undefined : 'this');
  body.flow = classContext.body.flow;
  for (const user of isStatic ? [classContext.body.user] : owner.members().constructors) facts.use(user, node);
  return classContext.nested(body);
}

function refuseWaiting({ body }: Context): void {
  const [wait] = body.waits;
  if (wait) refuse(wait, 'This call may have to wait, which an initialiser cannot. Move it to a method.');
}

/** What an initialiser reaches before it is defined. */
function laterFields({ owner, facts }: Context, node: Syntax, isStatic: boolean): Field[] {
  const value = node.optional('value');
  if (value && isFunction(value)) return [];
  const reached = facts.reach(node);
  const isLater = (field: Field): boolean => field.isStatic === isStatic && (field.syntax?.end ?? 0) >= node.end;
  return owner.members().fields.filter((field) => isLater(field) && reached.has(field));
}

function canMoveUp({ unit }: Context, field: Field): boolean {
  return !initializerOf(field) || unit.constantOf(field) !== undefined;
}

/** The fields that must be defined before all initialisers. */
export function earlyFields(context: Context): Field[] {
  const { fields } = context.owner.members();
  const blocks = context.owner.source?.declarations.filter(({ type }) => type === 'static_initializer') ?? [];
  const reached = [
    ...fields.flatMap(({ syntax, isStatic }) => (syntax ? laterFields(context, syntax, isStatic) : [])),
    ...blocks.flatMap((node) => laterFields(context, node, true)),
  ];
  const isNeeded = (field: Field): boolean => reached.some(({ isStatic }) => isStatic === field.isStatic);
  return fields.filter((field) => isNeeded(field) && canMoveUp(context, field));
}

function checkOrder(context: Context, node: Syntax, isStatic: boolean): void {
  const late = laterFields(context, node, isStatic).find((field) => !canMoveUp(context, field));
  if (!late || (isStatic && makeLazy(context.owner, context.unit))) return;
  refuse(node, `This initialiser may use ${late.name} before that field has its value. Declare ${late.name} first.`);
}

export function initializerBlock(classContext: Context, node: Syntax): string {
  const isStatic = node.type === 'static_initializer';
  const context = initializerContext(classContext, node, isStatic ? 'static' : 'new', isStatic);
  const code = attempt(() => {
    const statements = block(context, isStatic ? node.first : node);
    refuseWaiting(context);
    checkOrder(context, node, isStatic);
    return isStatic && !context.facts.has('lazy', context.owner) ? `static ${statements}` : statements;
  });
  return code instanceof Unsupported
    ? `${unportedNote(context, context.body.label, code)}\n${commentedOut(node)}`
    : code;
}

function enumConstant(context: Context, field: Field, node: Syntax): Value {
  const { owner } = field;
  const ordinal = owner.members().fields.indexOf(field);
  const leading = [quote(field.name), String(ordinal)];
  const site = callSite(context, node, undefined);
  const body = node.optional('body');
  if (body) return anonymous(context, body, classType(owner), site, leading);
  return construct(context, resolveConstructor(context, classType(owner), site), leading, '');
}

function initialValue(
  classContext: Context,
  field: Field,
  node: Syntax,
  at: Syntax,
): { code: string; isTyped: boolean } {
  const context = initializerContext(classContext, at, field.name, field.isStatic);
  let [isTyped, isAlone] = [false, true];
  const steps = withHoisted(context, () => {
    const given = node === at ? enumConstant(context, field, node) : context.expression(node, field.type);
    const value = convert(context, given, field.type, node);
    context.facts.store(field, value.nullness);
    const isSame = (context.facts.nullness(field) === NULLABLE) === (value.nullness === NULLABLE);
    const isPlain = field.type.kind === 'primitive' || isClass(field.type, STRING) || value.code.startsWith('(new ');
    isAlone = context.body.hoisted.length === 0;
    isTyped =
      isSame &&
      isAlone &&
      isPlain &&
      infersItself(node, given, field.type) &&
      !wouldBeLiteral(context, field, value, !field.isFinal);
    return isAlone ? value.code : `return ${value.code};`;
  });
  refuseWaiting(context);
  checkOrder(context, at, field.isStatic);
  return { code: isAlone ? steps : `(() => {\n${steps}\n})()`, isTyped };
}

export interface FieldCode {
  readonly declaration: string;
  /** What the constructor, or a lazy class's initialiser, has to do for it. */
  readonly assignment?: string;
}

/** @param holder The declaration that has its annotations. */
export function fieldDeclaration(context: Context, field: Field, holder: Syntax): FieldCode {
  const result = attempt(() => {
    if (field.problem) throw field.problem;
    const notes = annotationComments(context, holder);
    const initializer = initializerOf(field);
    const { declaration, assignment } = declare(
      context,
      field,
      initializer && initialValue(context, field, initializer, field.syntax ?? holder),
    );
    return { declaration: notes + declaration, assignment };
  }, holder);
  if (!(result instanceof Unsupported)) return result;
  const note = `${unportedNote(context, memberLabel(field.owner, field.name), result)}\n${commentedOut(holder)}`;
  if (field.problem) return { declaration: note };
  const { declaration, assignment } = declare(context, field, { code: context.call('unported'), isTyped: false });
  return { declaration: `${note}\n${declaration}`, assignment };
}

function declare(context: Context, field: Field, initial: { code: string; isTyped: boolean } | undefined): FieldCode {
  const { module, facts, owner } = context;
  if (!field.isFinal) openToCallers(context, field, [field]);
  const isLazy = field.isStatic && facts.has('lazy', owner) && context.unit.constantOf(field) === undefined;
  if (isLazy) facts.store(field, SILENTLY_NULL);
  if (!field.isFinal && !initial) facts.store(field, defaultValue(field.type).nullness);
  const annotation = module.annotation(field.type, facts.nullness(field));
  if (standsAlone(field)) {
    return {
      declaration: `export const ${moduleNames(module.file).get(field)}${initial?.isTyped ? '' : annotation} = ${initial?.code};`,
    };
  }
  const isSetLater =
    field.isStatic ||
    facts.has('unfinished', owner) ||
    owner.members().constructors.some((constructor) => facts.has('waits', constructor));
  const isReadonly = field.isFinal && !isLazy && (initial !== undefined || !isSetLater);
  const head = `${accessModifier(context, field)}${field.isStatic ? 'static ' : ''}${isReadonly ? module.typed('readonly ') : ''}${nameOf(field)}`;
  const isPrimitive = field.type.kind === 'primitive';
  const fallback = defaultValue(field.type).code;
  if (isLazy) {
    const empty = isPrimitive || facts.nullness(field) === NULLABLE ? fallback : `null${module.typed('!')}`;
    return {
      declaration: `${head}${annotation} = ${empty};`,
      assignment: initial && `${module.refer(owner)}.${nameOf(field)} = ${initial.code};`,
    };
  }
  if (initial && !field.isStatic && initializesInConstructor(owner) && context.unit.constantOf(field) === undefined) {
    return { declaration: `${head}${annotation};`, assignment: `this.${nameOf(field)} = ${initial.code};` };
  }
  if (initial) return { declaration: `${head}${initial.isTyped ? '' : annotation} = ${initial.code};` };
  if (!field.isFinal || (isPrimitive && isSetLater))
    return { declaration: `${head}${isPrimitive ? '' : annotation} = ${fallback};` };
  return { declaration: `${head}${isSetLater && !field.isStatic ? module.typed('!') : ''}${annotation};` };
}
