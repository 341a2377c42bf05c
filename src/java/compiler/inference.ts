// Infers the type arguments of a generic call, as far as everyday code needs it. Where it is too weak, the type
// comes out wider than Java's, and the code that relies on it is refused.
import type { ClassType, Type, TypeVariable } from './model.js';
import {
  asSuper,
  commonType,
  isClass,
  isOpen,
  isRaw,
  NULL,
  OBJECT,
  OPEN,
  substitute,
  withoutWildcard,
} from './types.js';

/** How the actual type relates to the declared one: `lower` means that it is a subtype. */
type Relation = 'lower' | 'upper' | 'exact';

export class Inference {
  readonly #bounds: Map<Type, Record<Relation, Type[]>>;

  constructor(
    private readonly variables: readonly TypeVariable[],
    private readonly object: ClassType,
  ) {
    this.#bounds = new Map(variables.map((variable) => [variable, { lower: [], upper: [], exact: [] }]));
  }

  constrain(declared: Type, actual: Type, relation: Relation): void {
    const [formal, given] = [withoutWildcard(declared), withoutWildcard(actual)];
    if (given === NULL || given === OPEN || given.kind === 'primitive') return;
    const bounds = this.#bounds.get(formal);
    if (bounds) {
      if (relation !== 'upper' || !isClass(given, OBJECT) || given.kind === 'variable') bounds[relation].push(given);
    } else if (formal.kind === 'array' && given.kind === 'array')
      this.constrain(formal.element, given.element, relation);
    else if (formal.kind === 'class' && relation !== 'upper')
      this.#arguments(formal, asSuper(given, formal.symbol), relation);
    else if (given.kind === 'class' && !isRaw(given)) this.#arguments(asSuper(formal, given.symbol), given, relation);
  }

  #arguments(formal: ClassType | undefined, given: ClassType | undefined, relation: Relation): void {
    if (!formal || !given) return;
    formal.args.forEach((argument, index) => {
      const actual = given.args[index] ?? this.object;
      const wider = relation === 'upper' ? actual : argument;
      if (relation === 'exact' || wider.kind !== 'wildcard') this.constrain(argument, actual, 'exact');
      else this.constrain(argument, actual, wider.isLower === (relation === 'upper') ? 'lower' : 'upper');
    });
  }

  /** With what is known so far put in; the rest is open, or else `fallback`. */
  solve(type: Type, fallback: (variable: TypeVariable) => Type = () => OPEN): Type {
    return substitute(
      type,
      new Map(this.variables.map((variable) => [variable, this.#solution(variable) ?? fallback(variable)])),
    );
  }

  /** What a lambda is expected to return: for a variable that is still open, its bound. */
  hint(type: Type): Type {
    const solved = this.solve(type);
    const bound = solved === OPEN && type.kind === 'variable' ? type.bounds()[0] : undefined;
    return bound && !isClass(bound, OBJECT) ? this.solve(bound) : solved;
  }

  #solution(variable: TypeVariable): Type | undefined {
    const { exact = [], lower = [], upper = [] } = this.#bounds.get(variable) ?? {};
    const common = lower.length > 0 ? [lower.reduce((a, b) => commonType(a, b, this.object))] : [];
    const candidates = [...exact, ...common, ...upper];
    return candidates.find((type) => !isOpen(type)) ?? candidates[0];
  }
}
