export const REWRITING_CODES = {
  REWRITE_INVALID: 'A file of rewrite rules has a mistake, so that Tomcat would not start or would drop all its rules.',
  REWRITE_UNSUPPORTED: 'A rewrite rule uses something that webxml does not implement.',
  REWRITE_IGNORED: 'A file of rules is missing, or a part of a rule does not have the effect that it seems to have.',
  REWRITE_REFUSED: 'A rewrite rule refuses the request.',
  REWRITE_LOOP: 'Rewrite rules send a request round in a circle.',
  REWRITE_UNREACHED: 'Earlier rules take every request that this rule is meant for.',
  REWRITE_PASSES_GUARD: 'A rewrite lets a request reach its target without passing a guard that seems to cover it.',
} as const;
