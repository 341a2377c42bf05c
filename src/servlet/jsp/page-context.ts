import { andFinally, andThen, type Awaitable } from '../../core/awaitable.js';
import { quote } from '../../core/printable.js';
import { javaClass } from '../../java/library/lang/classes.js';
import { throwableOf, type Throwable } from '../../java/library/lang/throwable.js';
import type { ServletConfig } from '../components.js';
import { IllegalArgumentException, IllegalStateException, ServletException } from '../exceptions.js';
import type { HttpServletRequest, HttpSession, RequestDispatcher, ServletContext } from '../http-request.js';
import type { HttpServletResponse } from '../http-response.js';
import { IncludedResponse } from './included-response.js';
import { BodyContent, type JspWriter, type PageWriter, type TextSink } from './jsp-writer.js';

/** One request to one page. The page shares it with the tag files that it calls. */
export interface PageRequest {
  readonly request: HttpServletRequest;
  readonly response: HttpServletResponse;
  readonly session: HttpSession | null;
  readonly config: ServletConfig;
  readonly servlet: object;
  /** `jakarta.servlet` or `javax.servlet`, as the names of attributes start in this version of Tomcat. */
  readonly apiPackage: string;
  readonly pageWriter: PageWriter;
  /** The page's writer, or the body of a tag that is being collected. */
  out: JspWriter;
}

interface AttributeStore {
  getAttribute(name: string): unknown;
  getAttributeNames(): string[];
  setAttribute(name: string, value: unknown): void;
}

const SCOPES = ['page', 'request', 'session', 'application'];

/** The number of a scope, by its name in a tag. Anything else means the page. */
export function scopeNamed(name: string | null | undefined): number {
  return name == null ? 1 : Math.max(SCOPES.indexOf(name.toLowerCase()), 0) + 1;
}

function asThrowable(thrown: unknown): Throwable | null {
  return thrown === null ? null : throwableOf(thrown);
}

export class ErrorData {
  readonly #attribute: (name: string) => unknown;

  constructor(attribute: (name: string) => unknown) {
    this.#attribute = attribute;
  }

