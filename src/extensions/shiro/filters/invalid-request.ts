import type { Settings } from '../settings.js';
import { proceed, type ShiroFilter } from './filter.js';

const BLOCKS = [
  ['blockSemicolon', 'a semicolon', /;|%3b/i],
  ['blockBackslash', 'a backslash', /\\|%5c/i],
  ['blockNonAscii', 'a character outside printable ASCII', /[^ -~]/],
  ['blockTraversal', 'a dot segment', /(?:^|\/)\.\.?(?:\/|$)/],
  ['blockRewriteTraversal', 'a dot segment with a semicolon', /\/\.\.?;/],
  ['blockEncodedPeriod', 'an escaped dot', /%2e/i],
  ['blockEncodedForwardSlash', 'an escaped slash', /%2f/i],
] as const;

/** Runs ahead of every chain, and looks at the path both as it was sent and decoded. */
export function invalidRequest(settings: Settings): ShiroFilter {
  const enabled = BLOCKS.filter(([property]) => settings.flag(property, true));
  const blocksTraversal = enabled.some(([property]) => property === 'blockTraversal');
  const blocks = enabled.filter(([property]) => blocksTraversal || property !== 'blockRewriteTraversal');
  settings.ignore('loginUrl');
  return (visit) => {
    const { request, response, chain } = visit;
    const texts = [request.getRequestURI(), request.getServletPath(), request.getPathInfo() ?? ''];
    const [parameter, what] = blocks.find(([, , pattern]) => texts.some((text) => pattern.test(text))) ?? [];
    if (parameter === undefined) return proceed(visit);
    const fix = `Correct the client, or set invalidRequest.${parameter} = false.`;
    const reason = { code: 'SHIRO_REQUEST_INVALID', parameter, message: `the path has ${what}`, fix };
    return chain.refuse(request, response, 400, reason, () => response.sendError(400, 'Invalid request'));
  };
}
