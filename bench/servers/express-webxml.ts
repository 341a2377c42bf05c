import express from 'express';
import { filters } from 'webxml/express';

const [port, folder] = process.argv.slice(2);

express()
  .use(await filters(folder))
  .get('/api/items/:id', (req, res) => res.type('text').send(`Hello ${req.query.name as string}`))
  .listen(Number(port), '127.0.0.1');
