// Which members a type has, and which of them override which (JLS 8.2, 8.4.8).
import {
  memoized,
  type ClassSymbol,
  type ClassType,
  type Field,
  type Member,
  type Method,
  type Slot,
  type Type,
} from './model.js';
import {
  argumentsOf,
  classType,
  erasure,
  isRaw,
  lineage,
  OBJECT,
  ownType,
  sameErasure,
  substitute,
  withoutWildcard,
} from './types.js';

/** A method as it is seen through a type, whose arguments have been put in. */
export interface Signature {
  readonly method: Method;
  readonly parameters: readonly Type[];
  readonly result: Type;
}

function seenThrough(owner: ClassType, member: Member, type: Type): Type {
  if (member.isStatic) return type;
  return isRaw(owner) ? erasure(type) : substitute(type, argumentsOf(owner));
}

export function signatureOf(method: Method, owner: ClassType = ownType(method.owner)): Signature {
  const parameters = method.parameters.map(({ type }) => withoutWildcard(seenThrough(owner, method, type)));
  return { method, parameters, result: seenThrough(owner, method, method.result.type) };
}

function isInherited(member: Member, heir: ClassSymbol | undefined): boolean {
  if (member.owner === heir) return true;
  if (member.access !== 'package') return member.access !== 'private';
  return member.owner.source?.file.packageName === heir?.source?.file.packageName;
}

export function findField(type: Type, name: string): { field: Field; type: Type } | undefined {
  const types = lineage(type);
  for (const owner of types) {
    const field = owner.symbol.members().fields.find((candidate) => candidate.name === name);
    if (field && isInherited(field, types[0]?.symbol)) return { field, type: seenThrough(owner, field, field.type) };
  }
  return undefined;
}

function haveSameParameters(a: Signature, b: Signature): boolean {
  return (
    a.method.name === b.method.name &&
    a.parameters.length === b.parameters.length &&
    (a.parameters.every((type, index) => sameErasure(type, b.parameters[index] ?? type)) ||
      a.method.parameters.every(({ type }, index) => sameErasure(type, b.method.parameters[index]?.type ?? type)))
  );
}

function allSignatures(type: Type, name?: string): Signature[] {
  const types = lineage(type);
  const heir = types[0]?.symbol;
  return types.flatMap((owner) =>
    owner.symbol
      .members()
      .methods.filter((method) => (name ?? method.name) === method.name && isInherited(method, heir))
      .filter((method) => !method.isStatic || owner.symbol === heir || owner.symbol.kind !== 'interface')
      .map((method) => signatureOf(method, owner)),
  );
}

/** The methods of a type, or those of one name, without any that is overridden. */
export function methodsOf(type: Type, name?: string): Signature[] {
  const kept: Signature[] = [];
  for (const signature of allSignatures(type, name)) {
    const { owner } = signature.method;
    // With `T` as `String`, `f(T)` and `f(String)` of one class are still two methods.
    const index = kept.findIndex((other) => other.method.owner !== owner && haveSameParameters(other, signature));
    const rival = kept[index]?.method.owner;
    if (!rival) kept.push(signature);
    else if (rival.kind === 'interface' && owner.name !== OBJECT && extendsClass(owner, rival)) kept[index] = signature;
  }
  return kept;
}

export function extendsClass(symbol: ClassSymbol, ancestor: ClassSymbol): boolean {
  return lineage(classType(symbol)).some((type) => type.symbol === ancestor);
}

/** The methods of supertypes that `method` overrides in the class `heir`, nearest first. */
export function overriddenIn(heir: ClassSymbol, method: Method): Method[] {
  if (method.isStatic || method.access === 'private') return [];
  const signatures = allSignatures(ownType(heir), method.name);
  const own = signatures.find((signature) => signature.method === method) ?? signatureOf(method);
  return signatures
    .filter((other) => other.method.owner !== method.owner && !other.method.isStatic && haveSameParameters(own, other))
    .map((other) => other.method);
}

export const overriddenBy: (method: Method) => Method[] = memoized((method) => overriddenIn(method.owner, method));

/** The method of the table whose JavaScript form this one has to keep. */
export function boundOrigin(method: Method): Method | undefined {
  return method.owner.binding ? method : overriddenBy(method).find(({ owner }) => owner.binding);
}

/** An override whose result could be converted back only by waiting keeps Java's form, and gets a bridge. */
export function isBridged(method: Method): boolean {
  return (
    method.owner.source !== undefined && boundOrigin(method)?.result.conversion?.toJava.startsWith('await ') === true
  );
}

/** The result as the table declares it for this method. */
export function boundResult(method: Method): Slot | undefined {
  const result = boundOrigin(method)?.result;
  return result && isBridged(method) ? { ...result, conversion: undefined } : result;
}

export function isObjectMethod({ name, parameters }: Method): boolean {
  return name === 'equals' ? parameters.length === 1 : ['toString', 'hashCode'].includes(name) && !parameters.length;
}

/** The one abstract method of an interface that a lambda can implement. */
export function functionOf(type: Type): Signature | undefined {
  if (type.kind !== 'class' || type.symbol.kind !== 'interface') return undefined;
  const methods = methodsOf(classType(type.symbol, type.args.map(withoutWildcard)));
  const open = methods.filter(({ method }) => method.isAbstract && !isObjectMethod(method));
  return open.length === 1 ? open[0] : undefined;
}
