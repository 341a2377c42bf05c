import type { Context } from './context.js';
import { asElement, convert, nonNull, translateAs } from './conversions.js';
import { NULLABLE, SILENTLY_NULL } from './facts.js';
import type { Type } from './model.js';
import { typedArrayOf } from './module.js';
import { refuse, type Syntax } from './syntax.js';
import { withDimensions } from './type-names.js';
import { arrayOf, BOOLEAN, describe, INT, NULL, sameErasure } from './types.js';
import { constantValue, rangeOf, valueOf, type Value } from './value.js';

export function defaultValue(type: Type): Value {
  if (type.kind !== 'primitive') return { ...valueOf('null', NULL, NULLABLE), isSimple: true };
  return constantValue(type === BOOLEAN ? false : 0, type);
}

/** The two operands of `array[index]`. */
export function elementAccess(context: Context, node: Syntax): { array: Value; index: Value; element: Type } {
  const array = context.expression(node.get('array'));
  if (array.type.kind !== 'array') return refuse(node, `${describe(array.type)} is not an array.`);
  // In a page, `at` itself fails on null, which it does after the index is evaluated, as Java does.
  const checked = context.module.isPage ? array : nonNull(context, array);
  return { array: checked, index: translateAs(context, node.get('index'), INT), element: array.type.element };
}

export function readElement(context: Context, node: Syntax): Value {
  const { array, index, element } = elementAccess(context, node);
  return valueOf(context.call('at', array.code, index.code), element, SILENTLY_NULL);
}

export function arrayLiteral(context: Context, element: Type, items: readonly Value[]): string {
  const list = items.map((item) => asElement(context, item, element)).join(', ');
  const typedArray = typedArrayOf(element);
  return typedArray ? `${typedArray}.of(${list})` : `[${list}]`;
}

export function arrayInitializer(context: Context, node: Syntax, type: Type | undefined): Value {
  if (type?.kind !== 'array') return refuse(node, 'Only an array can be initialised with braces.');
  const items = node.children.map((item) =>
    convert(context, context.expression(item, type.element), type.element, item),
  );
  const code = arrayLiteral(context, type.element, items);
  return valueOf(code, type);
}

export function createArray(context: Context, node: Syntax, target: Type | undefined): Value {
  const lengths = node.ofType('dimensions_expr').map((dimension) => translateAs(context, dimension.last, INT));
  const written = arrayOf(withDimensions(context.type(node.get('type')), node), lengths.length);
  // Java has no `new List<String>[2]`, so the type's arguments come from where the array goes.
  const isGeneric = target && describe(target).endsWith('[]') && describe(target).includes('>');
  const type = isGeneric && sameErasure(written, target) ? target : written;
  const initializer = node.optional('value');
  if (initializer) return arrayInitializer(context, initializer, type);
  if (lengths.length === 1 || lengths.every((length) => length.constant !== undefined && rangeOf(length)[0] >= 0)) {
    return valueOf(filledArray(context, type, lengths), type);
  }
  // Every length is evaluated and checked once, before any array is made.
  const names = lengths.map(() => context.invent('length'));
  const checked = names.map((name) => context.call('checkedLength', name));
  const known = names.map((name): Value => ({ ...valueOf(name, INT), range: [0, 2 ** 31 - 1] }));
  const create = `(${names.join(', ')}) => (${checked.join(', ')}, ${filledArray(context, type, known)})`;
  return valueOf(`(${create})(${lengths.map(({ code }) => code).join(', ')})`, type);
}

export function filledArray(context: Context, type: Type, [length, ...inner]: readonly Value[]): string {
  if (!length || type.kind !== 'array') return asElement(context, defaultValue(type), type);
  const { module } = context;
  const typedArray = typedArrayOf(type.element);
  if (typedArray)
    return `new ${typedArray}(${rangeOf(length)[0] >= 0 ? length.code : context.call('checkedLength', length.code)})`;
  const fill = `${inner.length > 0 ? '() => ' : ''}${filledArray(context, type.element, inner)}`;
  return `${module.helper('newArray')}${module.typed(`<${module.type(type.element)}>`)}(${length.code}, ${fill})`;
}
