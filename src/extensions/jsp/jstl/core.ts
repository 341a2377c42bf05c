// JSTL's core library. The tags that have no code here are written out by `translate/core-tags.ts`.
import { toText } from '../../../filters/tags/coercion.js';
import { putEntry, set } from '../../../filters/tags/members.js';
import { RESULT } from '../../../filters/tags/results.js';
import { defineTag, OBJECT, STRING } from '../../../filters/tags/tag-library.js';
import { javaTrim } from '../../../java/strings.js';
import { JspTagException } from '../../../servlet/jsp/exceptions.js';
import { scopeNamed } from '../../../servlet/jsp/page-context.js';
import { escapeXml } from './escape.js';
import { URL_TAGS } from './urls.js';

const LOOP = { items: OBJECT, begin: 'int', end: 'int', step: 'int', var: 'name', varStatus: 'name' } as const;

export const CORE_TAGS = {
  ...URL_TAGS,
  if: defineTag({ attributes: { test: 'boolean', ...RESULT }, required: ['test'], body: 'included' }),
  choose: defineTag({ attributes: {}, body: 'included' }),
  when: defineTag({ attributes: { test: 'boolean' }, required: ['test'], body: 'included' }),
  otherwise: defineTag({ attributes: {}, body: 'included' }),
  forEach: defineTag({ attributes: LOOP, body: 'included' }),
  forTokens: defineTag({ attributes: { ...LOOP, delims: STRING }, required: ['items', 'delims'], body: 'included' }),
  catch: defineTag({ attributes: { var: 'name' }, body: 'included' }),

  out: defineTag({
    attributes: { value: OBJECT, default: STRING, escapeXml: 'boolean' },
    required: ['value'],
    body: 'buffered',
    start: ({ attributes }) => (attributes.value ?? attributes.default ?? null) === null,
    end({ page, attributes }, body) {
      const text = toText(attributes.value ?? attributes.default ?? javaTrim(body ?? ''));
      page.getOut().write(attributes.escapeXml === false ? text : escapeXml(text));
    },
  }),

  set: defineTag({
    attributes: { value: OBJECT, target: OBJECT, property: STRING, ...RESULT },
    body: 'buffered',
    end({ page, attributes }, body) {
      const { var: name, scope, target = null, property = null } = attributes;
      const value = 'value' in attributes ? attributes.value : javaTrim(body ?? '');
      if (name !== undefined && value === null && scope === undefined) page.removeAttribute(name);
      else if (name !== undefined) page.setAttribute(name, value, scopeNamed(scope));
      else if (target === null) throw new JspTagException('<c:set> has neither a variable nor a target');
      else if (!putEntry(target, property, value)) set(target, property, value);
    },
  }),

  remove: defineTag({
    attributes: RESULT,
    required: ['var'],
    body: 'empty',
    end: ({ page, attributes: { var: name = '', scope } }) =>
      page.removeAttribute(name, scope === undefined ? scope : scopeNamed(scope)),
  }),
};
