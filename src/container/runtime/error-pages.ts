import { STATUS_CODES } from 'node:http';
import { andFinally, type Awaitable } from '../../core/awaitable.js';
import { escapeHtml, messageOf } from '../../core/printable.js';
import type { TomcatVersion } from '../../core/tomcat-version.js';
import type { ErrorPage } from '../../descriptor/model.js';
import { ServletException } from '../../servlet/exceptions.js';
import type { Request } from '../../servlet/request.js';
import type { Response } from '../../servlet/response.js';
import { attributePrefix, type Dispatchers } from './dispatcher.js';

/** JavaScript has no such tree, so these stand above every class. */
const CATCH_ALL_TYPES = ['RuntimeException', 'Exception', 'Throwable'];

/** The application's `<error-page>`s. */
export class ErrorPages {
  readonly #byStatus = new Map<number | undefined, ErrorPage>();
  readonly #byType = new Map<string, ErrorPage>();

  constructor(
    pages: readonly ErrorPage[],
    private readonly dispatchers: Dispatchers,
    private readonly tomcat: TomcatVersion,
  ) {
    for (const page of pages) {
      const { status, exceptionType } = page;
      if (exceptionType) this.#byType.set(exceptionType.text.replace(/^.*[.$]/s, ''), page);
      else this.#byStatus.set(status, page);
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
    const name = [...classNamesOf(thrown), ...CATCH_ALL_TYPES].find((type) => this.#byType.has(type));
    return name === undefined ? undefined : this.#byType.get(name);
  }
}

/** Without `Error` itself, which is not `java.lang.Error`. */
function* classNamesOf(thrown: unknown): Iterable<string> {
  if (!(thrown instanceof Error)) return;
  for (let link: unknown = Object.getPrototypeOf(thrown); link instanceof Error; link = Object.getPrototypeOf(link)) {
    yield link.constructor.name;
  }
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
