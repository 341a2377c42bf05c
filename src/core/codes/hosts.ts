export const HOSTS_CODES = {
  PATH_AMBIGUOUS:
    "A Node router or a proxied server could read the path as one that lies under a guard which Tomcat's reading escapes.",
} as const;
