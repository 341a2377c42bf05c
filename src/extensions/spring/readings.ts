// Spring's path rules under a router that ignores letter case and a trailing slash: see `Traits.isStricterAt`.

/** `matches` ignores case. A slash is added only for a pattern that asks for one, so `/a/*` does not claim `/a`. */
export function ignoringSlash(pattern: string, matches: (path: string) => boolean): (path: string) => boolean {
  const endsInSlash = /\/\$?$/.test(pattern);
  // A regular expression is matched against the query too.
  const otherSlash = (text: string): string =>
    text.replace(/\/?(?=\?|$)/, (slash) => (slash === '' && endsInSlash ? '/' : ''));
  return (text) => matches(text) || matches(otherSlash(text));
}

/** Of rules among which the first match decides, each that may do so for some spelling. `undefined` stands for none. */
export function possibleMatches<Rule>(
  rules: readonly Rule[],
  matches: (rule: Rule) => boolean,
  matchesLoosely: (rule: Rule) => boolean,
): (Rule | undefined)[] {
  const first = rules.findIndex(matches);
  return [...(first < 0 ? rules : rules.slice(0, first)).filter(matchesLoosely), rules[first]];
}
