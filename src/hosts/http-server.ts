import http from 'node:http';
import type { Duplex } from 'node:stream';
import { overLimit } from '../container/connector/connector.js';
import type { Engine } from '../container/start.js';
import { NodeExchange } from './node-exchange.js';

export interface ListenOptions {
  /** Default 8080; 0 for any free one. */
  readonly port?: number;
  /** Default 127.0.0.1. */
  readonly host?: string;
}

export function requestListener({ container }: Engine): http.RequestListener {
  return (req, res) => void container.handle(new NodeExchange(req, res));
}

export function listen(engine: Engine, { port = 8080, host = '127.0.0.1' }: ListenOptions): Promise<http.Server> {
  const { maxHttpHeaderSize } = engine.plan.deployment.server.connector;
  const server = http.createServer(
    { maxHeaderSize: maxHttpHeaderSize, requireHostHeader: false },
    requestListener(engine),
  );
  server.on('connect', (_req, socket: Duplex) => answerAndClose(socket, 501));
  server.on('clientError', (fault: NodeJS.ErrnoException, socket: Duplex) => {
    if (fault.code === 'HPE_HEADER_OVERFLOW') {
      const { code, message, fix } = overLimit('maxHttpHeaderSize', maxHttpHeaderSize, 'bytes of headers');
      engine.log({ level: 'warning', message: `${code}: ${message}. Fix: ${fix}` });
    }
    answerAndClose(socket, fault.code === 'ERR_HTTP_REQUEST_TIMEOUT' ? 408 : 400);
  });
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, host, () => resolve(server.off('error', reject)));
  });
}

function answerAndClose(socket: Duplex, status: number): void {
  socket.on('error', () => socket.destroy());
  if (!socket.writable) return void socket.destroy();
  const head = `HTTP/1.1 ${status} ${http.STATUS_CODES[status]}\r\nContent-Length: 0\r\nConnection: close\r\n\r\n`;
  socket.end(head, () => socket.destroy());
}
