// Where in a page an error arose, and what becomes of it on its way out.
import { quote } from '../../../core/printable.js';
import { isOutsideJava } from '../../../filters/tags/invocation.js';
import { javaClass } from '../../../java/library/lang/classes.js';
import { caught as caughtInJava, type Throwable } from '../../../java/library/lang/throwable.js';
import { ClientAbortException, InvalidParameterException, ServletException } from '../../../servlet/exceptions.js';
import { JspException } from '../../../servlet/jsp/exceptions.js';
import type { Place } from '../fault.js';

/** What the container gets of an error in a page. Its cause is the error itself. */
export class JasperException extends ServletException {}
javaClass(JasperException, 'org.apache.jasper.JasperException');

const places = new WeakMap<object, Place>();

/** The innermost place counts, which is the first to be noted. */
export function notePlace(thrown: unknown, place: Place | undefined): void {
  if (place && thrown instanceof Error && !placeOf(thrown)) places.set(thrown, place);
}

export function placeOf(thrown: unknown): Place | undefined {
  const seen = new Set<unknown>();
  for (let link = thrown; link instanceof Error && !seen.has(link); link = link.cause) {
    if (places.has(link)) return places.get(link);
    seen.add(link);
  }
  return undefined;
}

/** For `c:catch`. */
export function caught(thrown: unknown): Throwable {
  if (isOutsideJava(thrown)) throw thrown;
  return caughtInJava(thrown);
}

/** As an error leaves a fragment or a tag file. */
export function asJspException(thrown: unknown): unknown {
  return isOutsideJava(thrown) || thrown instanceof ClientAbortException
    ? thrown
    : new JspException(caughtInJava(thrown));
}

/** As an error leaves a page that has no error page of its own. */
export function asServletException(thrown: unknown, fallback: Place): unknown {
  if (isOutsideJava(thrown) || thrown instanceof ClientAbortException || thrown instanceof InvalidParameterException)
    return thrown;
  const { file, line } = placeOf(thrown) ?? fallback;
  const isWrapper = thrown instanceof ServletException || thrown instanceof JspException;
  const cause = isWrapper ? (thrown.cause ?? thrown) : thrown;
  return new JasperException(
    `an error occurred in ${quote(file)} at line ${line}`,
    cause instanceof TypeError ? caughtInJava(cause) : cause,
  );
}
