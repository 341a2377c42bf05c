// The ceiling: a socket that gives one fixed answer to whatever arrives, and parses nothing.
import net from 'node:net';
import { GREETING, ORIGINS } from '../policy.js';

const ANSWER = [
  'HTTP/1.1 200 OK',
  `Access-Control-Allow-Origin: ${ORIGINS[0]}`,
  `Content-Length: ${GREETING.length}`,
  '',
  GREETING,
].join('\r\n');

net
  .createServer({ noDelay: true }, (socket) =>
    socket.on('data', () => socket.write(ANSWER, 'latin1')).on('error', () => socket.destroy()),
  )
  .listen(Number(process.argv[2]), '127.0.0.1');
