import assert from 'node:assert/strict';
import fc from 'fast-check';
import { planApplication } from '../../src/application/plan-application.js';
import { startEngine } from '../../src/container/runtime/start.js';
import { readXml } from '../../src/descriptor/xml.js';
import { inject } from '../../src/hosts/inject.js';
import { READ } from '../descriptor/xml-cases.js';
import { descriptorFor, PROBE_CLASSES, writeApplication } from '../recorder/application.js';
import { findRuns } from '../recorder/catalogue.js';
import { assertQuick, edited, edits, pump, pumpable, words } from './inputs.js';
import { inScratchFolder } from './scratch.js';

const MARKUP = words(
  `< > </ /> <a> </a> <a/> <__proto__/> a = " ' & ; &e; &#10; &#x0; &amp; % <!-- --> -- <![CDATA[ ]]> <? ?> [ ] : \${ } :-`,
  ' ',
  '\n',
  ' a="b"',
  ' xmlns:a="b"',
  '<!DOCTYPE a [',
  '<!ENTITY e "<a/>">',
);
const VALUES = words(
  String.raw`__proto__ constructor toString -1 0 1e9 2147483648 99999999999999999999 true * / /* /** *. // /../ /a/{b , ,, ; = : ( [ \ % %zz é 😀 &#10; &#13;&#10;a:b http:// ::/999 #{a} ${'${a}'} ${'${'}`,
  '',
  ' ',
);
const FILES = READ.map(({ file }) => Buffer.from(file).toString('latin1'));
const RUNS = [...(await findRuns([]))].flatMap(([, runs]) => runs);
const pick = (items, index) => items[index % items.length];
const anyIndex = fc.noBias(fc.nat());

function read(text) {
  const findings = [];
  const context = { report: (finding) => findings.push(finding), property: () => undefined };
  return { root: readXml(Buffer.from(text, 'latin1'), 'web.xml', context)?.root, findings };
}

function assertLocated(findings) {
  for (const { code, file, line, column, message, fix } of findings) {
    assert.ok(code && file && line >= 1 && column >= 1 && message && fix, JSON.stringify({ code, line, message }));
    assert.doesNotMatch(message, /\[object Object\]|is not a function|Cannot read prop|is not iterable/);
  }
}

/** Replaces a value by an awkward one or by another of the file's, or drops or repeats an element. */
function change(xml, [kind, place, other, value]) {
  const values = [...xml.matchAll(/(?<=>)[^<>]+(?=<\/)|(?<==")[^"<>]*(?=")/g)];
  const elements = [...xml.matchAll(/<(?=(([\w:-]+)(?:\s[^<>]*)?(?:\/>|>.*?<\/\2>)))/gs)];
  const found = pick(['drop', 'repeat'].includes(kind) ? elements : values, place);
  if (!found) return xml;
  const old = found[0] + (found[1] ?? '');
  const text = { drop: '', repeat: old + old, replace: value, append: old + value, copy: pick(values, other)?.[0] }[
    kind
  ];
  return xml.slice(0, found.index) + text + xml.slice(found.index + old.length);
}

const changes = fc.array(fc.tuple(words('replace replace append copy drop repeat'), anyIndex, anyIndex, VALUES), {
  minLength: 1,
  maxLength: 3,
});

/** Takes a recorded application, whose Spring and `conf` files count too, and changes one of its XML files. */
async function startChanged(folder, { case: each, target }, fileIndex, wanted) {
  const files = { ...(each.webXml && { 'WEB-INF/web.xml': descriptorFor(target, each.webXml) }), ...each.files };
  const name = pick(
    Object.keys(files).filter((file) => file.endsWith('.xml')),
    fileIndex,
  );
  if (name) files[name] = wanted.reduce(change, String(files[name]));
  const { webapp, conf } = writeApplication(folder, { files }, target);
  const options = { conf, classes: PROBE_CLASSES, ...target.options, ...each.options, log: () => {} };
  try {
    return await startEngine(await planApplication(webapp, options), { standIns: true });
  } catch (thrown) {
    if (!['StartError', 'UsageError'].includes(thrown.name))
      throw new Error(`${name}: ${files[name]}`, { cause: thrown });
    assertLocated(thrown.findings);
    return undefined;
  }
}

export default {
  'when damaged, is read or refused at a place, and CRLF changes neither': fc.asyncProperty(
    fc.constantFrom(...FILES),
    edits(MARKUP),
    async (original, damage) => {
      const text = edited(original, damage);
      const { root, findings } = read(text);
      assertLocated(findings);
      assert.equal(findings.filter(({ severity }) => severity === 'error').length, root ? 0 : 1);
      // A file with NULs may be UTF-16, where a line end is not one byte.
      if (!/[\r\0]/.test(text)) assert.deepEqual(read(text.replaceAll('\n', '\r\n')).root, root);
    },
  ),

  'with awkward values, starts and answers or is refused at a place': fc.asyncProperty(
    anyIndex,
    anyIndex,
    changes,
    (run, file, wanted) =>
      inScratchFolder(async (folder) => {
        const engine = await startChanged(folder, pick(RUNS, run), file, wanted);
        if (!engine) return;
        assertLocated(engine.plan.findings);
        const { headers } = await inject(engine.container, { url: '/a', headers: { Origin: 'https://a.example' } });
        await engine.close();
        assert.doesNotMatch(Object.entries(headers).flat(2).join(), /[\r\n]/);
      }),
  ),

  'is read quickly': fc.asyncProperty(
    words('<a> <a <!DOCTYPE <a><!-- <?xml', '<a b="', '<!DOCTYPE a [', '<a>${'),
    pumpable(MARKUP),
    (start, parts) => assertQuick(() => read(`${start} ${pump(parts, 100_000)}</a>`)),
  ),
};
