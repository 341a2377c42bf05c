import fs from 'node:fs';
import test from 'ava';
import { run, serve } from '../support/command.js';
import { writeFolder } from '../support/folders.js';
import { connect } from './client.js';
import { ANSWERS, CONF, converse, TALK } from './conversations.js';

test('translated endpoints answer as they do in Tomcat, and close when the server stops', async (t) => {
  const classes = writeFolder(t);
  const ported = await run(['port', TALK, '--out', classes]);
  t.is(ported.status, 0, ported.stdout + ported.stderr);
  const { url, child, ended } = await serve(t, [TALK, '--classes', classes, '--conf', CONF]);
  t.deepEqual(await converse(url.slice(0, -1)), JSON.parse(fs.readFileSync(ANSWERS, 'utf8')));

  const client = await connect(`${url}echo`);
  child.kill('SIGTERM');
  t.is(await client.next(), 'close 1001 The web application is stopping');
  t.is((await ended).status, 0);
});
