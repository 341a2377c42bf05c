// The tags of JSTL's core library that take a URL.
import { andThen, type Awaitable } from '../../../core/awaitable.js';
import { quote } from '../../../core/printable.js';
import { deliver, RESULT } from '../../../filters/tags/results.js';
import { defineTag, STRING } from '../../../filters/tags/tag-library.js';
import { findCharset, ISO_8859_1 } from '../../../java/charsets.js';
import { nonNull } from '../../../java/library/lang/throwable.js';
import { NotSupportedError } from '../../../java/not-supported.js';
import { javaTrim } from '../../../java/strings.js';
import type { HttpServletResponse, PrintWriter, ServletOutputStream } from '../../../servlet/http-response.js';
import { JspTagException } from '../../../servlet/jsp/exceptions.js';
import type { PageContext } from '../../../servlet/jsp/page-context.js';
import { HttpServletResponseWrapper } from '../../../servlet/response-wrapper.js';
import { outputStreamTo } from '../../../servlet/wrapper-output.js';
import { encodeParameter } from '../url-encoding.js';

const ABSOLUTE = /^[a-z\d+.-]*:/i;
const FETCHES = 'importing from another server is not supported';

/** What the `c:param` tags inside a tag have given it. */
class Query {
  readonly pairs: string[] = [];

  /** They come before the parameters that the URL has already. */
  addedTo(url: string): string {
    if (this.pairs.length === 0) return url;
    const mark = url.indexOf('?') + 1;
    const query = this.pairs.join('&');
    return mark === 0 ? `${url}?${query}` : `${url.slice(0, mark)}${query}&${url.slice(mark)}`;
  }
}

function startQuery(tag: { state: object | undefined }): void {
  tag.state = new Query();
}

function withQuery({ state }: { state: object | undefined }, url: string): string {
  return state instanceof Query ? state.addedTo(url) : url;
}

function resolved(page: PageContext, url: string, context: string | null = null): string {
  if (ABSOLUTE.test(url)) return url;
  if (context === null) return url.startsWith('/') ? page.getRequest().getContextPath() + url : url;
  if (!context.startsWith('/') || !url.startsWith('/'))
    throw new JspTagException('with a context, both it and the URL must start with "/"');
  return context === '/' ? url : context + url;
}

/** Keeps what an imported resource writes, and its status. */
class ImportedResponse extends HttpServletResponseWrapper {
  status = 200;
  #text = '';
  readonly #bytes: Buffer[] = [];

  constructor(
    response: HttpServletResponse,
    private readonly encoding: string,
  ) {
    super(response);
  }

  get text(): string {
    return this.#text + (findCharset(this.encoding) ?? ISO_8859_1).decode(Buffer.concat(this.#bytes));
  }

  override getWriter(): PrintWriter {
    const print = (value: unknown): void => void (this.#text += String(value));
    return {
      write: print,
      print,
      println: (value = '') => print(`${value}\n`),
      flush: () => undefined,
      close: () => undefined,
    };
  }
  override getOutputStream(): ServletOutputStream {
    return outputStreamTo({ write: (bytes) => void this.#bytes.push(bytes) });
  }
  override setStatus(status: number): void {
    this.status = status;
  }
}

function imported(page: PageContext, url: string, encoding: string): Awaitable<string> {
  if (ABSOLUTE.test(url)) throw new NotSupportedError(FETCHES);
  const request = page.getRequest();
  const servletPath = request.getServletPath();
  const path = url.startsWith('/') ? url : `${servletPath.slice(0, Math.max(servletPath.lastIndexOf('/'), 0))}/${url}`;
  const dispatcher = page.getServletContext().getRequestDispatcher(path.replace(/;jsessionid=[^;?]*/g, ''));
  if (!dispatcher) throw new JspTagException(`${quote(path)} is outside the application`);
  const response = new ImportedResponse(page.getResponse(), encoding);
  return andThen(dispatcher.include(request, response), () => {
    if (response.status < 200 || response.status > 299) throw new JspTagException(`${response.status} ${path}`);
    return response.text;
  });
}

export const URL_TAGS = {
  param: defineTag({
    attributes: { name: STRING, value: STRING },
    required: ['name'],
    body: 'buffered',
    end(tag, body) {
      const { name, value } = tag.attributes;
      const query = tag.nearest(Query);
      if (!query) throw new JspTagException('<c:param> must stand inside <c:url>, <c:import> or <c:redirect>');
      const encoding = tag.page.getResponse().getCharacterEncoding();
      if (name)
        query.pairs.push(
          `${encodeParameter(name, encoding)}=${encodeParameter(value ?? javaTrim(body ?? ''), encoding)}`,
        );
    },
  }),

  url: defineTag({
    attributes: { value: STRING, context: STRING, ...RESULT },
    body: 'buffered',
    start: startQuery,
    end(tag) {
      const url = withQuery(tag, resolved(tag.page, nonNull(tag.attributes.value), tag.attributes.context));
      deliver(tag, ABSOLUTE.test(url) ? url : tag.page.getResponse().encodeURL(url));
    },
  }),

  redirect: defineTag({
    attributes: { url: STRING, context: STRING },
    body: 'buffered',
    endsPage: true,
    start: startQuery,
    end(tag) {
      const url = withQuery(tag, resolved(tag.page, nonNull(tag.attributes.url), tag.attributes.context));
      const response = tag.page.getResponse();
      response.sendRedirect(ABSOLUTE.test(url) ? url : response.encodeRedirectURL(url));
    },
  }),

  import: defineTag({
    attributes: { url: STRING, context: STRING, charEncoding: STRING, varReader: 'name', ...RESULT },
    required: ['url'],
    body: 'included',
    includes: 'url',
    whyUnsupported(attributes) {
      const attribute = ['context', 'varReader'].find((name) => attributes.has(name));
      if (attribute !== undefined) return `the attribute ${attribute} is not supported`;
      return ABSOLUTE.test(attributes.get('url') ?? '') ? FETCHES : undefined;
    },
    start(tag) {
      if (!tag.attributes.url) throw new JspTagException('the url of <c:import> is empty');
      startQuery(tag);
    },
    end: (tag) =>
      andThen(imported(tag.page, withQuery(tag, tag.attributes.url ?? ''), tag.attributes.charEncoding ?? ''), (text) =>
        deliver(tag, text),
      ),
  }),
};
