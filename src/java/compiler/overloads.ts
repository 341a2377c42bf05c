// Chooses between overloads (JLS 15.12.2).
import type { Context } from './context.js';
import { isConvertible } from './conversions.js';
import { functionOf, type Signature } from './members.js';
import type { Type } from './model.js';
import { refuse, type Syntax } from './syntax.js';
import { describe, isSubtype, VOID } from './types.js';
import type { Value } from './value.js';

/** A lambda or a method reference has no value until its parameter is known. */
export interface Argument {
  readonly node: Syntax;
  readonly value?: Value;
}

export interface Choice {
  readonly signature: Signature;
  /** The parameter's type for each argument. */
  readonly formals: readonly Type[];
  /** Whether the varargs are given one by one. */
  readonly isSpread: boolean;
}

export function isFunction(node: Syntax): boolean {
  return ['lambda_expression', 'method_reference'].includes(node.withoutParentheses().type);
}

export function lambdaParameters(lambda: Syntax): Syntax[] {
  const parameters = lambda.get('parameters');
  return parameters.type === 'identifier' ? [parameters] : parameters.children;
}

export function describeCall(name: string, args: readonly Argument[]): string {
  return `${name}(${args.map(({ value }) => (value ? describe(value.type) : 'a lambda')).join(', ')})`;
}

export function chooseOverload(
  context: Context,
  signatures: readonly Signature[],
  args: readonly Argument[],
  at: Syntax,
): Choice | undefined {
  const fits = (isLoose: boolean) => (choice: Choice) =>
    choice.formals.length === args.length &&
    args.every(({ node, value }, index) => {
      const formal = choice.formals[index] ?? VOID;
      if (!value) return fitsFunction(node.withoutParentheses(), formal);
      return isLoose ? isConvertible(context, value.type, formal) : isSubtype(value.type, formal);
    });
  const fixed = signatures.map((signature) => ({ signature, formals: signature.parameters, isSpread: false }));
  const spread = signatures
    .filter(({ method, parameters }) => method.isVarargs && args.length >= parameters.length - 1)
    .map((signature) => ({ signature, formals: spreadFormals(signature, args.length), isSpread: true }));
  // A parameter of an unknown class might have been the better match.
  const unknown = [...fixed, ...spread].find(
    ({ signature, formals }) => signature.method.problem && formals.length === args.length,
  );
  const problem = unknown?.signature.method.problem;
  if (problem) refuse(at, problem.message, problem.className);

  const phases = [() => fixed.filter(fits(false)), () => fixed.filter(fits(true)), () => spread.filter(fits(true))];
  for (const phase of phases) {
    const applicable = phase();
    if (applicable.length === 0) continue;
    const best = applicable.find((choice) => applicable.every((other) => isAsSpecific(choice, other)));
    return best ?? refuse(at, `The call of ${describeCall(signatures[0]?.method.name ?? '', args)} is ambiguous.`);
  }
  return undefined;
}

function spreadFormals({ parameters }: Signature, count: number): Type[] {
  const last = parameters.at(-1);
  const element = last?.kind === 'array' ? last.element : VOID;
  return Array.from({ length: count }, (_, index) => (index < parameters.length - 1 && parameters[index]) || element);
}

function isAsSpecific(choice: Choice, other: Choice): boolean {
  const count = Math.max(choice.formals.length, choice.signature.parameters.length, other.signature.parameters.length);
  const [own, others] = [choice, other].map(({ signature, formals, isSpread }) =>
    isSpread ? spreadFormals(signature, count) : formals,
  );
  return own?.every((type, index) => isSubtype(type, others?.[index] ?? type)) ?? false;
}

function fitsFunction(node: Syntax, formal: Type): boolean {
  const signature = functionOf(formal);
  if (!signature) return false;
  return node.type === 'method_reference' || lambdaParameters(node).length === signature.parameters.length;
}
