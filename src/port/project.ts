// An application with its sources: what has to be translated, and what its pages do once that is done.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { planApplication } from '../application/plan-application.js';
import type { PageStatus } from '../container/plan/extension.js';
import type { Plan } from '../container/plan/plan.js';
import { UsageError } from '../core/errors.js';
import { quote } from '../core/printable.js';
import { isFolder } from '../descriptor/application.js';
import { encodingOfFolder, findSourceFolders } from '../descriptor/project-layout.js';
import { findCharset } from '../java/charsets.js';
import { annotationNames } from '../java/compiler/annotations.js';
import { loadJavaCompiler, type OpenSources } from '../java/compiler/compiler.js';
import { withNested } from '../java/compiler/naming.js';
import { declaredNames, readJavaFiles, type JavaFile, type SourceFolder } from '../java/compiler/source-path.js';
import { Unsupported } from '../java/compiler/syntax.js';
import { OutputFolder } from './output-folder.js';
import { translate, type OutputModule, type Translation } from './translation.js';

export interface SourceOptions {
  /** Folders of Java sources. By default, those that the project's layout suggests. */
  readonly sources?: readonly string[];
  /** Their encoding. By default, the one that the project declares, or else UTF-8. */
  readonly encoding?: string;
}

const DECLARING =
  /^(javax|jakarta)\.(servlet\.annotation\.Web(Servlet|Filter|Listener)|websocket\.server\.ServerEndpoint)$/;
const MAY_DECLARE = /@\s*(?:[\w.]+\.)?(Web(Servlet|Filter|Listener)|ServerEndpoint)\b/;

export class Project {
  private constructor(
    readonly app: string,
    readonly plan: Plan,
    readonly folders: readonly SourceFolder[],
    private readonly java: OpenSources,
  ) {}

  static async open(app: string, plan: Plan, { sources = [], encoding }: SourceOptions): Promise<Project> {
    const stray = sources.find((folder) => !isFolder(folder, 'the source folder'));
    if (stray !== undefined) throw new UsageError(`--sources: ${quote(stray)} is not a folder`);
    const { documentRoot = app } = plan.deployment;
    const location = /\.war$/i.test(app) ? app : path.relative('.', documentRoot) || '.';
    const found =
      sources.length > 0
        ? sources.map((folder) => ({ folder, encoding: encodingOfFolder(folder) }))
        : findSourceFolders(location);
    const folders = found.map((source) => ({ ...source, encoding: encoding ?? source.encoding }));
    const unknown = folders.find((source) => source.encoding !== undefined && !findCharset(source.encoding))?.encoding;
    if (unknown !== undefined)
      throw new UsageError(`the encoding ${quote(unknown)} of the sources is not known: name another with --encoding`);
    return new Project(app, plan, folders, (await loadJavaCompiler()).open(folders.flatMap(readJavaFiles)));
  }

  get files(): readonly JavaFile[] {
    return this.java.sources.files();
  }

  /** The classes that the descriptor and annotations name, and that nothing stands in for yet. */
  declaredClasses(): string[] {
    const { classes, deployment } = this.plan;
    const namesOf = (isUnported: boolean): string[] =>
      classes
        .filter(({ status }) => (status === 'unported') === isUnported)
        .map(({ declaration }) => declaration.className.text);
    const settled = new Set(namesOf(false));
    const annotated = deployment.descriptor.metadataComplete
      ? []
      : this.#annotatedClasses().filter((name) => !settled.has(name));
    return [...new Set([...namesOf(true), ...annotated])].filter((name) => name !== '');
  }

  #annotatedClasses(): string[] {
    const { sources } = this.java;
    return this.files
      .filter(({ text }) => MAY_DECLARE.test(text))
      .flatMap((source) => {
        const file = sources.read(source);
        if (file instanceof Unsupported) return declaredNames(source).slice(0, 1);
        const isDeclared = file.classes
          .flatMap(withNested)
          .filter((symbol) =>
            symbol.source?.syntax.annotations.some((annotation) =>
              annotationNames(file, annotation).some((name) => DECLARING.test(name)),
            ),
          );
        return isDeclared.map(({ binaryName }) => binaryName);
      });
  }

  /**
   * Translates these classes, the declared ones and those that pages need. They are always translated together, so
   * that a class has the same signatures whichever class was asked for.
   *
   * @param out The folder whose edited files count in place of translated ones.
   */
  async translate(asked: readonly string[], out?: OutputFolder): Promise<TranslatedProject> {
    const names = new Set([...asked, ...this.declaredClasses()]);
    const needs = new Map<string, string[]>();
    /** Whether the pages name a class that is new. */
    const learn = (pages: readonly PageStatus[]): boolean => {
      const known = names.size;
      for (const { path: page, missingClasses = [] } of pages) {
        needs.set(page, [...(needs.get(page) ?? []), ...missingClasses]);
        for (const name of missingClasses) names.add(name);
      }
      return names.size > known;
    };
    let pages = await surveyPages(this.plan);
    learn(pages);
    for (;;) {
      const translation = translate(this.java, [...names]);
      if (pages.some(({ status }) => status === 'unported'))
        pages = await this.#surveyWith([...translation.modules.values()], out);
      if (!learn(pages)) return { ...translation, pages, needs };
    }
  }

  /** Asks the real planner, with the modules in a folder that is thrown away. */
  async #surveyWith(modules: readonly OutputModule[], out: OutputFolder | undefined): Promise<readonly PageStatus[]> {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'webxml-port-'));
    try {
      new OutputFolder(folder).write(
        modules.map((module) => ({ ...module, text: out?.editedFile(module)?.text ?? module.text })),
      );
      const { options } = this.plan;
      const kept = out && fs.existsSync(out.folder) ? [out.folder] : [];
      const plan = await planApplication(this.app, {
        ...options,
        evaluate: false,
        classes: [...[options.classes ?? []].flat(), folder, ...kept],
      });
      try {
        return await surveyPages(plan);
      } finally {
        await plan.deployment.dispose();
      }
    } finally {
      fs.rmSync(folder, { recursive: true, force: true });
    }
  }
}

export interface TranslatedProject extends Translation {
  /** As they are with the translated classes. */
  readonly pages: readonly PageStatus[];
  /** For each page, the classes that it was found to need. */
  readonly needs: ReadonlyMap<string, readonly string[]>;
}

async function surveyPages({ servlets }: Plan): Promise<readonly PageStatus[]> {
  const survey = servlets.map(({ builtIn }) => builtIn?.surveyPages).find(Boolean);
  return survey ? (await survey()).pages : [];
}

/** The names, and all the modules that those import. */
export function withImports({ modules }: Translation, names: readonly string[], hasTypes: boolean): Set<string> {
  const reached = new Set(names);
  for (const name of reached) {
    const { imports = [], typeImports = [] } = modules.get(name) ?? {};
    for (const imported of [...imports, ...(hasTypes ? typeImports : [])]) reached.add(imported);
  }
  return reached;
}
