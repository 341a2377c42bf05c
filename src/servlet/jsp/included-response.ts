import { IllegalStateException } from '../exceptions.js';
import type { HttpServletResponse, PrintWriter, ServletOutputStream } from '../http-response.js';
import { HttpServletResponseWrapper } from '../response-wrapper.js';
import type { JspWriter, PageWriter } from './jsp-writer.js';

/** Leads what an included resource writes into the `out` of the page that includes it. */
export class IncludedResponse extends HttpServletResponseWrapper {
  readonly pageWriter: PageWriter;
  readonly #out: JspWriter;
  readonly #writer: PrintWriter;

  constructor(response: HttpServletResponse, out: JspWriter, pageWriter: PageWriter) {
    super(response);
    this.pageWriter = pageWriter;
    this.#out = out;
    this.#writer = {
      write: (text) => out.write(text),
      print: (value) => out.write(String(value)),
      println: (value = '') => out.write(`${value}\n`),
      flush: () => out.flush(),
      close: () => out.close(),
    };
  }

  override getWriter(): PrintWriter {
    return this.#writer;
  }
  override getOutputStream(): ServletOutputStream {
    throw new IllegalStateException('what a JSP includes has to use getWriter()');
  }
  override resetBuffer(): void {
    this.#out.clearBuffer();
  }
}
