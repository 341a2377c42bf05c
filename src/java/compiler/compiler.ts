// The compiler's entry point. It loads the parser and the table of signatures, so import it only when Java is met.
import { ARGUMENT_CHECKS, SIGNATURES } from '../library/signatures.js';
import { lazy, type FindClass } from './model.js';
import type { CompiledPage, PageSource } from './page-model.js';
import { PageCompilation } from './page.js';
import { loadParser, type ParseJava } from './parser.js';
import { readPortedClasses } from './port-record.js';
import { Program } from './program.js';
import { SignatureTable } from './signatures.js';
import { readJavaFiles, SourcePath, type JavaFile, type SourceFolder } from './source-path.js';

/** The classes that a page can use. Pass the same object for each page, and they are read only once. */
export interface PageClasses {
  /** The getters and constants of a class that is not ported are taken from these. */
  readonly sources?: readonly (string | SourceFolder)[];
  /** Folders that `port` has written to. */
  readonly ports?: readonly string[];
  /** Whether a ported class can be loaded. A skeleton cannot. */
  readonly isRunnable?: (className: string) => boolean;
  /** More of the table of signatures. */
  readonly signatures?: readonly string[];
}

/** An application's sources, ready to be translated. */
export interface OpenSources {
  readonly sources: SourcePath;
  readonly program: Program;
}

const libraryTable = lazy(() => new SignatureTable(SIGNATURES));

export class JavaCompiler {
  readonly #pageClasses = new WeakMap<PageClasses, FindClass>();

  constructor(private readonly parse: ParseJava) {}

  compilePage(page: PageSource, classes: PageClasses = {}): CompiledPage {
    const findClass = this.#pageClasses.get(classes) ?? this.#findForPages(classes);
    this.#pageClasses.set(classes, findClass);
    return new PageCompilation(page).compile(this.parse, findClass, ARGUMENT_CHECKS);
  }

  open(files: readonly JavaFile[]): OpenSources {
    const findClass: FindClass = (name) => sources.find(name) ?? libraryTable().find(name);
    const sources = new SourcePath(() => files, this.parse, findClass);
    return { sources, program: new Program(findClass, ARGUMENT_CHECKS) };
  }

  #findForPages({ sources = [], ports = [], isRunnable, signatures = [] }: PageClasses): FindClass {
    const folders = sources.map((folder) => (typeof folder === 'string' ? { folder } : folder));
    const recorded = ports.toReversed().flatMap(readPortedClasses);
    const runnable = recorded.filter(({ className }) => className !== undefined && isRunnable?.(className) !== false);
    const texts = [...signatures, ...runnable.map((file) => file.signatures?.join('\n') ?? '')];
    const findClass: FindClass = (name) => table.find(name) ?? path.find(name);
    const path = new SourcePath(() => folders.flatMap(readJavaFiles), this.parse, findClass);
    const table = new SignatureTable(texts, libraryTable(), (name) => path.find(name));
    return findClass;
  }
}

export async function loadJavaCompiler(): Promise<JavaCompiler> {
  return new JavaCompiler(await loadParser());
}
