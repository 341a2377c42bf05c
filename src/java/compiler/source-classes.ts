// The classes that a source file declares, with their members. Types are resolved when they are first needed.
import { isObjectMethod } from './members.js';
import {
  lazy,
  type ClassSource,
  type ClassSymbol,
  type ClassType,
  type Field,
  type FindClass,
  type Member,
  type Members,
  type Method,
  type Parameter,
  type SourceFile,
  type Type,
  type TypeScope,
} from './model.js';
import { attempt, Unsupported, type Syntax } from './syntax.js';
import { dottedName, TypeNames, withDimensions } from './type-names.js';
import { arrayOf, BOOLEAN, classType, INT, OBJECT, STRING, VOID } from './types.js';

const KINDS: Readonly<Record<string, ClassSymbol['kind']>> = {
  class_declaration: 'class',
  interface_declaration: 'interface',
  annotation_type_declaration: 'interface',
  enum_declaration: 'enum',
  record_declaration: 'record',
};

export function isClassDeclaration(node: Syntax): boolean {
  return node.type in KINDS;
}

export function readSourceFile(syntax: Syntax, findClass: FindClass): SourceFile {
  const imported = (isStatic: boolean): string[] =>
    syntax
      .ofType('import_declaration')
      .filter((node) => node.tokens.includes('static') === isStatic)
      .map((node) => dottedName(node.first) + (node.child('asterisk') ? '.*' : ''));
  const declaration = syntax.child('package_declaration');
  const classes: ClassSymbol[] = [];
  const file: SourceFile = {
    syntax,
    packageName: declaration ? dottedName(declaration.last) : '',
    imports: imported(false),
    staticImports: imported(true),
    classes,
    findType(name, at) {
      const symbol = classes.find(({ simpleName }) => simpleName === name) ?? findImported(names, name, at);
      return symbol && classType(symbol);
    },
  };
  const names = new TypeNames(findClass, file);
  for (const node of syntax.children.filter(isClassDeclaration)) {
    const binaryName = [file.packageName, node.get('name').text].filter(Boolean).join('.');
    classes.push(declareClass(node, names, { scope: file, placement: 'top', binaryName }));
  }
  return file;
}

function findImported(names: TypeNames, name: string, at: Syntax): ClassSymbol | undefined {
  const { file, findClass } = names;
  const single = file.imports.find((imported) => imported.endsWith(`.${name}`));
  // It hides any other class of that name, even if it is missing.
  if (single) return findClass(single) ?? names.refuseMissing(single, at);
  const onDemand = [...file.imports, ...file.staticImports, 'java.lang.*'].filter((imported) => imported.endsWith('*'));
  const candidates = [
    ...file.staticImports.filter((imported) => imported.endsWith(`.${name}`)),
    file.packageName ? `${file.packageName}.${name}` : name,
    ...onDemand.map((imported) => imported.slice(0, -1) + name),
  ];
  for (const candidate of candidates) {
    const found = findClass(candidate);
    if (found) return found;
  }
  return undefined;
}

export interface ClassPlace {
  scope: TypeScope;
  placement: ClassSource['placement'];
  binaryName: string;
  outer?: ClassSymbol;
  /** What an anonymous class extends or implements. */
  base?: ClassType;
}

