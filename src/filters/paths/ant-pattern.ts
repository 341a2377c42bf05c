import { compileSegment, type AntSegment } from './ant-segment.js';

/** An Ant-style path pattern, such as `/api/**`. Matching takes time linear in the length of the path. */
export interface AntPattern {
  readonly source: string;
  /** The `{variables}` that `match` gives: each that is the only wildcard of its segment. */
  readonly variableNames: readonly string[];
  matches(this: void, path: string): boolean;
  match(this: void, path: string): ReadonlyMap<string, string> | undefined;
}

const PLAIN_PREFIX = /^((?:\/[\w.-]+)*)\/\*\*$/;

/** The segments between one `**` and the next. */
type Run = readonly AntSegment[];

/** The points on which libraries and their versions differ. */
export interface AntRules {
  readonly ignoreCase?: boolean;
  /** Whether a wildcard matches a line break. By default it does. */
  readonly dotAll?: boolean;
  /** Whether a path's trailing slash counts in a pattern with `**` in its middle. By default it does. */
  readonly strictTrailingSlash?: boolean;
  /** Whether `{name}` is a variable, and not plain text. By default it is. */
  readonly hasVariables?: boolean;
}

/** Throws if the regular expression of a variable is wrong. */
export function compileAntPattern(
  source: string,
  { ignoreCase = false, dotAll = true, strictTrailingSlash = true, hasVariables = true }: AntRules = {},
): AntPattern {
  const rules = { ignoreCase, dotAll, hasVariables };
  const written = segmentsOf(source);
  const runs: AntSegment[][] = [[]];
  for (const text of written) {
    if (text === '**') runs.push([]);
    else runs.at(-1)?.push(compileSegment(text, rules));
  }
  const isFixed = runs.length === 1;
  const slashCounts = isFixed || (written.at(-1) !== '**' && strictTrailingSlash);
  const endsInStar = isFixed && written.at(-1) === '*';

  function place(path: string, segments: string[]): number[] | undefined {
    if (path.startsWith('/') !== source.startsWith('/')) return undefined;
    // `/a/*` matches `/a/`, although `/a/b` does not match `/a/b/`.
    if (endsInStar && path.endsWith('/') && segments.length === written.length - 1) segments.push('');
    else if (slashCounts && path.endsWith('/') !== source.endsWith('/')) return undefined;
    return placeRuns(runs, segments);
  }

  // The usual pattern needs no segments, unless the path has empty ones.
  const prefix = ignoreCase ? undefined : PLAIN_PREFIX.exec(source)?.[1];
  const folder = `${prefix}/`;
  function matches(path: string): boolean {
    if (prefix === undefined || path.includes('//')) return place(path, segmentsOf(path)) !== undefined;
    return path.startsWith(folder) || (path === prefix && prefix !== '');
  }

  return {
    source,
    variableNames: runs.flat().flatMap(({ variable }) => variable?.name ?? []),
    matches,
    match(path) {
      const segments = segmentsOf(path);
      const starts = place(path, segments);
      return starts && new Map(runs.flatMap((run, index) => variablesOf(run, segments.slice(starts[index]))));
    },
  };
}

function segmentsOf(path: string): string[] {
  return path.split('/').filter(Boolean);
}

/** Where each run starts: the first at the start, the last at the end, and the others as early as they fit. */
function placeRuns(runs: readonly Run[], segments: readonly string[]): number[] | undefined {
  const starts: number[] = [];
  let from = 0;
  for (const [index, run] of runs.entries()) {
    const atEnd = segments.length - run.length;
    const latest = index === 0 ? Math.min(0, atEnd) : atEnd;
    let start = index === runs.length - 1 ? Math.max(from, atEnd) : from;
    while (start <= latest && !fits(run, segments, start)) start++;
    if (start > latest) return undefined;
    starts.push(start);
    from = start + run.length;
  }
  return starts;
}

function fits(run: Run, segments: readonly string[], start: number): boolean {
  return run.every((segment, offset) => segment.matches(segments[start + offset] ?? ''));
}

function variablesOf(run: Run, segments: readonly string[]): [string, string][] {
  return run.flatMap(({ variable }, index) =>
    variable ? [[variable.name, variable.valueIn(segments[index] ?? '')]] : [],
  );
}
