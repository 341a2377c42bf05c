// From the names of classes to the text of their modules, and to what is left in each.
import path from 'node:path';
import { classContext, servletAnnotations, writeAnnotations } from '../java/compiler/classes.js';
import { commentCode, commentedText, UNPORTED_MARK } from '../java/compiler/comments.js';
import type { OpenSources } from '../java/compiler/compiler.js';
import { breakCircle, neededToLoad } from '../java/compiler/load-order.js';
import { missingClassReason } from '../java/compiler/missing-classes.js';
import type { ClassSymbol, SourceFile } from '../java/compiler/model.js';
import type { Import } from '../java/compiler/module.js';
import { mainClass, moduleNames, withNested } from '../java/compiler/naming.js';
import type { Problem } from '../java/compiler/page-model.js';
import { portedSignatures } from '../java/compiler/ported-signatures.js';
import type { Program, TranslatedFile } from '../java/compiler/program.js';
import { attempt, Unsupported } from '../java/compiler/syntax.js';

export interface OutputModule {
  /** The binary name of the class, or the path of the page, that it stands for. */
  readonly name: string;
  /** Below the output folder, with `/` between folders. */
  readonly path: string;
  /** Not formatted yet. */
  readonly text: string;
  /** The names of the modules that it needs in order to run, and of those that it needs for types alone. */
  readonly imports: readonly string[];
  readonly typeImports: readonly string[];
  readonly problems: readonly Problem[];
  readonly signatures?: readonly string[];
}

export interface Translation {
  readonly modules: ReadonlyMap<string, OutputModule>;
  /** The classes that were asked for and have no source, each with the reason. */
  readonly missing: ReadonlyMap<string, string>;
}

function pathOf(className: string): string {
  return `${className.replaceAll('.', '/')}.ts`;
}

function problemOf(member: string, { at, message, className }: Unsupported): Problem {
  return {
    file: at.source.file,
    line: at.line,
    member,
    reason: message,
    ...(className !== undefined && { className }),
  };
}

/** @param classNames Binary names. The classes that they use are translated too. */
export function translate({ sources, program }: OpenSources, classNames: readonly string[]): Translation {
  const modules = new Map<string, OutputModule>();
  const missing = new Map<string, string>();
  const roots = new Map<string, ClassSymbol>();
  for (const name of classNames.toSorted()) {
    const found = attempt(() => sources.find(name) ?? sources.find(name.replaceAll('$', '.')));
    if (found instanceof Unsupported) modules.set(name, unreadable(name, found));
    else if (found) roots.set(name, found);
    else missing.set(name, missingClassReason(name));
  }
  const entries = [...roots.values()].flatMap(({ source }) => source?.file ?? []);
  let translated = program.translate(entries);
  let circles = findCircles(program, translated, entries);
  // Breaking a circle makes a class lazy, which changes its code.
  while (translated.some(({ file }) => program.facts.outdated.has(file))) {
    translated = program.translate(entries);
    circles = findCircles(program, translated, entries);
  }
  for (const result of translated) {
    const module = moduleOf(result, circles.get(result.file));
    modules.set(module.name, module);
  }
  for (const [name, symbol] of roots) if (!modules.has(name)) modules.set(name, entryFor(program, name, symbol));
  return { modules, missing };
}

function unreadable(name: string, cause: Unsupported): OutputModule {
  const text = `${UNPORTED_MARK} ${cause.message}\n${commentedText(cause.at.source.text)}\nexport default class {}\n`;
  return { name, path: pathOf(name), text, imports: [], typeImports: [], problems: [problemOf(name, cause)] };
}

function moduleOf({ file, unit, code }: TranslatedFile, circle: Unsupported | undefined): OutputModule {
  const name = mainClass(file)?.name ?? '';
  const finished = unit.module.finish(code);
  const firstClass = file.classes[0]?.source?.syntax;
  const lastImport = file.syntax.ofType('package_declaration', 'import_declaration').at(-1);
  const header = file.syntax.comments.filter(({ start }) => start < (lastImport?.start ?? 0) && firstClass);
  const parts = [
    header.map(commentCode).join('\n'),
    importLines(name, finished.imports),
    circle ? `${UNPORTED_MARK} ${circle.message}` : '',
    finished.code,
  ];
  const modules = (isValue: boolean): string[] =>
    finished.imports.flatMap((imported) => (imported.isValue === isValue && imported.from) || []);
  const problems = [...unit.problems, ...(circle ? [{ member: name, cause: circle }] : [])];
  return {
    name,
    path: pathOf(name),
    text: `${parts.filter(Boolean).join('\n\n')}\n`,
    imports: modules(true),
    typeImports: modules(false),
    problems: problems.map(({ member, cause }) => problemOf(member, cause)).sort((a, b) => a.line - b.line),
    signatures: portedSignatures(unit).split('\n'),
  };
}

