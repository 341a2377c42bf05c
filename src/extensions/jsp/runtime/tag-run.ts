import { quote } from '../../../core/printable.js';
import { coerce } from '../../../filters/tags/coercion.js';
import type { NamedClass } from '../../../filters/tags/java-members.js';
import { setterOf } from '../../../filters/tags/members.js';
import { hasMethod } from '../../../java/library/lang/classes.js';
import { JspException, SkipPageException } from '../../../servlet/jsp/exceptions.js';
import type { JspWriter } from '../../../servlet/jsp/jsp-writer.js';
import type { PageContext } from '../../../servlet/jsp/page-context.js';
import {
  TagSupport,
  type BodyTag,
  type SimpleTag,
  type Tag,
  type TryCatchFinally,
} from '../../../servlet/jsp/tag-support.js';
import type { Place } from '../fault.js';
import { caught } from './failures.js';
import { Fragment } from './fragment.js';
import { settled, type Steps } from './steps.js';

type ClassicTag = Tag & Partial<BodyTag & TryCatchFinally>;

function isSimple(handler: ClassicTag | SimpleTag): handler is SimpleTag {
  return hasMethod(handler, 'doTag');
}

/** Takes a new instance of one of the application's tag classes through its life. */
export class TagRun {
  readonly handler: ClassicTag | SimpleTag;
  readonly #out: JspWriter;

  /** @param body Null where the body has Java in it, which the page runs itself. */
  constructor(
    private readonly type: NamedClass,
    private readonly page: PageContext,
    private readonly places: readonly Place[],
    parent: Tag | null,
    private readonly hasBody: boolean,
    readonly body: (() => Steps) | null,
  ) {
    const handler = type.newInstance();
    if (!hasMethod(handler, 'doTag') && !hasMethod(handler, 'doStartTag')) {
      throw new JspException(`${type.name} is not a tag: it has neither doTag nor doStartTag`);
    }
    this.handler = handler as unknown as ClassicTag | SimpleTag;
    this.#out = page.getOut();
    if (isSimple(this.handler)) this.handler.setJspContext(page);
    else this.handler.setPageContext(page);
    this.handler.setParent(parent);
  }

  set(name: string, value: unknown): void {
    const setter = setterOf(this.handler, name);
    if (!setter) throw new JspException(`${this.type.name} has no setter for the attribute ${quote(name)}`);
    setter.set(setter.type === undefined ? value : coerce(value, setter.type));
  }

  setDynamic(name: string, value: unknown): void {
    const { handler } = this;
    if (!hasMethod(handler, 'setDynamicAttribute'))
      throw new JspException(`${this.type.name} takes no dynamic attributes`);
    handler.setDynamicAttribute(null, name, value);
  }

  /** Whether the page has to run the body. */
  *start(): Steps<boolean> {
    const { handler, page, body } = this;
    if (isSimple(handler)) {
      if (this.hasBody && !body) throw new JspException(`the body of ${this.type.name} cannot have Java in it`);
      if (body) handler.setJspBody(new Fragment(page, this.places, body));
      yield* settled(handler.doTag());
      return false;
    }
    const answer = yield* settled(handler.doStartTag());
    if (answer === TagSupport.SKIP_BODY || !this.hasBody) return false;
    if (answer !== TagSupport.EVAL_BODY_INCLUDE && handler.setBodyContent) {
      handler.setBodyContent(page.pushBody());
      yield* settled(handler.doInitBody?.());
    }
    return true;
  }

  /** Whether the body runs again. */
  *afterBody(): Steps<boolean> {
    return (yield* settled((this.handler as ClassicTag).doAfterBody?.())) === TagSupport.EVAL_BODY_AGAIN;
  }

  /** Whether the rest of the page is skipped. */
  *end(): Steps<boolean> {
    const { handler } = this;
    this.page.shared.out = this.#out;
    return !isSimple(handler) && (yield* settled(handler.doEndTag())) === TagSupport.SKIP_PAGE;
  }

  *fail(thrown: unknown): Steps {
    const { handler } = this;
    this.page.shared.out = this.#out;
    if (isSimple(handler) || !handler.doCatch || thrown instanceof SkipPageException) throw thrown;
    yield* settled(handler.doCatch(caught(thrown)));
  }

  *finish(): Steps {
    const { handler } = this;
    this.page.shared.out = this.#out;
    if (isSimple(handler)) return;
    yield* settled(handler.doFinally?.());
    handler.release();
  }
}
