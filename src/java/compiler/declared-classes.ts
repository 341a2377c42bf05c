// What the container needs to know of the classes in an application's sources, without translating them.
import type { Position } from '../../core/position.js';
import { classContext, servletAnnotations } from './classes.js';
import { JavaCompiler } from './compiler.js';
import type { ClassSource, ClassSymbol } from './model.js';
import { withNested } from './naming.js';
import { loadParser } from './parser.js';
import type { Annotations } from './servlet-annotations.js';
import type { JavaFile } from './source-path.js';
import { attempt, Unsupported } from './syntax.js';

export interface DeclaredClass {
  /** As a descriptor spells it: `com.acme.Outer$Inner`. */
  readonly name: string;
  readonly isConcrete: boolean;
  /** The direct ones. For one that is not found, every class that the imports leave possible. */
  readonly supertypes: readonly string[];
  /** With an inherited `@ServletSecurity`. */
  readonly annotations: Annotations;
  readonly at: Position;
}

export interface DeclaredClasses {
  readonly classes: readonly DeclaredClass[];
  /** Files that are not valid Java. What could be read of them is in `classes`, but something may be missing. */
  readonly damaged: readonly Position[];
}

export async function readDeclaredClasses(files: readonly JavaFile[]): Promise<DeclaredClasses> {
  const parse = await loadParser();
  const damaged = new Map<string, Position>();
  const note = ({ at: { source, line } }: Unsupported): void =>
    void damaged.set(source.file, { file: source.file, line, column: 1 });
  const { sources, program } = new JavaCompiler((file, text) => parse(file, text, note)).open(files);
  const classes = files.flatMap((source) => {
    const found = attempt(() => {
      const file = sources.read(source);
      if (file instanceof Unsupported) throw file;
      return file.classes.flatMap(withNested).flatMap((symbol) => {
        if (!symbol.source) return [];
        const { line, column } = symbol.source.syntax.get('name');
        return {
          name: symbol.binaryName,
          isConcrete: !symbol.isAbstract,
          supertypes: supertypeNames(symbol, symbol.source),
          annotations: servletAnnotations(classContext(program.unit(file), symbol, symbol.source)),
          at: { file: source.file, line, column },
        };
      });
    });
    if (found instanceof Unsupported) note(found);
    return found instanceof Unsupported ? [] : found;
  });
  return { classes, damaged: [...damaged.values()] };
}

function supertypeNames(symbol: ClassSymbol, { file, problems }: ClassSource): string[] {
  const packages = [
    file.packageName,
    ...file.imports.filter((name) => name.endsWith('.*')).map((name) => name.slice(0, -2)),
  ];
  const unknown = problems().flatMap(({ className = '' }) => {
    const simpleName = className.slice(className.lastIndexOf('.') + 1);
    return file.imports.includes(className)
      ? className
      : [className, ...packages.map((name) => `${name}.${simpleName}`)];
  });
  return [...symbol.supertypes().map((type) => type.symbol.binaryName), ...new Set(unknown)];
}
