// All that the code of an expression calls, as `$el`.
import { andThen } from '../../../core/awaitable.js';
import { boxed, NamedClass } from '../../../filters/tags/java-members.js';
import { call as callMethod, set } from '../../../filters/tags/members.js';
import { invoke as invokeMethod } from '../../../filters/tags/invocation.js';
import { callBest } from '../../../filters/tags/overloads.js';
import { arrayItems } from '../../../filters/tags/plain-data.js';
import { ArrayList } from '../../../java/library/collections/array-lists.js';
import { Collection } from '../../../java/library/collections/collection.js';
import { HashMap, HashSet } from '../../../java/library/collections/hash-maps.js';
import { Double } from '../../../java/library/lang/boxes.js';
import { BigDecimal } from '../../../java/library/math/big-decimal.js';
import { BigInteger } from '../../../java/library/math/big-integer.js';
import { NotSupportedError } from '../../../java/not-supported.js';
import { ELException, PropertyNotFoundException } from '../../../servlet/jsp/exceptions.js';
import type { PageContext } from '../../../servlet/jsp/page-context.js';
import { Stream } from './streams.js';

export { coerce, toBoolean, toText } from '../../../filters/tags/coercion.js';
export { get } from '../../../filters/tags/members.js';
export * from './arithmetic.js';
export * from './implicit-objects.js';

export function largeInteger(digits: string): BigInteger {
  return new BigInteger(digits);
}

export function decimal(digits: string): Double | BigDecimal {
  return Number.isFinite(Number(digits)) ? new Double(Number(digits)) : new BigDecimal(digits);
}

export function listOf(items: unknown[]): ArrayList<unknown> {
  return new ArrayList(items);
}

export function setOf(items: unknown[]): HashSet<unknown> {
  const all = new HashSet();
  for (const item of items) all.add(item);
  return all;
}

export function mapOf(items: unknown[]): HashMap<unknown, unknown> {
  const map = new HashMap();
  for (let index = 0; index < items.length; index += 2) map.put(items[index], items[index + 1]);
  return map;
}

export function call(base: unknown, name: unknown, args: readonly unknown[]): unknown {
  if (name !== 'stream' || args.length > 0) return callMethod(base, name, args);
  const items = base instanceof Collection || base instanceof Set ? (base as Iterable<unknown>) : arrayItems(base);
  return items ? new Stream(items) : callMethod(base, name, args);
}

/** Calls a lambda, or the constructor of an imported class. */
export function invoke(callee: unknown, args: readonly unknown[]): unknown {
  if (callee instanceof NamedClass) return callBest(callee.constructors(args.length), callee, '<init>', args);
  if (typeof callee !== 'function') throw new ELException('the expression calls something that is not a lambda');
  if (args.length < callee.length)
    throw new ELException(`a lambda that takes ${callee.length} arguments got ${args.length}`);
  return (callee as (...values: unknown[]) => unknown)(...args) ?? null;
}

/** A function of a TLD. Its arguments already have the types that the TLD declares. */
export function staticFunction(
  owner: NamedClass,
  { method, parameters, returns }: { method: string; parameters: readonly string[]; returns: string },
): (...args: unknown[]) => unknown {
  const overloads = owner.methods(method, parameters.length);
  const fitting = overloads.filter((each) => each.parameters.length === parameters.length);
  const found = fitting.find((each) => each.parameters.join() === parameters.join()) ?? fitting[0];
  if (!found) throw new ELException(`the class ${owner.name} has no static method ${method}`);
  return (...args) => andThen(invokeMethod(found, owner, args), (value) => boxed(value, returns));
}

export function atOnce(value: unknown): unknown {
  if (!(value instanceof Promise)) return value;
  value.catch(() => undefined);
  throw new NotSupportedError('inside a lambda, an expression cannot call a method that waits');
}

export function existing(value: unknown, name: string): unknown {
  if (value === null) throw new PropertyNotFoundException(`Unable to find the identifier [${name}]`);
  return value;
}

/** The variable stays in the scope that has it. */
export function assign(page: PageContext, name: string, value: unknown): unknown {
  page.setAttribute(name, value, page.getAttributesScope(name) || 1);
  return value;
}

export function assignMember(value: unknown, base: unknown, key: unknown): unknown {
  if (base === null || key === null) throw new PropertyNotFoundException('the target of an assignment is null');
  set(base, key, value);
  return value;
}
