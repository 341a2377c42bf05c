import path from 'node:path';
import test from 'ava';
import { serve } from '../support/command.js';
import { startDebianTomcat } from '../support/debian-tomcat.js';
import { writeFolder } from '../support/folders.js';
import { count, counterApplication } from '../webapps/counter.js';
import { ANSWERS, ANSWERS_WITHOUT_ROOT, answersOf, writeBase } from '../webapps/layout.js';
import { startRedis } from './redis/server.js';

test('Tomcat chooses the applications that the tests expect', async (t) => {
  t.deepEqual(await answersOf(await startDebianTomcat(t, writeBase(t)), ANSWERS), ANSWERS);
  const withoutRoot = await startDebianTomcat(t, writeBase(t, false));
  t.deepEqual(await answersOf(withoutRoot, ANSWERS_WITHOUT_ROOT), ANSWERS_WITHOUT_ROOT);
});

test('in Redis, each application has its own sessions and classes, and can keep its earlier prefix', async (t) => {
  const store = ['--store', (await startRedis(t)).url, '--store-prefix'];
  const webapps = path.join(writeFolder(t, { ...counterApplication('one'), ...counterApplication('two') }), 'webapps');
  const alone = await serve(t, [path.join(webapps, 'one'), '--context-path', '/one', ...store, 'old']);
  const { cookie } = await count(alone.url.slice(0, -1));

  const { url } = await serve(t, [webapps, ...store, 'site,/one=old']);
  t.is((await count(`${url}one`, cookie)).text, 'one 2 of 1');
  const other = await count(`${url}two`, cookie);
  t.is(other.text, 'two 1 of 1');
  t.is((await count(`${url}two`, other.cookie)).text, 'two 2 of 2');
});
