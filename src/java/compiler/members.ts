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
  describe,
  erasure,
  isRaw,
  lineage,
  OBJECT,
  ownType,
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

/** Two methods have the same parameters if they share one of these: the erasure as it is seen, and as it is declared. */
const keysOf: (signature: Signature) => readonly string[] = memoized(({ method, parameters }) => {
  const erased = (types: readonly Type[]): string => types.map((type) => describe(erasure(type), true)).join();
  return [
    `${method.name}(${erased(parameters)})`,
    `${method.name}[${erased(method.parameters.map(({ type }) => type))}]`,
  ];
});

function haveSameParameters(a: Signature, b: Signature): boolean {
  const others = keysOf(b);
  return keysOf(a).some((key, index) => key === others[index]);
}

/** Remembers the answers for a class's own and raw types, since a visitor may ask about each of hundreds of overloads. */
function perClass(
  compute: (type: Type, name?: string) => readonly Signature[],
): (type: Type, name?: string) => readonly Signature[] {
  const answersOf = memoized<ClassSymbol, Map<string, readonly Signature[]>>(() => new Map());
  return (type, name) => {
    if (type.kind !== 'class' || type.args.some((argument, index) => argument !== type.symbol.typeParameters[index]))
      return compute(type, name);
    const [answers, key] = [answersOf(type.symbol), `${type.args.length} ${name ?? ''}`];
    const answer = answers.get(key) ?? compute(type, name);
    answers.set(key, answer);
    return answer;
  };
}

const allSignatures = perClass((type, name) => {
  const types = lineage(type);
  const heir = types[0]?.symbol;
  return types.flatMap((owner) =>
    owner.symbol
      .members()
      .methods.filter((method) => (name ?? method.name) === method.name && isInherited(method, heir))
      .filter((method) => !method.isStatic || owner.symbol === heir || owner.symbol.kind !== 'interface')
      .map((method) => signatureOf(method, owner)),
  );
});

/** The methods of a type, or those of one name, without any that is overridden. */
export const methodsOf: (type: Type, name?: string) => readonly Signature[] = perClass((type, name) => {
  const kept: Signature[] = [];
  const placesByKey = new Map<string, number[]>();
  const keep = (signature: Signature, place: number): void => {
    kept[place] = signature;
    for (const key of keysOf(signature)) placesByKey.set(key, [...(placesByKey.get(key) ?? []), place]);
  };
  for (const signature of allSignatures(type, name)) {
    const { owner } = signature.method;
    // With `T` as `String`, `f(T)` and `f(String)` of one class are still two methods.
    const isRival = (other?: Signature): boolean =>
      other !== undefined && other.method.owner !== owner && haveSameParameters(other, signature);
    const places = keysOf(signature).flatMap((key) => placesByKey.get(key) ?? []);
    const place = Math.min(kept.length, ...places.filter((each) => isRival(kept[each])));
    const rival = kept[place]?.method.owner;
    if (!rival || (rival.kind === 'interface' && owner.name !== OBJECT && extendsClass(owner, rival)))
      keep(signature, place);
  }
  return kept;
});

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
