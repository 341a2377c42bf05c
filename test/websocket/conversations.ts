// What a client does with the application in `talk/`. `answers.json` has what Tomcat answers.
import http from 'node:http';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PROJECT } from '../support/folders.js';
import { connect } from './client.js';

export const TALK = path.join(PROJECT, 'test/websocket/talk');
export const CONF = path.join(PROJECT, 'test/websocket/conf');
export const ANSWERS = path.join(PROJECT, 'test/websocket/answers.json');

const basic = (user) => ({ headers: { authorization: `Basic ${btoa(`${user}:secret`)}` } });
const GOOD_ORIGIN = { origin: 'https://good.example' };
const HANDSHAKE = {
  connection: 'Upgrade',
  upgrade: 'websocket',
  'sec-websocket-version': '13',
  'sec-websocket-key': 'AAAAAAAAAAAAAAAAAAAAAA==',
};

/** Gives what each conversation has shown, by its name. */
export async function converse(url) {
  const seen = {};

  /** Waits until the endpoint has noted that much. */
  async function journal(count) {
    const lines = [];
    for (let tries = 0; lines.length < count && tries < 500; tries++, await sleep(10)) {
      const text = await (await fetch(`${url}/journal`)).text();
      if (text) lines.push(...text.split('; '));
    }
    return lines;
  }

  /** The steps end with the socket closed. `notes` is the number of lines that the journal gets. */
  async function talk(name, target, notes, steps, options = {}) {
    const client = await connect(url + target, options);
    const shown = [];
    for (const step of client.status === 101 ? steps : []) {
      shown.push(await (typeof step === 'function' ? step(client) : client.ask(step)));
    }
    seen[name] = client.status === 101 ? [...shown, ...(await journal(notes))] : client.status;
  }
  const [next, close, headers] = [(it) => it.next(), (it) => it.close(), (it) => it.headers];
  const closeCode = (message) => async (it) => (await it.ask(message)).slice(0, 10);

  await talk('echo', '/echo', 1, [headers, 'héllo 😀', '', Buffer.from([0, 255]), close]);
  await talk('subprotocol', '/echo', 1, [headers, close], { protocols: ['three', 'two', 'one'] });
  await talk('longest text', '/echo', 1, ['é'.repeat(8192), 'x'.repeat(8193)]);
  await talk('longest binary', '/echo', 1, [Buffer.alloc(8192), Buffer.alloc(8193)]);
  await talk('larger buffer', '/echo', 1, ['grow', '€'.repeat(400_000), close]);
  await talk('fragments', '/echo', 1, [(it) => (it.socket.send('a', { fin: false }), it.ask('b')), close]);
  await talk('exception', '/echo', 2, ['throw']);
  await talk('closed by the endpoint', '/echo', 1, ['close']);
  await talk('long reason', '/echo', 1, ['close 4000']);
  await talk('send in onClose', '/echo?farewell', 2, [close]);
  await talk('closed by the client', '/echo', 1, [(it) => it.close(4001)]);
  await talk('connection lost', '/echo', 2, ['a', (it) => (it.socket.terminate(), it.next())]);
  await talk('bad UTF-8', '/echo', 1, [
    async (it) => (it.socket.send(Buffer.from([0xff]), { binary: false }), (await it.next()).slice(0, 10)),
  ]);
  await talk('idle', '/echo', 1, [closeCode('idle')]);
  await talk('ping', '/echo', 1, ['ping', close]);
  await talk('async', '/echo', 1, ['async', () => journal(1), close]);
  await talk('peers', '/echo', 2, [
    async (it) => {
      const other = await connect(`${url}/echo`);
      return [await other.ask('peers'), await it.ask('peers'), await other.close()];
    },
    close,
  ]);
  await talk('forward', '/alias', 1, ['a', close]);
  for (const target of [
    '/rooms/red?name=x&b=1&b=2',
    '/rooms/lobby',
    '/rooms/hall',
    '/great/hall',
    '/rooms/a%20b',
    '/rooms/',
    '/rooms',
    '/rooms/a/b',
    '/rooms/a;x=1',
    '/rooms/%7Ba%7D',
    '/rooms/%7Ba',
    '/rooms//red',
    '/echo/',
    '/hidden',
    '/echo?deny',
    '/staff/desk',
    '/WEB-INF/hall',
  ]) {
    await talk(target, target, 0, [next, close]);
  }
  await talk('primitives', '/scale/by/3', 0, ['14', '12345']);
  await talk('not a number', '/scale/by/3', 1, ['x']);
  await talk('bad path parameter', '/scale/by/x', 1, [(it) => (it.socket.send('1'), it.close())]);
  await talk('no binary handler', '/scale/by/2', 0, [(it) => (it.socket.send(Buffer.from('1')), it.ask('2')), close]);
  await talk('codec', '/mirror', 0, ['1,2', '1,2,3', '3,4', 'no decoder takes this']);
  await talk('failure in onOpen', '/broken', 1, [next]);
  await talk('programmatic', '/parts', 0, ['abc', Buffer.alloc(100_000), close]);
  await talk('added by a listener', '/added', 0, ['abc', close]);
  await talk('good origin', '/guarded?session', 0, [headers, next, close], GOOD_ORIGIN);
  await talk("another client's properties", '/guarded', 0, [next, close], GOOD_ORIGIN);
  await talk('bad origin', '/guarded', 0, [close], { origin: 'https://evil.example' });
  await talk('no origin', '/guarded', 0, [close]);
  await talk('failure in modifyHandshake', '/guarded?fail', 0, [close], GOOD_ORIGIN);
  await talk('wrong role', '/staff/desk', 0, [close], basic('bob'));
  const logOut = (it) => fetch(`${url}/logout`, { headers: { cookie: it.cookie } }).then(({ status }) => status);
  await talk('logout', '/staff/desk?session', 0, ['who', logOut, next], basic('ann'));
  await talk('end of an anonymous session', '/echo?session', 1, [logOut, 'still here', close]);

  const statusOf = (method, changed) =>
    new Promise((resolve, reject) => {
      const request = http.request(`${url}/mirror`, { method, agent: false, headers: { ...HANDSHAKE, ...changed } });
      const answered = ({ statusCode, headers, socket }) => {
        resolve([statusCode, headers['sec-websocket-version'] ?? headers['sec-websocket-accept'] ?? null]);
        socket.destroy();
      };
      request.on('response', answered).on('upgrade', answered).on('error', reject).end();
    });
  seen['handshakes'] = {
    good: await statusOf('GET', { upgrade: 'WebSocket', connection: 'keep-alive, Upgrade' }),
    version: await statusOf('GET', { 'sec-websocket-version': '8' }),
    key: await statusOf('GET', { 'sec-websocket-key': 'short' }),
    connection: await statusOf('GET', { connection: 'close' }),
    protocol: await statusOf('GET', { upgrade: 'other' }),
    method: await statusOf('POST', {}),
  };
  return seen;
}
