// The tags whose prefix is usually `form`.
import { andThen, type Awaitable } from '../../../core/awaitable.js';
import { quote } from '../../../core/printable.js';
import type { CompositeEnvironment } from '../../../filters/composite.js';
import { toBoolean, toText } from '../../../filters/tags/coercion.js';
import { itemsOf, isPlainObject } from '../../../filters/tags/plain-data.js';
import { OBJECT, type AttributeTypes, type TagCall, type TagDefinition } from '../../../filters/tags/tag-library.js';
import { ArrayList } from '../../../java/library/collections/array-lists.js';
import { IllegalArgumentException, IllegalStateException } from '../../../servlet/exceptions.js';
import { PageContext } from '../../../servlet/jsp/page-context.js';
import { offeredToken } from '../security/steps/csrf-token.js';
import { Exposed, hasModel, NESTED_PATH, type BindStatus } from './binding.js';
import { encodeUriPart, escapeHtml } from './escaping.js';
import { flag, FormElement, OF_ELEMENT, OF_INPUT, optional, texts, type Choice } from './form-element.js';
import { readMessages } from './messages.js';

/** A tag in terms of its element. */
interface FormTag {
  readonly attributes: AttributeTypes;
  readonly required?: readonly string[];
  readonly body?: TagDefinition['body'];
  /** Gives the HTML that stands before the body, or `false` to skip the body. */
  start(element: FormElement): string | false;
  end?(element: FormElement, body: string | null): Awaitable<string>;
}

/** The state of a `form:select`, for its options. */
class Selection {
  constructor(readonly status: BindStatus) {}
}

const MODEL_ATTRIBUTE = 'org.springframework.web.servlet.tags.form.AbstractFormTag.modelAttribute';
const OF_TEXT_INPUT = {
  ...OF_INPUT,
  ...texts('size maxlength alt onselect autocomplete'),
  readonly: 'boolean',
} as const;
const OF_CHOICES = { ...texts('itemValue itemLabel'), items: OBJECT } as const;
const PATH = ['path'];

function modelOf(element: FormElement): string {
  return toText(element.values.modelAttribute ?? element.values.commandName ?? 'command');
}

function methodOf(element: FormElement): { given: string; sent: string } {
  const given = toText(element.values.method ?? 'post');
  if (!/^(?:get|head|post|put|patch|delete|options|trace)$/i.test(given))
    throw new IllegalArgumentException(`${quote(given)} is not an HTTP method`);
  return { given, sent: /^(?:get|post)$/i.test(given) ? given : 'post' };
}

/** Without an action, the form goes to the URL that the client asked for. */
function actionOf(element: FormElement): string {
  const { request, response, apiPackage } = element.tag.page.shared;
  const forwarded = (name: string): unknown => request.getAttribute(`${apiPackage}.forward.${name}`);
  const [action, relative] = [element.text('action'), element.text('servletRelativeAction')];
  if (action.trim() !== '') return element.shown(action);
  if (relative.trim() !== '') {
    const servletPath = forwarded('path_info') === null ? '' : toText(forwarded('servlet_path'));
    const isInside = relative.startsWith('/') && !relative.startsWith(request.getContextPath());
    return element.shown(isInside ? request.getContextPath() + servletPath + relative : relative);
  }
  const uri = toText(forwarded('request_uri') ?? request.getRequestURI());
  const query = toText(forwarded('request_uri') === null ? request.getQueryString() : forwarded('query_string'));
  const path = decodedPath(uri)
    .replace(/;[^/]*/g, '')
    .replace(/\/{2,}/g, '/');
  return (
    response.encodeURL(encodeUriPart(path, 'path', response.getCharacterEncoding())) +
    (query === '' ? '' : `?${escapeHtml(query)}`)
  );
}