  getThrowable(): Throwable | null {
    return asThrowable(this.#attribute('exception'));
  }
  getStatusCode(): number {
    return Number(this.#attribute('status_code'));
  }
  getRequestURI(): string | null {
    return this.#attribute('request_uri') as string | null;
  }
  getServletName(): string | null {
    return this.#attribute('servlet_name') as string | null;
  }
}

/** The `pageContext` of a page or a tag file. */
export class PageContext {
  static readonly PAGE_SCOPE = 1;
  static readonly REQUEST_SCOPE = 2;
  static readonly SESSION_SCOPE = 3;
  static readonly APPLICATION_SCOPE = 4;

  /** Which of the page's places is running, for the log. */
  place = 0;
  readonly #attributes = new Map<string, unknown>();

  constructor(readonly shared: PageRequest) {}

  getOut(): JspWriter {
    return this.shared.out;
  }
  getRequest(): HttpServletRequest {
    return this.shared.request;
  }
  getResponse(): HttpServletResponse {
    return this.shared.response;
  }
  getSession(): HttpSession | null {
    return this.shared.session;
  }
  getServletConfig(): ServletConfig {
    return this.shared.config;
  }
  getServletContext(): ServletContext {
    return this.shared.config.getServletContext();
  }
  getPage(): object {
    return this.shared.servlet;
  }

  /** What an error page is shown for. */
  getException(): Throwable | null {
    const { request, apiPackage } = this.shared;
    return asThrowable(
      request.getAttribute(`${apiPackage}.error.exception`) ?? request.getAttribute(`${apiPackage}.jsp.jspException`),
    );
  }
  getErrorData(): ErrorData {
    const { request, apiPackage } = this.shared;
    return new ErrorData((name) => request.getAttribute(`${apiPackage}.error.${name}`));
  }

  getAttribute(name: string, scope = 1): unknown {
    return scope === 1 ? (this.#attributes.get(name) ?? null) : this.#store(scope).getAttribute(name);
  }
  getAttributeNamesInScope(scope: number): string[] {
    return scope === 1 ? [...this.#attributes.keys()] : this.#store(scope).getAttributeNames();
  }
  setAttribute(name: string, value: unknown, scope = 1): void {
    if (scope !== 1) this.#store(scope).setAttribute(name, value);
    else if (value == null) this.#attributes.delete(name);
    else this.#attributes.set(name, value);
  }
  /** Without a scope, from all of them. */
  removeAttribute(name: string, scope?: number): void {
    if (scope !== undefined) return this.setAttribute(name, null, scope);
    for (const each of [1, 2, 3, 4])
      if (each !== 3 || this.#inSession(name) !== null) this.setAttribute(name, null, each);
  }
  findAttribute(name: string): unknown {
    return (
      this.#attributes.get(name) ??
      this.shared.request.getAttribute(name) ??
      this.#inSession(name) ??
      this.getServletContext().getAttribute(name)
    );
  }
  getAttributesScope(name: string): number {
    const has = (scope: number): boolean =>
      (scope === 3 ? this.#inSession(name) : this.getAttribute(name, scope)) !== null;
    return [1, 2, 3, 4].find(has) ?? 0;
  }

  pushBody(target?: TextSink): BodyContent {
    return (this.shared.out = new BodyContent(this.shared.out, target));
  }
  popBody(): JspWriter {
    const { shared } = this;
    if (shared.out instanceof BodyContent) shared.out = shared.out.getEnclosingWriter();
    return shared.out;
  }

  include(path: string, flush = true): Awaitable<void> {
    const { request, response, out, pageWriter } = this.shared;
    const dispatcher = this.#dispatcher(path);
    return andThen(flush ? out.flush() : undefined, () =>
      dispatcher.include(request, new IncludedResponse(response, out, pageWriter)),
    );
  }

  forward(path: string): Awaitable<void> {
    const { request, out, pageWriter, apiPackage } = this.shared;
    try {
      pageWriter.clear();
      out.clearBuffer();
    } catch (cause) {
      throw new IllegalStateException('a page cannot forward once its buffer has been flushed', { cause });
    }
    let { response } = this.shared;
    const dispatcher = this.#dispatcher(path);
    const isOpen = !response.isCommitted();
    for (; response instanceof IncludedResponse; response = response.getResponse())
      if (isOpen) response.pageWriter.silence();
    // Or the target would take itself for the page that was included.
    const includedPath = `${apiPackage}.include.servlet_path`;
    const included = request.getAttribute(includedPath);
    request.removeAttribute(includedPath);
    return andFinally(
      () => dispatcher.forward(request, response),
      () => request.setAttribute(includedPath, included),
    );
  }

  #dispatcher(path: string): RequestDispatcher {
    const { request } = this.shared;
    const dispatcher = request.getRequestDispatcher(path.startsWith('/') ? path : `${this.#folder()}/${path}`);
    if (!dispatcher) throw new ServletException(`${quote(path)} is outside the application`);
    return dispatcher;
  }

  #folder(): string {
    const { request, apiPackage } = this.shared;
    const included = request.getAttribute(`${apiPackage}.include.servlet_path`);
    const own = typeof included === 'string' ? included : request.getServletPath();
    const isWhole = included !== null && request.getAttribute(`${apiPackage}.include.path_info`) !== null;
    return isWhole ? own : own.slice(0, Math.max(own.lastIndexOf('/'), 0));
  }

  /** A session that the page has invalidated counts as empty. */
  #inSession(name: string): unknown {
    try {
      return this.shared.session?.getAttribute(name) ?? null;
    } catch (thrown) {
      if (thrown instanceof IllegalStateException) return null;
      throw thrown;
    }
  }

  #store(scope: number): AttributeStore {
    const { request, session } = this.shared;
    if (scope === PageContext.REQUEST_SCOPE) return request;
    if (scope === PageContext.APPLICATION_SCOPE) return this.getServletContext();
    if (scope !== PageContext.SESSION_SCOPE) throw new IllegalArgumentException(`${scope} is not a scope`);
    if (!session) throw new IllegalStateException('a page with session="false" has no session scope');
    return session;
  }
}

javaClass(ErrorData, 'jakarta.servlet.jsp.ErrorData');
javaClass(PageContext, 'jakarta.servlet.jsp.PageContext');
