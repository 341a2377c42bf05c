// Each kind of request on each server, beside bare node:http.
import { contenders, nodeServer } from './contenders.js';
import { loadOf, rateRatio } from './load.js';
import { PACE } from './pace.js';
import { REQUESTS } from './requests.js';
import { launch } from './running-server.js';
import { heading, row } from './table.js';

const milliseconds = (ms) => ms.toFixed(ms < 1 ? 2 : 1);

/** Starts a server, and notes its memory after the first kind of request. Then it warms it up with all kinds at once. */
async function warmed(contender) {
  const server = await launch(contender);
  const loads = [];
  for (const request of Object.values(REQUESTS)) loads.push(await loadOf(server, request));
  await loads[0](PACE.warmSeconds);
  const mebibytes = server.mebibytes();
  await Promise.all(loads.map((load) => load(server.warmSeconds, 8)));
  return { server, loads, mebibytes };
}

export async function rates() {
  const bare = await warmed(nodeServer('bare'));
  const latencies = [['`node:http`']];
  for (const load of bare.loads) latencies[0].push(milliseconds((await load(PACE.latencySeconds)).p99Ms));

  heading('Rate against bare `node:http`', ...Object.keys(REQUESTS), 'Memory under load');
  for (const [name, contender] of contenders()) {
    const { server, loads, mebibytes } = await warmed(contender);
    const [ratios, p99s] = [[], []];
    for (const [index, load] of loads.entries()) {
      ratios.push(await rateRatio(load, bare.loads[index]));
      // Alone, since the time that another server takes on the core would count as waiting.
      p99s.push(milliseconds((await load(PACE.latencySeconds)).p99Ms));
    }
    await server.stop();
    row(name, ...ratios, `${(mebibytes / bare.mebibytes).toFixed(2)} (${mebibytes.toFixed(0)} MiB)`);
    latencies.push([name, ...p99s]);
  }
  await bare.server.stop();

  heading('99th percentile, ms', ...Object.keys(REQUESTS));
  for (const cells of latencies) row(...cells);
}
