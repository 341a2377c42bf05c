// Prints the tables of docs/performance.md. Usage: npm run bench [-- [--quick] PART…]
import { spawnSync } from 'node:child_process';
import os from 'node:os';
import { OTHER_CORS_FILTERS, SPRING_SECURITY, withMappings } from './applications.js';
import { bridge, page } from './beside-tomcat.js';
import { contenders, nodeServer, webxml } from './contenders.js';
import { loadOf, rateRatio } from './load.js';
import { CHOSEN_PARTS, IS_QUICK, PACE, UNKNOWN_FLAGS } from './pace.js';
import { proxyMemory } from './proxy-memory.js';
import { rates } from './rates.js';
import { LOGGED_IN, REQUESTS } from './requests.js';
import { launch, stopAll } from './running-server.js';
import { heading, row } from './table.js';
import { median } from './timing.js';
import { check, parity } from './tools.js';

const USUAL = REQUESTS['Six filters'];

/** The rate of one server as a share of another's. */
async function compare(contender, other, request = USUAL) {
  const servers = [await launch(contender), await launch(other)];
  const loads = [await loadOf(servers[0], request), await loadOf(servers[1], USUAL)];
  await Promise.all(loads.map((load) => load(PACE.warmSeconds)));
  const ratio = await rateRatio(...loads);
  await Promise.all(servers.map((server) => server.stop()));
  return ratio;
}

/** In turn, so that a slow moment hits each alike. */
async function startTimes(list, env?, starts = PACE.starts) {
  const times = list.map(() => []);
  for (let start = 0; start < starts; start++) {
    for (const [index, contender] of list.entries()) {
      if (contender.isSlowToStart && start >= PACE.runs) continue;
      const server = await launch(contender, env);
      times[index].push(server.startMs);
      await server.stop();
    }
  }
  return times.map(median);
}

const PARTS = {
  rate: rates,
  page,
  bridge,

  async start() {
    const list = [['`node:http`', nodeServer('bare')], ...contenders()];
    // Reading a bundle of certificates doubles the start of Node itself, and so would flatter every ratio.
    const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;
    const times = await startTimes(
      list.map(([, contender]) => contender),
      env,
    );
    heading('Start', ...list.map(([name]) => name));
    row('Time to the first answer', ...times.map((ms) => `${ms.toFixed(0)} ms (${(ms / times[0]).toFixed(1)})`));
  },

  async mappings() {
    heading('Mappings', 'Rate against 10', 'First answer, ms');
    for (const count of IS_QUICK ? [10_000] : [10, 1000, 10_000]) {
      const contender = webxml(withMappings(count));
      const [start] = await startTimes([contender], undefined, PACE.runs);
      row(count, await compare(contender, webxml(withMappings(10))), start.toFixed(0));
    }
  },

  async filters() {
    heading('Rate of', 'Against', 'Ratio');
    row('A socket that parses nothing', 'Bare `node:http`', await compare(nodeServer('socket'), nodeServer('bare')));
    for (const [name, application] of Object.entries(OTHER_CORS_FILTERS)) {
      // The others differ from Tomcat's by less than a quick run can tell.
      if (IS_QUICK && name !== 'Spring') continue;
      row(`CORS in the chain of six: ${name}`, "Tomcat's `CorsFilter`", await compare(webxml(application), webxml()));
    }
    row(
      "Spring Security's default chain, logged in",
      'The six filters',
      await compare(webxml(SPRING_SECURITY), webxml(), LOGGED_IN),
    );
    row(
      'The six filters as Express middleware',
      '`cors`, `helmet` and `trust proxy`',
      await compare(nodeServer('express-webxml'), nodeServer('express')),
    );
  },

  check,
  parity,
  proxy: proxyMemory,
};

const chosen = CHOSEN_PARTS.length > 0 ? CHOSEN_PARTS : Object.keys(PARTS);
if (UNKNOWN_FLAGS.length > 0 || chosen.some((name) => !Object.hasOwn(PARTS, name))) {
  console.error(`usage: npm run bench -- [--quick] [${Object.keys(PARTS).join('|')}]…`);
  process.exit(2);
}
if (spawnSync('taskset', ['-c', '1', 'which', 'wrk']).status !== 0) {
  console.error('The benchmark needs Linux, two cores and wrk.');
  process.exit(2);
}
process.on('SIGINT', () => process.exit(130));
console.log(`Node ${process.version} on ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
for (const name of chosen) {
  // A part that fails should not cost the figures of the others.
  await PARTS[name]().catch(async (thrown) => {
    console.error(`\nThe part "${name}" failed:`, thrown);
    process.exitCode = 1;
    await stopAll();
  });
}
console.log(`\nThe run took ${process.uptime().toFixed(0)} seconds.`);
process.exit();
