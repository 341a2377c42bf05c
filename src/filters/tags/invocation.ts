import { className } from '../../java/library/lang/classes.js';
import { throwableOf } from '../../java/library/lang/throwable.js';
import { NotSupportedError } from '../../java/not-supported.js';
import { ClientAbortException } from '../../servlet/exceptions.js';
import { ELException } from '../../servlet/jsp/exceptions.js';
import { StoreUnavailableError } from '../../store/store.js';

/** Tomcat would have had no error here, so no handler of the page's may carry on as if it had. */
export function isOutsideJava(thrown: unknown): boolean {
  return thrown instanceof NotSupportedError || thrown instanceof StoreUnavailableError;
}

function wrapped(thrown: unknown, self: unknown, property: string | undefined): unknown {
  if (isOutsideJava(thrown) || thrown instanceof ClientAbortException) return thrown;
  const cause = throwableOf(thrown);
  return new ELException(
    property === undefined ? String(cause) : `Error reading [${property}] on type [${className(self)}]`,
    cause,
  );
}

/** Whatever a method or the getter of a `property` throws reaches the page as the cause of an `ELException`. */
export function invoke(
  method: { call(self: unknown, args: readonly unknown[]): unknown },
  self: unknown,
  args: readonly unknown[],
  property?: string,
): unknown {
  try {
    const result = method.call(self, args);
    return result instanceof Promise
      ? result.catch((thrown: unknown) => Promise.reject(wrapped(thrown, self, property)))
      : result;
  } catch (thrown) {
    throw wrapped(thrown, self, property);
  }
}
