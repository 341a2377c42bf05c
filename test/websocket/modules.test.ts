import http from 'node:http';
import { once } from 'node:events';
import path from 'node:path';
import test from 'ava';
import { WebSocketServer } from 'ws';
import { load } from '../../src/index.js';
import { Configurator } from '../../src/java.js';
import { run } from '../support/command.js';
import { filter, webXml } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';
import { connect } from './client.js';

const java = (name, annotation) =>
  `package acme; import javax.websocket.server.*; @ServerEndpoint(${annotation}) public class ${name} {}`;

function project(t, sources, ...elements) {
  const files = Object.entries(sources).map(([name, text]) => [`src/main/java/acme/${name}.java`, text]);
  return writeFolder(t, { 'src/main/webapp/WEB-INF/web.xml': webXml(...elements), ...Object.fromEntries(files) });
}

async function listen(t, app, options = {}) {
  const logged = [];
  const loaded = await load(app, { log: ({ message }) => logged.push(message), ...options });
  t.teardown(() => loaded.close());
  return { url: `http://127.0.0.1:${(await loaded.listen({ port: 0 })).address().port}`, logged };
}

class Slow {
  async onMessage(message) {
    await new Promise((resolve) => setTimeout(resolve, message === 'first' ? 20 : 0));
    return message;
  }
}

const CHAT = { Chat: java('Chat', '"/chat/{room}"'), Admin: java('Admin', '"/chat/admin"') };

test('a module under --classes states its own path', async (t) => {
  const classes = writeFolder(t, {
    'Chat.mjs': `export default class {
      static servletAnnotations = { ServerEndpoint: { value: '/chat/{room}' } };
      onMessage(message, session) { return session.getPathParameters().get('room') + ': ' + message; }
    }`,
  });
  const { url } = await listen(t, project(t, {}), { classes });
  t.is(await (await connect(`${url}/chat/red`)).ask('hello'), 'red: hello');
});

test('a bound module gets one message at a time, and not the path of an unported endpoint', async (t) => {
  const { url, logged } = await listen(t, project(t, CHAT), { bind: { 'acme.Chat': Slow } });
  const client = await connect(`${url}/chat/red`);
  client.socket.send('first');
  t.deepEqual([await client.ask(Buffer.from([1])), await client.next()], ['first', 'binary 01']);
  t.is((await connect(`${url}/chat/admin`)).status, 404);
  t.regex(logged.join('\n'), /ENDPOINT_UNPORTED.*"acme.Admin" has no port/);
});

test('a message that never ends is not collected', async (t) => {
  const { url } = await listen(t, project(t, CHAT), { bind: { 'acme.Chat': Slow } });
  const client = await connect(`${url}/chat/red`);
  client.socket.send(Buffer.alloc(2_000_000), { fin: false });
  t.regex(await client.next(), /^close 1009/);
});

test('check lists endpoints, and an application with an unported one is not whole', async (t) => {
  const report = JSON.parse((await run(['check', project(t, CHAT), '--format', 'json'])).stdout);
  const endpoints = report.classes.filter(({ kind }) => kind === 'endpoint');
  const unported = { status: 'unported', portable: true };
  t.like(endpoints, [
    { name: 'acme.Admin', ...unported },
    { name: 'acme.Chat', ...unported },
  ]);
  t.false(report.whole);
});

test('a configurator cannot be lost, and only true admits', async (t) => {
  const app = project(t, { Chat: java('Chat', 'value = "/chat", configurator = Door.class') });
  const binding = (Class) => ({ bind: { 'acme.Chat': Class } });
  await t.throwsAsync(listen(t, app, binding(Slow)), { message: /ENDPOINT_INVALID.*names a configurator/ });

  class Door extends Configurator {
    checkOrigin(origin) {
      return Promise.resolve(origin === 'https://good.example' || 'no');
    }
  }
  const { url } = await listen(t, app, binding(Object.assign(class extends Slow {}, { configurator: new Door() })));
  t.is((await connect(`${url}/chat`, { origin: 'https://good.example' })).status, 101);
  t.is((await connect(`${url}/chat`, { origin: 'https://evil.example' })).status, 403);
});

test('explain does not promise a handshake that a configurator may refuse', async (t) => {
  const verdictOf = async (annotation) => {
    const app = project(t, { Chat: java('Chat', annotation) });
    return JSON.parse((await run(['explain', app, 'ws://localhost/chat', '--format', 'json'])).stdout).verdict;
  };
  const verdicts = await Promise.all(['"/chat"', 'value = "/chat", configurator = Door.class'].map(verdictOf));
  t.deepEqual(verdicts, ['answered', 'unknown']);
});

test('an endpoint does not run without the ServerApplicationConfig that may leave it out', async (t) => {
  const Choice = 'package acme; public class Choice implements javax.websocket.server.ServerApplicationConfig {}';
  const starting = listen(t, project(t, { ...CHAT, Choice }), { bind: { 'acme.Chat': Slow } });
  await t.throwsAsync(starting, { message: /ENDPOINT_CONFIG_UNPORTED/ });
});

test('port leaves a skeleton for an endpoint whose configurator it cannot translate', async (t) => {
  const app = project(t, {
    Chat: java('Chat', 'value = "/chat", configurator = Door.class'),
    Door: `package acme; public class Door extends javax.websocket.server.ServerEndpointConfig.Configurator {
      public boolean checkOrigin(String origin) { return org.other.Origins.allows(origin); } }`,
  });
  const classes = path.join(app, 'ports');
  t.is((await run(['port', app, '--out', classes])).status, 1);
  await t.throwsAsync(listen(t, app, { classes }), { message: /"acme.Chat" is not fully ported/ });
});

test('with --fallback, an endpoint moves only when it is ported, and its filters too', async (t) => {
  const tomcat = http.createServer().listen(0, '127.0.0.1');
  const sockets = new WebSocketServer({ server: tomcat });
  sockets.on('connection', (socket) => socket.on('message', () => socket.send('from Tomcat')));
  t.teardown(() => (sockets.clients.forEach((socket) => socket.terminate()), tomcat.close()));
  await once(tomcat, 'listening');
  const app = project(t, CHAT, filter('auth', 'acme.Auth', {}, '/chat/secret'));
  const fallback = `http://127.0.0.1:${tomcat.address().port}`;
  const { url } = await listen(t, app, { fallback, bind: { 'acme.Chat': Slow } });
  const answerAt = async (room) => (await connect(`${url}/chat/${room}`)).ask('from Node');
  t.deepEqual(await Promise.all(['red', 'admin', 'secret'].map(answerAt)), ['from Node', 'from Tomcat', 'from Tomcat']);
});
