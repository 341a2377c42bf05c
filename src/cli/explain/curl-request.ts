import fs from 'node:fs';
import { isIP } from 'node:net';
import path from 'node:path';
import { UsageError } from '../../core/errors.js';
import { quote } from '../../core/printable.js';
import type { ExplainRequest } from '../../explain/explanation.js';
import { indexOfHeader, isToken } from '../../servlet/raw-headers.js';

const BOUNDARY = '------------------------webxml-explain-7d41c0';

export interface CurlFlags {
  readonly url?: string;
  readonly request?: string;
  readonly head?: boolean;
  readonly get?: boolean;
  readonly header?: readonly string[];
  readonly cookie?: readonly string[];
  readonly user?: string;
  readonly userAgent?: string;
  readonly referer?: string;
  readonly data?: readonly string[];
  readonly dataRaw?: readonly string[];
  readonly dataBinary?: readonly string[];
  readonly dataUrlencode?: readonly string[];
  readonly json?: readonly string[];
  readonly form?: readonly string[];
  readonly formString?: readonly string[];
  readonly from: string;
  readonly credentials?: boolean;
}

/** The request that curl would send, except that the path stays as it is written. */
export function curlRequest(words: readonly string[], flags: CurlFlags): ExplainRequest & { readonly method: string } {
  if (!isIP(flags.from)) throw new UsageError(`--from: ${quote(flags.from)} is not an IP address`);
  const data = dataOf(flags);
  const upload = uploadOf(flags);
  if (upload && data) throw new UsageError('-F and -d cannot be given together');
  const body = upload ?? (flags.get ? undefined : data);
  const url = urlOf(words, flags);
  return {
    method: flags.request ?? (flags.head ? 'HEAD' : body ? 'POST' : 'GET'),
    url: flags.get && data ? `${url}${url.includes('?') ? '&' : '?'}${data.toString()}` : url,
    headers: headersOf(
      flags,
      upload
        ? `multipart/form-data; boundary=${BOUNDARY}`
        : body && (flags.json ? 'application/json' : 'application/x-www-form-urlencoded'),
    ),
    body,
    remoteAddress: flags.from,
    credentials: flags.credentials,
  };
}

function urlOf(words: readonly string[], flags: CurlFlags): string {
  const urls = [...words.filter((word) => !/^curl(?:\.exe)?$/.test(word)), ...(flags.url ? [flags.url] : [])];
  const [url] = urls;
  if (url === undefined || urls.length > 1) {
    throw new UsageError(`give one URL after the application${url ? `, not ${urls.map(quote).join(' and ')}` : ''}`);
  }
  // A browser's copy escapes the brackets that curl would take for a range.
  const plain = url.replace(/\\([[\]{}])/g, '$1').replace(/#.*/s, '');
  return plain.startsWith('/') ? `http://localhost${plain}` : /^\w+:\/\//.test(plain) ? plain : `http://${plain}`;
}

function headersOf({ header = [], cookie, user, userAgent, referer }: CurlFlags, type: string | undefined): string[] {
  const headers: string[] = [];
  const removed: string[] = [];
  for (const line of header) {
    // For curl, `Name;` is an empty header and `Name:` none at all.
    const [, name = '', value] = /^([^:;]*)(?::(.*)|;)$/s.exec(line) ?? [];
    if (!isToken(name)) throw new UsageError(`-H ${quote(line)}: write a header as "Name: value"`);
    (value?.trim() === '' ? removed : headers).push(name, Buffer.from(value?.trim() ?? '').toString('latin1'));
  }
  const implied = {
    Cookie: cookie?.join('; '),
    Authorization: user && `Basic ${Buffer.from(user).toString('base64')}`,
    'User-Agent': userAgent,
    Referer: referer,
    'Content-Type': type,
  };
  for (const [name, value] of Object.entries(implied)) {
    if (value !== undefined && indexOfHeader([...headers, ...removed], name) < 0) headers.push(name, value);
  }
  return headers;
}

function dataOf({
  data = [],
  dataRaw = [],
  dataBinary = [],
  dataUrlencode = [],
  json = [],
}: CurlFlags): Buffer | undefined {
  const pieces = [
    ...data.map((text) => (text.startsWith('@') ? readFile(text).replace(/[\r\n]/g, '') : asBytes(text))),
    ...[...dataBinary, ...json].map((text) => (text.startsWith('@') ? readFile(text) : asBytes(text))),
    ...dataRaw.map(asBytes),
    ...dataUrlencode.map((field) =>
      field.replace(/^([^=]*=)?(.*)$/s, (_, name = '', value: string) => name + encodeURIComponent(value)),
    ),
  ];
  return pieces.length > 0 ? Buffer.from(pieces.join('&'), 'latin1') : undefined;
}

/** `name=text`, `name=@file` for a file or `name=<file` for its text, with `;type=` and `;filename=`. */
function partOf(field: string, isLiteral: boolean): string {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(field) ?? [];
  if (name === undefined || value === undefined)
    throw new UsageError(`-F ${quote(field)}: write a field as name=value`);
  const [written = '', ...settings] = isLiteral ? [value] : value.split(/;\s*(?=(?:type|filename)=)/);
  const unquoted = (text: string): string => text.replace(/^([@<]?)"(.*)"$/s, '$1$2');
  const setting = (key: string): string | undefined =>
    settings.find((it) => it.startsWith(`${key}=`))?.slice(key.length + 1);
  const source = isLiteral ? written : unquoted(written);
  const [isFile, isRead] = [source.startsWith('@') && !isLiteral, /^[@<]/.test(source) && !isLiteral];
  const fileName = setting('filename') ?? (isFile ? path.basename(source.slice(1)) : undefined);
  const type = setting('type') ?? (isFile ? 'application/octet-stream' : undefined);
  const escaped = (text: string): string => unquoted(text).replace(/["\r\n]/g, encodeURIComponent);
  const head = [
    `Content-Disposition: form-data; name="${escaped(name)}"${fileName === undefined ? '' : `; filename="${escaped(fileName)}"`}`,
    ...(type === undefined ? [] : [`Content-Type: ${type}`]),
  ];
  const content = isRead ? readFile(`@${source.slice(1)}`) : asBytes(source);
  return `--${BOUNDARY}\r\n${asBytes(head.join('\r\n'))}\r\n\r\n${content}\r\n`;
}

function uploadOf({ form = [], formString = [] }: CurlFlags): Buffer | undefined {
  const parts = [...form.map((field) => partOf(field, false)), ...formString.map((field) => partOf(field, true))];
  return parts.length > 0 ? Buffer.from(`${parts.join('')}--${BOUNDARY}--\r\n`, 'latin1') : undefined;
}

function asBytes(text: string): string {
  return Buffer.from(text).toString('latin1');
}

function readFile(reference: string): string {
  try {
    return fs.readFileSync(reference === '@-' ? 0 : reference.slice(1), 'latin1');
  } catch {
    throw new UsageError(`the body ${quote(reference)} names a file that cannot be read`);
  }
}
