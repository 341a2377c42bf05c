import { isIP } from 'node:net';
import { javaAddress } from '../../java/addresses.js';
import type { Captured } from './captured.js';

/** The request line of the common and combined formats, wherever it stands, and of Tomcat's JSON log. */
const QUOTED = /"([A-Z]+) ((?:[^"\\ ]|\\.)+)(?: HTTP\/[\d.]+)?"/;
/** `%r` without quotes, `%m %U%q`, and the W3C format of the extended log. */
const BARE = /(?:^|\s)(GET|HEAD|POST|PUT|DELETE|OPTIONS|PATCH)\s+((?:https?:\/)?\/\S*)/;
const JSON_FIELDS = /"method":\s*"([A-Z]+)".*?"path":\s*"([^"]*)"(?:.*?"query":\s*"(\?[^"]*)")?/;

/** Tomcat, httpd and nginx each escape in their own way. All that they escape is a byte. */
function unescape(text: string): string {
  return text.replace(/\\(?:(?:x|u00)([\da-f]{2})|(.))/gi, (_, hex: string | undefined, plain: string) =>
    hex === undefined ? plain : `%${hex}`,
  );
}

function captured(line: string): Captured | undefined {
  const [, method, target, query = ''] = QUOTED.exec(line) ?? JSON_FIELDS.exec(line) ?? BARE.exec(line) ?? [];
  if (method === undefined || target === undefined) return undefined;
  const client = line.split(/[\s,]+/, 3).find((word) => isIP(word) !== 0);
  return { method, url: unescape(target + query), headers: [], from: client && javaAddress(client) };
}

/** One item for each line that is neither empty nor a comment; nothing for one that holds no request. */
export function readAccessLog(text: string): (Captured | undefined)[] {
  return text
    .split(/\r\n?|\n/)
    .filter((line) => line.trim() !== '' && !line.startsWith('#'))
    .map(captured);
}
