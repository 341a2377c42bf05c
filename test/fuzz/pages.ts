import assert from 'node:assert/strict';
import vm from 'node:vm';
import fc from 'fast-check';
import { emitExpression } from '../../src/extensions/jsp/el/emit.js';
import { parseExpression } from '../../src/extensions/jsp/el/parse.js';
import { PageFault } from '../../src/extensions/jsp/fault.js';
import { readSource } from '../../src/extensions/jsp/syntax/source.js';
import { literal } from '../../src/extensions/jsp/translate/code.js';
import { expression } from '../pages/generated-expressions.js';
import { edited, edits, quickOn, scrambled, words } from './inputs.js';

const AT = { file: '/a.jsp', line: 1 };
const OF_EXPRESSIONS = words(
  `( ) [ ] { } ' " \\ , . : ; ? -> = += == - ! empty a x:y 1 1e null \${ \` \n */ constructor`,
  ' ',
);
const OF_PAGES = words(
  `<% %> <%= <%! <%-- --%> <%@ page \${ #{ } \\ \\$ ' " = a <c:if </c:if> <c:raw> > /> < <jsp:text> </jsp:text> <![CDATA[ ]]> <\\% %\\> \n \r`,
  ' ',
  ' test="',
);
const OF_DOCUMENTS = words(
  `<a </a> > /> <c:if </c:if> <jsp:text> </jsp:text> <![CDATA[ ]]> <!-- --> <? ?> & &amp; &#1; &x; \${ } \\ " ' = \n`,
  ' ',
  ' b="',
);
const ROOT = ['<r xmlns:c="urn:c" xmlns:jsp="http://java.sun.com/JSP/Page">', '</r>'];

const CONTEXT = {
  isElIgnored: false,
  allowsDeferredSyntax: false,
  refusesUndeclaredPrefix: false,
  leniency: { allowsBareQuotes: false, allowsMissingSpace: false },
  prefixes: new Map([['c', 'urn:c']]),
  directive: () => [],
  isLibrary: (uri) => uri === 'urn:c',
  isTagDependent: (_, name) => name === 'raw',
  blankText: (text) => text,
};

/** Gives nothing for a text that is refused with a line and a reason. */
function unlessRefused(read) {
  try {
    return read();
  } catch (thrown) {
    if (!(thrown instanceof PageFault)) throw thrown;
    assert.ok(thrown.at.line >= 1 && thrown.message !== '');
    return undefined;
  }
}

const parsePage = (text, file = '/a.jsp') =>
  unlessRefused(() => readSource(file, Buffer.from(text), { encoding: 'UTF-8' }).parse(CONTEXT, 0));
const parseDocument = (text) => parsePage(ROOT.join(text), '/a.jspx');
const parseEl = (text) => unlessRefused(() => parseExpression(text, AT));

const NAMES = {
  at: AT,
  mustExist: false,
  function: () => ({ code: '$k[0]', parameters: [] }),
  class: () => undefined,
  property: () => '$k[1]',
};
/** All that the code of an expression may be made of, outside its strings. */
const OWN_WORDS =
  /^(?:\$\w+(?:\.\w+)?|getRequest|getParameter\w*|getHeader|instanceof|Promise|yield|null|true|false|\d+n?)$/;

export default {
  'a page is parsed, or refused with its line': fc.asyncProperty(
    scrambled(OF_PAGES, 30),
    async (text) => void parsePage(text),
  ),
  'a document is parsed, or refused with its line': fc.asyncProperty(
    scrambled(OF_DOCUMENTS, 30),
    async (text) => void parseDocument(text),
  ),

  'text that is escaped comes out as it went in': fc.asyncProperty(scrambled(OF_PAGES, 30), async (text) => {
    const plain = `.${text.replaceAll(':', '.').replaceAll('<\\%', '')}`;
    fc.pre(!plain.includes('<\\%'));
    const nodes = parsePage(plain.replace(/[$#]/g, '\\$&').replaceAll('<%', '<\\%'));
    const shown = nodes.map((node) => node.text).join('');
    assert.equal(shown, plain);
    assert.equal(JSON.parse(literal(shown)), plain);
  }),

  'no part of an expression becomes code': fc.asyncProperty(
    expression,
    edits(OF_EXPRESSIONS),
    async (text, changes) => {
      const tree = parseEl(edited(text, changes));
      const code = tree && unlessRefused(() => emitExpression(tree, NAMES));
      if (code === undefined) return;
      assert.doesNotThrow(() => new vm.Script(`(function* () { return ${code}; })`));
      const outsideStrings = code.replace(/"(?:[^"\\]|\\.)*"/g, '');
      for (const word of outsideStrings.match(/\$\w+\.\w+|[\w$]+/g) ?? []) assert.match(word, OWN_WORDS);
    },
  ),

  'a page is read quickly': quickOn(OF_PAGES, 200_000, parsePage),
  'a document is read quickly': quickOn(OF_DOCUMENTS, 200_000, parseDocument),
  'an expression is read quickly': quickOn(OF_EXPRESSIONS, 200_000, parseEl),
};
