import { isHeaderValue, type Probe } from '../scenario.js';
import type { Reply } from './side.js';

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(String.raw`\s${name}\s*=\s*["']?([^"'\s>]*)`, 'i').exec(tag)?.[1];
}

function inLink(text: string, parameter: string): string | undefined {
  const starts = ['?', '&', ';'].map((mark) => text.indexOf(`${mark}${parameter}=`)).filter((index) => index >= 0);
  if (starts.length === 0) return undefined;
  const [value] = /^[\w.~-]+/.exec(text.slice(Math.min(...starts) + parameter.length + 2)) ?? [];
  return value;
}

function inField(page: string, parameter: string): string | undefined {
  const field = page.match(/<(?:input|meta)\s[^<>]*>/gi)?.find((tag) => attribute(tag, 'name') === parameter);
  return field && (attribute(field, 'value') ?? attribute(field, 'content'));
}

/** Looks where a browser's page would: in a header, a hidden field, a `<meta>`, a link or a redirect. */
export function findNonce({ takesNonce }: Probe, headers: Reply['headers'], page: string): string | undefined {
  const { header, parameter } = takesNonce ?? {};
  const links = `${page} ${headers['location']?.[0] ?? ''}`;
  const inPage = parameter === undefined ? undefined : (inField(page, parameter) ?? inLink(links, parameter));
  const nonce = headers[header?.toLowerCase() ?? '']?.[0] ?? inPage;
  return nonce && isHeaderValue(nonce) ? nonce : undefined;
}

export function hasLoginForm(page: string): boolean {
  return /j_security_check|j_password/.test(page);
}

export function asksForPassword(page: string): boolean {
  return /\stype\s*=\s*["']?password/i.test(page);
}
