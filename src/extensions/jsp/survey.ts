// Which of an application's pages run, and which tag libraries they use.
import type { PageStatus, PageSurvey, TagLibraryStatus } from '../../container/plan/extension.js';
import type { Translation, Translator } from './translator.js';

export async function survey(
  paths: readonly string[],
  translator: Translator,
  fileOf: (path: string) => string,
): Promise<PageSurvey> {
  const translations = new Map<string, Translation>();
  for (const path of paths) translations.set(path, await translator.translate(path));
  const pages = [...translations].filter(([path]) => !isMereFragment(path, translations));
  return {
    pages: pages.map(([path, translation]) => ({ path, file: fileOf(path), ...statusOf(translation) })),
    tagLibraries: librariesOf(pages),
    dispatchesOf: (path) => translations.get(path)?.dispatches ?? [],
  };
}

/** A file that runs as a part of other pages, and fails only on its own, fails on its own in Tomcat too. */
function isMereFragment(path: string, translations: ReadonlyMap<string, Translation>): boolean {
  if (!translations.get(path)?.obstacle) return false;
  const all = [...translations.values()];
  const isPart = all.some(({ obstacle, units }) => !obstacle && units.some(({ files }) => files.stamps.has(path)));
  return isPart && !all.some(({ dispatches }) => dispatches.includes(path));
}

function statusOf({ standIn, obstacle }: Translation): Omit<PageStatus, 'path' | 'file'> {
  if (!obstacle) return { status: standIn === undefined ? 'runs' : 'ported' };
  const { line, reason, missingClasses } = obstacle;
  return { status: 'unported', line, reason, ...(missingClasses && { missingClasses }) };
}

function librariesOf(pages: readonly (readonly [string, Translation])[]): TagLibraryStatus[] {
  const found = new Map<string, { uri: string; status: TagLibraryStatus['status']; pages: string[] }>();
  for (const [path, { units }] of pages) {
    for (const { libraries, program } of units) {
      for (const [uri, library] of libraries) {
        const entry = found.get(uri) ?? { uri, status: library?.builtInUri ? 'built-in' : 'ported', pages: [] };
        if (!library || program?.missing.some((need) => need.library === uri)) entry.status = 'unported';
        if (entry.pages.at(-1) !== path) entry.pages.push(path);
        found.set(uri, entry);
      }
    }
  }
  return [...found.values()];
}
