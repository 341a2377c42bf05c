// `port`: translates an application's classes to TypeScript, and says what is left.
import fs from 'node:fs';
import path from 'node:path';
import { planApplication } from '../application/plan-application.js';
import type { PageStatus } from '../container/plan/extension.js';
import { StartError, UsageError } from '../core/errors.js';
import { isError } from '../core/finding.js';
import type { Options } from '../core/options.js';
import { quote } from '../core/printable.js';
import { documentRootOfProject } from '../descriptor/project-layout.js';
import { OutputFolder } from './output-folder.js';
import { pageSkeleton } from './page-skeleton.js';
import { Project, withImports, type SourceOptions, type TranslatedProject } from './project.js';
import { reportOf, type PortReport } from './report.js';
import type { OutputModule } from './translation.js';

export interface PortOptions extends SourceOptions {
  readonly out: string;
  /** Classes and pages. By default, all that the application needs. */
  readonly names?: readonly string[];
}

const PAGE = /\.jsp[xf]?$|\//;
/** With one of these, the descriptor's classes are not known. */
const UNREADABLE_DESCRIPTOR = /^(XML_|NOT_A_DESCRIPTOR$)/;
const STATIC_INCLUDE = /(?:<%@\s*|<jsp:directive\.)include\s+file\s*=\s*["']([^"']+)/g;

export async function port(given: string, portOptions: PortOptions, options: Options = {}): Promise<PortReport> {
  const app = fs.existsSync(path.join(given, 'WEB-INF')) ? given : (documentRootOfProject(given) ?? given);
  const plan = await planApplication(app, { ...options, evaluate: false });
  try {
    const unreadable = plan.findings.filter((finding) => isError(finding) && UNREADABLE_DESCRIPTOR.test(finding.code));
    if (unreadable.length > 0) throw new StartError(unreadable);
    refuseServedFolder(portOptions.out, plan.deployment.documentRoot);
    return await portProject(await Project.open(app, plan, portOptions), portOptions);
  } finally {
    await plan.deployment.dispose();
  }
}

/** The translated code, with whatever secrets the Java had, would be sent to anybody who asks for it. */
function refuseServedFolder(out: string, documentRoot: string | undefined): void {
  const [first = ''] = documentRoot === undefined ? ['..'] : path.relative(documentRoot, out).split(path.sep);
  if (['..', 'WEB-INF', 'META-INF'].includes(first) || path.isAbsolute(first)) return;
  throw new UsageError(
    `--out: ${quote(out)} is inside the application, where its files would be served. Choose a folder outside it, or below WEB-INF.`,
  );
}

async function portProject(project: Project, { out, names = [] }: PortOptions): Promise<PortReport> {
  const folder = new OutputFolder(out);
  const classNames = names.filter((name) => !PAGE.test(name));
  const translation = await project.translate(classNames, folder);
  const pages =
    names.length > 0
      ? names.filter((name) => PAGE.test(name)).map((name) => findPage(project, translation, name))
      : standalonePages(project, translation);
  const asked = [
    ...(names.length > 0 ? classNames : project.declaredClasses()),
    ...pages.flatMap((page) => translation.needs.get(page.path) ?? []).filter((name) => !translation.missing.has(name)),
  ];
  const used = [...withImports(translation, asked, true)].sort();
  const skeletons = pages
    .filter(({ status }) => status === 'unported')
    .map((page) => pageSkeleton(page, fileOf(project, page)));
  const modules = await formatted([...used.flatMap((name) => translation.modules.get(name) ?? []), ...skeletons]);
  const edited = new Map(modules.map((module) => [module.name, folder.editedFile(module)]));
  folder.write(modules);
  return reportOf({
    project,
    translation,
    modules,
    edited,
    pages,
    out,
    missing: used.filter((name) => translation.missing.has(name)),
  });
}

function fileOf({ plan }: Project, page: PageStatus): string {
  return path.join(plan.deployment.documentRoot ?? '', page.path);
}

function findPage(project: Project, { pages }: TranslatedProject, name: string): PageStatus {
  const page = pages.find(
    (candidate) => candidate.path === path.posix.join('/', name) || fileOf(project, candidate) === path.resolve(name),
  );
  if (!page) throw new UsageError(`the application has no page ${quote(name)}`);
  return page;
}

/** Without the fragments that compile only inside the pages that include them. */
function standalonePages(project: Project, { pages }: TranslatedProject): PageStatus[] {
  const included = pages.flatMap((page) =>
    Array.from(fs.readFileSync(fileOf(project, page), 'latin1').matchAll(STATIC_INCLUDE), ([, target = '']) =>
      path.posix.resolve(path.posix.dirname(page.path), target),
    ),
  );
  return pages.filter((page) => page.status !== 'unported' || !included.includes(page.path));
}

async function formatted(modules: readonly OutputModule[]): Promise<OutputModule[]> {
  if (modules.length === 0) return [];
  const [{ format }, ...plugins] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/typescript'),
    import('prettier/plugins/estree'),
  ]);
  const style = { parser: 'typescript', plugins, printWidth: 120, singleQuote: true, objectWrap: 'collapse' } as const;
  return Promise.all(modules.map(async (module) => ({ ...module, text: await format(module.text, style) })));
}
