import { InvalidValue, java, params as param, quote, type ParamValues } from '../../api/index.js';
import { isBeyondIdna, isReadable, siteOf, titleCase, words, type Site } from './syntax.js';

export const ORIGINS = 'cors.allowOrigin';
export const METHODS = 'cors.supportedMethods';
export const HEADERS = 'cors.supportedHeaders';
export const FILE = 'cors.configurationFile';

function strictBoolean(text: string): boolean {
  if (/^(?:true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  throw new InvalidValue(`${quote(text)} is neither true nor false`, 'Write true or false, with no space after it.');
}

function listedSite(entry: string): Site {
  const site = siteOf(entry);
  if (site && !isBeyondIdna(site)) return site;
  throw new InvalidValue(
    `${quote(entry)} is not a scheme with a host name or an IPv4 address`,
    'Write each origin as scheme://host[:port]. A * must stand alone; for subdomains, set cors.allowSubdomains.',
  );
}

function originList(text: string): { any: boolean; listed: string[]; sites: Site[] } {
  const any = java.trim(text) === '*';
  const listed = words(text);
  return { any, listed, sites: any ? [] : listed.map(listedSite) };
}

function headerList(text: string): string[] {
  const unreadable = words(text).find((name) => !isReadable(name));
  if (unreadable !== undefined) throw new Error(`${quote(unreadable)} is not the name of a header`);
  return words(text).map(titleCase);
}

export const PARAMS = {
  'cors.allowGenericHttpRequests': {
    parse: strictBoolean,
    default: 'true',
    doc: "Whether to admit requests that are not cross-origin, the site's own included.",
  },
  [ORIGINS]: { parse: originList, default: '*', doc: 'Origins to admit, compared exactly, or a lone `*` for any.' },
  'cors.allowSubdomains': {
    parse: strictBoolean,
    default: 'false',
    doc: 'Admit their subdomains too, at any depth, with the same scheme and port.',
  },
  [METHODS]: {
    parse: (text: string) => words(text.toUpperCase()),
    default: 'GET, POST, HEAD, OPTIONS',
    doc: 'Methods to admit from those origins, in any letter case.',
  },
  [HEADERS]: {
    parse: (text: string) => ({ any: text === '*', listed: headerList(text) }),
    default: '*',
    doc: 'Headers that a preflight may ask for, or a lone `*` for any. Here alone, an empty value means none.',
  },
  'cors.exposedHeaders': { parse: headerList, default: '', doc: 'Response headers that the page may read.' },
  'cors.supportsCredentials': { parse: strictBoolean, default: 'true', doc: 'Whether the page may send cookies.' },
  'cors.maxAge': {
    parse: java.parseInt,
    default: '-1',
    doc: 'Seconds for which a browser may keep a preflight; sent only above 0.',
  },
  'cors.tagRequests': { parse: strictBoolean, default: 'false', doc: 'Set the `cors.*` request attributes.' },
  [FILE]: param.text({
    doc: 'A properties file that replaces the init-params, looked for in the application, on the class path, then on disk.',
  }),
} as const;

export type Params = ParamValues<typeof PARAMS>;
