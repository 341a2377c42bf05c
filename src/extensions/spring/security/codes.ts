export const SPRING_SECURITY_CODES = {
  SPRING_SECURITY_INVALID: 'Spring Security itself would not start with this configuration.',
  SPRING_SECURITY_UNSUPPORTED:
    'This part of Spring Security is not implemented. It stops the start, or under `--fallback` leaves its chain to Tomcat.',
  SPRING_RULE_HIDDEN: 'An earlier chain or rule matches every request that this one does, so this one never decides.',
  SPRING_RULE_REPLACED:
    'A later rule has the same pattern and method, and Spring uses its access in place of this one.',
  SPRING_LOGIN_BLOCKS_PREFLIGHT:
    'A chain asks for a login before anything answers a CORS preflight, which carries no credentials.',
  SPRING_LOGIN_PAGE_PROTECTED: 'The login page needs a login itself, so the browser is redirected for ever.',
  SPRING_PASSWORD_UNMARKED: 'A password has no `{bcrypt}` or `{noop}` prefix, and Spring throws when it compares one.',
  SPRING_PASSWORD_MISMATCH: 'A stored password is not in the form of the password encoder, so it never matches.',
  SPRING_RULE_UNSATISFIED: 'All users are declared in the configuration, and the rule admits none of them.',
  SPRING_SCHEMA_VERSION: 'The XML names the schema of another release of Spring Security than the one imitated.',
  SPRING_FIREWALL_REJECTED: "Spring Security's firewall rejected the method, the path, a header or a parameter name.",
  SPRING_CHANNEL_REQUIRED: 'The rule requires the other of HTTP and HTTPS, so the request was redirected.',
  SPRING_CSRF_REJECTED: "The request's CSRF token is missing or wrong, or the server holds none for this client.",
  SPRING_SESSION_INVALID: 'The request named a session that does not exist, and was sent to the invalid-session URL.',
  SPRING_LOGIN_FAILED: 'The credentials are wrong or malformed, or the account cannot be used.',
  SPRING_LOGIN_REQUIRED: 'The rule does not admit a client that has not logged in.',
  SPRING_ACCESS_DENIED: 'The rule does not admit this user, or no rule matches the request.',
} as const;
