import test from 'ava';
import fc from 'fast-check';
import { readXml } from '../../src/descriptor/xml.js';
import { READ, REFUSED } from './xml-cases.js';

function read(file, property?) {
  const findings = [];
  const document = readXml(Buffer.from(file), 'web.xml', { report: (finding) => findings.push(finding), property });
  return { root: document?.root, findings };
}

const place = ({ line, column }) => `${line}:${column}`;
const noProperties = () => undefined;

for (const { rule, file, value, warns = [] } of READ) {
  test(rule, (t) => {
    const { root, findings } = read(file, noProperties);
    t.deepEqual(
      findings.map(({ code }) => code),
      warns,
    );
    t.is(root.children.at(-1).children[1].content.text, value);
  });
}

for (const { rule, file, code, at } of REFUSED) {
  test(`${rule} is refused`, (t) => {
    const { root, findings } = read(file);
    t.deepEqual(
      findings.map((finding) => `${finding.code} ${place(finding)}`),
      [`${code} ${at}`],
    );
    t.is(root, undefined);
  });
}

/** Ten references to the entity below at each level. */
function laughs(levels, seed) {
  const entities = Array.from({ length: levels }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);
  return `<!DOCTYPE a [<!ENTITY e0 "${seed}">${entities.join('')}]><a>&e${levels};</a>`;
}

const nested = (levels) => '<a>'.repeat(levels) + '</a>'.repeat(levels);
const padded = (bytes) => `<a><!--${' '.repeat(bytes - '<a><!----></a>'.length)}--></a>`;
const chained = (length) =>
  `<!DOCTYPE a [<!ENTITY e0 "">${Array.from({ length }, (_, n) => `<!ENTITY e${n + 1} "&e${n};">`).join('')}]><a>&e${length};</a>`;

const LIMITS = [
  { limit: 'size', within: padded(16 * 1024 * 1024), past: padded(16 * 1024 * 1024 + 1) },
  { limit: 'nesting', within: nested(64), past: nested(65) },
  { limit: 'entity expansion', within: laughs(3, 'x'.repeat(1000)), past: laughs(3, 'x'.repeat(1100)) },
  { limit: 'entity references', within: laughs(4, ''), past: laughs(30, '') },
  { limit: 'entity nesting', within: chained(63), past: chained(20_000) },
];

for (const { limit, within, past } of LIMITS) {
  test(`there is a limit on ${limit}`, (t) => {
    t.deepEqual(read(within).findings, []);
    t.deepEqual(
      read(past).findings.map(({ code }) => code),
      ['XML_LIMIT'],
    );
  });
}

test('elements, attributes and values keep their positions past comments, entities and CRLF', (t) => {
  const lines = [
    '\ufeff<!DOCTYPE a [<!ENTITY e "<c>long text</c>">]>',
    '<a><!-- one',
    'two --> &e; <b  k = "v">',
    '\t<!-- --> <![CDATA[ text]]></b><d/></a>',
  ];
  const [c, b, d] = read(lines.join('\r\n')).root.children;
  const [{ name, value }] = b.attributes;
  const places = [c, c.content, b, name, value, b.content, d, d.content].map(({ at }) => place(at));
  t.deepEqual(places, ['3:9', '3:9', '3:13', '3:17', '3:22', '4:21', '4:32', '4:32']);
});

test('a value keeps its position after a long run of blanks', (t) => {
  const { root } = read(`<a>${'\n'.repeat(300)} b<c/></a>`);
  t.deepEqual([root.content.at, root.children[0].at].map(place), ['301:2', '301:3']);
});

test('there is a limit on the number of elements', (t) => {
  t.is(read(`<a>${'<b/>'.repeat(1_000_000)}</a>`).findings[0].code, 'XML_LIMIT');
});

test('namespaces are resolved by scope', (t) => {
  const { root } = read('<a xmlns="urn:a" xmlns:p="urn:p"><p:b xmlns:p="urn:q" p:k="1"/><p:c/><d xmlns=""/><u:e/></a>');
  const names = [root, ...root.children].map(({ prefix, name, namespace }) => [prefix, name, namespace].join());
  t.deepEqual(names, [',a,urn:a', 'p,b,urn:q', 'p,c,urn:p', ',d,', 'u,e,']);
  t.deepEqual([root.attributes, root.children[0].attributes[0].name.text], [[], 'p:k']);
});

test('in an attribute, line breaks become spaces and the quotes of an entity end nothing', (t) => {
  const { root } = read(`<!DOCTYPE a [<!ENTITY e '" b="'>]><a k=" 1\n2&#10;&e;&lt;"/>`);
  t.deepEqual(
    root.attributes.map(({ value }) => value.text),
    [' 1 2\n" b="<'],
  );
});

const PROPERTIES = new Map(
  Object.entries({ a: '1', b: '${a}2', loop: '${loop}', twice: '${twice}${twice}${twice}', tag: '<b>$&' }),
);
const PLACEHOLDERS = [
  { rule: 'a property beats the default', text: '${a:-0}', value: '1' },
  { rule: 'a property may refer to another', text: '${b}', value: '12' },
  { rule: 'a property that refers to itself stays', text: '${loop}', value: '${loop}' },
  { rule: "a property's value stays text", text: '${tag}', value: '<b>$&' },
];

for (const { rule, text, value } of PLACEHOLDERS) {
  test(rule, (t) => {
    const { root } = read(`<a k="${text}">${text}</a>`, (name) => PROPERTIES.get(name));
    t.deepEqual([root.content.text, root.attributes[0].value.text], [value, value]);
  });
}

test('a property that multiplies itself comes to an end', (t) => {
  t.regex(read('<a>${twice}</a>', (name) => PROPERTIES.get(name)).root.content.text.slice(0, 8), /^\$\{twice\}$/);
});

test('without properties a placeholder is text', (t) => {
  t.is(read('<a>${b:-c}</a>').root.content.text, '${b:-c}');
});

test('any soup of markup gives a tree or one finding', (t) => {
  const pieces = [
    '<a>',
    '</a>',
    '<b k="',
    '"',
    "'",
    '/>',
    '>',
    '<',
    '&',
    '&e;',
    '<!--',
    '-->',
    '<![CDATA[',
    ']]>',
    '<?p ',
    '?>',
    ' ',
    'x',
  ];
  const soup = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((chosen) => chosen.join(''));
  const property = fc.property(soup, soup, (entity, content) => {
    const { root, findings } = read(`<!DOCTYPE r [<!ENTITY e '${entity}'>]><r>${content}<end/></r>`);
    return root ? findings.length === 0 && root.children.at(-1).name === 'end' : findings.length === 1;
  });
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 3000 }));
});
