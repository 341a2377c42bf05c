// The relations between Java's types (JLS 4 and 5).
import type { ClassSymbol, ClassType, PrimitiveName, PrimitiveType, Type, TypeVariable } from './model.js';

const primitive = (name: PrimitiveName): PrimitiveType => ({ kind: 'primitive', name });

export const BOOLEAN = primitive('boolean');
export const BYTE = primitive('byte');
export const SHORT = primitive('short');
export const CHAR = primitive('char');
export const INT = primitive('int');
export const LONG = primitive('long');
export const FLOAT = primitive('float');
export const DOUBLE = primitive('double');
export const VOID = primitive('void');
export const NULL: Type = { kind: 'null' };
export const OPEN: Type = { kind: 'open' };

export const OBJECT = 'java.lang.Object';
export const STRING = 'java.lang.String';

const BOXES = new Map([
  [BOOLEAN, 'java.lang.Boolean'],
  [BYTE, 'java.lang.Byte'],
  [SHORT, 'java.lang.Short'],
  [CHAR, 'java.lang.Character'],
  [INT, 'java.lang.Integer'],
  [LONG, 'java.lang.Long'],
  [FLOAT, 'java.lang.Float'],
  [DOUBLE, 'java.lang.Double'],
]);
const UNBOXED = new Map([...BOXES].map(([type, name]) => [name, type]));
const PRIMITIVES = new Map<string, PrimitiveType>([...BOXES.keys(), VOID].map((type) => [type.name, type]));
const WIDENING: readonly Type[] = [BYTE, SHORT, INT, LONG, FLOAT, DOUBLE];

export type Substitution = ReadonlyMap<TypeVariable, Type>;

export function primitiveNamed(name: string): PrimitiveType | undefined {
  return PRIMITIVES.get(name);
}

export function boxName(type: PrimitiveType): string {
  return BOXES.get(type) ?? 'java.lang.Void';
}

export function classType(symbol: ClassSymbol, args: readonly Type[] = []): ClassType {
  return { kind: 'class', symbol, args };
}

/** The type of `this`. */
export function ownType(symbol: ClassSymbol): ClassType {
  return classType(symbol, symbol.typeParameters);
}

export function arrayOf(element: Type, dimensions = 1): Type {
  return dimensions === 0 ? element : arrayOf({ kind: 'array', element }, dimensions - 1);
}

export function isClass(type: Type, name: string): boolean {
  const erased = erasure(type);
  return erased.kind === 'class' && erased.symbol.name === name;
}

export function isRaw({ symbol, args }: ClassType): boolean {
  return args.length < symbol.typeParameters.length;
}

/** The primitive type itself, or that of a box. */
export function unboxed(type: Type): PrimitiveType | undefined {
  const erased = erasure(type);
  if (erased.kind === 'primitive') return erased === VOID ? undefined : erased;
  return erased.kind === 'class' ? UNBOXED.get(erased.symbol.name) : undefined;
}

export function isNumeric(type: Type | undefined): type is PrimitiveType {
  return type !== undefined && (type === CHAR || WIDENING.includes(type));
}

export function isIntegral(type: Type | undefined): boolean {
  return isNumeric(type) && type !== FLOAT && type !== DOUBLE;
}

export function promoted(...types: readonly Type[]): PrimitiveType {
  return [DOUBLE, FLOAT, LONG].find((wide) => types.includes(wide)) ?? INT;
}

export function erasure(type: Type): Type {
  switch (type.kind) {
    case 'class':
      return type.args.length === 0 ? type : classType(type.symbol);
    case 'array':
      return arrayOf(erasure(type.element));
    case 'variable':
      return erasure(type.bounds()[0] ?? OPEN);
    case 'wildcard':
      return erasure(type.bound);
    default:
      return type;
  }
}

export function withoutWildcard(type: Type): Type {
  return type.kind === 'wildcard' ? withoutWildcard(type.bound) : type;
}

export function substitute(type: Type, substitution: Substitution): Type {
  switch (type.kind) {
    case 'variable':
      return substitution.get(type) ?? type;
    case 'class':
      return classType(
        type.symbol,
        type.args.map((argument) => substitute(argument, substitution)),
      );
    case 'array':
      return arrayOf(withoutWildcard(substitute(type.element, substitution)));
    case 'wildcard':
      return { ...type, bound: withoutWildcard(substitute(type.bound, substitution)) };
    default:
      return type;
  }
}

export function argumentsOf({ symbol, args }: ClassType): Substitution {
  return new Map(symbol.typeParameters.map((variable, index) => [variable, args[index] ?? erasure(variable)]));
}

