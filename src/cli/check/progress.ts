// The inventory as the text and the HTML report show it.
import type { Check, ClassEntry } from '../../check/report.js';
import { counted } from '../../core/printable.js';

export const STAGES = ['runs', 'portable', 'manual', 'skipped'] as const;
export type Stage = (typeof STAGES)[number];

export const STAGE_NAMES: Readonly<Record<Stage, string>> = {
  runs: 'on Node',
  portable: 'that port would translate',
  manual: 'for a person',
  skipped: 'skipped',
};

export interface Item {
  readonly stage: Stage;
  readonly name: string;
  /** Such as the kind of a class. */
  readonly detail: string;
  /** Why it needs a person. */
  readonly reason: string;
}

export interface Group {
  readonly title: string;
  readonly items: readonly Item[];
}

function stageOf({ status, portable }: { readonly status: string; readonly portable?: boolean }): Stage {
  if (status === 'unported') return portable ? 'portable' : 'manual';
  return status === 'skipped' ? 'skipped' : 'runs';
}

function classItem(entry: ClassEntry): Item {
  const { name, kind, status, reason = '', file, line } = entry;
  const place = file === undefined ? '' : ` (${file}${line === undefined ? '' : `:${line}`})`;
  return {
    stage: stageOf(entry),
    name,
    detail: status === 'unported' ? kind : `${kind}, ${status}`,
    reason: reason + place,
  };
}

/** The groups that have anything in them. */
export function groupsOf({ classes, pages, tagLibraries }: Check): Group[] {
  const isEndpoint = ({ kind }: { readonly kind: string }): boolean => kind === 'endpoint';
  const others = classes.filter((entry) => !isEndpoint(entry));
  const pageItems = pages.map((page): Item => {
    const name = page.line === undefined ? page.file : `${page.file}:${page.line}`;
    return {
      stage: stageOf(page),
      name,
      detail: page.status === 'ported' ? 'page, ported' : 'page',
      reason: page.reason ?? '',
    };
  });
  const libraryItems = tagLibraries.map((library): Item => {
    const reason = library.status === 'unported' ? `used by ${counted(library.pages.length, 'page')}` : '';
    return { stage: stageOf(library), name: library.uri, detail: 'tag library', reason };
  });
  return [
    { title: 'Classes', items: others.filter(({ annotated }) => !annotated).map(classItem) },
    { title: 'Annotated classes', items: others.filter(({ annotated }) => annotated).map(classItem) },
    { title: 'Pages', items: pageItems },
    { title: 'Tag libraries', items: libraryItems },
    { title: 'WebSocket endpoints', items: classes.filter(isEndpoint).map(classItem) },
  ].filter(({ items }) => items.length > 0);
}

export function countAt({ items }: Group, stage: Stage): number {
  return items.filter((item) => item.stage === stage).length;
}

/** Such as "5 of 44 on Node, 30 that port would translate, 9 for a person". */
export function describeGroup(group: Group): string {
  const rest = STAGES.slice(1).filter((stage) => countAt(group, stage) > 0);
  const head = `${countAt(group, 'runs')} of ${group.items.length} ${STAGE_NAMES.runs}`;
  return [head, ...rest.map((stage) => `${countAt(group, stage)} ${STAGE_NAMES[stage]}`)].join(', ');
}
