export const CONTAINER_CODES = {
  CLASS_UNPORTED: 'A Java class has no port. Port it, `--bind` it or `--skip` it.',
  CLASS_UNKNOWN: 'No such class exists: the name is misspelt, or this version of Tomcat does not have it.',
  CLASS_JVM_ONLY: 'A filter or listener only tends the JVM, so it does nothing on Node and needs no port.',
  CLASS_SKIPPED: 'A class is left out by `--skip`.',
  CLASS_LOAD_FAILED: 'A ported or bound module cannot be imported, or does not export what its role needs.',
  INIT_FAILED: "A filter's `init` or a listener's `contextInitialized` threw, or a class can never finish starting.",
  INIT_SLOW: 'A class has been starting for several seconds, and webxml is still waiting for it.',
  AWAIT_MISSING: 'A ported class ignored the promise that a call gave it. The request gets 500, and its session ends.',
  REQUEST_HEAD_TOO_LARGE:
    'The request has more bytes of headers, more headers or more cookies than the connector allows.',
  REQUEST_MALFORMED: 'The request is not valid HTTP/1.1, or is cut short, or gives its length in two ways.',
  CONNECTION_LIMIT:
    'The server has `maxConnections` connections. Idle ones are closed, and new ones wait or are closed.',
  REQUEST_TIMEOUT: "The request's headers or body came too slowly.",
  HOST_INVALID: 'The `Host` header is missing, repeated or malformed, or contradicts the request line.',
  METHOD_REFUSED: 'The method is `TRACE`, `CONNECT`, or one that `node:http` does not know.',
  PATH_INVALID: 'The path has a character, an escape or a `..` that Tomcat refuses.',
  QUERY_INVALID: 'The query has a character that Tomcat refuses.',
  PATH_OUTSIDE_CONTEXT: 'The path does not begin with the context path.',
  PATH_PRIVATE: 'The path lies in `WEB-INF` or `META-INF`.',
} as const;