export function mentions(type: Type, test: (part: Type) => boolean): boolean {
  if (test(type)) return true;
  if (type.kind === 'class') return type.args.some((argument) => mentions(argument, test));
  if (type.kind === 'array') return mentions(type.element, test);
  return type.kind === 'wildcard' && mentions(type.bound, test);
}

export function isOpen(type: Type): boolean {
  return mentions(type, (part) => part === OPEN);
}

const rawLineages = new WeakMap<ClassSymbol, readonly ClassType[]>();

/** The type and all its supertypes: classes before interfaces, nearest first, and `Object` last. */
export function lineage(type: Type): readonly ClassType[] {
  if (type.kind === 'variable') return type.bounds().flatMap(lineage);
  if (type.kind === 'wildcard') return lineage(type.bound);
  if (type.kind !== 'class') return [];
  const known = type.args.length === 0 ? rawLineages.get(type.symbol) : undefined;
  if (known) return known;
  const found = new Map([[type.symbol, type]]);
  for (const next of found.values()) {
    for (const parent of next.symbol.supertypes()) {
      if (found.has(parent.symbol)) continue;
      const args = isRaw(next) ? [] : parent.args.map((argument) => substitute(argument, argumentsOf(next)));
      found.set(parent.symbol, classType(parent.symbol, args));
    }
  }
  const rank = ({ symbol }: ClassType): number => (symbol.name === OBJECT ? 2 : Number(symbol.kind === 'interface'));
  const types = [...found.values()].sort((a, b) => rank(a) - rank(b));
  // A source class shows no supertypes while they are being resolved, so only the table's are remembered.
  if (type.args.length === 0 && type.symbol.binding) rawLineages.set(type.symbol, types);
  return types;
}

/** The type seen as one of its supertypes. */
export function asSuper(type: Type, symbol: ClassSymbol): ClassType | undefined {
  return lineage(type).find((candidate) => candidate.symbol === symbol);
}

export function inherits(symbol: ClassSymbol, name: string): boolean {
  return lineage(classType(symbol)).some((type) => type.symbol.name === name);
}

export function superclassOf(symbol: ClassSymbol): ClassSymbol | undefined {
  return symbol.supertypes()[0]?.symbol;
}

/** Subtyping of the erased types, with the widening of primitives. Type arguments never choose between overloads. */
export function isSubtype(from: Type, to: Type): boolean {
  const target = erasure(to);
  if (from.kind === 'primitive' || target.kind === 'primitive') {
    if (from === target) return true;
    if (!isNumeric(from) || !isNumeric(target) || target === CHAR) return false;
    return WIDENING.indexOf(from === CHAR ? SHORT : from) < WIDENING.indexOf(target);
  }
  if (from === NULL || from === OPEN || target === OPEN || isClass(target, OBJECT)) return true;
  const source = withoutWildcard(from);
  if (source.kind !== 'array') return target.kind === 'class' && asSuper(source, target.symbol) !== undefined;
  if (target.kind !== 'array') return isClass(target, 'java.io.Serializable') || isClass(target, 'java.lang.Cloneable');
  const isExact = source.element.kind === 'primitive' || target.element.kind === 'primitive';
  return isExact ? source.element === target.element : isSubtype(source.element, target.element);
}

export function sameErasure(a: Type, b: Type): boolean {
  return describe(erasure(a), true) === describe(erasure(b), true);
}

/** The nearest type that both are subtypes of. Of several, it is the first. */
export function commonType(a: Type, b: Type, object: ClassType): Type {
  if (a === NULL || a === OPEN) return b;
  if (b === NULL || b === OPEN) return a;
  if (isSubtype(b, a) && !(isOpen(a) && isSubtype(a, b))) return a;
  if (isSubtype(a, b)) return b;
  const shared = lineage(a).find((candidate) => isSubtype(b, candidate)) ?? object;
  const other = asSuper(b, shared.symbol);
  return other && describe(other, true) === describe(shared, true) ? shared : classType(shared.symbol);
}

/** As Java writes it. */
export function describe(type: Type, inFull = false): string {
  switch (type.kind) {
    case 'class': {
      const name = inFull ? type.symbol.name : type.symbol.simpleName;
      const args = type.args.map((argument) => describe(argument, inFull));
      return args.length > 0 ? `${name}<${args.join(', ')}>` : name;
    }
    case 'array':
      return `${describe(type.element, inFull)}[]`;
    case 'wildcard':
      return `? ${type.isLower ? 'super' : 'extends'} ${describe(type.bound, inFull)}`;
    case 'null':
      return 'null';
    case 'open':
      return 'Object';
    default:
      return type.name;
  }
}
