// Paths that stand for all the requests of an application: each pattern, and each overlap of two.
import { distinct, ends } from '../core/grouping.js';
import { STOCK_DEFAULTS, type Descriptor } from '../descriptor/model.js';
import { parseUrlPattern } from '../descriptor/url-pattern.js';
import { compileAntPattern } from '../filters/paths/ant-pattern.js';
import { policiesOf, type Component } from './components.js';
import { roleOf, type Binding } from './mappings.js';

export interface SamplePath {
  /** What the path stands for, such as `/admin/*` or `/admin/*.do`. */
  readonly label: string;
  readonly path: string;
  /** Whether the application itself writes this pattern. */
  readonly isDeclared: boolean;
}

interface Written {
  readonly text: string;
  readonly role: string;
}

/** A segment that no pattern names. */
const ANY_SEGMENT = '~any~';
const MOST_ANT_FOLDERS = 50;
const MOST_FULL_OVERLAPS = 2500;

export function samplePathsOf(
  descriptor: Descriptor,
  bindings: readonly Binding[],
  all: readonly Component[],
): SamplePath[] {
  const servlets = descriptor.servletMappings
    .filter(({ urlPattern }) => urlPattern.at.file !== STOCK_DEFAULTS)
    .map(({ urlPattern }) => ({ text: urlPattern.text === '/' ? '/*' : urlPattern.text, role: 'servlet' }));
  const constraints = descriptor.constraints
    .flatMap(({ collections }) => collections)
    .flatMap(({ urlPatterns }) => urlPatterns.map(({ text }) => ({ text, role: 'constraint' })));
  const filters = bindings
    .filter(({ byServlet }) => !byServlet)
    .map((binding) => ({ text: binding.target.text, role: roleOf(binding) }));
  const written = [{ text: '/*', role: 'servlet' }, ...filters, ...constraints, ...servlets];
  const inner = all.flatMap(innerPatterns).map((text) => ({ text, role: 'inner' }));
  const folders = written.filter(({ text }) => text.endsWith('/*')).slice(0, MOST_ANT_FOLDERS);
  const samples = [
    ...written.map(({ text }) => samplePathOf(text, true)),
    ...inner.map(({ text }) => samplePathOf(text, false)),
    ...all.flatMap((component) => antSamples(component, folders)),
    ...overlaps([...written, ...inner]),
  ];
  return distinct(samples, ({ path }) => path);
}

export function samplePathOf(text: string, isDeclared: boolean): SamplePath {
  const pattern = parseUrlPattern(text);
  if (pattern.kind === 'prefix') {
    return { label: `${pattern.prefix}/*`, path: `${pattern.prefix}/${ANY_SEGMENT}`, isDeclared };
  }
  if (pattern.kind === 'extension') return { label: text, path: `/${ANY_SEGMENT}.${pattern.extension}`, isDeclared };
  return { label: text || '/', path: text || '/', isDeclared };
}

/** What a filter tells apart inside its own mapping. */
function innerPatterns(component: Component): string[] {
  return [
    ...policiesOf(component, 'cors').flatMap(({ path = '' }) => /^([^*?{]*\/\*)\*?$/.exec(path)?.[1] ?? []),
    ...policiesOf(component, 'login').flatMap(({ rules }) => rules.map(({ path }) => path)),
    ...policiesOf(component, 'samples').flatMap(({ samples }) => samples.flatMap(({ path }) => path ?? [])),
  ].filter((text) => text.startsWith('/'));
}

/** A path that each Ant pattern matches, and one in each folder that the pattern reaches into. */
function antSamples(component: Component, folders: readonly Written[]): SamplePath[] {
  return policiesOf(component, 'cors').flatMap(({ path: label }) => {
    if (!label?.startsWith('/')) return [];
    const { matches } = compileAntPattern(label);
    const segments = label
      .replace(/\{[^/]*\}|\*+/g, ANY_SEGMENT)
      .replaceAll('?', 'x')
      .split('/');
    const tails = segments.map((_, index) => segments.slice(index + 1).join('/'));
    return folders.flatMap(({ text }) => {
      const path = tails.map((tail) => text.slice(0, -1) + tail).find(matches);
      return path === undefined ? [] : { label, path, isDeclared: false };
    });
  });
}

/**
 * A folder and an extension share paths that neither stands for alone. Where there are too many pairs, each is paired
 * with the first and the last of each role on the other side, which still finds whatever runs before or after it.
 */
function overlaps(written: readonly Written[]): SamplePath[] {
  const folders = written.filter(({ text }) => text.endsWith('/*') && text !== '/*');
  const extensions = written.filter(({ text }) => text.startsWith('*.'));
  const pairs = (some: readonly Written[], others: readonly Written[]): SamplePath[] =>
    some.flatMap((folder) => others.map((extension) => overlapOf(folder.text.slice(0, -1), extension.text)));
  if (folders.length * extensions.length <= MOST_FULL_OVERLAPS) return pairs(folders, extensions);
  const byRole = ({ role }: Written): string => role;
  return [...pairs(folders, ends(extensions, byRole)), ...pairs(ends(folders, byRole), extensions)];
}

function overlapOf(folder: string, extension: string): SamplePath {
  return { label: folder + extension, path: folder + ANY_SEGMENT + extension.slice(1), isDeclared: false };
}
