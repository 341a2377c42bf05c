import fs from 'node:fs';
import path from 'node:path';
import type { Position } from '../core/position.js';
import type { Deployment } from '../descriptor/deployment.js';
import { MAX_XML_BYTES } from '../descriptor/xml.js';
import { decodeXml } from '../descriptor/xml/encoding.js';
import type { Excerpt } from './report.js';

const WIDEST_EXCERPT = 160;

/** An attribute or a parameter that is named like a secret, up to its value, and then the value. */
const SECRET = String.raw`(?:password|passwd|secret|pass(?=\s*[=<"']))[\w.-]{0,40}`;
const SECRET_VALUES = new RegExp(
  String.raw`(${SECRET}(?:["']\s+value)?\s*=\s*["'])([^"']*)|(${SECRET}\s*</param-name>\s*<param-value>)([^<]*)`,
  'gi',
);

/** Reports end up in build logs. Each character is replaced by one, so that columns still hold. */
function masked(text: string): string {
  return text.replace(SECRET_VALUES, (whole: string, attribute?: string, _value?: string, parameter?: string) => {
    const head = attribute ?? parameter ?? '';
    return head + whole.slice(head.length).replace(/\S/g, '*');
  });
}

/** The lines of a file, by the name that findings give it. Nothing for one inside a jar, or one that is no text. */
export function readSource(file: string, { documentRoot, displayName }: Deployment): string[] | undefined {
  const shownRoot = documentRoot && path.join(displayName(documentRoot), path.sep);
  const location =
    shownRoot && file.startsWith(shownRoot) ? path.join(documentRoot, file.slice(shownRoot.length)) : file;
  try {
    const stats = fs.statSync(location);
    if (!stats.isFile() || stats.size > MAX_XML_BYTES) return undefined;
    const { text } = decodeXml(fs.readFileSync(location));
    return text.includes('\0') ? undefined : masked(text).split(/\r\n?|\n/);
  } catch {
    return undefined;
  }
}

export function excerptOf({ line, column }: Position, lines: readonly string[] | undefined): Excerpt | null {
  const whole = lines?.[line - 1];
  if (!whole) return null;
  const start = whole.length > WIDEST_EXCERPT ? Math.max(0, column - 1 - WIDEST_EXCERPT / 2) : 0;
  const part = whole.slice(start, start + WIDEST_EXCERPT);
  const text = `${start > 0 ? '…' : ''}${part.trimStart()}${start + part.length < whole.length ? '…' : ''}`;
  const dropped = start + part.length - part.trimStart().length - (start > 0 ? 1 : 0);
  return { text, offset: Math.max(0, column - 1 - dropped) };
}
