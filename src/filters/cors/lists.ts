import { hashSetOrder, javaTrim } from '../../java/strings.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import { REQUEST_HEADERS } from './headers.js';

/** Trimmed items in the order written. An empty item counts, unless it is at the end. */
export function commaList(text: string): string[] {
  // Not `split`, which interns every item and is slow on text that is new each time.
  const items: string[] = [];
  let length = text.length;
  while (text[length - 1] === ',') length--;
  for (let start = 0, end = 0; start < length; start = end + 1) {
    end = text.indexOf(',', start);
    if (end < 0) end = length;
    items.push(javaTrim(text.slice(start, end)));
  }
  return items;
}

/** The value of a header that a Java filter joins from a `HashSet`; nothing for an empty list. */
export function joinAsSet(items: readonly string[], separator = ','): string | undefined {
  return items.length === 0 ? undefined : hashSetOrder(items).join(separator);
}

/** The headers that a preflight asks for, in lower case. */
export function requestedHeaders(request: HttpServletRequest): string[] {
  return commaList(javaTrim(request.getHeader(REQUEST_HEADERS) ?? '').toLowerCase());
}
