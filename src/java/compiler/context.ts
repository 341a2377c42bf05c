// Where in the program a piece of Java stands: its scopes, its function and its class.
import type { Facts } from './facts.js';
import type { ClassSymbol, ClassType, Constant, Field, Member, Method, SourceFile, Type, TypeScope } from './model.js';
import type { Module } from './module.js';
import { freeName } from './naming.js';
import { refuse, type Syntax, type Unsupported } from './syntax.js';
import type { TypeNames } from './type-names.js';
import { classType } from './types.js';
import type { Flow, Value, Variable } from './value.js';

/** The parts of the compiler call one another through this, as Java's grammar is recursive. */
export interface Translator {
  /** `target` is the type that the place expects, for lambdas and inference. The value is not converted to it. */
  expression(context: Context, node: Syntax, target?: Type): Value;
  statement(context: Context, node: Syntax): string;
  /** Some children of `parent`, with the comments and blank lines between them. */
  statements(context: Context, parent: Syntax, nodes?: readonly Syntax[]): string;
  /** A fresh unit, for code whose output is dropped. */
  unit(file: SourceFile): Unit;
  /** A class that is declared inside a method or an expression. */
  localClass(context: Context, node: Syntax, base?: ClassType): { symbol: ClassSymbol; code: string };
}

/** What all the code of one source file shares. */
export interface Unit {
  readonly translator: Translator;
  readonly facts: Facts;
  readonly module: Module;
  readonly names: TypeNames;
  readonly problems: { readonly member: string; readonly cause: Unsupported }[];
  constantOf(field: Field): Constant | undefined;
  /** Why a constant argument is not supported. */
  checkArgument(check: string, text: string): string | undefined;
  /** Translates a statement that stands for a page's own JavaScript. */
  embedded?(context: Context, node: Syntax): string | undefined;
  /** Translates the method that is a page's body. */
  method?(context: Context, method: Method, node: Syntax): string | undefined;
}

/** A statement that `break` or `continue` can leave. */
export interface JumpTarget {
  readonly kind: 'loop' | 'switch' | 'label';
  readonly label: string | undefined;
  readonly breaks: Flow[];
  readonly continues: Flow[];
}

/** What `return` or `yield` does with its expression. */
export interface ResultHandler {
  readonly target: Type | undefined;
  accept(context: Context, value: Value, at: Syntax): string;
}

/** The state of the JavaScript function that is being written. */
export class Body {
  flow: Flow = new Set();
  isReachable = true;
  /** A statement was left out for want of a class. */
  lacksClass = false;
  /** TypeScript infers less inside a lambda, so type arguments are written out there. */
  isLambda = false;
  waitWith: 'await' | 'yield' = 'await';
  /** The places that wait. */
  readonly waits: Syntax[] = [];
  readonly jumps: JumpTarget[] = [];
  /** Declarations that go before the current statement. */
  hoisted: string[] = [];
  /** The lambdas whose place can take one that waits. */
  readonly asyncLambdas = new Set<Syntax>();
  /** Variables that are declared before the `switch` that has them. */
  readonly lifted = new Map<Syntax, Variable | undefined>();
  onReturn?: ResultHandler;
  onYield?: ResultHandler;
  /** In a constructor, the parameter that has the outer instance. */
  outer?: string;

  constructor(
    /** The member or initialiser that it is part of. */
    readonly user: object,
    /** Its name in a report. */
    readonly label: string,
    /** The code for `this`. */
    readonly self: string | undefined,
    /** The names that the compiler has made up in that member. */
    readonly inventedNames = new Set<string>(),
  ) {}

  /** For a function inside this one. */
  inner(): Body {
    return Object.assign(new Body(this.user, this.label, this.self, this.inventedNames), {
      flow: this.flow,
      outer: this.outer,
    });
  }
}

export class Context implements TypeScope {
  readonly variables: Variable[] = [];
  readonly classes: ClassSymbol[] = [];
  /** For a local class: code for the instance around it. */
  captureOuter?: () => string | undefined;

