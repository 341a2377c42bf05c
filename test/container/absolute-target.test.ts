// `inject` turns an absolute URL into a path and a Host header, so these need a socket.
import test from 'ava';
import { sendRaw } from '../recorder/wire.js';
import { serve } from '../support/command.js';
import { filter } from '../support/descriptors.js';
import { layOut } from '../support/start.js';

test("the Host header, not an absolute target, decides whether an Origin is the server's own", async (t) => {
  const { webapp } = layOut(t, filter('cors', 'CorsFilter'), { 'a.txt': 'a' });
  const { port } = new URL((await serve(t, [webapp, '--host', '127.0.0.1'])).url);
  async function status(host) {
    const headers = ['Host', host, 'Origin', 'http://app.test', 'Connection', 'close'];
    const request = { method: 'GET', url: 'http://app.test/a.txt', headers, remoteAddress: '127.0.0.1' };
    return (await sendRaw('127.0.0.1', Number(port), request)).status;
  }
  t.deepEqual([await status('app.test'), await status('aPp.test')], [200, 403]);
});
