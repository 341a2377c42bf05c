import { hashSetOrder, javaSplit, javaTrim } from '../../java/strings.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import { REQUEST_HEADERS } from './headers.js';

/** Trimmed items in the order written. An empty item counts, unless it is at the end. */
export function commaList(text: string): string[] {
  return text === '' ? [] : javaSplit(text, ',').map(javaTrim);
}

/** The value of a header that a Java filter joins from a `HashSet`; nothing for an empty list. */
export function joinAsSet(items: readonly string[], separator = ','): string | undefined {
  return items.length === 0 ? undefined : hashSetOrder(items).join(separator);
}

/** The headers that a preflight asks for, in lower case. */
export function requestedHeaders(request: HttpServletRequest): string[] {
  return commaList(javaTrim(request.getHeader(REQUEST_HEADERS) ?? '').toLowerCase());
}
