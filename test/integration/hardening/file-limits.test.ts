import path from 'node:path';
import test from 'ava';
import { zip } from '../../deployment/zip.js';
import { run, serve } from '../../support/command.js';
import { tag, webXml } from '../../support/descriptors.js';
import { writeFolder } from '../../support/folders.js';

const MIB = 1024 * 1024;
const DESCRIPTOR = { name: 'WEB-INF/web.xml', content: webXml() };

function war(count, contentAt) {
  const entries = Array.from({ length: count }, (_, index) => ({ name: `${index}`, content: contentAt(index) }));
  return { 'shop.war': zip([DESCRIPTOR, ...entries]) };
}

function warOfSize(bytes) {
  const rest = bytes - DESCRIPTOR.content.length;
  const piece = Buffer.alloc(16 * MIB);
  return war(Math.ceil(rest / piece.length), (index) => piece.subarray(0, rest - index * piece.length));
}

function descriptorOfSize(bytes) {
  const param = (index) =>
    tag('context-param', tag('param-name', String(index).padStart(9)), tag('param-value', 'x'.repeat(100)));
  const params = Array.from({ length: Math.floor(bytes / (param(0).length + 2)) }, (_, index) => param(index));
  return { 'web.xml': webXml(params).padEnd(bytes) };
}

const expanding = (characters) => ({
  'web.xml': `<!DOCTYPE web-app [<!ENTITY k "${'x'.repeat(1024)}"><!ENTITY c "x">]>
    <web-app><description>${'&k;'.repeat(characters >> 10)}${'&c;'.repeat(characters % 1024)}</description></web-app>`,
});
const nested = (levels) => ({ 'web.xml': webXml('<a>'.repeat(levels - 1) + '</a>'.repeat(levels - 1)) });

const limits = [
  ['16 MiB', 16 * MIB, descriptorOfSize],
  ['64 levels', 64, nested],
  ['1 MiB of entity expansion', MIB, expanding],
  ['100,000 entries', 100_000, (count) => war(count - 1, () => '')],
  ['2 GiB unpacked', 2048 * MIB, warOfSize],
] as const;

for (const [name, limit, filesOf] of limits) {
  test.serial(`an application of ${name} is served, and one just past it is refused by name`, async (t) => {
    t.timeout(300_000);
    const [within, past] = [limit, limit + 1].map((size) => {
      const files = filesOf(size);
      return path.join(writeFolder(t, files), Object.keys(files)[0]);
    });
    const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=512', TMPDIR: writeFolder(t) };
    const { url } = await serve(t, [within], { env });
    t.is((await fetch(`${url}missing`)).status, 404);
    const { status, stderr } = await run(['serve', past, '--port', '0'], { env });
    t.is(status, 1);
    t.true(stderr.includes(`limit of ${name}`), stderr);
  });
}
