import { cors, quote, type HttpServletRequest, type Reason } from '../api/index.js';

/** The method that a preflight asks for; `null` for any other request. */
export function preflightMethod(request: HttpServletRequest): string | null {
  return request.getMethod().toUpperCase() === 'OPTIONS' ? request.getHeader(cors.header.REQUEST_METHOD) : null;
}

export function headerNameMalformed(name: string): Reason {
  return {
    code: 'CORS_HEADER_NAME_MALFORMED',
    value: name,
    message: `the preflight asks for ${quote(name)}, which this filter cannot read as the name of a header`,
    fix: 'Have the client list names made of letters, digits and single hyphens, with commas between them.',
  };
}
