import { createHash } from 'node:crypto';
import { on } from 'node:events';
import { WebSocket } from 'ws';

const SHOWN_HEADERS = ['upgrade', 'connection', 'sec-websocket-protocol', 'x-gate', 'x-door'];

function describe(data, isBinary) {
  if (data.length > 200) return `${data.length} bytes, ${createHash('sha1').update(data).digest('hex').slice(0, 8)}`;
  return isBinary ? `binary ${data.toString('hex')}` : data.toString();
}

/** Opens a WebSocket. `status` is 101, or that of the refusal; `next` gives the next message, or how it closed. */
export async function connect(url, { protocols = [], ...options } = {}) {
  const socket = new WebSocket(url.replace(/^http/, 'ws'), protocols, { perMessageDeflate: false, ...options });
  const events = on(socket, 'seen');
  socket.on('message', (data, isBinary) => socket.emit('seen', describe(data, isBinary)));
  socket.on('close', (code, reason) => socket.emit('seen', `close ${code} ${String(reason)}`.trim()));
  const response = await new Promise((resolve, reject) => {
    socket.on('error', reject).on('upgrade', (answer) => socket.on('open', () => resolve(answer)));
    socket.on('unexpected-response', (_request, answer) => (resolve(answer), answer.destroy()));
  });
  let last = '';
  const next = async () => (last.startsWith('close ') ? 'closed already' : (last = (await events.next()).value[0]));
  return {
    socket,
    status: response.statusCode,
    headers: Object.fromEntries(Object.entries(response.headers).filter(([name]) => SHOWN_HEADERS.includes(name))),
    cookie: response.headers['set-cookie']?.[0].split(';')[0],
    next,
    ask: (message) => (socket.send(message), next()),
    close: (code = 1000) => (socket.close(code), next()),
  };
}
