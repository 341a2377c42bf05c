import { parseUrlPattern } from '../../descriptor/url-pattern.js';
import type { Plan } from '../../container/plan/plan.js';
import type { DocumentRoot } from '../../container/static/document-root.js';

/** A set of paths that no mapping tells apart. */
export interface Region {
  readonly pattern: string;
  /** One of them. */
  readonly path: string;
  /** The patterns that it lies in, where it was written nowhere but is only their overlap. */
  readonly within?: readonly string[];
}

/** A name that no pattern has. */
const ANY_NAME = '\u2026';

/** Every path lies in one of these, so what holds for their samples holds for all. */
export function regionsOf(plan: Plan): Region[] {
  const { servletMappings, constraints } = plan.deployment.descriptor;
  const patterns = [
    ...servletMappings.map(({ urlPattern }) => urlPattern),
    ...plan.filterMappings.flatMap(({ urlPatterns }) => urlPatterns),
    ...constraints.flatMap(({ collections }) => collections.flatMap(({ urlPatterns }) => urlPatterns)),
  ].map(({ text }) => parseUrlPattern(text));
  const extensions = new Set(patterns.flatMap((each) => (each.kind === 'extension' ? each.extension : [])));
  const prefixes = new Set(patterns.flatMap((each) => (each.kind === 'prefix' && each.prefix) || []));
  const exact = new Set(
    patterns.flatMap((each) => (each.kind === 'exact' ? each.path : each.kind === 'root' ? '/' : [])),
  );
  const parts = plan.filters.flatMap(({ configured }) => configured?.parts ?? []);
  const wide = [
    ...[...prefixes].map((prefix) => ({ pattern: `${prefix}/*`, path: `${prefix}/${ANY_NAME}` })),
    ...parts.flatMap(({ pattern, sample }) => (sample === undefined ? [] : { pattern, path: sample })),
  ];
  return [
    ...[...exact].map((path) => ({ pattern: path, path })),
    ...wide.flatMap((region) => [
      region,
      ...[...extensions].map((extension) => ({
        pattern: `${region.pattern}.${extension}`,
        path: `${region.path}.${extension}`,
        within: [region.pattern, `*.${extension}`],
      })),
    ]),
    ...[...extensions].map((extension) => ({ pattern: `*.${extension}`, path: `/${ANY_NAME}.${extension}` })),
    { pattern: '/*', path: `/${ANY_NAME}` },
  ];
}

/** The files that a client could ask for. */
export function publicFiles(root: DocumentRoot, folder = '/'): string[] {
  return (root.list(folder) ?? []).flatMap((name) => {
    if (!name.endsWith('/')) return folder + name;
    return folder === '/' && /^(?:WEB|META)-INF\/$/i.test(name) ? [] : publicFiles(root, folder + name);
  });
}
