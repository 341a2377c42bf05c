// Prints what a proxied body of 1 GiB adds to the memory of `serve`. Usage: node build/bench/proxy-memory.js
import { once } from 'node:events';
import http from 'node:http';
import path from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { BIN } from '../test/support/command.js';
import { PROJECT } from '../test/support/folders.js';
import { launch } from './running-server.js';

const GIBIBYTE = 2 ** 30;
const PIECE = Buffer.alloc(64 * 1024);

const gibibyte = () => Readable.from(Array(GIBIBYTE / PIECE.length).fill(PIECE), { objectMode: false });

/** The receiver stalls first, so that a proxy without back-pressure would have to hold the body. */
async function lengthOf(body) {
  await sleep(2000);
  let length = 0;
  for await (const chunk of body) length += chunk.length;
  return length;
}

const backend = http.createServer((req, res) => {
  if (req.method === 'PUT') void lengthOf(req).then((length) => res.end(String(length)));
  else if (req.url === '/large') gibibyte().pipe(res);
  else res.end();
});
await once(backend.listen(0, '127.0.0.1'), 'listening');
const origin = `http://127.0.0.1:${backend.address().port}`;

const TRANSFERS = {
  download: async (url) => lengthOf((await once(http.get(`${url}/large`), 'response'))[0]),
  async upload(url) {
    const [response] = await once(gibibyte().pipe(http.request(`${url}/large`, { method: 'PUT' })), 'response');
    return Number(await text(response));
  },
};

for (const flags of [
  ['--fallback', origin],
  ['--bind', `default=${origin}`],
]) {
  for (const [name, transfer] of Object.entries(TRANSFERS)) {
    const app = path.join(PROJECT, 'webapp');
    const server = await launch({ command: (port) => [process.execPath, BIN, 'serve', app, '--port', port, ...flags] });
    const before = server.mebibytes();
    let peak = before;
    const sampling = setInterval(() => (peak = Math.max(peak, server.mebibytes())), 5);
    const length = await transfer(server.url);
    clearInterval(sampling);
    await server.stop();
    if (length !== GIBIBYTE) throw new Error(`${length} bytes arrived`);
    console.log(`${flags[0]} ${name}: ${before.toFixed(0)} MiB before, at most ${(peak - before).toFixed(0)} MiB more`);
  }
}
backend.close();
