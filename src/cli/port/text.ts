import { printable } from '../../core/printable.js';
import type { PortedItem, PortReport } from '../../port/report.js';
import { styled } from '../terminal.js';

const MOST_MISSING_CLASSES = 10;
const NO_SOURCES = [
  'No Java sources were found, and port does not read .class files. Name their folder with --sources.',
  "For a WAR, take the sources from its project's repository or its -sources.jar. If they are lost, a decompiler",
  'such as CFR or Vineflower can recover them from WEB-INF/classes.',
];

function counted(items: readonly { kind: string }[], kind: 'class' | 'page'): string {
  const { length } = items.filter((item) => item.kind === kind);
  return `${length} ${length === 1 ? kind : kind === 'class' ? 'classes' : 'pages'}`;
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [styled('bold', title), ...lines.map((line) => `  ${printable(line)}`), ''];
}

function describeLeft({ name, status, file, edited, problems = [], blockedBy = [], reason }: PortedItem): string[] {
  if (status === 'missing') return [`${name}: not written. ${reason}`];
  if (status === 'blocked')
    return [
      `${name}: translated, but it cannot run until ${blockedBy.join(', ')} ${blockedBy.length === 1 ? 'is' : 'are'} finished`,
    ];
  return [
    `${name}: a skeleton in ${file}${edited ? ', which was edited and is kept' : ''}`,
    ...problems.map((problem) => `  ${problem.file}:${problem.line}, in ${problem.member}: ${problem.reason}`),
  ];
}

export function formatPortReport({ items, missingClasses, sources, complete, app, out }: PortReport): string {
  const translated = items.filter(({ status }) => status === 'translated');
  const running = items.filter(({ status }) => status === 'runs');
  const left = items.filter((item) => !translated.includes(item) && !running.includes(item));
  const hasPages = items.some(({ kind }) => kind === 'page');
  const summary = [
    `Translated ${counted(translated, 'class')}.`,
    ...(hasPages ? [`${counted(running, 'page')} can run.`] : []),
    ...(complete ? [] : [`Left: ${counted(left, 'class')}${hasPages ? ` and ${counted(left, 'page')}` : ''}.`]),
  ];
  const lacksSources = sources.length === 0 && left.some(({ status }) => status === 'missing');
  const advice = complete
    ? [printable(`Next: webxml serve ${app} --classes ${out}`)]
    : [
        'Finish each skeleton where it says UNPORTED and delete that note, or keep the class in Java behind the bridge (--with-tomcat).',
      ];
  return [
    ...section(
      'Translated',
      translated.map(({ name, file, edited }) => `${name}: ${file}${edited ? ' was edited, and is kept' : ''}`),
    ),
    ...section('Left', left.flatMap(describeLeft)),
    ...section(
      'Missing classes that block the most',
      missingClasses.slice(0, MOST_MISSING_CLASSES).map(
        ({ name, blocks }) =>
          `${name} blocks ${counted(
            blocks.map(() => ({ kind: 'class' })),
            'class',
          )}`,
      ),
    ),
    summary.join(' '),
    ...(lacksSources ? NO_SOURCES : advice),
  ].join('\n');
}
