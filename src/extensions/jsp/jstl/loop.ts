import { itemsOf } from '../../../filters/tags/plain-data.js';
import { javaClass } from '../../../java/library/lang/classes.js';
import { JspTagException } from '../../../servlet/jsp/exceptions.js';
import type { PageContext } from '../../../servlet/jsp/page-context.js';
import { tokensOf } from './functions.js';

/** What `varStatus` names. */
class LoopStatus {
  current: unknown = null;
  index = -1;
  count = 0;
  isAtEnd = false;

  constructor(
    private readonly begin: number | null,
    private readonly end: number | null,
    private readonly step: number | null,
  ) {}

  getCurrent(): unknown {
    return this.current;
  }
  getIndex(): number {
    return this.index;
  }
  getCount(): number {
    return this.count;
  }
  isFirst(): boolean {
    return this.count === 1;
  }
  isLast(): boolean {
    return this.isAtEnd;
  }
  getBegin(): number | null {
    return this.begin;
  }
  getEnd(): number | null {
    return this.end;
  }
  getStep(): number | null {
    return this.step;
  }
}

javaClass(LoopStatus, 'org.apache.taglibs.standard.LoopTagStatus');

function* numbersUpTo(end: number): Generator<number> {
  for (let number = 0; number <= end; number++) yield number;
}

function sourceOf(items: unknown, end: number): Iterable<unknown> {
  if (items === undefined) return numbersUpTo(end);
  const source = items === null || typeof items === 'string' ? tokensOf(items, ',') : itemsOf(items);
  if (!source) throw new JspTagException(`Don't know how to iterate over supplied "items" in &lt;forEach&gt;`);
  return source;
}

/** One run of `c:forEach` or `c:forTokens`. It reads one item ahead, to know which is the last. */
export class Loop {
  readonly #status: LoopStatus;
  readonly #items: Iterator<unknown>;
  readonly #end: number;
  readonly #step: number;
  #nextIndex: number;
  #ahead: IteratorResult<unknown> | undefined;

  /** @param items `undefined` for a loop over numbers. */
  constructor(
    private readonly page: PageContext,
    items: unknown,
    begin: number | null,
    end: number | null,
    step: number | null,
    private readonly variable: string | null,
    private readonly statusVariable: string | null,
  ) {
    this.#nextIndex = begin ?? 0;
    this.#end = end ?? Infinity;
    this.#step = step ?? 1;
    if (this.#nextIndex < 0) throw new JspTagException("'begin' < 0");
    if (this.#end < 0) throw new JspTagException("'end' < 0");
    if (this.#step < 1) throw new JspTagException("'step' <= 0");
    this.#status = new LoopStatus(begin, end, step);
    this.#items = (this.#nextIndex > this.#end ? [] : sourceOf(items, this.#end))[Symbol.iterator]();
    this.#readAhead(this.#nextIndex);
  }

  next(): boolean {
    const status = this.#status;
    if (!this.#ahead) return false;
    status.current = this.#ahead.value ?? null;
    status.index = this.#nextIndex;
    status.count++;
    this.#nextIndex += this.#step;
    this.#readAhead(this.#step - 1);
    status.isAtEnd = !this.#ahead;
    if (this.variable !== null) this.page.setAttribute(this.variable, status.current);
    if (this.statusVariable !== null) this.page.setAttribute(this.statusVariable, status);
    return true;
  }

  finish(): void {
    if (this.variable !== null) this.page.setAttribute(this.variable, null);
    if (this.statusVariable !== null) this.page.setAttribute(this.statusVariable, null);
  }

  #readAhead(skipped: number): void {
    this.#ahead = undefined;
    if (this.#nextIndex > this.#end) return;
    let item = this.#items.next();
    for (let count = 0; count < skipped && !item.done; count++) item = this.#items.next();
    if (!item.done) this.#ahead = item;
  }
}
