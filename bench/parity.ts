// Prints how long `parity` takes in process, start included, as descriptors grow. Usage: node build/bench/parity.js
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { constraint, loginConfig } from '../test/security/declarations.js';
import { run } from '../test/support/command.js';
import { filter, servlet, webXml } from '../test/support/descriptors.js';
import { PROJECT } from '../test/support/folders.js';

const RUNS = 5;

const section = (index) => [
  filter(`cors${index}`, 'CorsFilter', { 'cors.allowed.origins': `https://${index}.example` }, `/s${index}/api/*`),
  filter(`office${index}`, 'RemoteAddrFilter', { allow: String.raw`10\.0\.${index}\.\d+` }, `/s${index}/office/*`),
  constraint(`/s${index}/admin/*`, { roles: [`role${index}`] }),
  servlet(`servlet${index}`, 'com.acme.Section', `/s${index}/*`),
];

async function measure(name, app) {
  const times = [];
  let compared;
  while (times.length < RUNS) {
    const started = performance.now();
    const { stdout } = await run(['parity', app, '--against', app, '--format', 'json']);
    times.push(performance.now() - started);
    ({ compared } = JSON.parse(stdout));
  }
  const median = times.sort((one, other) => one - other)[RUNS >> 1];
  console.log(
    `${name}: ${compared} requests in ${median.toFixed(0)} ms, ${((1000 * median) / compared).toFixed(0)} ms a thousand`,
  );
}

await measure('the example', path.join(PROJECT, 'webapp'));
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'webxml-bench-'));
for (const length of [10, 20, 40]) {
  const file = path.join(folder, `${length}.xml`);
  fs.writeFileSync(file, webXml(...Array.from({ length }, (_, index) => section(index)), loginConfig('BASIC')));
  await measure(`${length} sections`, file);
}
fs.rmSync(folder, { recursive: true });
