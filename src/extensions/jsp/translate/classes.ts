import fs from 'node:fs';
import path from 'node:path';
import { classFolders, findPort, portPath } from '../../../descriptor/ports/port-files.js';
import { findSourceFolders } from '../../../descriptor/project-layout.js';
import type { PageClasses } from '../../../java/compiler/compiler.js';
import type { Environment } from '../../../filters/definition.js';
import type { JavaText } from '../../../java/compiler/page-model.js';
import { isLibraryClass } from '../../../filters/tags/java-members.js';

/** Classes of `java.lang` that an expression might name, and that would otherwise pass for an absent attribute. */
const JAVA_LANG = new Set(
  `Class ClassLoader Module Package Process ProcessBuilder ProcessHandle Runtime SecurityManager StackWalker StrictMath
  System Thread ThreadGroup ThreadLocal Void`.split(/\s+/),
);

/** Where the application's classes and their ports lie. */
export class ApplicationClasses {
  readonly portFolders: readonly string[];
  readonly forCompiler: PageClasses;
  /** Where a class that is not ported shows that it exists. */
  readonly #javaFolders: readonly string[];
  readonly #ports = new Map<string, string | undefined>();

  constructor({ options, deployment }: Environment) {
    const root = deployment.documentRoot;
    const sources = root === undefined ? [] : findSourceFolders(root);
    this.portFolders = classFolders(options, root);
    this.forCompiler = {
      sources,
      ports: this.portFolders,
      isRunnable: (className) => this.portOf(className) !== undefined,
    };
    this.#javaFolders = sources.map(({ folder }) => folder);
  }

  /** The file of a class's finished port. */
  portOf(className: string): string | undefined {
    if (!this.#ports.has(className)) this.#ports.set(className, findPort(className, this.portFolders));
    return this.#ports.get(className);
  }

  /** The class that a simple name stands for under a page's imports. */
  imported(name: string, imports: readonly JavaText[]): string | undefined {
    if (!/^\p{Lu}/u.test(name)) return undefined;
    const names = imports.map(({ java }) => java);
    const packages = ['java.lang', 'jakarta.servlet', 'jakarta.servlet.http', 'jakarta.servlet.jsp'];
    for (const each of names) if (each.endsWith('.*')) packages.push(each.slice(0, -2));
    return (
      names.find((each) => each.endsWith(`.${name}`) && !each.startsWith('static ')) ??
      packages.map((each) => `${each}.${name}`).find((className) => this.#exists(className))
    );
  }

  #exists(className: string): boolean {
    if (isLibraryClass(className) || this.portOf(className) !== undefined) return true;
    if (className.startsWith('java.lang.')) return JAVA_LANG.has(className.slice('java.lang.'.length));
    const files = this.#javaFolders.map((folder) => path.join(folder, portPath(className)));
    return files.some((file) => fs.existsSync(`${file}.java`) || fs.existsSync(`${file}.class`));
  }
}
