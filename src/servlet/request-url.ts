import type { HttpServletRequest } from './http-request.js';

/** Scheme, host and port, without a port that is the scheme's default. */
export function originOf(request: HttpServletRequest): string {
  const scheme = request.getScheme();
  const given = request.getServerPort();
  const port = given < 0 ? 80 : given;
  const isDefault = (scheme === 'http' && port === 80) || (scheme === 'https' && port === 443);
  return `${scheme}://${request.getServerName()}${isDefault ? '' : `:${port}`}`;
}
