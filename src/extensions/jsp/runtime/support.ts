// All that the code of a page calls for its tags, as `$rt`.
import type { Awaitable } from '../../../core/awaitable.js';
import { JspWriter } from '../../../servlet/jsp/jsp-writer.js';
import type { PageContext } from '../../../servlet/jsp/page-context.js';
import { encodeParameter } from '../url-encoding.js';

export { TagCall } from '../../../filters/tags/tag-library.js';
export { SkipPageException } from '../../../servlet/jsp/exceptions.js';
export { escapeXml } from '../jstl/escape.js';
export { tokensOf } from '../jstl/functions.js';
export { Loop } from '../jstl/loop.js';
export * from './beans.js';
export { caught } from './failures.js';
export { Fragment } from './fragment.js';
export { runTagFile } from './tag-files.js';
export { TagRun } from './tag-run.js';

/** The target of `jsp:include` or `jsp:forward`, with its `jsp:param`s. */
export function withParameters(
  page: PageContext,
  path: string,
  params: readonly (readonly [string, string | null])[],
): string {
  if (params.length === 0) return path;
  const encoding = page.getRequest().getCharacterEncoding() ?? 'ISO-8859-1';
  const query = params.map(([name, value]) => `${encodeParameter(name, encoding)}=${encodeParameter(value, encoding)}`);
  return `${path}${path.indexOf('?') > 0 ? '&' : '?'}${query.join('&')}`;
}

/** The variable `out` of Java that stands in the body of a tag, where the page's writer changes. */
export class CurrentWriter extends JspWriter {
  readonly #page: PageContext;

  constructor(page: PageContext) {
    super();
    this.#page = page;
  }

  override write(text: string): void {
    this.#page.getOut().write(text);
  }
  clear(): void {
    this.#page.getOut().clear();
  }
  clearBuffer(): void {
    this.#page.getOut().clearBuffer();
  }
  flush(): Awaitable<void> {
    return this.#page.getOut().flush();
  }
  close(): void {
    this.#page.getOut().close();
  }
  getBufferSize(): number {
    return this.#page.getOut().getBufferSize();
  }
  getRemaining(): number {
    return this.#page.getOut().getRemaining();
  }
  isAutoFlush(): boolean {
    return this.#page.getOut().isAutoFlush();
  }
  protected spill(): void {}
}
