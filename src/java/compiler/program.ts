// Translates source files together, as they need one another's signatures.
import { translateStatements } from './blocks.js';
import { classCode, classContext, classPreface, commentsBefore, interfaceCode, leadingComments } from './classes.js';
import { commentCode, unportedNote } from './comments.js';
import type { Context, Translator, Unit } from './context.js';
import { convert } from './conversions.js';
import { translateExpression } from './expressions.js';
import { Facts } from './facts.js';
import { initializerContext, initializerOf } from './fields.js';
import { checkStaticState, inLoadOrder } from './load-order.js';
import type { ClassSymbol, ClassType, Constant, Field, FindClass, SourceFile } from './model.js';
import { Module, type Import } from './module.js';
import { mainClass, moduleNames, withNested } from './naming.js';
import { declareClass } from './source-classes.js';
import { translateStatement } from './statements.js';
import { attempt, refuse, Unsupported, type Syntax } from './syntax.js';
import { TypeNames } from './type-names.js';
import { isClass, STRING } from './types.js';

export type ArgumentChecks = Readonly<Record<string, (text: string) => string | undefined>>;

export interface TranslatedFile {
  readonly file: SourceFile;
  readonly unit: Unit;
  /** With placeholders for what it imports. */
  readonly code: string;
  readonly imports: readonly Import[];
}

export class Program implements Translator {
  readonly facts = new Facts();
  readonly expression = translateExpression;
  readonly statement = translateStatement;
  readonly statements = translateStatements;
  readonly #results = new Map<SourceFile, TranslatedFile>();
  readonly #localClasses = new Map<Syntax, ClassSymbol>();
  readonly #constants = new Map<Field, Constant | undefined>();
  readonly #localContexts = new Map<ClassSymbol, Context>();

  /** @param page What a page adds to its unit. */
  constructor(
    readonly findClass: FindClass,
    private readonly checks: ArgumentChecks,
    private readonly page?: Pick<Unit, 'embedded' | 'method'>,
  ) {}

  /** Translates the files and, but for a page, all that they import, until no fact is new to any of them. */
  translate(roots: readonly SourceFile[]): TranslatedFile[] {
    const { facts } = this;
    const files = new Set(roots);
    do {
      for (const file of files) {
        const known = facts.outdated.delete(file) ? undefined : this.#results.get(file);
        facts.reader = file;
        const result = known ?? this.#translateFile(file);
        facts.reader = undefined;
        this.#results.set(file, result);
        for (const { from } of this.page ? [] : result.imports) {
          const imported = from === undefined ? undefined : this.findClass(from)?.source?.file;
          if (imported) files.add(imported);
        }
      }
    } while ([...files].some((file) => facts.outdated.has(file)));
    return [...files].flatMap((file) => this.#results.get(file) ?? []);
  }

  unit(file: SourceFile): Unit {
    return {
      translator: this,
      facts: this.facts,
      module: new Module(file, this.page !== undefined),
      names: new TypeNames(this.findClass, file),
      problems: [],
      constantOf: (field) => this.#constantOf(field),
      checkArgument: (check, text) => this.checks[check]?.(text),
      ...this.page,
    };
  }

  #translateFile(file: SourceFile): TranslatedFile {
    const unit = this.unit(file);
    const { module } = unit;
    const { symbols, circular } = inLoadOrder(file.classes.flatMap(withNested), unit);
    const parts = symbols.map((symbol) => {
      const { source } = symbol;
      if (!source || source.syntax.type === 'annotation_type_declaration') return '';
      const context = classContext(unit, symbol, source);
      const name = moduleNames(file).get(symbol) ?? symbol.simpleName;
      module.hiddenVariables = context
        .scopes()
        .slice(1)
        .flatMap(({ owner }) => owner.typeParameters);
      const comments = source.outer
        ? commentsBefore(symbol)
        : leadingComments(file.syntax.comments, file.syntax.children, source.syntax);
      const problem = circular.get(symbol) ?? attempt(() => checkStaticState(symbol, unit));
      const note = problem instanceof Unsupported ? `${unportedNote(context, symbol.simpleName, problem)}\n` : '';
      const preface =
        (module.isPage ? '' : comments.map((comment) => `${commentCode(comment)}\n`).join('')) +
        note +
        classPreface(context, source);
      const isMain = symbol === mainClass(file);
      if (symbol.kind !== 'interface')
        return `${preface}${module.typed(isMain ? 'export default ' : 'export ')}${classCode(context, source, name)}`;
      return (
        preface +
        interfaceCode(context, source, name, isMain ? '' : module.typed('export ')) +
        (isMain ? `\n\nexport default ${name};` : '')
      );
    });
    const code = parts.filter(Boolean).join('\n\n');
    return { file, unit, code, imports: module.finish(code).imports };
  }

  localClass(site: Context, node: Syntax, base?: ClassType): { symbol: ClassSymbol; code: string } {
    const { unit, body } = site;
    const symbol = this.#localClasses.get(node) ?? this.#declareLocal(site, node, base);
    this.#localClasses.set(node, symbol);
    const source = symbol.source ?? refuse(node, 'This is not valid Java.');
    if (source.nested.length > 0) refuse(node, 'A class inside a local or anonymous class is not supported.');
    const name = base ? '' : site.variableName(symbol.simpleName);
    if (!base) {
      site.classes.push(symbol);
      body.inventedNames.add(name);
      unit.module.localClasses.set(symbol, name);
    }
    const context = classContext(unit, symbol, source, site);
    this.#localContexts.set(symbol, context);
    const patterns = site
      .scopes()
      .flatMap(({ variables }) => variables.filter(({ isPattern, slot }) => isPattern && body.flow.has(slot)));
    context.body.flow = new Set(patterns.map(({ slot }) => slot));
    const { hoisted } = body;
    let outer: string | undefined;
    context.captureOuter = () => {
      if (body.self !== 'this') return body.self;
      if (outer === undefined) hoisted.push(`const ${(outer = site.invent('outer'))} = this;`);
      return outer;
    };
    const preface = classPreface(context, source);
    return { symbol, code: `${preface && `\n${preface}`}${classCode(context, source, name)}` };
  }

  /** javac numbers them within the class around them. */
  #declareLocal(site: Context, node: Syntax, base: ClassType | undefined): ClassSymbol {
    const name = node.optional('name')?.text ?? '';
    const siblings = [...this.#localClasses.values()].filter(
      ({ source, simpleName }) => source?.outer === site.owner && simpleName === name,
    );
    const binaryName = `${site.owner.binaryName}$${siblings.length + 1}${name}`;
    return declareClass(node, site.unit.names, {
      scope: site,
      placement: base ? 'anonymous' : 'local',
      binaryName,
      outer: site.owner,
      base,
    });
  }

  #constantOf(field: Field): Constant | undefined {
    const { source } = field.owner;
    if (!source) return field.constant;
    if (this.#constants.has(field)) return this.#constants.get(field);
    this.#constants.set(field, undefined);
    const node = initializerOf(field);
    const isCandidate = field.isFinal && (field.type.kind === 'primitive' || isClass(field.type, STRING));
    if (!node || !isCandidate || node.contains('method_invocation', 'object_creation_expression', 'switch_expression'))
      return undefined;
    const scope = this.#localContexts.get(field.owner) ?? classContext(this.unit(source.file), field.owner, source);
    const context = initializerContext(scope, field.syntax ?? node, field.name, field.isStatic);
    const value = attempt(() => convert(context, context.expression(node, field.type), field.type, node));
    this.#constants.set(field, value instanceof Unsupported ? undefined : value.constant);
    return this.#constants.get(field);
  }
}
