// Named as in Java, because `<exception-type>` matches a thrown error by the name of its class.

export class ServletException extends Error {
  override name = 'ServletException';

  constructor(message?: string, rootCause?: unknown) {
    super(message, rootCause === undefined ? undefined : { cause: rootCause });
  }

  getRootCause(): unknown {
    return this.cause ?? null;
  }
}

export class IllegalStateException extends Error {
  override name = 'IllegalStateException';
}

export class IllegalArgumentException extends Error {
  override name = 'IllegalArgumentException';
}

export class IOException extends Error {
  override name = 'IOException';
}

export class UnsupportedEncodingException extends IOException {
  override name = 'UnsupportedEncodingException';
}

export class FileNotFoundException extends IOException {
  override name = 'FileNotFoundException';
}

/** The client left before the response was written. */
export class ClientAbortException extends IOException {
  override name = 'ClientAbortException';
}

/** What reading bad parameters throws in Tomcat 11; left uncaught, it is answered with `status`. */
export class InvalidParameterException extends IllegalStateException {
  override name = 'InvalidParameterException';

  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}
