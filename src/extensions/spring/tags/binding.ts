// What a form's field is bound to: a property of a model attribute, and the errors that a servlet has found in it.
import { quote } from '../../../core/printable.js';
import { toText } from '../../../filters/tags/coercion.js';
import { get } from '../../../filters/tags/members.js';
import { itemsOf } from '../../../filters/tags/plain-data.js';
import { javaClass } from '../../../java/library/lang/classes.js';
import { NotSupportedError } from '../../../java/not-supported.js';
import { IllegalStateException } from '../../../servlet/exceptions.js';
import { PageContext } from '../../../servlet/jsp/page-context.js';
import type { Messages } from './messages.js';

export const NESTED_PATH = 'nestedPath';
/** With the model attribute's name after it, the request attribute that lists its errors. */
const ERRORS_PREFIX = 'org.springframework.validation.BindingResult.';

/** A path such as `address.lines[0]` or `prices['EUR']`. */
export function propertyAt(bean: unknown, path: string): unknown {
  let value = bean;
  for (const [, key, name] of path.matchAll(/\[['"]?(.*?)['"]?\]|([^.[]+)/g)) {
    if (value === null) throw new IllegalStateException(`a property on the way to ${quote(path)} is null`);
    value = get(value, key ?? name ?? '');
    if (value instanceof Promise) throw new NotSupportedError(`a getter on the way to ${quote(path)} gives a promise`);
  }
  return value;
}

export function nestedPathOf(page: PageContext): string {
  return toText(page.getAttribute(NESTED_PATH, PageContext.REQUEST_SCOPE));
}

export function errorsOf(page: PageContext, model: string): unknown[] {
  return [...(itemsOf(page.getAttribute(ERRORS_PREFIX + model, PageContext.REQUEST_SCOPE)) ?? [])];
}

export function hasModel(page: PageContext, path: string): boolean {
  return page.getAttribute(path.replace(/\..*/s, ''), PageContext.REQUEST_SCOPE) !== null;
}

/** The variable `status` of `spring:bind`. */
export class BindStatus {
  readonly #path: string;
  readonly #expression: string | null;
  readonly #value: unknown;
  readonly #errors: readonly unknown[];
  readonly #messageOf: (error: unknown) => string;
  readonly #escape: (text: string) => string;

  /** @param path Starts with the name of the model attribute. */
  constructor(page: PageContext, path: string, messages: Messages, escape = (text: string): string => text) {
    const [, model = '', expression = null] = /^([^.]*)(?:\.(.*))?$/s.exec(path) ?? [];
    const target = page.getAttribute(model, PageContext.REQUEST_SCOPE);
    if (target === null) throw new IllegalStateException(`the request has no model attribute ${quote(model)}`);
    const isWildcard = expression?.endsWith('*') ?? false;
    const concerns = (field: unknown): boolean =>
      isWildcard ? toText(field).startsWith(expression?.slice(0, -1) ?? '') : field === expression;
    this.#path = path;
    this.#expression = expression;
    this.#escape = escape;
    this.#errors = errorsOf(page, model).filter((error) => concerns(get(error, 'field')));
    this.#value =
      expression === null || isWildcard
        ? null
        : (get(this.#errors[0], 'rejectedValue') ?? propertyAt(target, expression));
    this.#messageOf = (error) => {
      const [code, field, otherwise] = ['code', 'field', 'defaultMessage'].map((name) => toText(get(error, name)));
      const suffixes = field ? [`.${model}.${field}`, `.${field}`, ''] : [`.${model}`, ''];
      const codes = code ? suffixes.map((suffix) => code + suffix) : [];
      const message = messages.resolve(page, codes, [...(itemsOf(get(error, 'arguments')) ?? [])], otherwise || null);
      if (message === null)
        throw new IllegalStateException(`there is no message for the error code ${quote(code ?? '')}`);
      return escape(message);
    };
  }

  getPath(): string {
    return this.#path;
  }
  getExpression(): string | null {
    return this.#expression;
  }
  getValue(): unknown {
    return typeof this.#value === 'string' ? this.#escape(this.#value) : this.#value;
  }
  getActualValue(): unknown {
    return this.#value;
  }
  getDisplayValue(): string {
    return this.#escape(toText(this.#value));
  }
  isError(): boolean {
    return this.#errors.length > 0;
  }
  getErrorCodes(): string[] {
    return this.#errors.map((error) => toText(get(error, 'code')));
  }
  getErrorCode(): string {
    return this.getErrorCodes()[0] ?? '';
  }
  getErrorMessages(): string[] {
    return this.#errors.map(this.#messageOf);
  }
  getErrorMessage(): string {
    return this.getErrorMessages()[0] ?? '';
  }
  getErrorMessagesAsString(delimiter: string): string {
    return this.getErrorMessages().join(delimiter);
  }
}

javaClass(BindStatus, 'org.springframework.web.servlet.support.BindStatus');

/** Attributes that a tag sets for its body, and what they hid. */
export class Exposed {
  readonly #restorers: (() => void)[] = [];

  constructor(private readonly page: PageContext) {}

  set(name: string, value: unknown, scope: number = PageContext.PAGE_SCOPE): this {
    const hidden = this.page.getAttribute(name, scope);
    this.#restorers.push(() => this.page.setAttribute(name, hidden, scope));
    this.page.setAttribute(name, value, scope);
    return this;
  }

  /** The `cleanUp` of such a tag. */
  static restore(this: void, { state }: { state: object | undefined }): void {
    if (state instanceof Exposed) for (const restore of state.#restorers) restore();
  }
}