/** `syntax` is a declaration, or the body of an anonymous class. */
export function declareClass(syntax: Syntax, names: TypeNames, place: ClassPlace): ClassSymbol {
  const { outer, placement, binaryName } = place;
  const kind = KINDS[syntax.type] ?? 'class';
  const simpleName = syntax.optional('name')?.text ?? '';
  const declarations = (syntax.optional('body') ?? syntax).children.flatMap((node) =>
    node.type === 'enum_body_declarations' ? node.children : [node],
  );
  const header = names.declareVariables(syntax, place.scope);
  const scope: TypeScope = {
    findType(name, at) {
      const member = names.memberClass(symbol, name);
      return member ? classType(member) : header.scope.findType(name, at);
    },
  };
  const nested: ClassSymbol[] = [];
  const written = lazyUnlessCircular(() => writtenSupertypes(syntax, names, header.scope, place.base));
  const problems = (): Unsupported[] => written().filter((type) => type instanceof Unsupported);
  const source: ClassSource = { file: names.file, syntax, declarations, scope, outer, placement, nested, problems };
  const symbol: ClassSymbol = {
    name: outer && (placement === 'nested' || placement === 'inner') ? `${outer.name}.${simpleName}` : binaryName,
    binaryName,
    simpleName,
    kind,
    isAbstract: kind === 'interface' || syntax.hasModifier('abstract'),
    typeParameters: header.variables,
    supertypes() {
      const types = written().filter((type): type is ClassType => !(type instanceof Unsupported));
      return types[0] && types[0].symbol.kind !== 'interface' ? types : [implicitSuperclass(symbol, names), ...types];
    },
    members: lazy(() => new MemberReader(symbol, source, names).read()),
    source,
  };
  for (const node of declarations.filter(isClassDeclaration)) {
    const isInner = node.type === 'class_declaration' && kind !== 'interface' && !node.hasModifier('static');
    const inside = { scope, outer: symbol, binaryName: `${binaryName}$${node.get('name').text}` };
    nested.push(declareClass(node, names, { ...inside, placement: isInner ? 'inner' : 'nested' }));
  }
  return symbol;
}

/** While a class's supertypes are being resolved, it counts as having none. */
function lazyUnlessCircular<T>(compute: () => T[]): () => T[] {
  let known: T[] | undefined;
  return () => {
    if (known) return known;
    known = [];
    return (known = compute());
  };
}

function writtenSupertypes(
  syntax: Syntax,
  names: TypeNames,
  scope: TypeScope,
  base: ClassType | undefined,
): (ClassType | Unsupported)[] {
  if (base) return [base];
  const interfaces = syntax.optional('interfaces') ?? syntax.child('extends_interfaces');
  const nodes = [...(syntax.optional('superclass')?.children ?? []), ...(interfaces?.first.children ?? [])];
  return nodes.map((node) => attempt(() => names.resolveClass(node, scope)));
}

function implicitSuperclass(symbol: ClassSymbol, names: TypeNames): ClassType {
  if (symbol.kind !== 'enum') return names.known(OBJECT);
  return classType(names.known('java.lang.Enum').symbol, [classType(symbol)]);
}

class MemberReader {
  constructor(
    private readonly owner: ClassSymbol,
    private readonly source: ClassSource,
    private readonly names: TypeNames,
  ) {}

