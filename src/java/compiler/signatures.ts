// Reads the table of signatures, whose format README.md describes. A class's members are read when they are first needed.
import { readFloatingPoint, readInteger, readText } from './literals.js';
import {
  lazy,
  type ClassSymbol,
  type ClassType,
  type Constant,
  type Conversion,
  type Field,
  type FindClass,
  type Members,
  type Method,
  type Parameter,
  type Type,
  type TypeVariable,
} from './model.js';
import { arrayOf, BOOLEAN, CHAR, classType, DOUBLE, FLOAT, LONG, OBJECT, primitiveNamed, VOID } from './types.js';

const HEADER =
  /^((?:(?:final|abstract|functional) )*)(class|interface|enum) ([\p{ID_Continue}$.]+)(.*?)(?: as ([\p{ID_Continue}$]+))?(?: from (\S+))?(?: : (.+))?$/u;
const TOKEN = /\.\.\.|\[\]|[\p{ID_Continue}$]+(?:\.[\p{ID_Continue}$]+)*|\S/gu;
const MODIFIERS = ['static', 'abstract', 'protected', 'waits', 'final', 'default'];
/** The template of a member that is listed only so that it is refused. */
export const NOT_SUPPORTED = '!';

export class SignatureTable {
  readonly #classes = new Map<string, ClassSymbol>();
  readonly #bySimpleName = new Map<string, ClassSymbol[]>();
  readonly #conversions = new Map<string, Conversion>();

  /**
   * @param base The table that these texts add to.
   * @param findOther Finds a class that a ported one mentions. If it is not found, it is read as `Object`.
   */
  constructor(
    texts: readonly string[],
    private readonly base?: SignatureTable,
    private readonly findOther?: FindClass,
  ) {
    for (const text of texts) {
      let members: string[] = [];
      for (const line of text.split('\n').filter((candidate) => !/^\s*(\/\/|$)/.test(candidate))) {
        if (/^\s/.test(line)) members.push(line.trim());
        else if (line.startsWith('conversion ')) this.#addConversion(line);
        else this.#addClass(line.trimEnd(), (members = []));
      }
    }
  }

  readonly find: FindClass = (name) =>
    this.#classes.get(name.replace(/^javax(?=\.(servlet|websocket|el)\.)/, 'jakarta')) ?? this.base?.find(name);

  get classes(): ClassSymbol[] {
    return [...this.#classes.values()];
  }

  /** Of several classes with that simple name, it is the one nearest to the package of `user`. */
  resolve(name: string, user: string): ClassSymbol | undefined {
    const named = this.#bySimpleName.get(name.slice(name.lastIndexOf('.') + 1)) ?? [];
    const candidates = named.filter((symbol) => `.${symbol.name}`.endsWith(`.${name}`));
    const isNear = (symbol: ClassSymbol): boolean => user.startsWith(symbol.name.slice(0, -name.length));
    if (this.findOther && this.#classes.get(user)?.binding?.module)
      return this.find(name) ?? this.findOther(name) ?? this.find(OBJECT);
    return this.find(name) ?? candidates.find(isNear) ?? candidates[0] ?? this.base?.resolve(name, user);
  }

  conversion(name: string): Conversion | undefined {
    return this.#conversions.get(name) ?? this.base?.conversion(name);
  }

  #addConversion(line: string): void {
    const [, name, rest = ''] = /^conversion (\w+): (.+)$/.exec(line) ?? [];
    const parts = rest.split(' | ');
    const [toJava, fromJava] = parts.splice(-2);
    if (!name || !toJava || !fromJava) throw new Error(`The table of signatures has a bad line: ${line}`);
    this.#conversions.set(name, { typeScript: parts.join(' | '), toJava, fromJava });
  }

  #addClass(line: string, lines: readonly string[]): void {
    const [, modifiers = '', kind, name, rest = '', exportName, module, typeScript] = HEADER.exec(line) ?? [];
    if (!name) throw new Error(`The table of signatures has a bad line: ${line}`);
    const simpleName = name.slice(name.lastIndexOf('.') + 1);
    const header = new SignatureReader(rest, this, name, []);
    const symbol: ClassSymbol = {
      name,
      binaryName: name.replace(/(?<=(?:^|\.)\p{Lu}[^]*)\./gu, '$'),
      simpleName,
      kind: kind === 'interface' || kind === 'enum' ? kind : 'class',
      isAbstract: kind === 'interface' || modifiers.includes('abstract'),
      typeParameters: header.typeParameters(),
      supertypes: lazy(() => header.supertypes(symbol)),
      members: lazy(() => readMembers(lines, this, symbol)),
      binding: {
        exportName: exportName ?? simpleName,
        typeScript,
        module,
        isFunction: modifiers.includes('functional'),
        isFinal: modifiers.includes('final'),
      },
    };
    this.#classes.set(name, symbol);
    this.#bySimpleName.set(simpleName, [...(this.#bySimpleName.get(simpleName) ?? []), symbol]);
  }
}

