// The tags whose prefix is usually `spring`.
import type { CompositeEnvironment } from '../../../filters/composite.js';
import { toText } from '../../../filters/tags/coercion.js';
import { get } from '../../../filters/tags/members.js';
import { isPlainObject, itemsOf } from '../../../filters/tags/plain-data.js';
import { deliver } from '../../../filters/tags/results.js';
import { defineTag, OBJECT, STRING, type TagDefinition } from '../../../filters/tags/tag-library.js';
import { javaTrim } from '../../../java/strings.js';
import { JspException, JspTagException } from '../../../servlet/jsp/exceptions.js';
import { PageContext } from '../../../servlet/jsp/page-context.js';
import { BindStatus, errorsOf, Exposed, NESTED_PATH, nestedPathOf } from './binding.js';
import { DEFAULT_ESCAPE, encodeUriPart, escapeJavaScript, escaperOf } from './escaping.js';
import { readMessages, type Messages } from './messages.js';

const ESCAPING = { htmlEscape: 'boolean', javaScriptEscape: 'boolean' } as const;
const RESULT = { var: STRING, scope: STRING, ...ESCAPING } as const;

interface Escaping {
  readonly page: PageContext;
  readonly attributes: { readonly htmlEscape?: boolean; readonly javaScriptEscape?: boolean };
}

function escaped({ page, attributes }: Escaping, text: string): string {
  const html = escaperOf(page, attributes.htmlEscape, false)(text);
  return attributes.javaScriptEscape ? escapeJavaScript(html) : html;
}

class Parameters {
  readonly pairs: (readonly [name: string, value: string | null])[] = [];
}

class Arguments {
  readonly values: unknown[] = [];
}

/** A parameter fills `{name}` or `{/name}` in the URL if there is one, and otherwise joins the query. */
function expanded(template: string, { pairs }: Parameters, encoding: string): string {
  let url = template;
  const used = new Set<string>();
  for (const [name, value] of pairs) {
    const place = [`{${name}}`, `{/${name}}`].find((each) => url.includes(each));
    if (place === undefined) continue;
    used.add(name);
    url = url.split(place).join(encodeUriPart(value ?? '', place.startsWith('{/') ? 'segment' : 'path', encoding));
  }
  const query = pairs
    .filter(([name]) => name !== '' && !used.has(name))
    .map((pair) => pair.flatMap((text) => (text === null ? [] : encodeUriPart(text, 'parameter', encoding))).join('='));
  return query.length === 0 ? url : `${url}${url.includes('?') ? '&' : '?'}${query.join('&')}`;
}

const url = defineTag({
  attributes: { value: STRING, context: STRING, ...RESULT },
  required: ['value'],
  body: 'included',
  start: (tag) => void (tag.state = new Parameters()),
  end(tag) {
    const { page, attributes } = tag;
    const [value, response] = [attributes.value ?? '', page.getResponse()];
    const isAbsolute = value.includes('://');
    const context = attributes.context?.replace(/^\/?/, '/').replace(/\/$/, '') ?? page.getRequest().getContextPath();
    const start = !isAbsolute && value.startsWith('/') ? context : '';
    const whole = start + expanded(value, tag.nearest(Parameters) ?? new Parameters(), response.getCharacterEncoding());
    deliver(tag, escaped(tag, isAbsolute ? whole : response.encodeURL(whole)));
  },
});

const param = defineTag({
  attributes: { name: STRING, value: STRING },
  required: ['name'],
  body: 'buffered',
  end(tag, body) {
    const { name, value = body === null ? null : javaTrim(body) } = tag.attributes;
    const parameters = tag.nearest(Parameters);
    if (!parameters) throw new JspException('<spring:param> must stand inside <spring:url>');
    parameters.pairs.push([name ?? '', value]);
  },
});

const argument = defineTag({
  attributes: { value: OBJECT },
  body: 'buffered',
  end(tag, body) {
    const { value = body === null ? null : javaTrim(body) } = tag.attributes;
    const all = tag.nearest(Arguments);
    if (!all) throw new JspException('<spring:argument> must stand inside <spring:message>');
    all.values.push(value);
  },
});

function listed(given: unknown, separator: string): unknown[] {
  if (typeof given === 'string') return given === '' ? [] : given.split(separator);
  return given == null ? [] : [...((isPlainObject(given) ? undefined : itemsOf(given)) ?? [given])];
}

