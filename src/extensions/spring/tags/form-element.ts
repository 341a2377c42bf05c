// What all the `form:` tags share: the field that they are bound to, and the attributes that they pass on to HTML.
import { toText } from '../../../filters/tags/coercion.js';
import { itemsOf } from '../../../filters/tags/plain-data.js';
import { STRING, type AttributeTypes, type TagCall } from '../../../filters/tags/tag-library.js';
import { Entry } from '../../../java/library/collections/map.js';
import { Enum } from '../../../java/library/lang/enum.js';
import { equals, stringOf } from '../../../java/library/lang/objects.js';
import { hashSetOrder } from '../../../java/strings.js';
import { IllegalArgumentException } from '../../../servlet/exceptions.js';
import { BindStatus, nestedPathOf, propertyAt } from './binding.js';
import { escaperOf } from './escaping.js';
import type { Messages } from './messages.js';

/** In the order in which they are written. */
const HTML_ATTRIBUTES =
  'lang title dir tabindex onclick ondblclick onmousedown onmouseup onmouseover onmousemove onmouseout onkeypress onkeyup onkeydown';
const INPUT_ATTRIBUTES = 'onfocus onblur onchange accesskey';

export function texts(names: string): AttributeTypes {
  return Object.fromEntries(names.split(' ').map((name) => [name, STRING]));
}

export const OF_ELEMENT: AttributeTypes = {
  ...texts(`id cssClass cssErrorClass cssStyle ${HTML_ATTRIBUTES}`),
  htmlEscape: 'boolean',
};
export const OF_INPUT: AttributeTypes = { ...OF_ELEMENT, ...texts(`path ${INPUT_ATTRIBUTES}`), disabled: 'boolean' };

export interface Choice {
  readonly item: unknown;
  readonly value: unknown;
  readonly label: unknown;
}

/** As `ObjectUtils.getDisplayString`. */
export function displayed(value: unknown): string {
  if (value instanceof Enum) return stringOf(value);
  return Array.isArray(value) ? `{${value.map(displayed).join(', ')}}` : toText(value);
}

/** Nothing for an empty value. */
export function optional(name: string, value: string): string {
  return value.trim() === '' ? '' : ` ${name}="${value}"`;
}

export function flag(name: string, isSet: unknown): string {
  return isSet ? ` ${name}="${name}"` : '';
}

export class FormElement {
  readonly values: Readonly<Record<string, unknown>>;
  readonly #escape: (text: string) => string;
  #status: BindStatus | undefined;

  /** @param status That of the `form:select` around an option. */
  constructor(
    readonly tag: TagCall,
    private readonly messages: Messages,
    status?: BindStatus,
  ) {
    this.values = tag.attributes;
    this.#escape = escaperOf(tag.page, this.values.htmlEscape as boolean | undefined, true);
    this.#status = status;
  }

  get path(): string {
    return (nestedPathOf(this.tag.page) + this.text('path')).replace(/\.$/, '');
  }
  get status(): BindStatus {
    return (this.#status ??= new BindStatus(this.tag.page, this.path, this.messages));
  }
  get name(): string {
    return this.status.getExpression() ?? '';
  }
  /** The id that the field has unless the tag gives one. */
  get ownId(): string {
    return this.name.replace(/[[\]]/g, '');
  }

  text(name: string): string {
    return toText(this.values[name]);
  }
  shown(value: unknown): string {
    return this.#escape(displayed(value));
  }
  write(html: string): void {
    this.tag.page.getOut().write(html);
  }

  /** The id that the tag gives, even an empty one, or else `otherwise`. */
  id(otherwise: () => string): string {
    return 'id' in this.values ? this.text('id') : otherwise();
  }

  /** An id with the next number after it, for the fields that share a name. */
  numbered(id: string): string {
    const key = `org.springframework.web.servlet.tags.form.TagIdGenerator.${id}`;
    const count = Number(this.tag.page.getAttribute(key)) + 1;
    this.tag.page.setAttribute(key, count);
    return id + count;
  }

  /** Those of the named attributes that the tag gives. `html=name` writes one under another name. */
  passed(names: string): string {
    const written = names.split(' ').map((each) => each.split('='));
    return written.map(([html = '', name = html]) => optional(html, this.shown(this.values[name]))).join('');
  }

  /** `id`, `name`, and the attributes that every element may have. */
  common(id: string, name: string, isError = this.status.isError()): string {
    const dynamic = new Map(this.tag.dynamicAttributes.map(([key, value]) => [key.replace(/^.*:/, ''), value]));
    const style = isError && this.text('cssErrorClass').trim() !== '' ? 'cssErrorClass' : 'cssClass';
    const others = hashSetOrder(dynamic.keys()).map((key) => optional(key, this.shown(dynamic.get(key))));
    return (
      optional('id', this.shown(id)) +
      optional('name', this.shown(name)) +
      this.passed(`class=${style} style=cssStyle ${HTML_ATTRIBUTES}`) +
      others.join('')
    );
  }

  /** The same, with those of a field that takes input. */
  ofInput(id = this.id(() => this.ownId)): string {
    return (
      this.common(id, this.name) +
      this.passed(INPUT_ATTRIBUTES) +
      flag('disabled', this.values.disabled) +
      flag('readonly', this.values.readonly)
    );
  }

  dynamicType(): unknown {
    return this.tag.dynamicAttributes.find(([name]) => name === 'type')?.[1];
  }

  /** Whether the field's value is this one, or has it among its items. */
  isChosen(candidate: unknown): boolean {
    const bound = this.status.getValue();
    if (equals(bound, candidate)) return true;
    const text = displayed(candidate);
    const matches = (value: unknown): boolean =>
      equals(value, candidate) || displayed(value) === text || (value instanceof Enum && value.name() === text);
    const items = [...(itemsOf(bound) ?? [])].map((item) =>
      item instanceof Entry ? (item.getKey() as unknown) : item,
    );
    return bound !== null && (matches(bound) || (candidate !== null && items.some(matches)));
  }

  /** The options that `items` gives, or else the constants of the field's enum. */
  choices(): Choice[] {
    const bound = this.status.getValue();
    const constants = bound instanceof Enum ? (bound.constructor as { values?(): unknown[] }).values?.() : undefined;
    const items = itemsOf(this.values.items ?? constants ?? []);
    if (!items) throw new IllegalArgumentException('the items must be an array, a collection or a map');
    const part = (attribute: string, of: unknown): unknown =>
      attribute in this.values ? propertyAt(of, this.text(attribute)) : of;
    return Array.from(items, (each) => {
      const item: unknown = each instanceof Entry ? each.getKey() : each;
      const shown: unknown = each instanceof Entry ? each.getValue() : each;
      const value = part('itemValue', item);
      return {
        item,
        value: value instanceof Enum && value === each ? value.name() : value,
        label: part('itemLabel', shown),
      };
    });
  }
}
