import { isIPv4 } from 'node:net';
import { isToken, java } from '../../api/index.js';

const SEPARATOR = /[\t-\r ]*,[\t-\r ]*|[\t-\r ]+/;

/** Items apart by commas or white space. */
export function words(text: string): string[] {
  const trimmed = java.trim(text);
  return trimmed === '' ? [] : java.split(trimmed, SEPARATOR);
}

/** The library capitalises each part between hyphens, and throws at an empty one unless that is at the end. */
export function isReadable(name: string): boolean {
  return isToken(name) && !/(?:^|-)-[^-]/.test(name);
}

/** `x-api-key` as `X-Api-Key`. */
export function titleCase(name: string): string {
  const parts = java.split(name.toLowerCase(), '-');
  return parts.map((part) => part.charAt(0).toUpperCase() + part.slice(1)).join('-');
}

/** An origin in lower case, as subdomains are compared. */
export interface Site {
  readonly scheme: string;
  readonly host: string;
  /** With its colon, or empty. */
  readonly port: string;
}

const SERVER = /^(?:[^@]*@)?(\[.*\]|[^:]*)(?::(\d*))?$/;
const LABEL = /^[a-z\d](?:[a-z\d-]*[a-z\d])?$/;
const LARGEST_PORT = 2 ** 31 - 1;
const LONGEST_LABEL = 63;

function labelsOf(host: string): string[] {
  return host.replace(/\.$/, '').split('.');
}

/** What `URI.getHost` accepts: no underscore, and no digit at the start of a top-level domain. */
function isHost(host: string): boolean {
  if (host.startsWith('[') || isIPv4(host)) return true;
  const labels = labelsOf(host);
  return labels.every((label) => LABEL.test(label)) && (labels.length === 1 || /^[a-z]/.test(labels.at(-1) ?? ''));
}

export function siteOf(origin: string): Site | undefined {
  const { scheme, authority = '' } = java.parseUri(origin) ?? {};
  const [, host = '', port = ''] = SERVER.exec(authority.toLowerCase()) ?? [];
  if (scheme === undefined || !isHost(host) || Number(port) > LARGEST_PORT) return undefined;
  return { scheme: scheme.toLowerCase(), host, port: port === '' ? '' : `:${Number(port)}` };
}

/** The library converts every host as a domain name, which throws for these. */
export function isBeyondIdna({ host }: Site): boolean {
  return host.startsWith('[') || labelsOf(host).some((label) => label.length > LONGEST_LABEL);
}

export function isSubdomain(site: Site, parent: Site): boolean {
  return site.scheme === parent.scheme && site.port === parent.port && site.host.endsWith(`.${parent.host}`);
}
