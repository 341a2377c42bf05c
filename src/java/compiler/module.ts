// The module that is being written: what it refers to, and how it writes types.
import { pathToFileURL } from 'node:url';
import { quote } from './literals.js';
import { NEVER_NULL, NULLABLE, type Nullness } from './facts.js';
import {
  memoized,
  type ClassSymbol,
  type ClassType,
  type Member,
  type SourceFile,
  type Type,
  type TypeVariable,
} from './model.js';
import { capitalized, freeName, mainClass, moduleNames, RESERVED_NAMES } from './naming.js';
import type { Syntax } from './syntax.js';
import { argumentsOf, BYTE, CHAR, DOUBLE, erasure, FLOAT, isClass, isRaw, LONG, OBJECT } from './types.js';

export interface Import {
  /** The class whose module has it; none for `webxml/java`. */
  readonly from: string | undefined;
  readonly exported: string;
  readonly name: string;
  isValue: boolean;
}

const TYPED_ARRAYS = new Map<Type, string>([
  [BYTE, 'Int8Array'],
  [FLOAT, 'Float32Array'],
  [DOUBLE, 'Float64Array'],
]);
const DECLARES_VARIABLE =
  /^(variable_declarator|.*formal_parameter|enhanced_for_statement|resource|instanceof_expression)$/;

export function typedArrayOf(element: Type): string | undefined {
  return TYPED_ARRAYS.get(element);
}

/**
 * Code refers to an import by a placeholder, `\0v1\0` for a value and `\0t1\0` for a type, since some code is written
 * and then dropped. Literals and comments never hold a NUL.
 */
export class Module {
  readonly localClasses = new Map<ClassSymbol, string>();
  /** Those of an outer class, which an inner class cannot name once it stands beside it. */
  hiddenVariables: readonly TypeVariable[] = [];
  readonly #imports: Import[] = [];
  /** The classes whose type arguments are being written. */
  readonly #open: ClassSymbol[] = [];
  readonly #topNames: ReadonlySet<string>;
  readonly #variableNames: ReadonlySet<string>;

  /** @param isPage A page is plain JavaScript, with the line of each statement. */
  constructor(
    readonly file: SourceFile,
    readonly isPage: boolean,
  ) {
    this.#topNames = new Set(moduleNames(file).values());
    this.#variableNames = variableNames(file.syntax);
  }

  /** Code for the URL of the running module, by which the library finds its application. */
  get url(): string {
    return this.isPage ? quote(pathToFileURL(this.file.syntax.source.file).href) : 'import.meta.url';
  }

  /** Whether a variable cannot have this name. */
  isReserved(name: string): boolean {
    return RESERVED_NAMES.has(name) || this.#topNames.has(name) || this.#imports.some((known) => known.name === name);
  }

  isVariableName(name: string): boolean {
    return this.#variableNames.has(name);
  }

  /** An export of `webxml/java`. */
  helper(name: string, use: 'v' | 't' = 'v'): string {
    return this.#refer(undefined, name, name, use);
  }

