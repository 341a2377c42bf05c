import { parseUrlPattern } from '../../descriptor/url-pattern.js';
import { encodePath } from '../../servlet/percent-encoding.js';
import { ANY } from './template.js';

/** A path that the `<url-pattern>` matches, as it is sent. */
export function inside(pattern: string): string {
  const parsed = parseUrlPattern(pattern);
  if (parsed.kind === 'prefix') return encodePath(`${parsed.prefix}/${ANY}`);
  if (parsed.kind === 'extension') return encodePath(`/${ANY}.${parsed.extension}`);
  return parsed.kind === 'exact' ? encodePath(parsed.path) : '/';
}

function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/'));
}

/** Paths just inside and just outside the pattern. */
export function edges(pattern: string): string[] {
  const parsed = parseUrlPattern(pattern);
  const path = inside(pattern);
  if (parsed.kind === 'extension')
    return [`/${ANY}${path}`, `${path}/`, `${path}x`, `${path}/${ANY}`, path.replace('.', '')];
  if (parsed.kind === 'exact') {
    // Whoever writes /admin/** or /a/*/b means a wildcard.
    const meant = path.replace(/\*+/g, ANY);
    return [`${path}/`, `${path}/${ANY}`, `${path}x`, `${parentOf(path)}/${ANY}`, meant];
  }
  const folder = parentOf(path);
  if (folder === '') return ['', '/', `/${ANY}`, `/${ANY}/${ANY}`];
  return [folder, `${folder}/`, `${path}/${ANY}`, `${folder}x`, `${parentOf(folder)}/${ANY}`];
}

/** A path that an Ant pattern matches. */
export function insideAnt(pattern: string): string {
  const path = pattern.replace(/\{[^/]*\}|\*+/g, ANY).replaceAll('?', 'x');
  return encodePath(path.startsWith('/') ? path : `/${path}`);
}

function escaped(character: string): string {
  return `%${character.charCodeAt(0).toString(16)}`;
}

/** Other spellings of a guarded path, on which servers disagree: it may be the same path, another, or none. */
export function spellings(path: string): string[] {
  const firstEnd = `${path}/`.indexOf('/', 1);
  const [first, rest] = [path.slice(0, firstEnd), path.slice(firstEnd)];
  const [folder, last] = [parentOf(path), path.slice(path.lastIndexOf('/') + 1)];
  return [
    path.toUpperCase(),
    first.toUpperCase() + rest,
    path.replace(/(?<=^\/)[a-z]/i, escaped),
    path.replace(/(?<!%.?)[a-z]$/i, escaped),
    `/${path}`,
    `${folder}//${last}`,
    `/.${path}`,
    `${path}/.`,
    `/${ANY}/..${path}`,
    `/${ANY}/%2e%2e${path}`,
    `/${ANY}/..;${path}`,
    // From the root, this one would lead to another application.
    ...(path === '/' ? [] : [`${first}/../${ANY}`]),
    `${first};a=b${rest}`,
    `${path};a=.css`,
    `${path}?a=.css`,
    `${path}%20`,
    `${path}%00`,
    ...(folder === '' ? [] : ['%2F', '%252F', '%5C', '\\'].map((slash) => folder + slash + last)),
  ];
}
