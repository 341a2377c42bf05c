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
  SPRING_PASSWORD_UNMARKED:
    'A password has no known prefix, such as `{bcrypt}`, and Spring throws when it compares one.',
  SPRING_PASSWORD_MISMATCH: 'A stored password is not in the form of the password encoder, so it never matches.',
  SPRING_RULE_UNSATISFIED: 'All users are declared in the configuration, and the rule admits none of them.',
  SPRING_SCHEMA_VERSION: 'The XML names the schema of another release of Spring Security than the one imitated.',
  SPRING_SECURITY_VERSION: 'Says which version of Spring Security webxml behaves as, and why.',
  SPRING_VERSION_UNKNOWN:
    'The XML suits only some versions of Spring Security, and nothing says which the application uses.',
  SPRING_ACCESS_BROKEN:
    'Spring starts with this `access` expression, and answers 500 to each request that it is evaluated for.',
  SPRING_FIREWALL_LENIENT:
    'No strict firewall rejects `;`, `//` and `..`, so the application may read a path differently from the rules.',
  SPRING_REGEX_LINE_BREAK:
    'Before version 5, the dot of a regular expression does not match `%0a`, so such a path escapes the rule.',
  SPRING_SESSIONS_NOT_RELEASED:
    'Without `HttpSessionEventPublisher`, a session that has ended still counts against `max-sessions`.',
  SPRING_REMEMBER_ME_KEY: 'The key of `<remember-me>` is not that of its services, so no cookie is accepted.',
  SPRING_SESSION_EXPIRED: 'A later login of the same user has expired this session.',
  SPRING_FIREWALL_REJECTED: "Spring Security's firewall rejected the method, the path, a header or a parameter name.",
  SPRING_CHANNEL_REQUIRED: 'The rule requires the other of HTTP and HTTPS, so the request was redirected.',
  SPRING_CSRF_REJECTED: "The request's CSRF token is missing or wrong, or the server holds none for this client.",
  SPRING_SESSION_INVALID: 'The request named a session that does not exist, and was sent to the invalid-session URL.',
  SPRING_LOGIN_FAILED: 'The credentials are wrong or malformed, or the account cannot be used.',
  SPRING_LOGIN_REQUIRED: 'The rule does not admit a client that has not logged in.',
  SPRING_ACCESS_DENIED: 'The rule does not admit this user, or no rule matches the request.',
} as const;
