// Exceptions cross as the names of their classes and a message, which is what an error page is chosen by.
import { messageOf } from '../../../core/printable.js';
import {
  ClientAbortException,
  FileNotFoundException,
  IllegalArgumentException,
  IllegalStateException,
  IOException,
  ServletException,
  UnsupportedEncodingException,
} from '../../../servlet/exceptions.js';
import type { WireError } from '../messages.js';

const MAX_CAUSES = 4;
const KNOWN_CLASSES: Readonly<Record<string, (new (message?: string) => Error) | undefined>> = {
  ClientAbortException,
  FileNotFoundException,
  IllegalArgumentException,
  IllegalStateException,
  IOException,
  ServletException,
  UnsupportedEncodingException,
};

/** Something that Java could answer, but did not send ahead. The message names the option that makes it do so. */
export function unanswerable(problem: string, fix: string): IllegalStateException {
  return new IllegalStateException(`BRIDGE_UNANSWERABLE: ${problem}. Fix: ${fix}`);
}

function simpleName(className = 'Error'): string {
  return className.replace(/^.*[.$]/s, '');
}

/** A class with the name of Java's, which extends the nearest one that webxml has. */
export function errorClass(names: readonly string[]): new (message?: string) => Error {
  const name = simpleName(names[0]);
  const base = names.map((each) => KNOWN_CLASSES[simpleName(each)]).find(Boolean) ?? Error;
  return base === KNOWN_CLASSES[name] ? base : Object.defineProperty(class extends base {}, 'name', { value: name });
}

/** The exceptions of one call. */
export class Errors {
  readonly #javaIds = new Map<unknown, number | undefined>();

  fromJava({ id, names, message, cause }: WireError): Error {
    const error = new (errorClass(names))(message ?? undefined);
    error.name = simpleName(names[0]);
    if (cause) error.cause = this.fromJava(cause);
    this.#javaIds.set(error, id);
    return error;
  }

  toJava(thrown: unknown, causesLeft = MAX_CAUSES): WireError {
    const names: string[] = [];
    if (!(thrown instanceof Error)) return { names, message: messageOf(thrown) };
    // The walk stops before `Error`, which is not `java.lang.Error`.
    for (let link: unknown = Object.getPrototypeOf(thrown); link instanceof Error; link = Object.getPrototypeOf(link)) {
      names.push(link.constructor.name);
    }
    const cause = causesLeft > 0 && thrown.cause != null ? this.toJava(thrown.cause, causesLeft - 1) : null;
    return { id: this.#javaIds.get(thrown), names, message: thrown.message || null, cause };
  }
}
