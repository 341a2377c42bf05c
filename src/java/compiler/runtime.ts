// Helpers for the language's own constructs, which emitted code imports from `webxml/java`.
import { cast } from '../library/lang/cast.js';
import { isSubtype, javaClass, type InstanceOf, type Token, type TypeToken } from '../library/lang/classes.js';
import { ClassCastException, ExceptionInInitializerError } from '../library/lang/exceptions.js';
import { caught, type Throwable } from '../library/lang/throwable.js';
import { NotSupportedError } from '../not-supported.js';

/** Whether a `catch` for one of these classes takes what was thrown. */
export function isCaught(thrown: unknown, ...tokens: Token[]): boolean {
  const { constructor } = caught(thrown);
  return tokens.some((token) => isSubtype(constructor, token));
}

/** For `value instanceof Type name`. */
export function asInstance<K extends Token>(value: unknown, token: K): InstanceOf<K> | null {
  return token[Symbol.hasInstance](value) ? cast(value, token) : null;
}

/** For `value instanceof Object[]`. An `int[]` or a `char[]` is a plain array too, so only the items can tell. */
export const ArrayOfObjects: TypeToken<unknown[]> = {
  javaName: '[Ljava.lang.Object;',
  [Symbol.hasInstance](value: unknown): value is unknown[] {
    if (!Array.isArray(value)) return false;
    const isObject = (item: unknown): boolean =>
      typeof item === 'string' ? item.length !== 1 : typeof item === 'object' || typeof item === 'function';
    if (value.some(isObject)) return true;
    throw new NotSupportedError('this array may hold primitive values, so it cannot be tested for Object[]');
  },
};

/** A page's cast to a class that is not ported: any object of JavaScript's may stand for it. */
export function asBean(value: unknown): unknown {
  if (typeof value === 'object' || value === undefined) return value ?? null;
  throw new ClassCastException(`A ${typeof value} cannot be cast to a class of the application.`);
}

const lambdaClasses = new WeakMap<object, new () => object>();

/** The object that a lambda becomes, where its interface is not a plain function. */
export function implement<T>(
  token: Token & Pick<TypeToken<unknown>, 'javaName'>,
  members: Partial<T> & ThisType<T>,
): T {
  let Lambda = lambdaClasses.get(token);
  if (!Lambda) {
    lambdaClasses.set(token, (Lambda = class {}));
    javaClass(Lambda, `${token.javaName}$$Lambda`, { implements: [token] });
  }
  return Object.assign(new Lambda(), members) as T;
}

/** Ends a try-with-resources. If its block has failed, that failure wins over one of `close`. */
export function closeResource(failure: Throwable | null, close: () => unknown): void | Promise<void> {
  const suppress = (thrown: unknown): void => {
    if (!failure) throw thrown;
    failure.addSuppressed(caught(thrown));
  };
  try {
    const closing = close();
    return closing instanceof Promise ? closing.then(() => undefined, suppress) : undefined;
  } catch (thrown) {
    return suppress(thrown);
  }
}

/** Runs a class's static initialisers once, as Java does on its first use. After a failure, every use fails. */
export function onFirstUse(initialize: () => void): () => void {
  let hasStarted = false;
  let failure: Throwable | undefined;
  return () => {
    if (failure) throw failure;
    if (hasStarted) return;
    hasStarted = true;
    try {
      initialize();
    } catch (thrown) {
      failure = new ExceptionInInitializerError(null, caught(thrown));
      throw failure;
    }
  };
}

/** Stands where a skeleton still has Java in a comment. No `catch` of translated code takes its error. */
export function unported<T>(): T {
  throw new NotSupportedError('This code has not been ported yet.');
}

export { waiting, waitingMap, waitingOptional } from './waiting-runtime.js';
