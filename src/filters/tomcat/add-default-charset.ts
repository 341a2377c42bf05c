import { quote } from '../../core/printable.js';
import type { TomcatVersion } from '../../core/tomcat-version.js';
import { findCharset } from '../../java/charsets.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { HttpServletResponseWrapper } from '../../servlet/response-wrapper.js';
import { defineFilter } from '../define-filter.js';
import { beanProperty, InvalidValue } from '../params.js';

function charsetName(text: string): string {
  if (text === '' || text.toLowerCase() === 'default') return 'ISO-8859-1';
  if (text.toLowerCase() === 'system') return 'UTF-8';
  if (findCharset(text)) return text;
  throw new InvalidValue(`${quote(text)} is no known encoding`, 'Give a name such as UTF-8.');
}

/** Whichever encoding the application names last becomes the default for the rest of the response. */
class DefaultCharsetResponse extends HttpServletResponseWrapper {
  #encoding: string | null;
  readonly #tomcat: TomcatVersion;

  constructor(response: HttpServletResponse, encoding: string, tomcat: TomcatVersion) {
    super(response);
    this.#tomcat = tomcat;
    this.#encoding = encoding;
  }

  override setContentType(type: string | null): void {
    const read = this.#tomcat.has('charsetAnyCase') ? type?.trim().toLowerCase() : type;
    if (!read?.startsWith('text/') || this.#encoding === null) return super.setContentType(type);
    if (!read.includes('charset=')) return super.setContentType(`${type};charset=${this.#encoding}`);
    super.setContentType(type);
    this.#encoding = this.getCharacterEncoding();
  }

  override setCharacterEncoding(encoding: string | null): void {
    super.setCharacterEncoding(encoding);
    this.#encoding = encoding;
  }

  override setHeader(name: string, value: string | null): void {
    if (this.#isContentType(name)) this.setContentType(value);
    else super.setHeader(name, value);
  }

  override addHeader(name: string, value: string): void {
    if (this.#isContentType(name)) this.setContentType(value);
    else super.addHeader(name, value);
  }

  #isContentType(name: string): boolean {
    return name.trim().toLowerCase() === 'content-type' && this.#tomcat.has('charsetForHeaders');
  }
}

export const addDefaultCharsetFilter = defineFilter({
  doc: 'Adds a charset to any `text/*` content type that the application sets without one, so that browsers do not guess.',
  unknownParams: 'ignored',
  paramName: beanProperty,
  params: {
    encoding: {
      parse: charsetName,
      default: 'default',
      doc: 'An encoding, `default` for ISO-8859-1, or `system` for UTF-8.',
    },
  },
  traits: {},
  policies: () => [{ kind: 'headers', names: ['Content-Type'] }],

  create({ encoding }, { tomcat }) {
    return function doFilter(request, response, chain) {
      return chain.doFilter(request, new DefaultCharsetResponse(response, encoding, tomcat));
    };
  },
});
