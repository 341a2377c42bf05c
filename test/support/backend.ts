import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

/** A server on loopback until the test ends. Unless it gets a handler, it notes each request and says "backend". */
export async function startBackend(t, handler?: http.RequestListener) {
  const seen = [];
  const note = async (req, res) => {
    const { method, url, headers, rawHeaders } = req;
    seen.push({ method, url, headers, rawHeaders, body: await buffer(req), port: req.socket.remotePort });
    res.end('backend');
  };
  const server = http.createServer(handler ?? note).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => (server.closeAllConnections(), server.close());
  t.teardown(close);
  return { url: urlOf(server), seen, server, close };
}

export function urlOf(server: http.Server) {
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