  /** Puts placeholders for `@name`, and for `@{com.acme.Main#name}`, an export of a ported class's module. */
  link(template: string, use: 'v' | 't' = 'v'): string {
    return template.replace(
      /'(?:[^'\\]|\\.)*'|@(\w+)|@\{(.+?)#(.+?)\}/g,
      (whole, name?: string, from?: string, exported?: string) => {
        if (from && exported) return this.#refer(from, exported, from.slice(from.lastIndexOf('.') + 1), use);
        return name ? this.helper(name, use) : whole;
      },
    );
  }

  /** A class, or a member of an interface that stands beside it. */
  refer(subject: ClassSymbol | Member, use: 'v' | 't' = 'v'): string {
    const symbol = 'owner' in subject ? subject.owner : subject;
    const { binding, source } = symbol;
    if (!source) {
      const exported = binding?.exportName ?? symbol.simpleName;
      return this.#refer(binding?.module, exported, exported === 'default' ? symbol.simpleName : exported, use);
    }
    const name = moduleNames(source.file).get(subject) ?? this.localClasses.get(symbol) ?? symbol.simpleName;
    if (source.file === this.file) return name;
    const main = mainClass(source.file);
    return this.#refer(main?.name, subject === main ? 'default' : name, name, use);
  }

  #refer(from: string | undefined, exported: string, preferred: string, use: 'v' | 't'): string {
    let index = this.#imports.findIndex((known) => known.from === from && known.exported === exported);
    if (index < 0) {
      const prefix = from?.split('.').at(exported === 'default' ? -2 : -1) ?? 'java';
      const alias = (/^\p{Lu}/u.test(preferred) ? capitalized(prefix) : prefix) + capitalized(preferred);
      const name = freeName(
        [preferred, alias],
        (candidate) => this.isReserved(candidate) || this.isVariableName(candidate),
      );
      index = this.#imports.push({ from, exported, name, isValue: false }) - 1;
    }
    return `\0${use}${index}\0`;
  }

  /** Replaces the placeholders, and says what must be imported. */
  finish(code: string, write: (imported: Import) => string = ({ name }) => name): { code: string; imports: Import[] } {
    const used = new Set<Import>();
    const finished = code.replace(/\0([vt])(\d+)\0/g, (whole, use: string, index: string) => {
      const imported = this.#imports[Number(index)];
      if (!imported) return whole;
      imported.isValue ||= use === 'v';
      used.add(imported);
      return write(imported);
    });
    return { code: finished, imports: [...used] };
  }

  /** In a page, starts a line of code that belongs to this line of Java. */
  lineMark(node: Syntax): string {
    return this.isPage ? `\0l${node.line}\0` : '';
  }

  /** Text that only TypeScript has. */
  typed(text: string): string {
    return this.isPage ? '' : text;
  }

  annotation(type: Type, nullness: Nullness = NEVER_NULL): string {
    return this.isPage ? '' : `: ${this.type(type, nullness)}`;
  }

  assertion(code: string, type: Type, nullness: Nullness = NEVER_NULL): string {
    return this.isPage ? code : `(${code} as ${this.type(type, nullness)})`;
  }

  typeParameters(variables: readonly TypeVariable[]): string {
    const declared = variables.map(({ name, bounds }) => {
      const written = bounds()
        .map((bound) => this.type(bound))
        .filter((bound) => bound !== 'unknown');
      return written.length > 0 ? `${name} extends ${written.join(' & ')}` : name;
    });
    return this.typed(declared.length > 0 ? `<${declared.join(', ')}>` : '');
  }

  typeArguments(type: ClassType): string {
    // A bound may name its own class, as in `Node<T extends Node<T>>`.
    if (this.#open.includes(type.symbol) && isRaw(type))
      return this.typed(`<${type.symbol.typeParameters.map(() => 'never').join(', ')}>`);
    this.#open.push(type.symbol);
    // `?` stands for the variable's bound.
    const args = [...argumentsOf(type)].map(([variable, argument]) => {
      const written = this.type(argument);
      return written === 'unknown' && argument.kind !== 'variable' ? this.type(erasure(variable)) : written;
    });
    this.#open.pop();
    return this.typed(args.length > 0 ? `<${args.join(', ')}>` : '');
  }

  type(type: Type, nullness: Nullness = NEVER_NULL): string {
    const written = this.#type(type);
    return nullness === NULLABLE && written !== 'unknown' && type.kind !== 'primitive' ? `${written} | null` : written;
  }

  #type(type: Type): string {
    switch (type.kind) {
      case 'primitive':
        if (type.name === 'boolean' || type.name === 'void') return type.name;
        return type === LONG ? 'bigint' : type === CHAR ? 'string' : 'number';
      case 'array':
        return typedArrayOf(type.element) ?? `${this.#type(type.element)}[]`;
      case 'variable':
        return this.hiddenVariables.includes(type) ? 'unknown' : type.name;
      case 'wildcard':
        return this.#type(type.bound);
      case 'class':
        return this.#classType(type);
      default:
        return 'unknown';
    }
  }

  #classType(type: ClassType): string {
    const { symbol } = type;
    if (isClass(type, OBJECT)) return 'unknown';
    if (symbol.source?.placement === 'anonymous') return this.#type(symbol.supertypes().at(-1) ?? type);
    const written = symbol.binding?.typeScript;
    if (written === undefined) return this.refer(symbol, 't') + this.typeArguments(type);
    const args = new Map([...argumentsOf(type)].map(([{ name }, argument]) => [name, argument]));
    const filled = this.link(written, 't').replace(/(?<![\w\0])\w+/g, (word) => {
      const argument = args.get(word);
      if (argument) return this.#type(argument);
      return word === symbol.binding?.exportName ? this.refer(symbol, 't') : word;
    });
    return /=>|\|/.test(written) ? `(${filled})` : filled;
  }
}

const variableNames = memoized((root: Syntax): ReadonlySet<string> => {
  const names = root.descendants().flatMap((node) => {
    if (node.type === 'lambda_expression' || node.type === 'inferred_parameters') {
      return node.ofType('identifier').map(({ text }) => text);
    }
    return DECLARES_VARIABLE.test(node.type) ? (node.optional('name')?.text ?? []) : [];
  });
  return new Set(names);
});