  read(): Members {
    const declared = (type: string): Method[] =>
      this.source.declarations.filter((node) => node.type === type).map((node) => this.#method(node));
    const fields = this.source.declarations.flatMap((node) => this.#fields(node));
    // An interface that repeats a method of `Object` adds nothing.
    const methods = declared('method_declaration').filter(
      (method) => this.owner.kind !== 'interface' || !isObjectMethod(method),
    );
    const constructors = declared('constructor_declaration');
    if (this.owner.kind === 'record') return this.#withComponents({ fields, methods, constructors });
    if (this.owner.kind === 'enum') {
      const self = classType(this.owner);
      const name = { name: 'name', type: this.names.known(STRING) };
      methods.push(this.#implicit('values', arrayOf(self), [], true), this.#implicit('valueOf', self, [name], true));
    }
    if (constructors.length === 0 && this.owner.kind !== 'interface') constructors.push(this.#implicit('new', VOID));
    return { fields, methods, constructors };
  }

  /** Adds what a record has without declaring it. */
  #withComponents({ fields, methods, constructors }: Members): Members {
    const header = this.#method(this.source.syntax);
    const components = header.parameters;
    const isCanonical = ({ parameters }: Method): boolean =>
      parameters.map(({ name }) => name).join() === components.map(({ name }) => name).join();
    const compact = this.source.declarations.find(({ type }) => type === 'compact_constructor_declaration');
    const implicit = [
      ...components.map(({ name, type }) => this.#implicit(name, type)),
      this.#implicit('equals', BOOLEAN, [{ name: 'other', type: this.names.known(OBJECT) }]),
      this.#implicit('hashCode', INT),
      this.#implicit('toString', this.names.known(STRING)),
    ];
    const isDeclared = ({ name, parameters }: Method): boolean =>
      methods.some(
        (method) =>
          method.name === name &&
          method.parameters.length === parameters.length &&
          method.parameters.every(({ type }) => type.kind === 'class' && type.symbol.name === OBJECT),
      );
    const common = { owner: this.owner, isStatic: false, isFinal: true, access: 'private' } as const;
    return {
      fields: [...components.map((component) => ({ ...component, ...common, problem: header.problem })), ...fields],
      methods: [...methods, ...implicit.filter((method) => !isDeclared(method))],
      constructors: constructors.some(isCanonical)
        ? constructors
        : [{ ...header, typeParameters: [], isStatic: false, access: 'public', syntax: compact }, ...constructors],
    };
  }

  #implicit(name: string, type: Type, parameters: Parameter[] = [], isStatic = false): Method {
    const shape = { typeParameters: [], isVarargs: false, isAbstract: false };
    return { ...shape, name, owner: this.owner, access: 'public', isStatic, parameters, result: { type } };
  }

  #fields(node: Syntax): Field[] {
    const { owner } = this;
    if (node.type === 'enum_constant') {
      const name = node.get('name').text;
      return [{ name, owner, isStatic: true, isFinal: true, access: 'public', type: classType(owner), syntax: node }];
    }
    const inInterface = owner.kind === 'interface';
    return node.all('declarator').map((syntax) => {
      const problems: Unsupported[] = [];
      return {
        name: syntax.get('name').text,
        type: withDimensions(this.#type(node.get('type'), this.source.scope, problems), syntax),
        owner,
        isStatic: inInterface || node.hasModifier('static'),
        isFinal: inInterface || node.hasModifier('final'),
        access: this.#access(node),
        syntax,
        problem: problems[0],
      };
    });
  }

  #method(syntax: Syntax): Method {
    const isMethod = syntax.type === 'method_declaration';
    const { variables, scope } =
      syntax === this.source.syntax
        ? { variables: [], scope: this.source.scope }
        : this.names.declareVariables(syntax, this.source.scope);
    const problems: Unsupported[] = [];
    const written = syntax.get('parameters').ofType('formal_parameter', 'spread_parameter');
    const parameters = written.map((node): Parameter => {
      if (node.type === 'formal_parameter') {
        const type = withDimensions(this.#type(node.get('type'), scope, problems), node);
        return { name: node.get('name').text, type, syntax: node };
      }
      const element = node.children.find(({ type }) => type !== 'modifiers') ?? node;
      return { name: node.last.get('name').text, type: arrayOf(this.#type(element, scope, problems)), syntax: node };
    });
    return {
      name: isMethod ? syntax.get('name').text : 'new',
      owner: this.owner,
      isStatic: syntax.hasModifier('static'),
      isAbstract: isMethod && !syntax.optional('body') && !syntax.hasModifier('native'),
      access: this.#access(syntax),
      typeParameters: variables,
      parameters,
      isVarargs: written.at(-1)?.type === 'spread_parameter',
      result: { type: isMethod ? withDimensions(this.#type(syntax.get('type'), scope, problems), syntax) : VOID },
      syntax,
      problem: problems[0],
    };
  }

  #type(node: Syntax, scope: TypeScope, problems: Unsupported[]): Type {
    const type = attempt(() => this.names.resolve(node, scope));
    if (!(type instanceof Unsupported)) return type;
    problems.push(type);
    return this.names.known(OBJECT);
  }

  #access(node: Syntax): Member['access'] {
    const written = (['public', 'protected', 'private'] as const).find((access) => node.hasModifier(access));
    return written ?? (this.owner.kind === 'interface' ? 'public' : 'package');
  }
}
