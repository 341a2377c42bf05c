import { javaTrim } from '../../java/strings.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { isToken } from '../../servlet/raw-headers.js';

/** Merges into one `Vary` header, as Tomcat does: the names that were there come out in lower case. */
export function addVary(response: HttpServletResponse, name: string): void {
  if (!response.containsHeader('vary')) return response.addHeader('vary', name);
  const listed = response.getHeaders('vary').join(',').toLowerCase().split(',').map(javaTrim);
  const names = new Set(listed.filter(isToken));
  response.setHeader('vary', names.has('*') ? '*' : [...names.add(name)].join(','));
}
