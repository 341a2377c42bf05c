import type { HttpServletResponse } from '../../servlet/http-response.js';
import { varyWith } from '../../servlet/raw-headers.js';

/** Adds a name to the response's `Vary` header, and leaves only one such header. */
export function addVary(response: HttpServletResponse, name: string): void {
  const values = response.getHeaders('vary');
  if (values.length > 0) response.setHeader('vary', varyWith(values, name));
  else response.addHeader('vary', name);
}