function messageTag(messages: Messages): TagDefinition {
  return defineTag({
    attributes: {
      message: OBJECT,
      code: STRING,
      arguments: OBJECT,
      argumentSeparator: STRING,
      text: STRING,
      ...RESULT,
    },
    body: 'included',
    whyUnsupported: (attributes) =>
      attributes.has('code') || attributes.has('message') ? messages.obstacle : undefined,
    start: (tag) => void (tag.state = new Arguments()),
    end(tag) {
      const { message = null, code: written, arguments: given, argumentSeparator, text: shown } = tag.attributes;
      const [code, text, values] =
        message === null
          ? [written, shown, given]
          : ['code', 'defaultMessage', 'arguments'].map((name) => get(message, name));
      const args = [...listed(values, argumentSeparator ?? ','), ...(tag.nearest(Arguments)?.values ?? [])];
      const resolved = messages.resolve(
        tag.page,
        code == null ? [] : [toText(code)],
        args,
        text == null ? null : toText(text),
      );
      if (resolved === null) {
        throw new JspTagException(
          `No message found under code '${toText(code)}' for locale '${toText(messages.localeOf(tag.page))}'.`,
        );
      }
      deliver(tag, escaped(tag, resolved));
    },
  });
}

function bindTag(messages: Messages): TagDefinition {
  return defineTag({
    attributes: { path: STRING, ignoreNestedPath: 'boolean', htmlEscape: 'boolean' },
    required: ['path'],
    body: 'included',
    start(tag) {
      const { page, attributes } = tag;
      const [path, nested] = [attributes.path ?? '', attributes.ignoreNestedPath ? '' : nestedPathOf(page)];
      const whole = `${path}.`.startsWith(nested) ? path : nested + path;
      const status = new BindStatus(page, whole, messages, escaperOf(page, attributes.htmlEscape, false));
      tag.state = new Exposed(page).set('status', null).set('status', status, PageContext.REQUEST_SCOPE);
    },
    cleanUp: Exposed.restore,
  });
}

const hasBindErrors = defineTag({
  attributes: { name: STRING, htmlEscape: 'boolean' },
  required: ['name'],
  body: 'included',
  start(tag) {
    const allErrors = errorsOf(tag.page, tag.attributes.name ?? '');
    const fieldErrors = allErrors.filter((error) => get(error, 'field') !== null);
    const globalErrors = allErrors.filter((error) => get(error, 'field') === null);
    const counts = {
      errorCount: allErrors.length,
      fieldErrorCount: fieldErrors.length,
      globalErrorCount: globalErrors.length,
    };
    const hasFieldErrors = (field?: string): boolean =>
      fieldErrors.some((error) => field === undefined || get(error, 'field') === field);
    const errors = {
      allErrors,
      fieldErrors,
      globalErrors,
      ...counts,
      hasFieldErrors,
      hasGlobalErrors: () => globalErrors.length > 0,
    };
    tag.state = new Exposed(tag.page).set('errors', allErrors.length > 0 ? errors : null, PageContext.REQUEST_SCOPE);
    return allErrors.length > 0;
  },
  cleanUp: Exposed.restore,
});

const nestedPath = defineTag({
  attributes: { path: STRING },
  required: ['path'],
  body: 'included',
  start(tag) {
    const path = nestedPathOf(tag.page) + (tag.attributes.path ?? '').replace(/[^.]$/, '$&.');
    tag.state = new Exposed(tag.page).set(NESTED_PATH, path, PageContext.REQUEST_SCOPE);
  },
  cleanUp: Exposed.restore,
});

const htmlEscape = defineTag({
  attributes: { defaultHtmlEscape: 'boolean' },
  required: ['defaultHtmlEscape'],
  body: 'included',
  start: ({ page, attributes }) => page.setAttribute(DEFAULT_ESCAPE, attributes.defaultHtmlEscape),
});

const escapeBody = defineTag({
  attributes: ESCAPING,
  body: 'buffered',
  end: (tag, body) => tag.page.getOut().write(escaped(tag, body ?? '')),
});

export async function generalTags(environment: CompositeEnvironment): Promise<Record<string, TagDefinition>> {
  const messages = await readMessages(environment);
  return {
    url,
    param,
    argument,
    hasBindErrors,
    nestedPath,
    htmlEscape,
    escapeBody,
    message: messageTag(messages),
    bind: bindTag(messages),
  };
}
