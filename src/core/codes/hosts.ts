export const HOSTS_CODES = {
  PATH_AMBIGUOUS:
    "A Node router or a proxied server could read the path as one that lies under a guard which Tomcat's reading escapes.",
  BODY_ALREADY_READ: 'The middleware is mounted after a body parser, so its filters cannot see the form.',
} as const;
