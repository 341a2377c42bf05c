// The classes that an application's own tags extend.
import type { Awaitable } from '../../core/awaitable.js';
import { javaClass, javaInterface, type Token } from '../../java/library/lang/classes.js';
import { nonNull, type Throwable } from '../../java/library/lang/throwable.js';
import type { BodyContent, JspWriter, TextSink } from './jsp-writer.js';
import type { PageContext } from './page-context.js';

export interface JspTag {
  getParent(): JspTag | null;
}

/** A tag that is told of its start and its end. */
export interface Tag extends JspTag {
  setPageContext(context: PageContext): void;
  setParent(parent: Tag | null): void;
  getParent(): Tag | null;
  doStartTag(): Awaitable<number>;
  doEndTag(): Awaitable<number>;
  release(): void;
}

export interface IterationTag extends Tag {
  doAfterBody(): Awaitable<number>;
}

export interface BodyTag extends IterationTag {
  setBodyContent(content: BodyContent): void;
  doInitBody(): Awaitable<void>;
}

export interface TryCatchFinally {
  doCatch(thrown: Throwable): Awaitable<void>;
  doFinally(): Awaitable<void>;
}

/** A tag that runs its body itself. */
export interface SimpleTag extends JspTag {
  setJspContext(context: PageContext): void;
  setParent(parent: JspTag | null): void;
  setJspBody(body: JspFragment): void;
  doTag(): Awaitable<void>;
}

export interface DynamicAttributes {
  setDynamicAttribute(uri: string | null, name: string, value: unknown): void;
}

export const JspTag = javaInterface<JspTag>('jakarta.servlet.jsp.tagext.JspTag');
export const Tag = javaInterface<Tag>('jakarta.servlet.jsp.tagext.Tag', JspTag);
export const IterationTag = javaInterface<IterationTag>('jakarta.servlet.jsp.tagext.IterationTag', Tag);
export const BodyTag = javaInterface<BodyTag>('jakarta.servlet.jsp.tagext.BodyTag', IterationTag);
export const SimpleTag = javaInterface<SimpleTag>('jakarta.servlet.jsp.tagext.SimpleTag', JspTag);
export const TryCatchFinally = javaInterface<TryCatchFinally>('jakarta.servlet.jsp.tagext.TryCatchFinally');
export const DynamicAttributes = javaInterface<DynamicAttributes>('jakarta.servlet.jsp.tagext.DynamicAttributes');

/** A piece of a page that a tag can run as often as it likes. */
export abstract class JspFragment {
  /** With `null`, it writes to the page. */
  abstract invoke(target: TextSink | null): Awaitable<void>;
  abstract getJspContext(): PageContext;
}

/** @param type A class, or what Java's `Name.class` gives. */
function findAncestorWithClass<Found extends JspTag>(
  from: Found | null,
  type: Token | { isInstance(value: unknown): boolean } | null,
): Found | null {
  for (let tag = from?.getParent(); tag && type; tag = tag.getParent()) {
    if ('isInstance' in type ? type.isInstance(tag) : tag instanceof type) return tag as Found;
  }
  return null;
}

export class TagSupport implements IterationTag {
  static readonly SKIP_BODY = 0;
  static readonly EVAL_BODY_INCLUDE = 1;
  static readonly EVAL_BODY_AGAIN = 2;
  static readonly SKIP_PAGE = 5;
  static readonly EVAL_PAGE = 6;
  static readonly findAncestorWithClass = findAncestorWithClass<Tag>;

  /** It is set before any other method is called. */
  protected pageContext!: PageContext;
  protected id: string | null = null;
  #parent: Tag | null = null;
  readonly #values = new Map<string, unknown>();

  setPageContext(context: PageContext): void {
    this.pageContext = context;
  }
  getParent(): Tag | null {
    return this.#parent;
  }
  setParent(parent: Tag | null): void {
    this.#parent = parent;
  }
  getId(): string | null {
    return this.id;
  }
  setId(id: string | null): void {
    this.id = id;
  }
  getValue(name: string): unknown {
    return this.#values.get(name) ?? null;
  }
  setValue(name: string, value: unknown): void {
    this.#values.set(name, value);
  }
  removeValue(name: string): void {
    this.#values.delete(name);
  }

  doStartTag(): Awaitable<number> {
    return TagSupport.SKIP_BODY;
  }
  doAfterBody(): Awaitable<number> {
    return TagSupport.SKIP_BODY;
  }
  doEndTag(): Awaitable<number> {
    return TagSupport.EVAL_PAGE;
  }
  release(): void {
    this.#parent = this.id = null;
    this.#values.clear();
  }
}

export class BodyTagSupport extends TagSupport implements BodyTag {
  static readonly EVAL_BODY_BUFFERED = 2;

  protected bodyContent: BodyContent | null = null;

  getBodyContent(): BodyContent | null {
    return this.bodyContent;
  }
  setBodyContent(content: BodyContent): void {
    this.bodyContent = content;
  }
  getPreviousOut(): JspWriter {
    return nonNull(this.bodyContent).getEnclosingWriter();
  }
  doInitBody(): Awaitable<void> {}
  override doStartTag(): Awaitable<number> {
    return BodyTagSupport.EVAL_BODY_BUFFERED;
  }
  override release(): void {
    this.bodyContent = null;
    super.release();
  }
}

export class SimpleTagSupport implements SimpleTag {
  static readonly findAncestorWithClass = findAncestorWithClass<JspTag>;

  /** It is set before any other method is called. */
  #context!: PageContext;
  #parent: JspTag | null = null;
  #body: JspFragment | null = null;

  getJspContext(): PageContext {
    return this.#context;
  }
  setJspContext(context: PageContext): void {
    this.#context = context;
  }
  getParent(): JspTag | null {
    return this.#parent;
  }
  setParent(parent: JspTag | null): void {
    this.#parent = parent;
  }
  getJspBody(): JspFragment | null {
    return this.#body;
  }
  setJspBody(body: JspFragment): void {
    this.#body = body;
  }
  doTag(): Awaitable<void> {}
}

javaClass(JspFragment, 'jakarta.servlet.jsp.tagext.JspFragment');
javaClass(TagSupport, 'jakarta.servlet.jsp.tagext.TagSupport', { implements: [IterationTag] });
javaClass(BodyTagSupport, 'jakarta.servlet.jsp.tagext.BodyTagSupport', { implements: [BodyTag] });
javaClass(SimpleTagSupport, 'jakarta.servlet.jsp.tagext.SimpleTagSupport', { implements: [SimpleTag] });
