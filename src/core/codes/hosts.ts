export const HOSTS_CODES = {
  PATH_AMBIGUOUS:
    "A Node router or a proxied server could read the path as one that lies under a guard which Tomcat's reading escapes.",
  GUARD_ESCAPED_BY_EXTENSION:
    'Behind the middleware, a path with the extension of another servlet can reach a route past a guard of the servlet on `/`.',
  BODY_ALREADY_READ: 'The middleware is mounted after a body parser, so its filters cannot see the form.',
} as const;
