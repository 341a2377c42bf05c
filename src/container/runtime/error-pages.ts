import { STATUS_CODES } from 'node:http';
import { andFinally, type Awaitable } from '../../core/awaitable.js';
import { escapeHtml, messageOf } from '../../core/printable.js';
import type { TomcatVersion } from '../../core/tomcat-version.js';
import type { ErrorPage } from '../../descriptor/model.js';
import { JavaError, RuntimeException, Throwable, throwableOf } from '../../java/library/lang/throwable.js';
import { ServletException } from '../../servlet/exceptions.js';
import type { Request } from '../../servlet/request.js';
import type { Response } from '../../servlet/response.js';
import { attributePrefix, type Dispatchers } from './dispatcher.js';

/** The application's `<error-page>`s. */
export class ErrorPages {
  readonly #byStatus = new Map<number | undefined, ErrorPage>();
  /** By the full name of a class, and by its simple name. */
  readonly #byType = new Map<string, ErrorPage>();

  constructor(
    pages: readonly ErrorPage[],
    private readonly dispatchers: Dispatchers,
    private readonly tomcat: TomcatVersion,
  ) {
    for (const page of pages) {
      const { status, exceptionType } = page;
      if (!exceptionType) this.#byStatus.set(status, page);
      const name = exceptionType?.text.replace(/^javax\.servlet\./, 'jakarta.servlet.');
      if (name !== undefined) this.#byType.set(name, page).set(name.replace(/^.*[.$]/s, ''), page);
    }
  }

  /** Shows the page for the error that the response owes, if the application has one. */
  show(request: Request): Awaitable<void> {
    const { response } = request;
    const { error } = response;
    const status = response.getStatus();
    const thrown = error?.thrown;
    const cause = thrown instanceof ServletException ? (thrown.cause ?? thrown) : thrown;
    const byType = this.#forType(thrown) ?? this.#forType(cause);
    const page = byType ?? this.#byStatus.get(status) ?? this.#byStatus.get(undefined);
    const dispatcher = !page || page.lacksLocation ? null : this.dispatchers.forPath(page.location.text);
    if (error && byType?.lacksLocation) {
      // Tomcat takes the exception for handled, so not even the built-in page is shown.
      response.error = undefined;
      return response.reopen();
    }
    if (!error || !dispatcher) return undefined;

    const attributes = {
      status_code: status,
      // Only a page that was chosen for the exception is told its message.
      message: byType === undefined ? (error.message ?? '') : messageOf(thrown),
      exception: cause,
      exception_type: byType !== undefined && cause instanceof Error ? cause.constructor : null,
      request_uri: request.getRequestURI(),
      servlet_name: request.dispatch.route.servlet?.name.text,
      ...(this.tomcat.has('errorMethodAttribute') && {
        method: request.getMethod(),
        query_string: request.getQueryString(),
      }),
    };
    const prefix = attributePrefix(this.tomcat);
    for (const [name, value] of Object.entries(attributes)) request.setAttribute(`${prefix}.error.${name}`, value);
    response.error = undefined;
    response.reopen();
    const { method } = request;
    if (this.tomcat.has('errorMethodAttribute')) request.method = 'GET';
    return andFinally(
      () => dispatcher.takeOver('ERROR', request, response),
      () => {
        request.method = method;
        // An error page's own error gets no page, not even the built-in one.
        response.error = undefined;
      },
    );
  }

  #forType(thrown: unknown): ErrorPage | undefined {
    if (thrown === undefined) return undefined;
    const name = typeNamesOf(thrown).find((type) => this.#byType.has(type));
    return name === undefined ? undefined : this.#byType.get(name);
  }
}

/** The names that `<exception-type>` may give for what was thrown, from the nearest to the most general. */
function typeNamesOf(thrown: unknown): string[] {
  // Tomcat wraps a `java.lang.Error`, and looks for the wrapper's page first.
  if (thrown instanceof JavaError)
    return [...classNamesOf(ServletException.prototype), ...classNamesOf(prototypeOf(thrown))];
  const own = thrown instanceof Error ? classNamesOf(prototypeOf(thrown)) : [];
  if (thrown instanceof Throwable) return own;
  // JavaScript's own errors count as the nearest Java exception, and at least as a `RuntimeException`.
  return [...own, ...classNamesOf(prototypeOf(throwableOf(thrown))), ...classNamesOf(RuntimeException.prototype)];
}

/** A class of Java has its full name, and any other its simple name. JavaScript's `Error` is left out. */
function classNamesOf(prototype: unknown): string[] {
  if (!(prototype instanceof Error)) return [];
  const type: { name: string; javaName?: string } = prototype.constructor;
  return [(Object.hasOwn(type, 'javaName') && type.javaName) || type.name, ...classNamesOf(prototypeOf(prototype))];
}

function prototypeOf(value: object): unknown {
  return Object.getPrototypeOf(value);
}

/** It shows the message of `sendError`, escaped, and nothing of what was thrown. */
export function showBuiltInPage(response: Response): void {
  const status = response.getStatus();
  const message = response.error?.message;
  response.error = undefined;
  response.reopen();
  if (status < 400) return;
  const title = `${status} ${STATUS_CODES[status] ?? 'Error'}`;
  const detail = message ? `<p>${escapeHtml(message)}</p>` : '';
  response.setContentType('text/html;charset=utf-8');
  void response
    .getOutputStream()
    .write(`<!doctype html><html lang="en"><title>${title}</title><h1>${title}</h1>${detail}</html>\n`);
}
