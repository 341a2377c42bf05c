// The names that classes and members have in JavaScript, which has no overloads and one namespace for both.
import { boundOrigin, isBridged, isObjectMethod, methodsOf, overriddenBy } from './members.js';
import {
  memoized,
  type ClassSymbol,
  type Field,
  type Member,
  type Method,
  type SourceFile,
  type Type,
} from './model.js';
import { classType, erasure, lineage, OBJECT, sameErasure, superclassOf } from './types.js';

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** JavaScript's keywords, and the globals that emitted code uses. */
export const RESERVED_NAMES = words(
  `break case catch class const continue default do else enum extends false finally for if implements import instanceof
   interface new null package private protected public return static super switch this throw true try void while
   arguments await debugger delete eval export function in let typeof var with yield undefined NaN Infinity
   Array BigInt Boolean Buffer Date Error Float32Array Float64Array Int8Array Uint8Array JSON Map Math Number Object
   Iterator Promise RegExp Set String Symbol ConstructorParameters console process performance`,
);
/** An object with `then` would be taken for a promise. */
const RESERVED_MEMBERS = words('constructor then __proto__ valueOf toJSON toString equals hashCode outer');
const RESERVED_STATICS = words(
  'name length prototype arguments caller constructor then __proto__ javaName servletAnnotations',
);
/** What the JavaScript form of a library class has, or the container looks for, beyond the table. */
const HIDDEN_MEMBERS: readonly (readonly [RegExp, ReadonlySet<string>])[] = [
  [/^java\.lang\.Throwable$/, words('name message cause stack')],
  [/^jakarta\.servlet\..*Wrapper$/, words('request response')],
  [/^jakarta\.servlet\.Generic/, words('requireConfig')],
  [
    /^jakarta\.servlet\..*Listener$/,
    words(`attributesOf attributeAdded attributeRemoved attributeReplaced contextInitialized contextDestroyed
      requestInitialized requestDestroyed sessionCreated sessionDestroyed sessionIdChanged`),
  ],
];
/** In the Servlet API one overload of these only calls the other, so they are a single method in JavaScript. */
const MERGED_OVERLOADS = words('init service doFilter');

export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** The first of the candidates that is free, or else the last one with a number. */
export function freeName(candidates: readonly string[], isTaken: (name: string) => boolean): string {
  let name = candidates.find((candidate) => !isTaken(candidate));
  for (let number = 2; name === undefined || isTaken(name); number++) name = `${candidates.at(-1)}${number}`;
  return name;
}

/** The overloads in the library that are one JavaScript method with `origin`, as the class `heir` inherits them. */
export function sharedOverloads(origin: Method, heir: ClassSymbol): Method[] {
  if (origin.owner.binding?.module !== undefined || MERGED_OVERLOADS.has(origin.name) || isObjectMethod(origin)) {
    return [origin];
  }
  const all = methodsOf(classType(heir), origin.name).flatMap(({ method }) => boundOrigin(method) ?? []);
  return all.filter((method) => !method.isStatic && method.template === undefined && nameOf(method) === nameOf(origin));
}

export function nameOf(member: Member): string {
  return member.owner.source ? (memberNames(member.owner).get(member) ?? member.name) : (member.alias ?? member.name);
}

const memberNames: (symbol: ClassSymbol) => Map<Member, string> = memoized((symbol) => {
  const names = new Map<Member, string>();
  const { fields, methods } = symbol.members();
  const taken = { statics: inheritedNames(symbol, true), instance: inheritedNames(symbol, false) };
  const give = (member: Member, candidates: readonly string[]): void => {
    const used = member.isStatic ? taken.statics : taken.instance;
    const name = freeName(candidates, (candidate) => used.has(candidate));
    used.add(name);
    names.set(member, name);
  };
  for (const method of methods) {
    const name = inheritedName(method);
    if (name !== undefined) names.set(method, name);
  }
  // A getter keeps its name, since it has the fewest parameters.
  for (const method of methods.toSorted((a, b) => a.parameters.length - b.parameters.length)) {
    if (!names.has(method)) give(method, [method.name, ...overloadNames(method)]);
  }
  for (const field of fields) give(field, [field.name, `_${field.name}`]);
  return names;
});

function inheritedName(method: Method): string | undefined {
  const overridden = overriddenBy(method);
  const parent = overridden.find(({ owner }) => owner.source) ?? (isBridged(method) ? undefined : overridden[0]);
  return parent && (parent.owner.source || sharedOverloads(parent, method.owner).length < 2)
    ? nameOf(parent)
    : undefined;
}

