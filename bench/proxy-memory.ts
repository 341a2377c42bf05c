// What a proxied body of 1 GiB adds to the memory of `serve`.
import { once } from 'node:events';
import http from 'node:http';
import path from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { BIN } from '../test/support/command.js';
import { PROJECT } from '../test/support/folders.js';
import { IS_QUICK, PACE } from './pace.js';
import { launch } from './running-server.js';
import { heading, row } from './table.js';

const GIBIBYTE = 2 ** 30;
const PIECE = Buffer.alloc(64 * 1024);

const gibibyte = () => Readable.from(Array(GIBIBYTE / PIECE.length).fill(PIECE), { objectMode: false });

/** The receiver stalls first, so that a proxy without back-pressure would have to hold the body. */
async function lengthOf(body) {
  await sleep(1000 * PACE.roundSeconds);
  let length = 0;
  for await (const chunk of body) length += chunk.length;
  return length;
}

function answer(req, res) {
  if (req.method === 'PUT') void lengthOf(req).then((length) => res.end(String(length)));
  else if (req.url === '/large') gibibyte().pipe(res);
  else res.end();
}

const TRANSFERS = {
  download: async (url) => lengthOf((await once(http.get(`${url}/large`), 'response'))[0]),
  async upload(url) {
    const [response] = await once(gibibyte().pipe(http.request(`${url}/large`, { method: 'PUT' })), 'response');
    return Number(await text(response));
  },
};

async function memoryUnder(flags, transfer) {
  const app = path.join(PROJECT, 'webapp');
  const server = await launch({ command: (port) => [process.execPath, BIN, 'serve', app, '--port', port, ...flags] });
  const before = server.mebibytes();
  let peak = before;
  const sampling = setInterval(() => (peak = Math.max(peak, server.mebibytes())), 5);
  const length = await transfer(server.url);
  clearInterval(sampling);
  await server.stop();
  if (length !== GIBIBYTE) throw new Error(`${length} bytes arrived`);
  return [before.toFixed(0), (peak - before).toFixed(0)];
}

export async function proxyMemory() {
  const backend = http.createServer(answer);
  await once(backend.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${backend.address().port}`;
  heading('1 GiB through', 'MiB before', 'Most MiB more');
  const ways = { '--fallback': origin, ...(!IS_QUICK && { '--bind': `default=${origin}` }) };
  for (const [flag, value] of Object.entries(ways)) {
    for (const [name, transfer] of Object.entries(TRANSFERS)) {
      row(`${flag}, ${name}`, ...(await memoryUnder([flag, value], transfer)));
    }
  }
  backend.close();
}