function decodedPath(uri: string): string {
  return uri.replace(/(?:%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString());
}

const form: FormTag = {
  attributes: {
    ...OF_ELEMENT,
    ...texts(
      'name modelAttribute commandName action servletRelativeAction method methodParam target enctype acceptCharset onsubmit onreset autocomplete',
    ),
  },
  body: 'included',
  start(element) {
    const { tag } = element;
    const [model, { given, sent }] = [modelOf(element), methodOf(element)];
    tag.state = new Exposed(tag.page)
      .set(MODEL_ATTRIBUTE, model, PageContext.REQUEST_SCOPE)
      .set(NESTED_PATH, `${model}.`, PageContext.REQUEST_SCOPE);
    const common = element.common(
      element.id(() => model),
      element.text('name'),
      false,
    );
    const others = element.passed('target enctype accept-charset=acceptCharset onsubmit onreset autocomplete');
    const hidden = `<input type="hidden"${optional('name', element.shown(element.values.methodParam ?? '_method'))} value="${given}"/>`;
    return `<form${common} action="${actionOf(element)}" method="${sent}"${others}>${given === sent ? '' : hidden}`;
  },
  end(element) {
    const token =
      methodOf(element).sent.toLowerCase() === 'get' ? undefined : offeredToken(element.tag.page.getRequest());
    if (!token) return '</form>';
    return andThen(
      token.getToken(),
      (value) => `<div>\n<input type="hidden" name="${token.getParameterName()}" value="${value}" />\n</div></form>`,
    );
  },
};

function refuseType(element: FormElement, refused = /^/): void {
  const type = element.dynamicType();
  if (type !== undefined && refused.test(toText(type)))
    throw new IllegalArgumentException(`this tag cannot have type=${quote(toText(type))}`);
}

function textInput(element: FormElement, type: string, showsValue: boolean): string {
  refuseType(element, type === 'text' ? /^(?:checkbox|radio)$/ : undefined);
  const ownType = element.dynamicType() === undefined ? ` type="${type}"` : '';
  const value = showsValue ? element.shown(element.status.getValue()) : '';
  return `<input${element.ofInput()}${ownType} value="${value}"${element.passed('size maxlength alt onselect autocomplete')}/>`;
}

function hiddenInput(element: FormElement): string {
  refuseType(element);
  const common = element.common(
    element.id(() => element.ownId),
    element.name,
  );
  return `<input${common} type="hidden"${flag('disabled', element.values.disabled)} value="${element.shown(element.status.getValue())}"/>`;
}

/** Tells Spring's binder that the field was in the form, even if the browser sends nothing for it. */
function marker(element: FormElement, value: string): string {
  return `<input type="hidden" name="_${element.name}" value="${value}"/>`;
}

function isAmongChosen(element: FormElement, { item, value }: Choice): boolean {
  return element.isChosen(value) || element.isChosen(item);
}

function checkable(
  element: FormElement,
  type: string,
  id: string,
  choice: Choice,
  isChecked = isAmongChosen(element, choice),
): string {
  refuseType(element);
  const input = `<input${element.ofInput(id)} type="${type}" value="${element.shown(choice.value)}"${flag('checked', isChecked)}/>`;
  return choice.label === undefined ? input : `${input}<label for="${id}">${element.shown(choice.label)}</label>`;
}

function single(type: 'checkbox' | 'radio'): FormTag {
  return {
    attributes: { ...OF_INPUT, value: OBJECT, label: OBJECT },
    required: PATH,
    start(element) {
      const { value = null, disabled } = element.values;
      const [id, label] = [element.id(() => element.numbered(element.ownId)), element.values.label ?? undefined];
      const bound = element.status.getValue();
      // A value alone does not show that a property which is null is a Boolean.
      const isSwitch = type === 'checkbox' && (typeof bound === 'boolean' || (bound === null && value === null));
      if (type === 'checkbox' && !isSwitch && value === null)
        throw new IllegalArgumentException('a checkbox needs a value, unless it is bound to a boolean');
      const html = isSwitch
        ? checkable(element, type, id, { item: true, value: true, label }, toBoolean(bound))
        : checkable(element, type, id, { item: value, value, label });
      return type === 'checkbox' && !disabled ? html + marker(element, 'on') : html;
    },
  };
}

function several(type: 'checkbox' | 'radio'): FormTag {
  return {
    attributes: { ...OF_INPUT, ...OF_CHOICES, ...texts('delimiter element') },
    required: PATH,
    start(element) {
      const wrapper = element.text('element') || 'span';
      const fields = element.choices().map((choice, index) => {
        const input = checkable(element, type, element.numbered(element.id(() => element.ownId)), choice);
        return `<${wrapper}>${index > 0 ? element.text('delimiter') : ''}${input}</${wrapper}>`;
      });
      return fields.join('') + (type === 'checkbox' && !element.values.disabled ? marker(element, 'on') : '');
    },
  };
}

function optionHtml(
  element: FormElement,
  choice: Choice,
  attributes: string,
  isDisabled: unknown,
  content = element.shown(choice.label),
): string {
  const state = flag('selected', isAmongChosen(element, choice)) + flag('disabled', isDisabled);
  return `<option${attributes} value="${element.shown(choice.value)}"${state}>${content}</option>`;
}

function isMultiple({ values: { multiple = null }, status }: FormElement): boolean {
  if (multiple !== null) return /^(?:multiple|true)$/i.test(toText(multiple));
  return !isPlainObject(status.getValue()) && itemsOf(status.getValue()) !== undefined;
}

const select: FormTag = {
  attributes: { ...OF_INPUT, ...OF_CHOICES, ...texts('size'), multiple: OBJECT },
  required: PATH,
  body: 'included',
  start(element) {
    const start = `<select${element.ofInput()}${flag('multiple', isMultiple(element))}${element.passed('size')}>`;
    element.tag.state = new Selection(element.status);
    if (!('items' in element.values)) return start;
    const choices = element.values.items === null ? [] : element.choices();
    element.write(start + choices.map((choice) => optionHtml(element, choice, '', false)).join(''));
    return false;
  },
  end: (element) => `</select>${isMultiple(element) ? marker(element, '1') : ''}`,
};

const option: FormTag = {
  attributes: { ...OF_ELEMENT, ...texts('label'), value: OBJECT, disabled: 'boolean' },
  required: ['value'],
  body: 'buffered',
  start(element) {
    const { tag, values } = element;
    tag.state = new Exposed(tag.page).set('value', values.value).set('displayValue', element.shown(values.value));
    return '';
  },
  end(element, body) {
    const { value, label = value, disabled } = element.values;
    return optionHtml(
      element,
      { item: value, value, label },
      element.common(element.text('id'), ''),
      disabled,
      body?.trim() ? body : undefined,
    );
  },
};

const options: FormTag = {
  attributes: { ...OF_ELEMENT, ...OF_CHOICES, disabled: 'boolean' },
  start(element) {
    const id = element.text('id');
    const attributes = (): string => element.common(id === '' ? '' : element.numbered(id), '');
    return element
      .choices()
      .map((choice) => optionHtml(element, choice, attributes(), element.values.disabled))
      .join('');
  },
};

const hasErrors = (element: FormElement): boolean =>
  hasModel(element.tag.page, element.path) && element.status.isError();

const errors: FormTag = {
  attributes: { ...OF_ELEMENT, ...texts('path delimiter element') },
  body: 'buffered',
  start(element) {
    if (!hasErrors(element)) return false;
    element.tag.state = new Exposed(element.tag.page).set('messages', new ArrayList(element.status.getErrorMessages()));
    return '';
  },
  end(element, body) {
    if (!hasErrors(element)) return '';
    if (body?.trim()) return body;
    const model = toText(element.tag.page.getAttribute(MODEL_ATTRIBUTE, PageContext.REQUEST_SCOPE));
    const id = element.id(() => `${/^\*?$/.test(element.name) ? model : element.ownId}.errors`);
    const wrapper = element.text('element') || 'span';
    const messages = element.status.getErrorMessages().map((message) => element.shown(message));
    return `<${wrapper}${element.common(id, '')}>${messages.join(toText(element.values.delimiter ?? '<br/>'))}</${wrapper}>`;
  },
};

const TAGS: Readonly<Record<string, FormTag>> = {
  form,
  select,
  option,
  options,
  errors,
  checkbox: single('checkbox'),
  radiobutton: single('radio'),
  checkboxes: several('checkbox'),
  radiobuttons: several('radio'),
  input: { attributes: OF_TEXT_INPUT, required: PATH, start: (element) => textInput(element, 'text', true) },
  password: {
    attributes: { ...OF_TEXT_INPUT, showPassword: 'boolean' },
    required: PATH,
    start: (element) => textInput(element, 'password', element.values.showPassword === true),
  },
  hidden: { attributes: { ...OF_ELEMENT, ...texts('path'), disabled: 'boolean' }, required: PATH, start: hiddenInput },
  textarea: {
    attributes: { ...OF_INPUT, ...texts('rows cols onselect'), readonly: 'boolean' },
    required: PATH,
    start: (element) =>
      `<textarea${element.ofInput()}${element.passed('rows cols onselect')}>\r\n${element.shown(element.status.getValue())}</textarea>`,
  },
  label: {
    attributes: { ...OF_ELEMENT, ...texts('path for') },
    required: PATH,
    body: 'included',
    start: (element) =>
      `<label for="${element.shown(element.values.for).trim() || element.ownId}"${element.common(element.text('id'), '')}>`,
    end: () => '</label>',
  },
  button: {
    attributes: { ...OF_ELEMENT, ...texts('name value'), disabled: 'boolean' },
    body: 'included',
    start(element) {
      const name = element.text('name');
      const common = element.common(
        element.id(() => name.replace(/[[\]]/g, '')),
        name,
      );
      return `<button${common} type="submit" value="${toText(element.values.value ?? 'Submit')}"${flag('disabled', element.values.disabled)}>`;
    },
    end: () => '</button>',
  },
};

export async function formTags(environment: CompositeEnvironment): Promise<Record<string, TagDefinition>> {
  const messages = await readMessages(environment);
  const define = (own: FormTag): TagDefinition => {
    const elementOf = (tag: TagCall): FormElement => {
      if (own !== option && own !== options) return new FormElement(tag, messages);
      const selection = tag.nearest(Selection);
      if (!selection) throw new IllegalStateException('an option must stand inside <form:select>');
      return new FormElement(tag, messages, selection.status);
    };
    return {
      attributes: own.attributes,
      required: own.required,
      takesDynamicAttributes: true,
      body: own.body ?? 'empty',
      start(tag) {
        const html = own.start(elementOf(tag));
        if (html !== false) tag.page.getOut().write(html);
        return html !== false;
      },
      end:
        own.end &&
        ((tag, body) => andThen(own.end?.(elementOf(tag), body) ?? '', (html) => tag.page.getOut().write(html))),
      cleanUp: Exposed.restore,
    };
  };
  return Object.fromEntries(Object.entries(TAGS).map(([name, own]) => [name, define(own)]));
}
