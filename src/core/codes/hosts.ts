export const HOSTS_CODES = {
  PATH_AMBIGUOUS:
    "A Node router or a proxied server could read the path as one that lies under a guard which Tomcat's reading escapes.",
  GUARD_ESCAPED_BY_EXTENSION:
    'Behind the middleware, a path with the extension of another servlet can reach a route past a guard of the servlet on `/`.',
  BODY_AMBIGUOUS: 'A filter has judged a body that a Node parser would read differently, such as a compressed form.',
  LISTENER_UNGUARDED: 'The server has a listener that can answer requests before the middleware sees them.',
  BODY_ALREADY_READ: 'The middleware is mounted after a body parser, so its filters cannot see the form.',
} as const;
