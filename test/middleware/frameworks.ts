// One application on each real framework. A route gets { request, req, res, body }, and gives what to send as JSON.
import { once } from 'node:events';
import http from 'node:http';
import { text } from 'node:stream/consumers';
import formBody from '@fastify/formbody';
import { bodyParser } from '@koa/bodyparser';
import KoaRouter from '@koa/router';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import Koa from 'koa';
import { filters } from '../../src/express.js';
import plugin from '../../src/fastify.js';
import { filters as koaFilters } from '../../src/koa.js';
import { sendRaw } from '../recorder/wire.js';
import { layOut } from '../support/start.js';

/** What a route gives when it answers by itself. */
export const ANSWERED = Symbol('answered');

const onExpress = (express, wildcard) => async (webapp, options, routes) => {
  const guard = await filters(webapp, options);
  const app = express().set('env', 'test');
  app.use(guard, express.urlencoded({ extended: false, limit: '5mb' }), express.json());
  for (const [path, route] of routes) {
    app.all(path.replace('*', wildcard), (req, res, next) => {
      const answer = async () => route({ request: req, req, res, body: req.body });
      void answer().then((value) => value === ANSWERED || res.json(value), next);
    });
  }
  return { server: http.createServer(app), ...guard };
};

async function onFastify(webapp, options, routes) {
  const routerOptions = { caseSensitive: false, ignoreTrailingSlash: true, ignoreDuplicateSlashes: true };
  const app = Fastify({ routerOptions: { ...routerOptions, useSemicolonDelimiter: true } });
  await app.register(plugin, { app: webapp, ...options }).register(formBody, { bodyLimit: 5e6 });
  app.addContentTypeParser('*', (_request, _payload, done) => done(null));
  for (const [path, route] of routes) {
    app.all(path, async (request, reply) => {
      const value = await route({ request, req: request.raw, res: reply.raw, body: request.body });
      return value === ANSWERED ? reply.hijack() : reply.type('application/json').send(JSON.stringify(value));
    });
  }
  await app.ready();
  return { server: app.server, ...app.webxml, close: () => app.close() };
}

async function onKoa(webapp, options, routes) {
  const guard = await koaFilters(webapp, options);
  const router = new KoaRouter();
  for (const [path, route] of routes) {
    router.all(path.replace('*', '{*rest}'), async (ctx) => {
      const value = await route({ request: ctx, req: ctx.req, res: ctx.res, body: ctx.request.body });
      if (value === ANSWERED) ctx.respond = false;
      else [ctx.type, ctx.body] = ['json', JSON.stringify(value)];
    });
  }
  const app = new Koa()
    .use(guard)
    .use(bodyParser({ formLimit: '5mb' }))
    .use(router.routes());
  app.silent = true;
  return { server: http.createServer(app.callback()), ...guard };
}

async function onBareNode(webapp, options, routes) {
  const guard = await filters(webapp, options);
  async function answer(req, res) {
    const { pathname } = new URL(req.url, 'http://localhost');
    const found = routes.find(([path]) =>
      path.endsWith('*') ? pathname.startsWith(path.slice(0, -1)) : path === pathname,
    );
    if (!found) return res.writeHead(404).end();
    const isForm = req.headers['content-type']?.includes('urlencoded');
    const body = isForm ? Object.fromEntries(new URLSearchParams(await text(req))) : undefined;
    const value = await found[1]({ request: req, req, res, body });
    if (value !== ANSWERED) res.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify(value));
  }
  const listener = (req, res) => guard(req, res, () => answer(req, res).catch(() => res.writeHead(500).end()));
  return { server: http.createServer(listener), ...guard };
}

export const FRAMEWORKS = {
  'Express 5': onExpress(express5, '{*rest}'),
  'Express 4': onExpress(express4, '*'),
  Fastify: onFastify,
  Koa: onKoa,
  'node:http': onBareNode,
};

/** Listens until the test ends, and gives a function that sends a request line as it is written. */
export async function connect(t, server, host = '127.0.0.1') {
  await once(server.listen(0, host), 'listening');
  t.teardown(() => (server.close(), server.closeAllConnections()));
  const { port } = server.address();
  async function send(line, headers = {}, body?, from = host) {
    const [method, url] = line.split(' ');
    const framing = body === undefined || 'Transfer-Encoding' in headers ? {} : { 'Content-Length': body.length };
    const all = Object.entries({ Host: 'localhost', Connection: 'close', ...framing, ...headers });
    const flat = all.flatMap(([name, values]) => [values].flat().flatMap((value) => [name, value]));
    const raw = await sendRaw(host, port, {
      method,
      url,
      headers: flat,
      body: body && Buffer.from(body),
      remoteAddress: from,
    });
    const joined = Object.entries(raw.headers).map(([name, values]) => [
      name,
      values.map((each) => each.trim()).join(', '),
    ]);
    const answer = {
      status: raw.status,
      headers: Object.fromEntries(joined),
      text: raw.body.toString(),
      bytes: raw.body,
    };
    const isJson = answer.headers['content-type']?.includes('json') && !answer.headers['content-encoding'];
    return { ...answer, json: isJson && answer.text ? JSON.parse(answer.text) : undefined };
  }
  return Object.assign(send, { port });
}

/** `routes` are by path, where a final `*` stands for any rest. `reached` lists those that ran. */
export async function mount(t, framework, elements, routes, { files, host, ...options } = {}) {
  const { webapp, conf } = layOut(t, elements, files);
  const [logged, refusals, reached] = [[], [], []];
  const watched = Object.entries(routes).map(([path, route]) => [
    path,
    (context) => (reached.push(path), route(context)),
  ]);
  const all = { conf, log: (entry) => logged.push(entry), onRefusal: (refusal) => refusals.push(refusal), ...options };
  const app = await FRAMEWORKS[framework](webapp, all, watched);
  t.teardown(() => app.close());
  return { ...app, send: await connect(t, app.server, host), logged, refusals, reached };
}

export const FORM = { 'Content-Type': 'application/x-www-form-urlencoded' };
export const cookieOf = ({ headers }) => ({ Cookie: /JSESSIONID=\w+/.exec(headers['set-cookie'])[0] });
