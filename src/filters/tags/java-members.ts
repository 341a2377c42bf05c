// The members that Java objects have at run time. For the library's classes they come from its table of signatures, so
// an expression can use exactly what translated Java can, and nothing else of the container's objects.
import vm from 'node:vm';
import { andThen } from '../../core/awaitable.js';
import { lazy, memoized, type ClassSymbol, type Field, type Method, type Slot } from '../../java/compiler/model.js';
import { NOT_SUPPORTED, SignatureTable } from '../../java/compiler/signatures.js';
import { classType, describe, erasure, lineage } from '../../java/compiler/types.js';
import { Byte, Double, Float, Short } from '../../java/library/lang/boxes.js';
import { Character } from '../../java/library/lang/character.js';
import { classNamed, classNameOf, javaClassDetails, type Token } from '../../java/library/lang/classes.js';
import { castFailure } from '../../java/library/lang/objects.js';
import { nonNull } from '../../java/library/lang/throwable.js';
import { SIGNATURES } from '../../java/library/signatures.js';
import { NotSupportedError } from '../../java/not-supported.js';
import * as javaApi from '../../servlet/java/index.js';
import { PropertyNotFoundException } from '../../servlet/jsp/exceptions.js';
import { asPlainValue, isPlainObject } from './plain-data.js';

export interface JavaMethod {
  /** Erased and in full, such as `int` or `java.lang.String[]`. */
  readonly parameters: readonly string[];
  readonly isVarargs: boolean;
  /** The varargs come as one array. The result is an object, or a promise of one. */
  call(self: unknown, args: readonly unknown[]): unknown;
}

type Callable = (this: unknown, ...args: unknown[]) => unknown;

const OBJECT = 'java.lang.Object';
const EXPORTS: Readonly<Record<string, unknown>> = { ...javaApi };
/** Objects that the container makes, whose classes have no Java name. */
const CONTAINER_TYPES = [
  'ServletRequest',
  'ServletResponse',
  'ServletContext',
  'RequestDispatcher',
  'http.HttpSession',
  'http.Part',
  'http.Cookie',
];

const table = lazy(() => new SignatureTable(SIGNATURES));

export function isPlatformClass(className: string): boolean {
  return /^(?:javax?|jakarta)\./.test(className);
}

export function isLibraryClass(className: string): boolean {
  return isPlatformClass(className) && table().find(className.replaceAll('$', '.')) !== undefined;
}

function isOfClass(value: unknown, symbol: ClassSymbol | undefined): boolean {
  const token = EXPORTS[symbol?.binding?.exportName ?? ''] as Partial<Token> | undefined;
  return token?.[Symbol.hasInstance]?.(value) ?? false;
}

export function isInstance(value: unknown, className: string): boolean {
  if (className.endsWith('[]')) return Array.isArray(value) || ArrayBuffer.isView(value);
  if (!isPlatformClass(className)) return classNamed(className)?.[Symbol.hasInstance](value) ?? false;
  const symbol = table().find(className.replaceAll('$', '.'));
  return symbol?.binding?.isFunction ? typeof value === 'function' : isOfClass(value, symbol);
}

/** A value of a Java type as an object, which still shows that type. */
export function boxed(value: unknown, type: string | undefined): unknown {
  if (typeof value === 'string' && type === 'char') return Character.valueOf(value);
  if (typeof value !== 'number') return value ?? null;
  if (type === 'double') return new Double(value);
  if (type === 'float') return new Float(value);
  return type === 'short' ? new Short(value) : type === 'byte' ? new Byte(value) : value;
}

const typeOf = ({ type }: Slot): string => describe(erasure(type), true);

/** A template of the table as a function. The table is part of webxml, so no text of a page's comes into this. */
function functionOf(template: string, count: number): (self: unknown, ...args: unknown[]) => unknown {
  const code = template
    .replace(/^await /, '')
    .replaceAll('$...', `...$${count - 1}`)
    .replace(/@(?=\w)/g, '$java.');
  const parameters = Array.from({ length: count }, (_, index) => `, $${index}`).join('');
  return (vm.compileFunction(`return ($this${parameters}) => (${code});`, ['$java']) as Callable)(EXPORTS) as Callable;
}

function converter(template: string | undefined): (value: unknown) => unknown {
  const convert = template === undefined ? undefined : functionOf(template, 1);
  return (value) => (convert && value != null ? convert(null, value) : value);
}

