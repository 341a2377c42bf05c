import type { HttpServletResponse } from '../../servlet/http-response.js';
import { varyWith } from '../../servlet/raw-headers.js';

/** Adds a name to the response's `Vary` header, and leaves only one such header. */
export function addVary(response: HttpServletResponse, name: string): void {
  if (response.containsHeader('vary')) response.setHeader('vary', varyWith(response.getHeaders('vary'), name));
  else response.addHeader('vary', name);
}
