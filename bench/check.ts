// Prints how long `check` and `explain` take, start included, as descriptors grow. Usage: node build/bench/check.js
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { constraint, loginConfig } from '../test/security/declarations.js';
import { run } from '../test/support/command.js';
import { filter, servlet, tag, webXml } from '../test/support/descriptors.js';
import { PROJECT } from '../test/support/folders.js';

const RUNS = 3;
const COMMON = [
  filter('proxy', 'RemoteIpFilter'),
  filter('office', 'RemoteAddrFilter', { allow: String.raw`10\..*` }, '/office/*'),
  loginConfig('BASIC'),
  tag('security-role', tag('role-name', 'staff')),
];

const SHAPES = {
  'filter mappings': (index) => tag('filter-mapping', tag('filter-name', 'office'), tag('url-pattern', `/s${index}/*`)),
  servlets: (index) => servlet(`servlet${index}`, 'com.acme.Section', `/s${index}/*`),
  constraints: (index) => constraint(`/s${index}/*`, { roles: ['staff'] }),
  'CORS filters': (index) =>
    filter(`cors${index}`, 'CorsFilter', { 'cors.allowed.origins': `https://s${index}.example` }, `/s${index}/*`),
  'address filters': (index) =>
    filter(
      `a${index}`,
      'RemoteAddrFilter',
      { allow: String.raw`10\.${index >> 8}\.${index & 255}\.\d+` },
      `/s${index}/*`,
    ),
};

async function measure(name, args) {
  const times = [];
  while (times.length < RUNS) {
    const started = performance.now();
    const { status, stderr } = await run(args);
    if (status !== 0) throw new Error(`${name}: exit status ${status} ${stderr}`);
    times.push(performance.now() - started);
  }
  console.log(`${name}: ${times.sort((one, other) => one - other)[RUNS >> 1].toFixed(0)} ms`);
}

const example = path.join(PROJECT, 'webapp');
await measure('check, the example', ['check', example]);
await measure('explain, the example', ['explain', example, '/api/public/x', '-H', 'Origin: https://a.example']);
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'webxml-bench-'));
for (const [name, make] of Object.entries(SHAPES)) {
  for (const length of [2500, 10_000]) {
    const file = path.join(folder, 'web.xml');
    fs.writeFileSync(
      file,
      webXml(
        ...COMMON,
        Array.from({ length }, (_, index) => make(index)),
      ),
    );
    await measure(`check, ${length} ${name}`, ['check', file]);
  }
}
fs.rmSync(folder, { recursive: true });