function templateOf(member: Method | Field): string {
  const { owner, isStatic, alias, name, template } = member;
  if (template !== undefined) return template;
  const holder = isStatic || name === 'new' ? `@${owner.binding?.exportName}` : '$this';
  if (!('parameters' in member)) return `${holder}.${alias ?? name}`;
  const args = member.parameters.map((_, index, all) =>
    member.isVarargs && index === all.length - 1 ? '$...' : `$${index}`,
  );
  return `${name === 'new' ? `new ${holder}` : `${holder}.${alias ?? name}`}(${args.join(', ')})`;
}

function callOf(member: Method | Field): JavaMethod['call'] {
  const template = templateOf(member);
  if (template === NOT_SUPPORTED || template.includes('$module')) {
    return () => {
      throw new NotSupportedError(`${member.owner.name}.${member.name} is not supported`);
    };
  }
  const [parameters, result] = 'parameters' in member ? [member.parameters, member.result] : [[], member];
  const run = functionOf(template, parameters.length);
  const toJavaScript = parameters.map(({ conversion, nullable, type }) => {
    const convert = converter(conversion?.fromJava);
    return nullable || type.kind === 'variable' ? convert : (value: unknown) => convert(nonNull(value));
  });
  const [toJava, resultType] = [
    converter(result.conversion?.toJava),
    member.name === 'new' ? undefined : typeOf(result),
  ];
  const finish = (value: unknown): unknown => (resultType === 'void' ? null : boxed(toJava(value), resultType));
  return (self, args) => andThen(run(self, ...toJavaScript.map((convert, index) => convert(args[index]))), finish);
}

const methodOf = memoized((method: Method): JavaMethod => {
  const call = lazy(() => callOf(method));
  return {
    parameters: method.parameters.map(typeOf),
    isVarargs: method.isVarargs,
    call: (self, args) => call()(self, args),
  };
});

/** The table gives `String` some overloads for the sake of plainer code, and they would change which one is chosen. */
function isInJdk({ owner, name, parameters: [first] }: Method): boolean {
  return (
    owner.name !== 'java.lang.String' ||
    !first ||
    !/^(?:contains java.lang.String|(?:lastI|i)ndexOf char)$/.test(`${name} ${typeOf(first)}`)
  );
}

/** Of several with the same parameters, the first counts. */
function methodsIn(symbols: readonly ClassSymbol[], name: string, isWanted: (method: Method) => boolean): JavaMethod[] {
  const all = symbols
    .flatMap((symbol) => symbol.members().methods)
    .filter((method) => method.name === name && method.access === 'public' && isWanted(method) && isInJdk(method));
  return all
    .map(methodOf)
    .filter(
      ({ parameters }, index, methods) =>
        methods.findIndex((other) => other.parameters.join() === parameters.join()) === index,
    );
}

interface Kind {
  readonly isLibrary: boolean;
  /** The most specific first. */
  readonly symbols: readonly ClassSymbol[];
  readonly methods: Map<string, JavaMethod[]>;
}

const kinds = new WeakMap<object, Kind>();

function kindOf(value: NonNullable<unknown>): Kind {
  const prototype = (Object.getPrototypeOf(value) as object | null) ?? Object.prototype;
  let kind = kinds.get(prototype);
  if (kind) return kind;
  const isPlain = isPlainObject(value);
  const isContainers = (): boolean => CONTAINER_TYPES.some((name) => isInstance(value, `jakarta.servlet.${name}`));
  const isLibrary = typeof value !== 'object' || (!isPlain && (hasLibraryClass(prototype) || isContainers()));
  const depthOf = (symbol: ClassSymbol): number => lineage(classType(symbol)).length;
  const matching = (): ClassSymbol[] =>
    table().classes.filter((symbol) => (isLibrary ? isOfClass(value, symbol) : symbol.name === OBJECT));
  const symbols = isPlain ? [] : matching().sort((one, other) => depthOf(other) - depthOf(one));
  kinds.set(prototype, (kind = { isLibrary, symbols, methods: new Map() }));
  return kind;
}

function hasLibraryClass(prototype: object | null): boolean {
  if (prototype === null) return false;
  const Class: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  const name = typeof Class === 'function' ? classNameOf(Class) : undefined;
  return (
    (name !== undefined && isPlatformClass(name)) || hasLibraryClass(Object.getPrototypeOf(prototype) as object | null)
  );
}

/** Whether it is of one of the library's classes, or of a class that extends one. */
export function isLibraryObject(value: object): boolean {
  return kindOf(value).isLibrary;
}

export function libraryMethods(value: unknown, name: string): readonly JavaMethod[] {
  if (value == null || typeof value === 'function') return [];
  const { symbols, methods } = kindOf(value);
  const found = methods.get(name) ?? methodsIn(symbols, name, () => true);
  if (found.length > 0) methods.set(name, found);
  return found;
}

