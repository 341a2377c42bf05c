import { createReadStream } from 'node:fs';
import fs from 'node:fs/promises';
import cors from '@fastify/cors';
import formbody from '@fastify/formbody';
import fastify from 'fastify';
import { ORIGINS } from '../policy.js';
import { hasNonce, isRefused, newSession, PROXIES } from './rules.js';

const [port, folder] = process.argv.slice(2);
const SECURE = {
  'Strict-Transport-Security': 'max-age=0',
  'X-Frame-Options': 'DENY',
  'X-Content-Type-Options': 'nosniff',
};

const app = fastify({ trustProxy: PROXIES }).addHook('onRequest', (request, reply, next) => {
  reply.headers(SECURE);
  if (isRefused(request)) reply.code(403).send();
  else next();
});
await app.register(cors, { origin: ORIGINS, credentials: true, maxAge: 1800 }).register(formbody);
await app
  .get('/api/items/:id', (request, reply) => void reply.send(`Hello ${request.query.name}`))
  .get('/forms/order', (_request, reply) => void reply.headers(newSession()).send())
  .post('/forms/order', (request, reply) => {
    if (hasNonce(request)) reply.send(`Hello ${request.body.name}`);
    else reply.code(403).send();
  })
  .get('/site.css', async (_request, reply) => reply.type('text/css').send(await fs.readFile(`${folder}/site.css`)))
  .get('/download.bin', (_request, reply) => void reply.send(createReadStream(`${folder}/download.bin`)))
  .listen({ port: Number(port), host: '127.0.0.1' });
