export const SPRING_CODES = {
  SPRING_XML_UNREADABLE: 'A Spring XML or properties file that the application names cannot be found or followed.',
  SPRING_PLACEHOLDER_UNRESOLVED: 'A `${…}` or `#{…}` in a bean that a filter needs has no value that webxml can find.',
  SPRING_PLACEHOLDER_LITERAL: 'Spring does not replace a `${…}` in this place, so it stands as plain text.',
  SPRING_BEAN_NOT_FOUND: 'No Spring XML file of the application defines a bean of this name.',
  SPRING_BEAN_INVALID: 'A bean has a property, an argument or a value that its class cannot take.',
  SPRING_BEAN_UNSUPPORTED: 'A bean that a filter needs is made in a way that only Spring itself can follow.',
  SPRING_GUARD_IN_JAVA: 'The Spring XML has a guard that works inside Java code, and so does not cover ported code.',
  SPRING_CORS_WILDCARD_CONFLICT:
    'From Spring 5.3, the origin `*` cannot go with credentials or private network access.',
  SPRING_CORS_PATH_NOT_MAPPED: "A preflight came for a path that none of Spring's CORS patterns matches.",
  SPRING_MULTIPART_FAILED: '`MultipartFilter` cannot read the body, or it passes a limit.',
  SPRING_FORWARDED_UNREADABLE: '`ForwardedHeaderFilter` cannot read a `Forwarded` or `X-Forwarded-` header.',
} as const;
