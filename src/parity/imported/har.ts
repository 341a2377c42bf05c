import { UsageError } from '../../core/errors.js';
import { isRecord } from '../../core/option-check.js';
import { quote } from '../../core/printable.js';
import { parseJson } from '../read-text.js';
import type { Captured } from './captured.js';

function field(value: unknown, name: string): unknown {
  return isRecord(value) ? value[name] : undefined;
}

function pairsOf(list: unknown): [string, string][] {
  return (Array.isArray(list) ? list : []).flatMap((item): [string, string][] => {
    const [name, value = ''] = [field(item, 'name'), field(item, 'value')];
    return typeof name === 'string' && typeof value === 'string' ? [[name, value]] : [];
  });
}

function captured(request: unknown): Captured | undefined {
  const [method, url, posted] = ['method', 'url', 'postData'].map((name) => field(request, name));
  if (typeof method !== 'string' || typeof url !== 'string') return undefined;
  const [text, type] = [field(posted, 'text'), field(posted, 'mimeType')];
  const fields = pairsOf(field(posted, 'params'));
  const body =
    typeof text === 'string' && text !== ''
      ? text
      : fields.length > 0
        ? new URLSearchParams(fields).toString()
        : undefined;
  const typed: [string, string][] = typeof type === 'string' && type !== '' ? [['content-type', type]] : [];
  return { method, url, headers: [...typed, ...pairsOf(field(request, 'headers'))], body };
}

/** One item for each entry; nothing for one that holds no request. */
export function readHar(text: string, file: string): (Captured | undefined)[] {
  const entries = field(field(parseJson(text, file), 'log'), 'entries');
  if (!Array.isArray(entries)) throw new UsageError(`${quote(file)} is JSON, but not a HAR file: it lacks log.entries`);
  return entries.map((entry) => captured(field(entry, 'request')));
}
