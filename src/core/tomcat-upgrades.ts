import { LATEST_RELEASES, TOMCAT_FLAGS, type FlagDefinition, type TomcatFlag } from './tomcat-flags.js';
import { TOMCAT_LINES, tomcatVersion, type TomcatVersion } from './tomcat-version.js';

/** A flag that a newer Tomcat has and this one lacks, or the other way round. */
export interface Change {
  readonly flag: TomcatFlag;
  readonly doc: string;
  /** The first release, on the way from this one to the newest, that differs. */
  readonly from: string;
  readonly holds: boolean;
}

export function newestTomcat(): TomcatVersion {
  return tomcatVersion(TOMCAT_LINES.at(-1));
}

/** Every difference between this Tomcat and the newest. */
export function changesAfter(current: TomcatVersion): Change[] {
  const newest = newestTomcat();
  const lines = TOMCAT_LINES.slice(TOMCAT_LINES.indexOf(current.line));
  const flags = Object.keys(TOMCAT_FLAGS) as TomcatFlag[];
  return flags
    .filter((flag) => current.has(flag) !== newest.has(flag))
    .map((flag) => {
      const { doc, since, until }: FlagDefinition = TOMCAT_FLAGS[flag];
      const holds = newest.has(flag);
      const line = lines.find((each) => tomcatVersion(`${each}.${LATEST_RELEASES[each]}`).has(flag) === holds);
      const release = line && (holds ? since : until)?.[line];
      return { flag, doc, holds, from: release ? `${line}.${release}` : (line ?? newest.line) };
    });
}
