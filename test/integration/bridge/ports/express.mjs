import express from 'express';

const app = express().use(express.urlencoded(), express.json());

app.get('/portal/express/staff/list', (_req, res) => res.send('staff only'));
app.all('/portal/express/:name', (req, res) =>
  res.json({ ip: req.ip, body: req.body, trail: req.webxml.request.getAttribute('trail') }),
);
app.get('/portal/app/express', (req, res) =>
  res.type('text').end([req.headers['x-user'], req.webxml.request.getRemoteUser()].join(' ')),
);

export default app;
