export const TOMCAT_FILTERS_CODES = {
  CORS_ORIGIN_MALFORMED: 'The `Origin` header is no origin, so no setting can admit it.',
  CORS_REQUEST_MALFORMED: 'A cross-origin request lacks a header that the filter insists on.',
  CORS_ORIGIN_NOT_ALLOWED: 'The request comes from an origin that the CORS policy does not list.',
  CORS_METHOD_NOT_ALLOWED: 'The request uses, or the preflight asks for, a method that the CORS policy does not list.',
  CORS_HEADER_NOT_ALLOWED: 'The preflight asks for a header that the CORS policy does not list.',
  CORS_ANY_ORIGIN_WITH_CREDENTIALS:
    'Credentials are allowed for the origins `*`, which current Tomcats refuse to start.',
  ADDRESS_DENIED: "The client's address or host name matches `deny`.",
  ADDRESS_NOT_ALLOWED: "The client's address or host name does not match `allow`, or neither rule is set.",
  ADDRESS_MALFORMED: "The client's address, as a proxy header gave it, is no IP address, so no range can be tested.",
  NONCE_MISSING: 'The request needs a CSRF nonce and carries none.',
  NONCE_WITHOUT_SESSION: 'The request carries a CSRF nonce, but has no session in which one was issued.',
  NONCE_WRONG: 'The CSRF nonce is not among those that the session remembers.',
  REQUEST_PARAMETERS_DROPPED: 'Some parameters of the request were malformed or past a limit, and so were dropped.',
  RATE_LIMIT_EXCEEDED: "The client's address has sent more requests in this period than the limit.",
  VALVE_IGNORED: 'The valve decides nothing about access, and does nothing here.',
} as const;
