import path from 'node:path';
import test from 'ava';
import { load } from '../src/index.js';
import { PROJECT } from './support/folders.js';

test('the example starts without a word, and its guestbook can be signed only with a nonce', async (t) => {
  const logged = [];
  const app = await load(path.join(PROJECT, 'webapp'), { log: (entry) => logged.push(entry) });
  t.teardown(app.close);
  t.deepEqual(logged, []);
  t.regex((await app.inject({ url: '/' })).body.toString(), /<h1>/);

  const entry = await app.inject({ url: '/guestbook' });
  const headers = { Cookie: entry.headers['set-cookie'][0].split(';')[0] };
  t.is((await app.inject({ method: 'POST', url: entry.body.toString(), headers })).status, 200);
  t.is((await app.inject({ method: 'POST', url: '/guestbook/sign', headers })).status, 403);
});
