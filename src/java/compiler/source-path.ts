// Finds classes in folders of Java sources. A file is parsed when one of its classes is first needed.
import fs from 'node:fs';
import path from 'node:path';
import { findCharset } from '../charsets.js';
import type { ClassSymbol, FindClass, SourceFile } from './model.js';
import { lazy } from './model.js';
import { withNested } from './naming.js';
import type { ParseJava } from './parser.js';
import { readSourceFile } from './source-classes.js';
import { attempt, Unsupported } from './syntax.js';

export interface SourceFolder {
  readonly folder: string;
  /** UTF-8 by default. */
  readonly encoding?: string;
}

/** A source file before it is parsed. */
export interface JavaFile {
  readonly file: string;
  readonly text: string;
}

const COMMENTS_AND_STRINGS = /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;
const PACKAGE = /\bpackage\s+([^;]+);/;
const DECLARATION = /\b(?:class|interface|enum|record)\s+([\p{ID_Continue}$]+)/gu;
/** A web application cannot bring classes of its own in these packages. */
const PLATFORM = /^(java|(javax|jakarta)\.servlet|org\.apache\.jsp)\./;

export function readJavaFiles({ folder, encoding }: SourceFolder): JavaFile[] {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.java'));
  const files = names.sort().map((name) => path.join(folder, name));
  return files
    .filter((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile())
    .map((file) => ({ file, text: decode(fs.readFileSync(file), encoding) }));
}

function decode(bytes: Buffer, encoding = 'UTF-8'): string {
  const mark = bytes.toString('latin1', 0, 3);
  const marked = mark === '\xef\xbb\xbf' ? 'UTF-8' : /^(\xff\xfe|\xfe\xff)/.test(mark) ? 'UTF-16' : undefined;
  return findCharset(marked ?? encoding)?.decode(bytes) ?? bytes.toString();
}

export class SourcePath {
  readonly #parsed = new Map<JavaFile, SourceFile | Unsupported>();
  readonly files: () => readonly JavaFile[];
  /** For each name, the files that seem to declare it. Java does not insist that their paths say so. */
  readonly #index = lazy(() => {
    const index = new Map<string, JavaFile[]>();
    for (const source of this.files()) {
      for (const name of declaredNames(source)) index.set(name, [...(index.get(name) ?? []), source]);
    }
    return index;
  });

  /** @param findClass Resolves the names that the sources use. */
  constructor(
    readFiles: () => readonly JavaFile[],
    private readonly parse: ParseJava,
    private readonly findClass: FindClass,
  ) {
    this.files = lazy(readFiles);
  }

  /** Throws `Unsupported` if the class's file is not valid Java. */
  find(name: string): ClassSymbol | undefined {
    if (PLATFORM.test(name)) return undefined;
    const parts = name.split('.');
    for (let length = 1; length <= parts.length; length++) {
      for (const source of this.#index().get(parts.slice(0, length).join('.')) ?? []) {
        const file = this.read(source);
        if (file instanceof Unsupported) throw file;
        const found = file.classes.flatMap(withNested).find((symbol) => symbol.name === name);
        if (found) return found;
      }
    }
    return undefined;
  }

  read(source: JavaFile): SourceFile | Unsupported {
    const file =
      this.#parsed.get(source) ?? attempt(() => readSourceFile(this.parse(source.file, source.text), this.findClass));
    this.#parsed.set(source, file);
    return file;
  }
}

/** The classes that a file seems to declare, nested ones as if they were not. The one named as the file comes first. */
export function declaredNames({ file, text }: JavaFile): string[] {
  const code = text.replace(COMMENTS_AND_STRINGS, ' ');
  const packageName = PACKAGE.exec(code)?.[1]?.replace(/\s/g, '');
  const names = new Set([
    path.basename(file, '.java'),
    ...Array.from(code.matchAll(DECLARATION), ([, name = '']) => name),
  ]);
  return [...names].map((name) => (packageName ? `${packageName}.${name}` : name));
}