function specifier(importer: string, from: string | undefined): string {
  if (from === undefined) return 'webxml/java';
  const relative = path.posix
    .relative(path.posix.dirname(`/${pathOf(importer)}`), `/${pathOf(from)}`)
    .replace(/ts$/, 'js');
  return relative.startsWith('.') ? relative : `./${relative}`;
}

function importLines(importer: string, imports: readonly Import[]): string {
  const byName = (a: Import, b: Import): number => (a.exported.toLowerCase() < b.exported.toLowerCase() ? -1 : 1);
  const origins = [...new Set(imports.map(({ from }) => from ?? ''))].sort();
  const lines = origins.map((origin) => {
    const own = imports.filter(({ from = '' }) => from === origin).sort(byName);
    const from = `from '${specifier(importer, origin || undefined)}';`;
    // A module that is named for its types alone must not be loaded.
    const keyword = own.some(({ isValue }) => isValue) ? 'import' : 'import type';
    const main = own.find(({ exported, isValue }) => exported === 'default' && (isValue || own.length === 1));
    const named = own
      .filter((imported) => imported !== main)
      .map(
        ({ exported, name, isValue }) =>
          `${isValue || keyword !== 'import' ? '' : 'type '}${exported}${name === exported ? '' : ` as ${name}`}`,
      );
    return `${keyword} ${[...(main ? [main.name] : []), ...(named.length > 0 ? [`{ ${named.join(', ')} }`] : [])].join(', ')} ${from}`;
  });
  return lines.join('\n');
}

/** The container loads a class from a file of its name, which a nested class does not have. */
function entryFor(program: Program, name: string, symbol: ClassSymbol): OutputModule {
  const { source } = symbol;
  const home = (source && mainClass(source.file)?.name) ?? '';
  const exported = source && moduleNames(source.file).get(symbol);
  const annotations = source ? servletAnnotations(classContext(program.unit(source.file), symbol, source)) : {};
  const from = `from '${specifier(name, home)}';`;
  const text =
    Object.keys(annotations).length === 0
      ? `export { ${exported} as default } ${from}\n`
      : `import { ${exported} } ${from}\n\nexport default class extends ${exported} {\nstatic override readonly servletAnnotations: object = ${writeAnnotations(annotations)};\n}\n`;
  return { name, path: pathOf(name), text, imports: [home], typeImports: [], problems: [] };
}

/** Loads the modules as Node would from each entry, and finds those that would meet a class before it is defined. */
function findCircles(
  program: Program,
  translated: readonly TranslatedFile[],
  entries: readonly SourceFile[],
): Map<SourceFile, Unsupported | undefined> {
  const importsOf = new Map(
    translated.map(({ file, imports }) => {
      const names = imports.flatMap(({ from, isValue }) => (isValue && from) || []).sort();
      return [file, names.flatMap((name) => program.findClass(name)?.source?.file ?? [])];
    }),
  );
  const needs = new Map(
    translated.map(({ file, unit }) => [
      file,
      file.classes
        .flatMap(withNested)
        .flatMap((symbol) => neededToLoad(symbol, program.facts).map((other) => ({ symbol, other, unit }))),
    ]),
  );
  const circles = new Map<SourceFile, Unsupported | undefined>();
  for (const entry of entries) {
    const [started, loaded] = [new Set<SourceFile>(), new Set<SourceFile | undefined>()];
    const load = (file: SourceFile): void => {
      if (started.has(file)) return;
      started.add(file);
      importsOf.get(file)?.forEach(load);
      loaded.add(file);
      for (const { symbol, other, unit } of needs.get(file) ?? []) {
        if (!loaded.has(other.source?.file)) circles.set(file, circles.get(file) ?? breakCircle(symbol, other, unit));
      }
    };
    load(entry);
  }
  return circles;
}
