import { UsageError } from './errors.js';
import { quote } from './printable.js';
import { LATEST_RELEASES, TOMCAT_FLAGS, type FlagDefinition, type Line, type TomcatFlag } from './tomcat-flags.js';

/** The Tomcat being imitated. Code asks for a named difference and never compares version numbers. */
export interface TomcatVersion {
  readonly line: Line;
  /** In full, such as `10.1.60`. */
  readonly name: string;
  has(flag: TomcatFlag): boolean;
}

function isLine(text: string): text is Line {
  return Object.hasOwn(LATEST_RELEASES, text);
}

export const TOMCAT_LINES: readonly Line[] = Object.keys(LATEST_RELEASES).filter(isLine);

export function tomcatVersion(text = '10.1'): TomcatVersion {
  const [, major = '', minor, patch] = /^(\d+)(?:\.(\d+)(?:\.(\d+))?)?$/.exec(text) ?? [];
  const line =
    minor === undefined ? TOMCAT_LINES.findLast((known) => known.startsWith(`${major}.`)) : `${major}.${minor}`;
  if (line === undefined || !isLine(line)) {
    throw new UsageError(
      `unknown Tomcat version ${quote(text)}: give one of the lines ${TOMCAT_LINES.join(', ')}, or a release such as 8.5.31`,
    );
  }
  const release = patch === undefined ? LATEST_RELEASES[line] : Number(patch);
  const flags = new Set<string>();
  for (const [flag, definition] of Object.entries(TOMCAT_FLAGS)) if (holds(definition, line, release)) flags.add(flag);
  return { line, name: `${line}.${release}`, has: (flag) => flags.has(flag) };
}

function holds({ since, until }: FlagDefinition, line: Line, release: number): boolean {
  return release >= (since[line] ?? Infinity) && release < (until?.[line] ?? Infinity);
}
