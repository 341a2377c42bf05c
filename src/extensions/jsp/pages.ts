// An application's pages. Nothing that translates or runs one is loaded until there is one.
import path from 'node:path';
import type { PageStatus, PageSurvey, ServletEnvironment } from '../../container/plan/extension.js';
import { DocumentRoot } from '../../container/static/document-root.js';
import { note, warning, type Finding } from '../../core/finding.js';
import { quote } from '../../core/printable.js';
import { Folder } from '../../descriptor/folder.js';
import { JSP_SERVLET_CLASS } from '../../descriptor/model.js';
import { extensionOf, parseUrlPattern } from '../../descriptor/url-pattern.js';
import type { Translator } from './translator.js';

export class Pages {
  readonly root: DocumentRoot;
  #translator: Promise<Translator> | undefined;
  #survey: Promise<PageSurvey> | undefined;

  constructor(readonly environment: ServletEnvironment) {
    this.root = new DocumentRoot(environment.deployment.documentRoot, environment.deployment.jarResources);
  }

  translator(): Promise<Translator> {
    return (this.#translator ??= import('./translator.js').then(
      ({ Translator }) => new Translator(this.environment, this.root),
    ));
  }

  readonly survey = (): Promise<PageSurvey> => (this.#survey ??= this.#surveyAll());

  /** A note for each page that cannot run, and a warning if nobody can log in without it. */
  async findings(): Promise<Finding[]> {
    const { pages, dispatchesOf } = await this.survey();
    const { login } = this.environment.deployment.descriptor;
    const isForm = login?.authMethod?.text === 'FORM';
    const forLogin = new Set(isForm && login.loginPage ? [login.loginPage.text.replace(/\?.*/s, '')] : []);
    for (const each of forLogin) for (const target of dispatchesOf(each)) forLogin.add(target);
    return pages.flatMap((page) => {
      if (page.status !== 'unported') return [];
      const at = { file: page.file, line: page.line ?? 1, column: 1 };
      if (!forLogin.has(page.path))
        return note('JSP_UNPORTED', at, `this page cannot run: ${page.reason}`, fixFor(page));
      return warning(
        'JSP_LOGIN_UNPORTED',
        at,
        `nobody can log in, since the login page cannot run: ${page.reason}`,
        fixFor(page),
      );
    });
  }

  async #surveyAll(): Promise<PageSurvey> {
    const { documentRoot = '', displayName } = this.environment.deployment;
    const paths = this.#paths();
    if (paths.length === 0) return { pages: [], tagLibraries: [], dispatchesOf: () => [] };
    const { survey } = await import('./survey.js');
    return survey(paths, await this.translator(), (page) => displayName(path.join(documentRoot, page)));
  }

  /** The files that are JSPs by their name, by a `<jsp-file>`, or by a mapping to the servlet. */
  #paths(): string[] {
    const { documentRoot, jarResources, descriptor } = this.environment.deployment;
    if (documentRoot === undefined) return [];
    const servlets = descriptor.servlets.filter(({ className }) => className.text === JSP_SERVLET_CLASS);
    const patterns = descriptor.servletMappings
      .filter(({ servletName }) => servlets.some(({ name, jspFile }) => name.text === servletName.text && !jspFile))
      .map(({ urlPattern }) => parseUrlPattern(urlPattern.text));
    const isMapped = (file: string): boolean =>
      patterns.some((pattern) => {
        if (pattern.kind === 'prefix')
          return file.startsWith(`${pattern.prefix}/`) && !/\.(?:jspf|tagx?|tld|class|jar|xml)$/.test(file);
        return pattern.kind === 'exact'
          ? pattern.path === file
          : pattern.kind === 'extension' && pattern.extension === extensionOf(file);
      });
    const files = [documentRoot, jarResources ?? []]
      .flat()
      .flatMap((folder) => new Folder(folder, () => undefined).find(''))
      .map((file) => `/${file.replaceAll(path.sep, '/')}`);
    const named = servlets.flatMap(({ jspFile }) => jspFile?.text ?? []);
    return [...new Set([...files.filter(isMapped), ...named])].filter(
      (file) => this.root.find(file)?.isDirectory === false,
    );
  }
}

export function fixFor({ path: page, missingClasses }: Pick<PageStatus, 'path' | 'missingClasses'>): string {
  const first = missingClasses ? 'Port the classes with "webxml port"' : 'Change the page';
  return `${first}, put a servlet in ${quote(`${page.slice(1)}.js`)} under --classes, or leave the page to Tomcat with --fallback.`;
}
