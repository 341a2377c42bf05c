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

test("the example's JSP counts visits, and shows a name as text", async (t) => {
  const app = await load(path.join(PROJECT, 'webapp'));
  t.teardown(app.close);
  const first = await app.inject({ url: '/visit.jsp' });
  const headers = { Cookie: first.headers['set-cookie'][0].split(';')[0] };
  const second = String((await app.inject({ url: '/visit.jsp?name=%3Cb%3E', headers })).body);
  t.regex(String(first.body), /Hello, visitor[^]*opened it 1 time,/);
  t.regex(second, /Hello, &lt;b&gt;[^]*opened it 2 times,/);
});
