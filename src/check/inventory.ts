// What runs on Node today, what `port` would translate, and what needs a person.
import type { PageStatus, PageSurvey } from '../container/plan/extension.js';
import type { Plan } from '../container/plan/plan.js';
import { groupBy } from '../core/grouping.js';
import { messageOf } from '../core/printable.js';
import { Folder } from '../descriptor/folder.js';
import type { Portability } from '../port/portability.js';
import type { Check, ClassEntry, PageEntry, TagLibraryEntry } from './report.js';

export type Inventory = Pick<Check, 'classes' | 'pages' | 'tagLibraries'>;

export const NO_INVENTORY: Inventory = { classes: [], pages: [], tagLibraries: [] };

/** Where the built-in JSP servlet is not in use, the pages are known only by their files. */
function pageFiles({ deployment: { documentRoot, displayName }, servlets }: Plan): PageStatus[] {
  if (documentRoot === undefined) return [];
  const form = servlets.find(({ declaration }) => declaration.name.text === 'jsp')?.implementation.form;
  const state =
    form === 'module'
      ? ({ status: 'ported' } as const)
      : ({ status: 'unported', reason: 'no servlet runs JSPs on Node' } as const);
  const folder = new Folder(documentRoot, () => undefined);
  return folder
    .find('')
    .filter((file) => /\.jspx?$/.test(file))
    .map((file) => ({ path: `/${file.replaceAll('\\', '/')}`, file: displayName(folder.pathOf(file)), ...state }));
}

async function surveyPages(plan: Plan): Promise<Pick<PageSurvey, 'pages' | 'tagLibraries'>> {
  const survey = plan.servlets.map(({ builtIn }) => builtIn?.surveyPages).find(Boolean);
  return survey ? survey() : { pages: pageFiles(plan), tagLibraries: [] };
}

function classesOf({ classes, deployment }: Plan, portability: Portability | undefined): ClassEntry[] {
  const annotated = new Set([...deployment.annotatedOnly, ...deployment.codeGuards.map((it) => it.className.text)]);
  const groups = groupBy(classes, ({ kind, status, declaration }) => `${kind} ${status} ${declaration.className.text}`);
  return [...groups.values()].flatMap((group) =>
    group.slice(0, 1).map(({ kind, status, declaration, cause }) => {
      const name = declaration.className.text;
      const unknown = { portable: false, reason: cause?.message };
      return {
        name,
        kind,
        status,
        declaredAs: group.map((each) => each.declaration.name.text),
        ...(annotated.has(name) && { annotated: true }),
        ...(status === 'unported' && ((!cause && portability?.classes.get(name)) || unknown)),
      };
    }),
  );
}

/** Sources that `port` cannot read must not cost the user the rest of the report. */
async function portabilityOf(app: string, plan: Plan): Promise<Portability> {
  const { assessPortability } = await import('../port/portability.js');
  try {
    return await assessPortability(app, plan);
  } catch (thrown) {
    const failure = { portable: false, reason: `port fails on these sources: ${messageOf(thrown)}` };
    const classes = new Map(plan.classes.map(({ declaration }) => [declaration.className.text, failure]));
    return { classes, runningPages: new Set() };
  }
}

export async function inventoryOf(app: string, plan: Plan): Promise<Inventory> {
  const surveyed = await surveyPages(plan);
  const isLeft = [...plan.classes, ...surveyed.pages].some(({ status }) => status === 'unported');
  const portability = isLeft ? await portabilityOf(app, plan) : undefined;
  const pages = surveyed.pages.map(({ file, path, status, line, reason }): PageEntry => {
    if (status !== 'unported') return { file, path, status };
    return { file, path, status, portable: portability?.runningPages.has(path) ?? false, line, reason };
  });
  const needsPerson = new Set(pages.filter(({ portable }) => portable === false).map(({ path }) => path));
  const tagLibraries = surveyed.tagLibraries.map((library): TagLibraryEntry => {
    if (library.status !== 'unported') return library;
    return { ...library, portable: !library.pages.some((path) => needsPerson.has(path)) };
  });
  return { classes: classesOf(plan, portability), pages, tagLibraries };
}
