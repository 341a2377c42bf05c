import express from 'express';

const app = express().disable('x-powered-by').use(express.urlencoded());
const answer = (res, text) => res.set('X-Runtime', 'Node').end(text);

app.get('/spring/orders/new', ({ webxml: { request } }, res) => {
  answer(
    res,
    `${request.getRemoteUser()} ${request.isUserInRole('ADMIN')} value="${request.getAttribute('_csrf').token}"`,
  );
});
app.post('/spring/orders/new', async (req, res) => {
  (await req.webxml.request.getSession()).setAttribute('item', req.body.item);
  answer(res, `ordered ${req.body.item}`);
});
app.get('/spring/orders/report', (_req, res) => answer(res, 'report'));

export default app;