function inheritedNames(symbol: ClassSymbol, isStatic: boolean): Set<string> {
  const names = new Set(isStatic ? RESERVED_STATICS : RESERVED_MEMBERS);
  for (const { symbol: parent } of lineage(classType(symbol)).slice(1)) {
    if (parent.name === OBJECT || (isStatic && (parent.kind === 'interface' || !parent.source))) continue;
    const { fields, methods } = parent.members();
    for (const member of [...fields, ...methods]) if (member.isStatic === isStatic) names.add(nameOf(member));
    for (const [pattern, hidden] of HIDDEN_MEMBERS) if (pattern.test(parent.name)) hidden.forEach((n) => names.add(n));
  }
  return names;
}

/** `show(long)` becomes `showLong`, and `find(name, limit)` beside `find(name)` becomes `findWithLimit`. */
function overloadNames(method: Method): string[] {
  const { name, parameters } = method;
  const others = methodsOf(classType(method.owner), name).filter((other) => other.method !== method);
  const last = parameters.at(-1);
  if (isBridged(method)) return [`java${capitalized(name.replace(/^get/, ''))}`];
  if (!last) return [`${name}Default`];
  const rival = others.find((other) => other.parameters.length === parameters.length);
  const telling = rival && parameters.find(({ type }, index) => !sameErasure(type, rival.parameters[index] ?? type));
  if (telling) return [name + typeWord(telling.type), name + parameters.map(({ type }) => typeWord(type)).join('')];
  return [`${name}With${capitalized(last.name)}`];
}

export function typeWord(type: Type): string {
  const erased = erasure(type);
  if (erased.kind === 'array') return `${typeWord(erased.element)}s`;
  return erased.kind === 'class' ? erased.symbol.simpleName : capitalized('name' in erased ? erased.name : 'object');
}

/** Constructors are told apart by their number of arguments. Where that fails, a symbol of this name is passed first. */
export function constructorTag(constructor: Method): string | undefined {
  const { constructors } = constructor.owner.members();
  const first = constructors.find(({ parameters }) => parameters.length === constructor.parameters.length);
  if (!constructor.owner.source || first === constructor) return undefined;
  return `from${constructor.parameters.map(({ type }) => typeWord(type)).join('And')}`;
}

/** The field that holds an inner class's outer instance. A subclass may have another than its superclass. */
export function outerField(symbol: ClassSymbol): string {
  const parent = superclassOf(symbol);
  const inherits = parent && lineage(classType(parent)).some((type) => type.symbol.source?.placement === 'inner');
  return inherits ? `outerOf${symbol.simpleName}` : 'outer';
}

export function withNested(symbol: ClassSymbol): ClassSymbol[] {
  return [symbol, ...(symbol.source?.nested.flatMap(withNested) ?? [])];
}

/** The class that the file's module is named after, and exports by default. */
export function mainClass(file: SourceFile): ClassSymbol | undefined {
  const name = /([^/\\]+)\.java$/.exec(file.syntax.source.file)?.[1];
  return file.classes.find(({ simpleName }) => simpleName === name) ?? file.classes[0];
}

/** An interface has no code in TypeScript, so its constants and its methods with a body stand beside it. */
export function standsAlone(member: Field | Method): boolean {
  return (
    member.owner.source !== undefined &&
    member.owner.kind === 'interface' &&
    !('isAbstract' in member && member.isAbstract)
  );
}

/** The names at the top of a file's module. */
export const moduleNames: (file: SourceFile) => Map<ClassSymbol | Member, string> = memoized((file) => {
  const names = new Map<ClassSymbol | Member, string>();
  const give = (subject: ClassSymbol | Member, ...candidates: string[]): void => {
    const used = new Set(names.values());
    names.set(
      subject,
      freeName(candidates, (name) => used.has(name) || RESERVED_NAMES.has(name)),
    );
  };
  const classes = file.classes.flatMap(withNested);
  for (const symbol of classes) {
    give(symbol, symbol.simpleName, `${symbol.source?.outer?.simpleName ?? 'App'}${symbol.simpleName}`);
  }
  for (const symbol of classes.filter(({ kind }) => kind === 'interface')) {
    const { fields, methods } = symbol.members();
    for (const member of [...fields, ...methods].filter(standsAlone)) {
      give(member, nameOf(member), `${nameOf(member)}Of${symbol.simpleName}`);
    }
  }
  return names;
});
