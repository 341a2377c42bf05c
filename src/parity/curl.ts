import { shellWord } from '../core/printable.js';
import type { ComparedRequest } from './result.js';
import { BASIC_LOGIN } from './scenario.js';

function headerWords([name, value]: readonly [string, string]): string[] {
  // Without a colon, curl asks for the password.
  if (value === BASIC_LOGIN) return ['-u', 'NAME'];
  return ['-H', shellWord(value === '' ? `${name};` : `${name}: ${value}`)];
}

export function curlCommand({ method, url, headers, body, secure }: ComparedRequest, origin: string): string {
  const methodWords =
    method === 'HEAD' ? ['-I'] : ['-i', ...(method === 'GET' && body === undefined ? [] : ['-X', shellWord(method)])];
  return [
    'curl',
    ...methodWords,
    ...(/\/\.|\/\/|%2e/i.test(url) ? ['--path-as-is'] : []),
    ...(/[[\]{}]/.test(origin + url) ? ['--globoff'] : []),
    ...Object.entries(headers).flatMap(headerWords),
    ...(body === undefined ? [] : ['--data-raw', shellWord(body)]),
    shellWord((secure ? origin.replace(/^http:/, 'https:') : origin) + url),
  ].join(' ');
}
