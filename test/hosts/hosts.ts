// Every host that makes an `Exchange`, each running one filter that answers by itself.
import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import { buffer } from 'node:stream/consumers';
import tls from 'node:tls';
import express from 'express';
import Fastify from 'fastify';
import Koa from 'koa';
import { filters } from '../../src/express.js';
import plugin from '../../src/fastify.js';
import { load } from '../../src/index.js';
import { filters as koaFilters } from '../../src/koa.js';
import { filter } from '../support/descriptors.js';
import { layOut } from '../support/start.js';

/** A shared key needs no certificate, and so no OpenSSL command. */
const KEY = Buffer.alloc(32, 7);
const CIPHER = { ciphers: 'PSK+HIGH', maxVersion: 'TLSv1.2' } as const;
const TLS_SERVER = { ...CIPHER, pskCallback: () => KEY };
const TLS_CLIENT = { ...CIPHER, pskCallback: () => ({ psk: KEY, identity: 'test' }), checkServerIdentity() {} };

const ownServer = (listenOptions) => async (webapp, options, more) => {
  const app = await load(webapp, options);
  const server = await app.listen({ port: 0, shutdownTimeout: 50, ...listenOptions, ...more });
  return { server, close: app.close, isTls: 'tls' in listenOptions };
};

async function listening(server, close) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { server, close: () => (server.closeAllConnections(), server.close(), close()) };
}

/** Those that own their port, and with it the timeouts, the limit of connections and the shutdown. */
export const OWN_SERVERS = {
  'the fast lane': ownServer({}),
  'node:http': ownServer({ fastLane: false }),
  'the fast lane over TLS': ownServer({ tls: TLS_SERVER }),
  'node:https': ownServer({ tls: TLS_SERVER, fastLane: false }),
};

export const SERVERS = {
  ...OWN_SERVERS,
  async 'app.handler'(webapp, options) {
    const app = await load(webapp, options);
    return listening(http.createServer(app.handler), app.close);
  },
  async Express(webapp, options) {
    const guard = await filters(webapp, options);
    return listening(http.createServer(express().use(guard)), guard.close);
  },
  async Koa(webapp, options) {
    const guard = await koaFilters(webapp, options);
    const app = Object.assign(new Koa().use(guard), { silent: true });
    return listening(http.createServer(app.callback()), guard.close);
  },
  async Fastify(webapp, options) {
    // All tests start their applications at once, which can take long on a busy machine.
    const app = Fastify({ pluginTimeout: 0 });
    await app.register(plugin, { app: webapp, ...options }).ready();
    return listening(app.server, () => app.close());
  },
};

export const HOSTS = [...Object.keys(SERVERS), 'inject'];

/** `answer` is the filter's `doFilter`. `connector` holds attributes for `<Connector>`, and the rest goes to `listen`. */
export async function startHost(t, name, answer, { connector = '', ...listenOptions } = {}) {
  const serverXml = `<Server><Service name="s"><Connector port="1" ${connector}/>
    <Engine name="e" defaultHost="localhost"><Host name="localhost"/></Engine></Service></Server>`;
  const { webapp, conf } = layOut(t, [filter('own', 'com.acme.Own')], { 'conf/server.xml': serverXml });
  const logged = [];
  const options = { conf, bind: { own: { doFilter: answer } }, log: (entry) => logged.push(entry) };
  if (name === 'inject') {
    const app = await load(webapp, options);
    t.teardown(app.close);
    return { logged, send: app.inject };
  }
  const { server, close, isTls } = await SERVERS[name](webapp, options, listenOptions);
  const sockets = [];
  t.teardown(() => (sockets.forEach((socket) => socket.destroy()), close()));
  const { port } = server.address();

  function connect() {
    const plain = net.connect({ host: '127.0.0.1', port, allowHalfOpen: true }).on('error', () => undefined);
    const socket = isTls ? tls.connect({ ...TLS_CLIENT, socket: plain }).on('error', () => undefined) : plain;
    sockets.push(socket);
    return { socket, reset: () => plain.resetAndDestroy() };
  }

  /** A raw connection. `closed` gives all that it has received, once the server has ended it. */
  function open(text = '') {
    const { socket, reset } = connect();
    let received = '';
    socket.on('data', (chunk) => (received += chunk.toString('latin1'))).on('end', () => socket.end());
    const closed = new Promise<string>((resolve) => socket.on('close', () => resolve(received)));
    if (text) socket.write(text, 'latin1');
    return { socket, reset, closed, received: () => received };
  }

  /** The same call as `inject`. */
  async function send({ method = 'GET', url, headers = {}, body }) {
    const createConnection = () => connect().socket;
    const request = http.request({ method, path: url, headers: { Host: 'app.test', ...headers }, createConnection });
    const [response] = await once(request.end(body), 'response');
    return { status: response.statusCode, headers: { ...response.headersDistinct }, body: await buffer(response) };
  }

  return { logged, server, port, isTls, close, open, send };
}

export const MEBIBYTE = Buffer.alloc(1024 * 1024, 'x');

export const sayPath = (request, response) => response.getWriter().write(`<${request.getRequestURI()}>`);

/** Writes until the client has gone. */
export function endless() {
  const state = { mebibytes: 0, hasEnded: false };
  const answer = async (_request, response) => {
    try {
      for (; ; state.mebibytes++) await response.getOutputStream().write(MEBIBYTE);
    } finally {
      state.hasEnded = true;
    }
  };
  return { state, answer };
}
