export const SECURITY_CODES = {
  LOGIN_METHOD_UNSUPPORTED: 'The login method is missing, or it or its valve is not implemented. BASIC and FORM are.',
  REALM_UNSUPPORTED: "The realm or credential handler is not implemented, or the realm's users cannot be found.",
  TRANSPORT_NOT_SECURE: 'A `<transport-guarantee>` applies, and the request did not come over https.',
  LOGIN_REQUIRED: 'A constraint asks for a user, and the request has neither a login nor credentials.',
  LOGIN_FAILED: 'The credentials are malformed, the user is unknown, or the password is wrong.',
  LOGIN_LOCKED: '`LockOutRealm` has locked the user out after too many failed logins.',
  LOGIN_UNEXPECTED: 'The login form came without a session that is waiting for it, or not by POST.',
  LOGIN_BODY_TOO_LARGE: 'The body is over `maxSavePostSize`, so the request cannot be kept during a FORM login.',
  ROLE_MISSING: 'The user has none of the roles that the constraints admit.',
  ACCESS_PRECLUDED: 'An empty `<auth-constraint>` admits nobody.',
  METHOD_UNCOVERED: 'No constraint on the pattern covers the method, and `<deny-uncovered-http-methods>` is set.',
} as const;
