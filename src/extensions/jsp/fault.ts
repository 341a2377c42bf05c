/** A line of a page or a tag file. `file` is its path inside the application, such as `/WEB-INF/views/list.jsp`. */
export interface Place {
  readonly file: string;
  readonly line: number;
}

/** Why a page cannot run. */
export class PageFault extends Error {
  /** @param isInvalid Whether Tomcat refuses the page too. If not, it uses something that only runs in Tomcat. */
  constructor(
    readonly at: Place,
    message: string,
    readonly isInvalid: boolean,
  ) {
    super(message);
  }
}

export function invalid(at: Place, message: string): PageFault {
  return new PageFault(at, message, true);
}

export function unsupported(at: Place, message: string): PageFault {
  return new PageFault(at, message, false);
}