  constructor(
    readonly unit: Unit,
    readonly owner: ClassSymbol,
    readonly body: Body,
    readonly parent: Context | undefined,
    private readonly types: TypeScope,
    /** Whether this is the scope of the members of `owner`. */
    readonly isClass = false,
  ) {}

  get module(): Module {
    return this.unit.module;
  }

  get facts(): Facts {
    return this.unit.facts;
  }

  nested(body: Body = this.body, types: TypeScope = this): Context {
    return new Context(this.unit, this.owner, body, this, types);
  }

  /** This scope and those around it. */
  scopes(): Context[] {
    return [this, ...(this.parent?.scopes() ?? [])];
  }

  findType(name: string, at: Syntax): Type | undefined {
    const local = this.classes.find(({ simpleName }) => simpleName === name);
    return local ? classType(local) : this.types.findType(name, at);
  }

  type(node: Syntax): Type {
    return this.unit.names.resolve(node, this);
  }

  known(className: string): ClassType {
    return this.unit.names.known(className);
  }

  expression(node: Syntax, target?: Type): Value {
    return this.unit.translator.expression(this, node, target);
  }

  statement(node: Syntax): string {
    return this.unit.translator.statement(this, node);
  }

  statements(parent: Syntax, nodes?: readonly Syntax[]): string {
    return this.unit.translator.statements(this, parent, nodes);
  }

  /** A call of an export of `webxml/java`. */
  call(helper: string, ...args: string[]): string {
    return `${this.module.helper(helper)}(${args.join(', ')})`;
  }

  wait(code: string, at: Syntax): string {
    this.body.waits.push(at);
    return `(${this.body.waitWith} ${code})`;
  }

  /** Notes that the current member uses another. */
  use(member: Member): void {
    if (member.problem) throw member.problem;
    if (!member.owner.source) return;
    this.facts.mark('used', member);
    this.facts.use(this.body.user, member);
  }

  /** In a page, the classes of other source files are known, but have not been translated. */
  isUnported({ source }: ClassSymbol): boolean {
    return this.module.isPage && source !== undefined && source.file !== this.module.file;
  }

  /** The code for a class as a value. */
  classCode(symbol: ClassSymbol, at: Syntax): string {
    if (this.isUnported(symbol)) refuseUnported(symbol, at);
    if (symbol.source) this.facts.use(this.body.user, symbol);
    return this.module.refer(symbol);
  }

  /** The slot must be the same in each pass. */
  declare(name: string, type: Type, slot: object, details: Partial<Variable> = {}): Variable {
    const variable = { name, type, slot, code: details.code ?? this.variableName(name), ...details };
    this.variables.push(variable);
    return variable;
  }

  /** A name that hides nothing. Java lets a local class hide a variable, and has other reserved words. */
  variableName(name: string): string {
    const base = name.replace(/^\$/, '_$');
    const isTaken = (candidate: string): boolean =>
      this.#isTaken(candidate) || (candidate !== name && this.module.isVariableName(candidate));
    return freeName(this.module.isReserved(base) ? [`${base}_`] : [base], isTaken);
  }

  /** A name for a variable that the Java does not have. */
  invent(name: string): string {
    const free = freeName([name], (candidate) => this.#isTaken(candidate) || this.module.isVariableName(candidate));
    this.body.inventedNames.add(free);
    return free;
  }

  /** A new variable, declared before the current statement. */
  temporary(name: string, annotation: string): string {
    const code = this.invent(name);
    this.body.hoisted.push(`let ${code}${annotation};`);
    return code;
  }

  #isTaken(name: string): boolean {
    const isIn = ({ variables, body }: Context): boolean =>
      body.inventedNames.has(name) || variables.some(({ code }) => code === name);
    return this.module.isReserved(name) || this.scopes().some(isIn);
  }
}

export function refuseUnported({ name, binaryName }: ClassSymbol, at: Syntax): never {
  return refuse(at, `The class ${name} is not ported, so only its getters can be used. Run webxml port.`, binaryName);
}