function readMembers(lines: readonly string[], table: SignatureTable, owner: ClassSymbol): Members {
  const members = lines.map((line) => {
    const [, declaration = '', sign, value] = /^(.*?)(?: (=>?) (.+))?$/.exec(line) ?? [];
    const reader = new SignatureReader(declaration, table, owner.name, owner.typeParameters);
    return reader.member(owner, sign === '=>' ? value : undefined, sign === '=' ? value : undefined, lines);
  });
  const methods = members.filter((member) => 'parameters' in member);
  return {
    fields: members.filter((member) => 'isFinal' in member),
    methods: methods.filter(({ name }) => name !== 'new'),
    constructors: methods.filter(({ name }) => name === 'new'),
  };
}

function readConstant(literal: string, type: Type): Constant {
  if (type === CHAR) return literal.startsWith("'") ? readText(literal).charCodeAt(0) : Number(literal);
  if (/^["']/.test(literal)) return readText(literal);
  if (type === BOOLEAN) return literal === 'true';
  if (type === DOUBLE || type === FLOAT) return readFloatingPoint(literal, type === FLOAT && /^\d/.test(literal));
  const value = readInteger(literal.replace(/^-|n$/g, '')) * (literal.startsWith('-') ? -1n : 1n);
  return type === LONG ? value : Number(value);
}

class SignatureReader {
  readonly #tokens: string[];

  constructor(
    private readonly text: string,
    private readonly table: SignatureTable,
    private readonly className: string,
    private variables: readonly TypeVariable[],
  ) {
    this.#tokens = text.match(TOKEN) ?? [];
  }

  /** Bounds are read later, since they may name a class that is further down the table. */
  typeParameters(): TypeVariable[] {
    if (!this.#accept('<')) return [];
    const declared: TypeVariable[] = [];
    do {
      const name = this.#take();
      const bounds = this.#accept('extends') ? this.#takeBounds() : OBJECT;
      const read = (): Type[] => {
        const reader = new SignatureReader(bounds, this.table, this.className, this.variables);
        return reader.#list('&', () => reader.#type());
      };
      declared.push({ kind: 'variable', name, bounds: lazy(read) });
    } while (this.#accept(','));
    this.#expect('>');
    this.variables = [...declared, ...this.variables];
    return declared;
  }

  supertypes(symbol: ClassSymbol): ClassType[] {
    const listed: Type[] = [];
    while (this.#accept('extends') || this.#accept('implements')) listed.push(...this.#list(',', () => this.#type()));
    const types = listed.filter((type) => type.kind === 'class');
    if (symbol.name === OBJECT || (types[0] && types[0].symbol.kind !== 'interface')) return types;
    const isEnum = symbol.kind === 'enum';
    return [classType(this.#class(isEnum ? 'java.lang.Enum' : OBJECT), isEnum ? [classType(symbol)] : []), ...types];
  }

  member(
    owner: ClassSymbol,
    template: string | undefined,
    literal: string | undefined,
    siblings: readonly string[],
  ): Field | Method {
    const modifiers = new Set<string>();
    while (MODIFIERS.includes(this.#tokens[0] ?? '')) modifiers.add(this.#take());
    const typeParameters = this.typeParameters();
    const result = this.#tokens[0] === 'new' ? { type: VOID } : this.#slot();
    const access = modifiers.has('protected') ? 'protected' : 'public';
    const common = { name: this.#take(), owner, isStatic: modifiers.has('static'), access, template } as const;
    if (!this.#accept('(')) {
      const constant = literal === undefined ? undefined : readConstant(literal, result.type);
      return {
        ...result,
        ...common,
        constant,
        isFinal: modifiers.has('final') || (owner.binding?.module === undefined && access === 'public'),
      };
    }
    const isVarargs = this.#tokens.includes('...');
    const parameters = this.#tokens[0] === ')' ? [] : this.#list(',', () => this.#slot());
    this.#expect(')');
    const isAbstract = modifiers.has('abstract');
    const [, alias, list] = /^\$this\.([\p{ID_Continue}$]+)\((.*)\)$/u.exec(template ?? '') ?? [];
    // A call of another of the class's Java methods is not a new name for this one.
    const isRenamed =
      !isVarargs &&
      !(alias !== common.name && siblings.some((line) => line.includes(` ${alias}(`))) &&
      list === parameters.map((_, index) => `$${index}`).join(', ');
    return {
      ...common,
      ...(isRenamed && { alias, template: undefined }),
      typeParameters,
      parameters,
      isVarargs,
      result,
      isAbstract,
      waits: modifiers.has('waits'),
    };
  }

  #slot(): Parameter {
    let slot: Parameter = { name: 'value', type: this.#type() };
    for (;;) {
      if (this.#accept('?')) slot = { ...slot, nullable: true };
      else if (this.#accept('#')) slot = { ...slot, check: this.#take() };
      else if (this.#accept('~')) slot = { ...slot, conversion: this.table.conversion(this.#take()) ?? this.#fail() };
      else if (this.#accept('...') || this.#accept('[]')) slot = { ...slot, type: arrayOf(slot.type) };
      else return slot;
    }
  }

  #type(): Type {
    if (this.#accept('?')) {
      const isLower = this.#accept('super');
      const bound = isLower || this.#accept('extends') ? this.#type() : classType(this.#class(OBJECT));
      return { kind: 'wildcard', bound, isLower };
    }
    const name = this.#take();
    let type: Type | undefined = primitiveNamed(name) ?? this.variables.find((variable) => variable.name === name);
    type ??= classType(this.#class(name), this.#typeArguments());
    while (this.#accept('[]')) type = arrayOf(type);
    return type;
  }

  #typeArguments(): Type[] {
    if (!this.#accept('<')) return [];
    const args = this.#list(',', () => this.#type());
    this.#expect('>');
    return args;
  }

  #takeBounds(): string {
    const taken: string[] = [];
    for (let depth = 0; depth > 0 || ![',', '>'].includes(this.#tokens[0] ?? '');) {
      const token = this.#take();
      depth += Number(token === '<') - Number(token === '>');
      taken.push(token);
    }
    return taken.join(' ');
  }

  #class(name: string): ClassSymbol {
    return this.table.resolve(name, this.className) ?? this.#fail(`the unknown class ${name}`);
  }

  #list<T>(separator: string, read: () => T): T[] {
    const items = [read()];
    while (this.#accept(separator)) items.push(read());
    return items;
  }

  #accept(token: string): boolean {
    return this.#tokens[0] === token && this.#tokens.shift() !== undefined;
  }

  #expect(token: string): void {
    if (!this.#accept(token)) this.#fail();
  }

  #take(): string {
    return this.#tokens.shift() ?? this.#fail();
  }

  #fail(fault = 'a bad line'): never {
    throw new Error(`The table of signatures has ${fault} in ${this.className}: ${this.text}`);
  }
}
