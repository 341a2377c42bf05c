// Writes the use of a member of the table.
import type { Context } from './context.js';
import type { Member, Method } from './model.js';
import type { Syntax } from './syntax.js';
import type { Value } from './value.js';

export type Operand = Pick<Value, 'code' | 'isSimple' | 'constant'>;

export interface Operands {
  readonly receiver?: Operand;
  /** Without the varargs. */
  readonly args: readonly Operand[];
  /** The varargs: one by one, or as an array that was passed whole. */
  readonly rest?: readonly Operand[] | Operand;
}

const PLACEHOLDER = /\$(this|\d+|\.\.\.)/g;
/** An operand may be skipped, or evaluated later. */
const IS_CONDITIONAL = /&&|\|\||\?|=>/;
const MAY_ASSIGN = /[^=!<>]=[^=>]|\+\+|--/;

function isList(rest: readonly Operand[] | Operand): rest is readonly Operand[] {
  return Array.isArray(rest);
}

/** The template of a member that has none. */
export function defaultTemplate(context: Context, member: Member | Method): string {
  const { owner, isStatic } = member;
  const name = member.alias ?? member.name;
  const holder = isStatic || name === 'new' ? context.module.refer(owner) : '$this';
  if (!('parameters' in member)) return `${holder}.${name}`;
  const args = member.parameters.map((_, index, all) =>
    member.isVarargs && index === all.length - 1 ? '$...' : `$${index}`,
  );
  return `${name === 'new' ? `new ${holder}` : `${holder}.${name}`}(${args.join(', ')})`;
}

export function applyMember(context: Context, member: Member, operands: Operands): string {
  return fillTemplate(context, member.template ?? defaultTemplate(context, member), operands);
}

/** Each operand is evaluated once and in Java's order, however the template uses it. */
export function fillTemplate(context: Context, template: string, { receiver, args, rest }: Operands): string {
  const restKey = template.includes('$...') ? '...' : String(args.length);
  const groups = new Map<string, readonly Operand[]>(receiver ? [['this', [receiver]]] : []);
  args.forEach((argument, index) => groups.set(String(index), [argument]));
  if (rest) groups.set(restKey, isList(rest) ? rest : [rest]);

  const operands = [...groups.values()].flat();
  const mayAssign = operands.some(({ code }) => MAY_ASSIGN.test(code));
  const isMovable = (operand: Operand): boolean =>
    operand.constant !== undefined || (operand.isSimple === true && !mayAssign);
  const fixedKeys = [...groups].filter(([, group]) => !group.every(isMovable)).map(([key]) => key);
  const usedKeys = [...template.matchAll(PLACEHOLDER)]
    .map(([, key = '']) => key)
    .filter((key) => fixedKeys.includes(key));
  const conditionalPart = template.slice(IS_CONDITIONAL.exec(template)?.index ?? template.length);
  const isInOrder =
    usedKeys.join() === fixedKeys.join() && !fixedKeys.some((key) => conditionalPart.includes(`$${key}`));
  const bound = isInOrder ? [] : operands.filter((operand) => !isMovable(operand));
  const names = new Map(bound.map((operand) => [operand, context.invent('value')]));

  const code = context.module
    .link(template)
    .replaceAll('$module', () => context.module.url)
    .replace(/(, *)?\$(this|\d+|\.\.\.)/g, (_, comma: string = '', key: string) => {
      const list = (groups.get(key) ?? []).map((operand) => names.get(operand) ?? operand.code).join(', ');
      if (!rest || key !== restKey) return comma + (key === 'this' && /^\d/.test(list) ? `(${list})` : list);
      if (key !== '...') return comma + (isList(rest) ? `[${list}]` : list);
      return list && comma + (isList(rest) ? list : `...${list}`);
    });
  for (const name of names.values()) context.body.inventedNames.delete(name);
  if (bound.length === 0) return `(${code})`;
  return `((${[...names.values()].join(', ')}) => (${code}))(${bound.map((operand) => operand.code).join(', ')})`;
}

/** Applies one direction of a conversion. Null passes through. */
export function represent(
  context: Context,
  template: string | undefined,
  operand: Operand,
  mayBeNull: boolean,
  at: Syntax,
): string {
  if (template === undefined || operand.code === 'null') return operand.code;
  const plain = template.replace(/^await /, '');
  const code = fillTemplate(context, mayBeNull ? `$0 === null ? null : ${plain}` : plain, { args: [operand] });
  return plain === template ? code : context.wait(code, at);
}
