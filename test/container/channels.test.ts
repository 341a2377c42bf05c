import { subscribe } from 'node:diagnostics_channel';
import test from 'ava';
import { filter } from '../support/descriptors.js';
import { start } from '../support/start.js';

test('requests and refusals are published on diagnostics channels', async (t) => {
  const [requests, refusals] = [[], []];
  subscribe('webxml:request', (record) => requests.push(record));
  subscribe('webxml:refusal', (refusal) => refusals.push(refusal));
  const closed = filter('closed', 'RemoteAddrFilter', { allow: 'nobody' }, '/closed/*');
  const { inject } = await start(t, closed, { files: { 'a.txt': 'hello' } });

  await inject({ url: '/a.txt?secret' });
  const { refusal } = await inject({ method: 'POST', url: '/closed/a', remoteAddress: '192.0.2.7' });
  t.deepEqual(refusals, [refusal]);
  t.is(requests.length, 2);
  t.like(requests, [
    { method: 'GET', path: '/a.txt', status: 200, bytes: 5, user: null },
    { method: 'POST', path: '/closed/a', status: 403, remoteAddress: '192.0.2.7' },
  ]);
});
