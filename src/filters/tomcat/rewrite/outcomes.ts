// What the rules would do with a path, for the tools.
import { UTF_8 } from '../../../java/charsets.js';
import { compileSearch, type SearchPattern } from '../../../java/regex/search.js';
import { percentDecodeText } from '../../../servlet/percent-encoding.js';
import { describeRewriter, type RuleSet, type DescribedRule } from '../../rewriting.js';
import type { RewriteConfig, Rule } from './config.js';
import { applyRules, type Subject } from './rules.js';

/** Stands for a value that only a request has. */
const UNKNOWN = '\uffff';

/** @param prefix The context path, for a valve of the host. */
export function describeRules({ rules, maps }: RewriteConfig, prefix: string): ReturnType<typeof describeRewriter> {
  const simulate: RuleSet['simulate'] = (url, assume) => {
    const applied: Rule['at'][] = [];
    const subject: Subject = {
      charset: UTF_8,
      variable: () => UNKNOWN,
      absent: '',
      missingGroup: () => UNKNOWN,
      lookUp(name, key) {
        const map = maps.get(name);
        return map && 'lookUp' in map && !/[%\uffff]/.test(key) ? map.lookUp(key) : UNKNOWN;
      },
      test: (_rule, groups) => (assume() ? groups : undefined),
      onMatch: ({ at }) => void applied.push(at),
    };
    const { url: result, ending, isChanged } = applyRules(rules, url, UNKNOWN, subject);
    if (ending?.isLoop) return { kind: 'loop', applied };
    if (ending?.rule.flags.forbidden ?? ending?.rule.flags.gone) return { kind: 'refusal', applied };
    if (!ending && !isChanged) return { kind: 'unchanged', applied };
    const target = percentDecodeText(result.replace(/\?.*/s, ''), UTF_8) ?? UNKNOWN;
    const path = target.startsWith(`${prefix}/`) && !target.includes(UNKNOWN) ? target.slice(prefix.length) : undefined;
    return { kind: ending ? 'redirect' : target.includes(UNKNOWN) ? 'unknown' : 'rewrite', path, applied };
  };
  return describeRewriter({ mode: 'restart', rules: rules.map(describe), prefix, simulate });
}

function describe({ at, source, pattern, isNegated, flags, conditions }: Rule): DescribedRule {
  const matches = (url: string): boolean => (pattern.matchWhole(url) === undefined) === isNegated;
  let inAnyCase: SearchPattern | undefined;
  return {
    at,
    pattern: source,
    regex: isNegated || flags.host ? undefined : source,
    guards: !flags.host && (flags.forbidden ?? flags.gone ?? conditions.length > 0),
    matches,
    matchesInAnyCase(url) {
      inAnyCase ??= compileSearch(pattern.source, { dotAll: true, caseInsensitive: true });
      return (inAnyCase.matchWhole(url) === undefined) === isNegated;
    },
  };
}
