// Prints the tables of docs/performance.md. Usage: npm run bench [-- PART…]
import { spawnSync } from 'node:child_process';
import os from 'node:os';
import { OTHER_CORS_FILTERS, SIX_FILTERS, SPRING_SECURITY, withMappings } from './applications.js';
import { nodeServer, tomcat, webxml } from './contenders.js';
import { rateRatio } from './load.js';
import { proxyMemory } from './proxy-memory.js';
import { LOGGED_IN, REQUESTS } from './requests.js';
import { launch } from './running-server.js';
import { heading, row } from './table.js';
import { median } from './timing.js';
import { check, parity } from './tools.js';

const STARTS = 11;
const USUAL = REQUESTS['Six filters'];

function contenders() {
  const all = { webxml: webxml(), Fastify: nodeServer('fastify'), Express: nodeServer('express'), Tomcat: tomcat() };
  return Object.entries(all).filter(([, contender]) => contender);
}

async function running(pair, measure) {
  const servers = [await launch(pair[0]), await launch(pair[1])];
  const result = await measure(servers);
  await Promise.all(servers.map((server) => server.stop()));
  return result;
}

async function ratioOf(servers, request, connections?) {
  return (
    await rateRatio(
      servers.map((server) => [server, request]),
      connections,
    )
  ).toFixed(2);
}

/** In turn, so that a slow moment hits each alike. */
async function startTimes(list, env?) {
  const times = list.map(() => []);
  for (let start = 0; start < STARTS * list.length; start++) {
    const server = await launch(list[start % list.length], env);
    times[start % list.length].push(server.startMs);
    await server.stop();
  }
  return times.map(median);
}

const PARTS = {
  async rate() {
    heading('Against bare node:http', ...Object.keys(REQUESTS), 'Six filters, one connection', 'Memory');
    for (const [name, contender] of contenders()) {
      await running([contender, nodeServer('bare')], async (servers) => {
        const cells = [];
        let memory;
        for (const request of Object.values(REQUESTS)) {
          cells.push(await ratioOf(servers, request));
          memory ??= servers.map((server) => server.mebibytes());
        }
        const used = `${(memory[0] / memory[1]).toFixed(2)} (${memory[0].toFixed(0)} MiB)`;
        row(name, ...cells, await ratioOf(servers, USUAL, 1), used);
      });
    }
  },

  async start() {
    const list = [['node:http', nodeServer('bare')], ...contenders()];
    // Reading a bundle of certificates doubles the start of Node itself, and so flatters every ratio.
    const { NODE_EXTRA_CA_CERTS, ...plain } = process.env;
    heading('Time to first answer', ...list.map(([name]) => name));
    for (const env of NODE_EXTRA_CA_CERTS ? [plain, process.env] : [plain]) {
      const times = await startTimes(
        list.map(([, contender]) => contender),
        env,
      );
      const cells = times.map((ms) => `${ms.toFixed(0)} ms (${(ms / times[0]).toFixed(1)})`);
      row(env === plain ? 'Plain' : 'With NODE_EXTRA_CA_CERTS', ...cells);
    }
  },

  async mappings() {
    heading('Mappings', 'Rate against 10', 'First answer, ms');
    for (const count of [10, 1000, 10_000]) {
      const contender = webxml(withMappings(count));
      const rate = await running([contender, webxml(withMappings(10))], (servers) => ratioOf(servers, USUAL));
      const [start] = await startTimes([contender]);
      row(count, rate, start.toFixed(0));
    }
  },

  async filters() {
    heading('Rate of', 'Against', 'Ratio');
    for (const [name, application] of Object.entries(OTHER_CORS_FILTERS)) {
      const ratio = await running([webxml(application), webxml()], (servers) => ratioOf(servers, USUAL));
      row(`${name}, in the chain of six`, "Tomcat's CorsFilter", ratio);
    }
    const loggedIn = await running([webxml(SPRING_SECURITY), webxml(SIX_FILTERS)], ([secured, six]) =>
      rateRatio([
        [secured, LOGGED_IN],
        [six, USUAL],
      ]),
    );
    row("Spring Security's default chain, logged in", 'The six filters', loggedIn.toFixed(2));
    const inExpress = [nodeServer('express-webxml'), nodeServer('express')];
    row(
      'The six filters in Express',
      'cors, helmet and trust proxy',
      await running(inExpress, (servers) => ratioOf(servers, USUAL)),
    );
  },

  check,
  parity,
  proxy: proxyMemory,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
if (unknown || spawnSync('taskset', ['-c', '1', 'which', 'wrk']).status !== 0) {
  console.error(unknown ? `the parts are ${Object.keys(PARTS).join(', ')}` : 'this needs Linux, two cores and wrk');
  process.exit(2);
}
process.on('SIGINT', () => process.exit(130));
console.log(`Node ${process.version} on ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
for (const name of chosen) await PARTS[name]();
