import type { Awaitable } from '../../../core/awaitable.js';
import { SkipPageException } from '../../../servlet/jsp/exceptions.js';
import type { TextSink } from '../../../servlet/jsp/jsp-writer.js';
import type { PageContext } from '../../../servlet/jsp/page-context.js';
import { JspFragment } from '../../../servlet/jsp/tag-support.js';
import type { Place } from '../fault.js';
import { asJspException, notePlace } from './failures.js';
import { run, type Steps } from './steps.js';

/** The body of a tag, or one of its attributes. It sees the variables of the page in which it is written. */
export class Fragment extends JspFragment {
  readonly #page: PageContext;
  readonly #places: readonly Place[];
  readonly #body: () => Steps;

  constructor(page: PageContext, places: readonly Place[], body: () => Steps) {
    super();
    this.#page = page;
    this.#places = places;
    this.#body = body;
  }

  getJspContext(): PageContext {
    return this.#page;
  }

  invoke(target: TextSink | null): Awaitable<void> {
    return run(this.steps(target));
  }

  *steps(target: TextSink | null): Steps {
    const page = this.#page;
    const { place } = page;
    if (target) page.pushBody(target);
    try {
      yield* this.#body();
    } catch (thrown) {
      notePlace(thrown, this.#places[page.place]);
      throw thrown instanceof SkipPageException ? thrown : asJspException(thrown);
    } finally {
      if (target) page.popBody();
      page.place = place;
    }
  }
}
