import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { run, serve } from '../../support/command.js';
import { DEBIAN_TOMCAT, startDebianTomcat } from '../../support/debian-tomcat.js';
import { writeFolder } from '../../support/folders.js';
import { connect } from '../../websocket/client.js';
import { ANSWERS, CONF, converse, TALK } from '../../websocket/conversations.js';
import { typeErrors } from '../port/strict.js';
import { startRedis } from '../redis/server.js';

const EXAMPLES = '/usr/share/tomcat10-examples/examples';

test.serial('Tomcat gives the expected answers, and check finds the endpoints in class files', async (t) => {
  const base = writeFolder(t);
  const webapp = path.join(base, 'webapps/ROOT');
  fs.cpSync(CONF, path.join(base, 'conf'), { recursive: true });
  fs.cpSync(path.join(TALK, 'src/main/webapp'), webapp, { recursive: true });
  const sources = path.join(TALK, 'src/main/java/talk');
  const classPath = path.join(DEBIAN_TOMCAT, 'lib/*');
  const options = ['-encoding', 'UTF-8', '-cp', classPath, '-d', path.join(webapp, 'WEB-INF/classes')];
  execFileSync('javac', [...options, ...fs.readdirSync(sources)], { cwd: sources });
  const answers = await converse(await startDebianTomcat(t, base));
  if (process.env.RECORD) fs.writeFileSync(ANSWERS, `${JSON.stringify(answers, null, 2)}\n`);
  t.deepEqual(answers, JSON.parse(fs.readFileSync(ANSWERS, 'utf8')));

  const endpointsOf = async (app) =>
    JSON.parse((await run(['check', app, '--format', 'json'])).stdout)
      .classes.filter(({ kind }) => kind === 'endpoint')
      .map(({ name }) => name);
  const compiled = await endpointsOf(webapp);
  t.is(compiled.length, 12);
  t.deepEqual(compiled, await endpointsOf(TALK));
});

test.serial(
  'the translated endpoints pass strict tsc, and a logout on one instance closes them on another',
  async (t) => {
    const classes = writeFolder(t);
    await run(['port', TALK, '--out', classes]);
    t.deepEqual(typeErrors(classes), []);
    const flags = [
      TALK,
      '--classes',
      classes,
      '--conf',
      CONF,
      '--store',
      (await startRedis(t)).url,
      '--store-prefix',
      'talk',
    ];
    const [one, other] = await Promise.all([serve(t, flags), serve(t, flags)]);
    const headers = { authorization: `Basic ${btoa('ann:secret')}` };
    const client = await connect(`${one.url}staff/desk?session`, { headers });
    t.is(await client.ask('who'), 'ann');
    await fetch(`${other.url}logout`, { headers: { cookie: client.cookie } });
    t.regex(await client.next(), /^close 1008/);
  },
);

async function echoes(url) {
  const seen = {};
  for (const name of ['echoAnnotation', 'echoStreamAnnotation', 'echoProgrammatic']) {
    const client = await connect(`${url}/websocket/${name}`);
    const shown = (seen[name] = [client.status, client.headers]);
    for (const message of ['hello', 'é€'.repeat(50_000), Buffer.from([1, 2, 255]), Buffer.alloc(100_000, 7)]) {
      shown.push(await client.ask(message));
    }
    client.socket.send('in ', { fin: false });
    shown.push(await client.ask('parts'), await client.close());
  }
  const [first, second] = [await connect(`${url}/websocket/chat`), await connect(`${url}/websocket/chat`)];
  seen['chat'] = [await first.next(), await first.next(), await first.ask('<b>')];
  for (const client of [first, second]) client.socket.terminate();
  return seen;
}

test.serial("Tomcat's examples echo on Node as they do in Tomcat", async (t) => {
  const classes = writeFolder(t);
  await run(['port', EXAMPLES, '--out', classes]);
  const report = JSON.parse((await run(['check', EXAMPLES, '--classes', classes, '--format', 'json'])).stdout);
  const left = report.classes.filter(({ status }) => status === 'unported');
  t.deepEqual(
    left.filter(({ kind }) => kind === 'endpoint').map(({ name }) => name),
    ['websocket.drawboard.DrawboardEndpoint', 'websocket.snake.SnakeAnnotation'],
  );
  const skips = left.flatMap(({ declaredAs }) => declaredAs).flatMap((name) => ['--skip', name]);
  const node = await serve(t, [EXAMPLES, '--classes', classes, '--context-path', '/examples', ...skips]);

  const base = writeFolder(t);
  fs.cpSync(EXAMPLES, path.join(base, 'webapps/examples'), { recursive: true, dereference: true });
  const java = await startDebianTomcat(t, base);
  t.deepEqual(await echoes(node.url.slice(0, -1)), await echoes(`${java}/examples`));
});
