import type { TomcatFlag } from '../../../src/core/tomcat-flags.js';
import type { Case } from '../../recorder/case.js';
import { tomcat } from '../../recorder/targets.js';
import { REPORT } from '../tomcat/builders.js';

/** The least that shows one flag: an application and, by default, one GET. The servlet `probe.Report` is implied. */
export interface Trial extends Omit<Case, 'name' | 'targets' | 'starts'> {
  /** A version on each side of the flag. One that refuses the application begins with `!`. */
  readonly on: string;
  readonly withoutServlet?: true;
}

/** Cases that are named after their flag, as `flags.test.ts` expects. */
export function bothSides(trials: Partial<Record<TomcatFlag, Trial>>): Case[] {
  return Object.entries(trials).flatMap(([name, { on, withoutServlet, webXml = [], ...rest }]) =>
    on.split(' ').map((version) => ({
      name,
      targets: [tomcat(version.replace('!', ''))],
      webXml: [webXml, withoutServlet ? [] : REPORT].flat(),
      requests: [{}],
      starts: version.startsWith('!') ? false : undefined,
      ...rest,
    })),
  );
}
