import { ownRequest } from '../../../container/runtime/own-request.js';
import type { Awaitable } from '../../../core/awaitable.js';
import { isOutsideJava } from '../../../filters/tags/invocation.js';
import { hasMethod } from '../../../java/library/lang/classes.js';
import type { ServletConfig } from '../../../servlet/components.js';
import { IllegalStateException } from '../../../servlet/exceptions.js';
import { attachConfig } from '../../../servlet/generic-filter.js';
import type { HttpServletRequest } from '../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../servlet/http-response.js';
import { SkipPageException } from '../../../servlet/jsp/exceptions.js';
import { PageWriter } from '../../../servlet/jsp/jsp-writer.js';
import { PageContext } from '../../../servlet/jsp/page-context.js';
import type { Settings } from '../translate/settings.js';
import { asServletException, caught, notePlace } from './failures.js';
import type { LinkedUnit, PageInstance } from './link.js';
import { run, settled, type Steps } from './steps.js';

export interface PageHost {
  readonly config: ServletConfig;
  readonly apiPackage: string;
  /** Whether a page answers only GET, HEAD and POST, as it does from Tomcat 8. */
  readonly limitsMethods: boolean;
  /** Hears of an error that the page's own error page deals with. */
  onHandled(this: void, thrown: unknown): void;
}

const ALLOWED = 'GET, HEAD, POST, OPTIONS';

/** A page that is ready to answer. As in Tomcat, there is one instance of its class. */
export class Page {
  readonly #instance: PageInstance;
  readonly #settings: Settings;

  constructor(
    private readonly unit: LinkedUnit,
    private readonly host: PageHost,
  ) {
    this.#instance = new unit.Class();
    this.#settings = unit.program.settings;
    attachConfig(this.#instance, host.config);
  }

  async init(): Promise<void> {
    if (hasMethod(this.#instance, 'jspInit')) await this.#instance.jspInit();
  }

  async destroy(): Promise<void> {
    if (hasMethod(this.#instance, 'jspDestroy')) await this.#instance.jspDestroy();
  }

  service(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    const method = request.getMethod();
    const isAllowed = method === 'GET' || method === 'POST' || method === 'HEAD';
    if (
      isAllowed ||
      !this.host.limitsMethods ||
      this.#settings.isErrorPage ||
      request.getDispatcherType() === 'ERROR'
    ) {
      return run(this.#steps(request, response));
    }
    response.setHeader('Allow', ALLOWED);
    if (method !== 'OPTIONS') response.sendError(405, 'a JSP answers only GET, POST and HEAD');
  }

  *#steps(request: HttpServletRequest, response: HttpServletResponse): Steps {
    const { contentType, usesSession, bufferSize, autoFlush, isErrorPage } = this.#settings;
    const { config, apiPackage } = this.host;
    response.setContentType(contentType);
    const session = usesSession ? yield* settled(request.getSession()) : null;
    ownRequest(request).response.holdCharacters();
    const out = new PageWriter(response, bufferSize, autoFlush);
    const page = new PageContext({
      request,
      response,
      session,
      config,
      servlet: this.#instance,
      apiPackage,
      pageWriter: out,
      out,
    });
    if (isErrorPage && page.getException() !== null) {
      const name = `${apiPackage}.error.exception`;
      request.setAttribute(name, request.getAttribute(name) ?? page.getException());
      response.setStatus(500);
    }
    try {
      yield* this.#instance.$service(page, page.shared, null);
    } catch (thrown) {
      if (!(thrown instanceof SkipPageException)) yield* this.#fail(page, thrown);
    }
    out.flushBuffer();
  }

  *#fail(page: PageContext, thrown: unknown): Steps {
    const { request, response, pageWriter, apiPackage, config } = page.shared;
    const { errorPage } = this.#settings;
    notePlace(thrown, this.unit.placeOf(thrown, page));
    const failure = asServletException(thrown, { file: this.unit.program.file, line: 1 });
    page.shared.out = pageWriter;
    pageWriter.abandon();
    if (errorPage === undefined || isOutsideJava(thrown)) throw failure;
    this.host.onHandled(failure);
    const attributes = Object.entries({
      'jsp.jspException': caught(thrown),
      'error.status_code': 500,
      'error.request_uri': request.getRequestURI(),
      'error.servlet_name': config.getServletName(),
    });
    for (const [name, value] of attributes) request.setAttribute(`${apiPackage}.${name}`, value);
    try {
      if (response.isCommitted()) throw new IllegalStateException();
      yield* settled(page.forward(errorPage));
    } catch (second) {
      if (!(second instanceof IllegalStateException)) throw second;
      yield* settled(page.include(errorPage));
    }
    for (const name of ['error.exception', ...attributes.map(([each]) => each)])
      request.removeAttribute(`${apiPackage}.${name}`);
  }
}
