// Which of the methods of one name an expression calls, and with what.
import { JavaNumber } from '../../java/library/lang/boxes.js';
import { className } from '../../java/library/lang/classes.js';
import { ELException, MethodNotFoundException } from '../../servlet/jsp/exceptions.js';
import { BOXES, coerce } from './coercion.js';
import { invoke } from './invocation.js';
import { isInstance, type JavaMethod } from './java-members.js';

/** A method that takes a fixed number of arguments goes first. Then exact matches count, then those that need no coercion. */
const WEIGHTS = { fixed: 1e9, exact: 1e6, assignable: 1e3, coercible: 1 };

function typesFor({ parameters, isVarargs }: JavaMethod, args: readonly unknown[]): readonly string[] | undefined {
  const last = parameters.length - 1;
  const isPacked = args.length === parameters.length && Array.isArray(args[last]);
  if (!isVarargs || isPacked) return args.length === parameters.length ? parameters : undefined;
  if (args.length < last) return undefined;
  return args.map((_, index) => (index < last ? parameters[index] : parameters[last]?.slice(0, -2)) ?? '');
}

function weightOf(arg: unknown, type: string): number {
  if (arg !== null && className(arg) === type) return WEIGHTS.exact;
  if (arg === null || isInstance(arg, BOXES.get(type) ?? type)) return WEIGHTS.assignable;
  try {
    coerce(arg, type);
    return WEIGHTS.coercible;
  } catch (thrown) {
    if (thrown instanceof ELException) return -Infinity;
    throw thrown;
  }
}

/** Where methods differ only in the type of one number, Tomcat takes the one that has a numeric type there. */
function lessAmbiguous<T extends { types: readonly string[] }>(
  best: readonly T[],
  args: readonly unknown[],
): readonly T[] {
  const [first] = best;
  const differing = args.flatMap((arg, index) => (arg !== null && className(arg) === first?.types[index] ? [] : index));
  const [index = 0] = differing;
  if (differing.length !== 1 || !(args[index] instanceof JavaNumber)) return best;
  return best.filter(
    ({ types }) => BOXES.has(types[index] ?? '') || /Integer|Long|Double|Number|Decimal/.test(types[index] ?? ''),
  );
}

export function callBest(
  methods: readonly JavaMethod[],
  self: unknown,
  name: string,
  args: readonly unknown[],
): unknown {
  const candidates = methods.flatMap((method) => {
    const types = typesFor(method, args);
    const weight = types?.reduce(
      (sum, type, index) => sum + weightOf(args[index], type),
      method.isVarargs ? 0 : WEIGHTS.fixed,
    );
    return types && weight !== undefined && weight >= 0 ? [{ method, types, weight }] : [];
  });
  const most = Math.max(...candidates.map(({ weight }) => weight));
  const best = candidates.filter(({ weight }) => weight === most);
  const [chosen, rival] = best.length > 1 ? lessAmbiguous(best, args) : best;
  if (!chosen || rival) {
    const call = `class ${className(self)}.${name}(${args.map((arg) => (arg === null ? 'null' : className(arg))).join(', ')})`;
    throw new MethodNotFoundException(
      `${best.length > 1 ? 'Unable to find unambiguous method' : 'Method not found'}: ${call}`,
    );
  }
  const { method, types } = chosen;
  const values = args.map((arg, index) => coerce(arg, types[index] ?? ''));
  const fixed = method.parameters.length - 1;
  return invoke(method, self, types === method.parameters ? values : [...values.slice(0, fixed), values.slice(fixed)]);
}