/**
 * A method that the application has given an object or a class. One that came from Java has recorded its types. One
 * that was written in JavaScript takes any arguments, as plain values.
 */
export function applicationMethod(holder: object, name: string, count: number): JavaMethod {
  const details = isTranslated(holder) ? javaClassDetails(holder) : undefined;
  const own = <T>(record: Readonly<Record<string, T>> | undefined): T | undefined =>
    record && Object.hasOwn(record, name) ? record[name] : undefined;
  const [kept, ...renamed] = own(details?.parameters) ?? [];
  if (renamed.some(({ length }) => length === count)) {
    throw new NotSupportedError(`${details?.name}.${name} is overloaded, so a page's expression or tag cannot call it`);
  }
  const returns = own(details?.returns);
  const finish = (value: unknown): unknown => boxed(value, returns);
  return {
    parameters: kept ?? Array.from({ length: count }, () => OBJECT),
    isVarargs: false,
    call: (self, args) =>
      andThen((self as Record<string, Callable>)[name]?.(...(details ? args : args.map(asPlainValue))), finish),
  };
}

/** Whether an object's class, or a class itself, came from Java. */
export function isTranslated(holder: object): boolean {
  const Class: unknown =
    typeof holder === 'function'
      ? holder
      : (Object.getPrototypeOf(holder) as { constructor?: unknown } | null)?.constructor;
  return typeof Class === 'function' && classNameOf(Class) !== undefined;
}

/** A class that a page names: one of the library's, or the export of a port. */
export class NamedClass {
  readonly name: string;
  readonly #ported: object | undefined;

  constructor(name: string, ported?: unknown) {
    this.name = name;
    this.#ported = typeof ported === 'function' || typeof ported === 'object' ? (ported ?? undefined) : undefined;
  }

  field(name: string): unknown {
    const value = this.#staticMember(name);
    if (this.#ported && value !== undefined && typeof value !== 'function')
      return boxed(value, javaClassDetails(this.#ported)?.returns[name]);
    const field = this.#symbols()
      .flatMap((symbol) => symbol.members().fields)
      .find((each) => each.name === name && each.isStatic);
    if (!field)
      throw new PropertyNotFoundException(`No public static field named [${name}] was found on class [${this.name}]`);
    const type = typeOf(field);
    if (field.constant === undefined) return callOf(field)(null, []);
    return boxed(type === 'char' ? String.fromCharCode(Number(field.constant)) : field.constant, type);
  }

  methods(name: string, count: number): readonly JavaMethod[] {
    const ported = this.#ported;
    if (!ported) return methodsIn(this.#symbols(), name, ({ isStatic }) => isStatic);
    if (typeof this.#staticMember(name) !== 'function') return [];
    const method = applicationMethod(ported, name, count);
    return [{ ...method, call: (_, args) => method.call(ported, args) }];
  }

  constructors(count: number): readonly JavaMethod[] {
    const Class = this.#ported as (new (...args: unknown[]) => unknown) | undefined;
    if (!Class) return this.#symbols()[0]?.members().constructors.map(methodOf) ?? [];
    if (count > 0 && isTranslated(Class))
      throw new NotSupportedError(`an expression cannot pass arguments to the constructor of ${this.name}`);
    return [
      {
        parameters: Array.from({ length: count }, () => OBJECT),
        isVarargs: false,
        call: (_, args) => new Class(...args.map(asPlainValue)),
      },
    ];
  }

  newInstance(): unknown {
    const constructor = this.constructors(0).find(({ parameters }) => parameters.length === 0);
    if (!constructor) throw new NotSupportedError(`${this.name} has no constructor without arguments`);
    return constructor.call(null, []);
  }

  /** JavaScript's own data may stand for an object of any class. */
  requireInstance(value: unknown): void {
    const isJava = typeof value !== 'object' || value === null || isTranslated(value);
    const fits = typeof this.#ported === 'function' ? value instanceof this.#ported : isInstance(value, this.name);
    if (isJava && !fits) throw castFailure(value, this.name);
  }

  #symbols(): ClassSymbol[] {
    const symbol = this.#ported ? undefined : table().find(this.name.replaceAll('$', '.'));
    return symbol ? lineage(classType(symbol)).map((type) => type.symbol) : [];
  }

  /** What functions and objects have of themselves is not the application's. */
  #staticMember(name: string): unknown {
    return name in Function.prototype || name === 'prototype' || name === 'javaName'
      ? undefined
      : (this.#ported as Record<string, unknown> | undefined)?.[name];
  }
}
