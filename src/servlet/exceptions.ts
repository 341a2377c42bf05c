// The exceptions have Java's names and hierarchy, by which `<exception-type>` and translated `catch` clauses match them.
import { Exception, IllegalStateException, inPackage, IOException } from '../java/library/lang/throwable.js';

export {
  FileNotFoundException,
  IllegalArgumentException,
  IllegalStateException,
  IOException,
  UnsupportedEncodingException,
} from '../java/library/lang/throwable.js';

export class ServletException extends Exception {
  getRootCause(): unknown {
    return this.cause ?? null;
  }
}

/** Takes a servlet out of service, for some seconds or for good. */
export class UnavailableException extends ServletException {
  /** @param seconds Left out, it is permanent. Zero or less means that the time is unknown. */
  constructor(
    message?: string | null,
    private readonly seconds?: number,
  ) {
    super(message);
  }

  isPermanent(): boolean {
    return this.seconds === undefined;
  }
  getUnavailableSeconds(): number {
    return this.seconds !== undefined && this.seconds > 0 ? this.seconds : -1;
  }
}

/** The client left before the response was written. */
export class ClientAbortException extends IOException {}

/** What reading bad parameters throws in Tomcat 11; left uncaught, it is answered with `status`. */
export class InvalidParameterException extends IllegalStateException {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

inPackage('jakarta.servlet', { ServletException, UnavailableException });
inPackage('org.apache.catalina.connector', { ClientAbortException });
inPackage('org.apache.tomcat.util.http', { InvalidParameterException });
