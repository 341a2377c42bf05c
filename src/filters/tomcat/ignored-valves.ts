import { note } from '../../core/finding.js';
import type { FilterDefinition } from '../definition.js';

function ignoredValve(why: string): FilterDefinition {
  return {
    doc: `Ignored, with all its attributes: ${why}.`,
    params: {},
    configure({ name, at }, { report }) {
      report(note('VALVE_IGNORED', at, `${name.text} is ignored: ${why}`, 'Nothing needs to change.'));
      return {
        traits: {},
        policies: [],
        create: () => (request, response, chain) => chain.doFilter(request, response),
      };
    },
  };
}

export const errorReportValve = ignoredValve("built-in error pages never show a stack trace or the server's version");
export const stuckThreadDetectionValve = ignoredValve('requests have no threads of their own to watch');
