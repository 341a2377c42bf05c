// From a type as it is written to the type that it means (JLS 6.5.5).
import { likelyPackage, missingClassReason } from './missing-classes.js';
import type { ClassSymbol, ClassType, FindClass, SourceFile, Type, TypeScope, TypeVariable } from './model.js';
import { lazy } from './model.js';
import { attempt, refuse, Unsupported, type Syntax } from './syntax.js';
import { arrayOf, classType, lineage, OBJECT, primitiveNamed } from './types.js';

export class TypeNames {
  constructor(
    readonly findClass: FindClass,
    readonly file: SourceFile,
  ) {}

  /** A class that the library is sure to have. */
  known(name: string): ClassType {
    const symbol = this.findClass(name);
    return symbol ? classType(symbol) : refuse(this.file.syntax, missingClassReason(name), name);
  }

  resolve(node: Syntax, scope: TypeScope): Type {
    switch (node.type) {
      case 'annotated_type':
        return this.resolve(node.last, scope);
      case 'array_type':
        return withDimensions(this.resolve(node.get('element'), scope), node);
      case 'wildcard': {
        const hasBound = node.tokens.includes('extends') || node.child('super') !== undefined;
        const bound = hasBound ? this.resolve(node.last, scope) : this.known(OBJECT);
        return { kind: 'wildcard', bound, isLower: node.child('super') !== undefined };
      }
      case 'generic_type': {
        const args = node.last.children.map((argument) => this.resolve(argument, scope));
        return classType(this.resolveClass(node.first, scope).symbol, args);
      }
      default:
        return primitiveNamed(node.text) ?? this.named(dottedName(node), node, scope);
    }
  }

  resolveClass(node: Syntax, scope: TypeScope): ClassType {
    const type = this.resolve(node, scope);
    return type.kind === 'class' ? type : refuse(node, `${node.text} is not a class.`);
  }

  named(name: string, at: Syntax, scope: TypeScope): Type {
    return this.find(name, at, scope) ?? this.refuseMissing(name, at);
  }

  find(name: string, at: Syntax, scope: TypeScope): Type | undefined {
    const [first = '', ...rest] = name.split('.');
    const start = scope.findType(first, at);
    if (start && rest.length === 0) return start;
    const symbol =
      start?.kind === 'class'
        ? rest.reduce<ClassSymbol | undefined>((outer, part) => outer && this.memberClass(outer, part), start.symbol)
        : rest.length > 0 && this.findClass(name);
    return symbol ? classType(symbol) : undefined;
  }

  /** A nested class, declared or inherited. */
  memberClass(outer: ClassSymbol, name: string): ClassSymbol | undefined {
    for (const { symbol } of lineage(classType(outer))) {
      const found = symbol.source
        ? symbol.source.nested.find((nested) => nested.simpleName === name)
        : this.findClass(`${symbol.name}.${name}`);
      if (found && (symbol === outer || !found.source?.syntax.hasModifier('private'))) return found;
    }
    return undefined;
  }

  refuseMissing(written: string, at: Syntax): never {
    const name = this.qualify(written);
    return refuse(at, missingClassReason(name), name);
  }

  /** The full name of a class that was not found, as far as the imports tell it. */
  qualify(written: string): string {
    const first = written.split('.', 1)[0] ?? '';
    const { imports } = this.file;
    const imported = imports.find((name) => name.endsWith(`.${first}`));
    if (imported) return imported + written.slice(first.length);
    const packages = imports.filter((name) => name.endsWith('.*')).map((name) => name.slice(0, -2));
    const home = /^\p{Ll}/u.test(first) ? undefined : likelyPackage(first, packages);
    return home ? `${home}.${written}` : written;
  }

  /** The type parameters of a declaration, and the scope that has them. */
  declareVariables(declaration: Syntax, outer: TypeScope): { variables: TypeVariable[]; scope: TypeScope } {
    const variables = (declaration.optional('type_parameters')?.children ?? []).map((node): TypeVariable => {
      const read = (): Type[] => {
        // A bound that is not known is left out, so that a use of its members is refused.
        const bounds = node.child('type_bound')?.children.map((bound) => attempt(() => this.resolve(bound, scope)));
        const found = bounds?.filter((bound): bound is Type => !(bound instanceof Unsupported)) ?? [];
        return found.length > 0 ? found : [this.known(OBJECT)];
      };
      return { kind: 'variable', name: node.child('type_identifier')?.text ?? '', bounds: lazy(read) };
    });
    const scope: TypeScope = {
      findType: (name, at) => variables.find((variable) => variable.name === name) ?? outer.findType(name, at),
    };
    return { variables, scope };
  }
}

/** Adds the brackets that follow a type or a variable's name. */
export function withDimensions(type: Type, node: Syntax): Type {
  return arrayOf(type, node.child('dimensions')?.tokens.filter((token) => token === '[').length ?? 0);
}

/** A qualified name without spaces, comments, annotations and type arguments. */
export function dottedName(node: Syntax): string {
  const parts = node.children.filter(({ type }) => !/annotation|type_arguments/.test(type));
  return parts.length === 0 ? node.text : parts.map(dottedName).join('.');
}
