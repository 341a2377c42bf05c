// URL patterns, entry points and exemptions that do not match what they seem to.
import { note, warning, type Finding } from '../../core/finding.js';
import { groupBy } from '../../core/grouping.js';
import type { Located } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import { parseUrlPattern } from '../../descriptor/url-pattern.js';
import type { NoncePolicy, Setting } from '../../filters/policy.js';
import { policiesOf } from '../components.js';
import { eachEntry } from '../list-entries.js';
import type { Survey } from '../survey.js';

type List = Setting<readonly string[]>;

/** What a path has lost by the time it is matched, and what other frameworks' patterns have. */
const NEVER_IN_A_PATH: readonly (readonly [RegExp, why: string, fix: string])[] = [
  [/[\s,|]\/|[\s,|]\*\./, 'is one path, not a list', 'Give each path on its own.'],
  [/[?#]/, 'has a query or a fragment, which is no part of a path', 'Write the path alone.'],
  [/;/, 'has a ;parameter, which Tomcat strips first', 'Write the path alone.'],
  [/\/\/|\/\.\.?(?:\/|$)/, 'has an empty or dot segment, which Tomcat resolves first', 'Write the plain path.'],
  [/\{[^/]*\}|\\/, 'is plain text, with no variables or escapes', 'Write the plain path.'],
];

export function* checkPaths(survey: Survey): Iterable<Finding> {
  const { plan, descriptor, components } = survey;
  const constrained = descriptor.constraints.flatMap(({ collections }) => collections.flatMap((it) => it.urlPatterns));
  const filtered = plan.filterMappings.flatMap(({ urlPatterns }) => urlPatterns);
  for (const pattern of [...filtered, ...constrained, ...descriptor.servletMappings.map((it) => it.urlPattern)]) {
    yield* checkUrlPattern(pattern);
  }
  const served = new Set(descriptor.servletMappings.map(({ urlPattern }) => urlPattern.text));
  yield* narrowPatterns(constrained, served);
  yield* narrowFilters(survey, served);
  for (const component of components.all) {
    for (const policy of policiesOf(component, 'nonce')) yield* checkNoncePaths(policy, survey);
  }
}

function* checkUrlPattern({ text, at }: Located): Iterable<Finding> {
  const pattern = parseUrlPattern(text);
  const literal = pattern.kind === 'prefix' ? pattern.prefix : pattern.kind === 'extension' ? pattern.extension : text;
  const subject = `the pattern ${quote(text)}`;
  if (literal.includes('*') && !/\*[\s,|]/.test(literal)) {
    const folder = text.slice(0, text.indexOf('*')).replace(/\/?\.?$/, '');
    const fix = `A * is a wildcard only in /folder/* and *.extension: write ${quote(`${folder}/*`)}.`;
    yield warning('WILDCARD_LITERAL', at, `${subject} matches only a path that has a * in that place`, fix);
  } else if (pattern.kind === 'extension' && /[.,|{]/.test(literal)) {
    const message = `${subject} never matches: an extension is what follows the last dot`;
    yield warning('PATH_NEVER_MATCHES', at, message, 'Give each extension, without a further dot, a <url-pattern>.');
  } else {
    yield* neverAPath({ text, at }, subject);
  }
}

function* neverAPath({ text, at }: Located, subject: string): Iterable<Finding> {
  const [, why, fix = ''] = NEVER_IN_A_PATH.find(([sign]) => sign.test(text)) ?? [];
  if (why !== undefined) yield warning('PATH_NEVER_MATCHES', at, `${subject} ${why}`, fix);
}

/** A folder without its `*`, unless a servlet is mapped to that very path or the whole folder is named as well. */
function* narrowPatterns(patterns: readonly Located[], served: ReadonlySet<string>): Iterable<Finding> {
  const written = new Set(patterns.map(({ text }) => text));
  for (const { text, at } of patterns) {
    const folder = `${text.replace(/\/$/, '')}/*`;
    const isFolder = text.length > 1 && (text.endsWith('/') || served.has(folder));
    if (!isFolder || served.has(text) || written.has(folder) || written.has('/*')) continue;
    const message = `the pattern ${quote(text)} matches that one URL, and nothing below it`;
    yield warning('PATTERN_NARROW', at, message, `For the whole folder, write ${quote(folder)}.`);
  }
}

function* narrowFilters(survey: Survey, served: ReadonlySet<string>): Iterable<Finding> {
  for (const [name, mappings] of groupBy(survey.plan.filterMappings, ({ filterName }) => filterName.text)) {
    const patterns = mappings.flatMap(({ urlPatterns }) => urlPatterns);
    // What the user's own class is for cannot be told: it may well serve one URL.
    const isKnown = survey.components.filters.get(name)?.status === 'built-in';
    if (isKnown) yield* narrowPatterns(patterns, served);
    const [only, another] = patterns;
    if (only?.text !== '/' || another || mappings.some(({ servletNames }) => servletNames.length > 0)) continue;
    const message = 'for a filter, the pattern "/" matches the root alone';
    yield (isKnown ? warning : note)('PATTERN_NARROW', only.at, message, 'For every path, write "/*".');
  }
}

function* checkNoncePaths({ paths, exemptions }: NoncePolicy, survey: Survey): Iterable<Finding> {
  if (paths) yield* eachEntry(paths.value, (path) => checkExactPath(path, paths, survey));
  if (exemptions) yield* eachEntry(exemptions.value, (pattern) => checkExemption(pattern, exemptions));
}

function* checkExactPath(path: string, { value, parameter, at }: List, survey: Survey): Iterable<Finding> {
  const { contextPath } = survey.plan.deployment;
  const routed = path.endsWith('/') ? survey.router.route(path).path : path;
  const subject = `${quote(path)} in ${parameter}`;
  if (path.includes('*')) {
    yield warning('WILDCARD_LITERAL', at, `${subject} is an exact path, in which * is no wildcard`, 'List each path.');
  } else if (!path.startsWith('/')) {
    const fix = `Write ${quote(`/${path.replace(/^\w+:\/\/[^/]*\/?/, '')}`)}.`;
    yield warning('PATH_NEVER_MATCHES', at, `${subject} does not start with "/"`, fix);
  } else if (contextPath !== '' && path.startsWith(`${contextPath}/`)) {
    const message = `${subject} starts with the context path, which is not part of what is compared`;
    yield warning('PATH_NEVER_MATCHES', at, message, `Write ${quote(path.slice(contextPath.length))}.`);
  } else if (routed !== path && !value.includes(routed)) {
    const message = `${subject} never matches: by then, Tomcat has turned it into the welcome file`;
    yield warning('PATH_NEVER_MATCHES', at, message, `Write ${quote(routed)}.`);
  } else {
    yield* neverAPath({ text: path, at }, subject);
  }
}

function* checkExemption(pattern: string, { parameter, at }: List): Iterable<Finding> {
  const subject = `${quote(pattern)} in ${parameter}`;
  const fix = 'Write *suffix, /prefix* or a regular expression for the whole path between two slashes.';
  const body = pattern.replace(/^mime:/, '');
  if (/^\/.*\/$/s.test(body)) {
    if (body !== pattern || !/^\/\^?\w(?![?*{])[^|]*$/.test(body)) return;
    const message = `${subject} is a regular expression without its outer slashes, and so matches no path`;
    yield warning('PATH_NEVER_MATCHES', at, message, fix);
  } else if ((body.startsWith('*') ? body.slice(1) : body.slice(0, -1)).includes('*')) {
    yield warning('WILDCARD_LITERAL', at, `${subject} has one wildcard, and its other * is plain text`, fix);
  } else if (body === pattern && !/^[/*]/.test(pattern)) {
    yield warning('PATH_NEVER_MATCHES', at, `${subject} does not start with "/"`, fix);
  }
}
