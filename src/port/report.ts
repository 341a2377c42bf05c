// What `port` did, as data.
import path from 'node:path';
import type { PageStatus } from '../container/plan/extension.js';
import { groupBy } from '../core/grouping.js';
import { UNPORTED_MARK } from '../java/compiler/comments.js';
import type { Problem } from '../java/compiler/page-model.js';
import { withImports, type Project } from './project.js';
import type { OutputModule, Translation } from './translation.js';

export interface PortedItem {
  readonly kind: 'class' | 'page';
  readonly name: string;
  /**
   * `blocked`: translated in full, but it uses a skeleton. `missing`: it has no source. `runs`: a page that needs no
   * module.
   */
  readonly status: 'translated' | 'skeleton' | 'blocked' | 'missing' | 'runs';
  readonly file?: string;
  /** A person has written or changed the file, so it was left as it is. */
  readonly edited?: boolean;
  readonly problems?: readonly Problem[];
  /** The skeletons that a blocked class uses. */
  readonly blockedBy?: readonly string[];
  /** Why a missing class is not known. */
  readonly reason?: string;
}

export interface PortReport {
  /** Whether all that was asked for is translated. */
  readonly complete: boolean;
  readonly app: string;
  readonly out: string;
  /** The folders in which Java sources were found. */
  readonly sources: readonly string[];
  readonly items: readonly PortedItem[];
  /** Classes that are neither in the sources nor in the library, with the classes that each keeps from running, most first. */
  readonly missingClasses: readonly { readonly name: string; readonly blocks: readonly string[] }[];
}

interface Outcome {
  readonly project: Project;
  readonly translation: Translation;
  readonly modules: readonly OutputModule[];
  readonly edited: ReadonlyMap<string, { file: string; text: string } | undefined>;
  readonly pages: readonly PageStatus[];
  readonly missing: readonly string[];
  readonly out: string;
}

export function reportOf({ project, translation, modules, edited, pages, missing, out }: Outcome): PortReport {
  const problemsOf = (module: OutputModule): readonly Problem[] => {
    const own = edited.get(module.name);
    return own ? notesIn(own, module.name) : module.problems;
  };
  const skeletons = new Map(
    modules.map((module) => [module.name, problemsOf(module)] as const).filter(([, problems]) => problems.length > 0),
  );
  const skeletonsUsedBy = (name: string): string[] =>
    [...withImports(translation, [name], false)].filter((used) => skeletons.has(used));
  const written = modules.map(({ name, path: relative }): PortedItem => {
    const problems = skeletons.get(name);
    const blockedBy = edited.get(name) ? [] : skeletonsUsedBy(name);
    const file = edited.get(name)?.file ?? path.join(out, relative);
    const item = {
      kind: name.startsWith('/') ? 'page' : 'class',
      name,
      file,
      ...(edited.get(name) && { edited: true }),
    } as const;
    if (problems) return { ...item, status: 'skeleton', problems };
    return blockedBy.length > 0 ? { ...item, status: 'blocked', blockedBy } : { ...item, status: 'translated' };
  });
  const items: PortedItem[] = [
    ...written,
    ...missing.map(
      (name) => ({ kind: 'class', name, status: 'missing', reason: translation.missing.get(name) }) as const,
    ),
    ...pages
      .filter(({ status }) => status !== 'unported')
      .map((page) => ({ kind: 'page', name: page.path, status: 'runs' }) as const),
  ];
  const obstacles = modules.flatMap(({ name }) => {
    const classNames = skeletonsUsedBy(name).flatMap(
      (used) => skeletons.get(used)?.flatMap(({ className }) => className ?? []) ?? [],
    );
    return [...new Set(classNames)].map((className) => ({ className, name }));
  });
  const missingClasses = [...groupBy(obstacles, ({ className }) => className)]
    .map(([name, blocked]) => ({ name, blocks: blocked.map((entry) => entry.name) }))
    .sort((a, b) => b.blocks.length - a.blocks.length || (a.name < b.name ? -1 : 1));
  return {
    complete: items.every(({ status }) => status === 'translated' || status === 'runs'),
    app: project.app,
    out,
    sources: project.folders
      .map(({ folder }) => folder)
      .filter((folder) => project.files.some(({ file }) => !path.relative(folder, file).startsWith('..'))),
    items,
    missingClasses,
  };
}

/** What a person has yet to port in a file that they have edited. */
function notesIn({ file, text }: { file: string; text: string }, member: string): Problem[] {
  return text.split('\n').flatMap((content, above) => {
    const note = content.trim();
    return note.startsWith(UNPORTED_MARK)
      ? { file, line: above + 1, member, reason: note.slice(UNPORTED_MARK.length).trim() }
      : [];
  });
}
