import cors from 'cors';
import express from 'express';
import helmet from 'helmet';
import { ORIGINS } from '../policy.js';
import { hasNonce, isRefused, newSession, PROXIES } from './rules.js';

const [port, folder] = process.argv.slice(2);

express()
  .set('trust proxy', PROXIES)
  .use(helmet.hsts({ maxAge: 0 }), helmet.frameguard({ action: 'deny' }), helmet.noSniff())
  .use((req, res, next) => (isRefused(req) ? res.status(403).end() : next()))
  .use('/api', cors({ origin: ORIGINS, credentials: true, maxAge: 1800 }))
  .get('/api/items/:id', (req, res) => res.type('text').send(`Hello ${req.query.name as string}`))
  .get('/forms/order', (_req, res) => res.set(newSession()).end())
  .post('/forms/order', express.urlencoded(), (req, res) =>
    hasNonce(req) ? res.type('text').send(`Hello ${req.body.name}`) : res.status(403).end(),
  )
  .use(express.static(folder))
  .listen(Number(port), '127.0.0.1');
