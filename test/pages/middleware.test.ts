import test from 'ava';
import express from 'express';
import { ANSWERED, FRAMEWORKS, mount } from '../middleware/frameworks.js';
import { constraint, errorPage, formLogin, USERS } from '../middleware/policies.js';
import { servlet } from '../support/descriptors.js';
import { start } from '../support/start.js';
import { HEAD } from './support.js';

const FILES = {
  ...USERS,
  'login.jsp': `${HEAD}log in to \${pageContext.request.serverName}`,
  'WEB-INF/list.jsp': `${HEAD}<c:forEach items="\${items}" var="item">\${item.name};</c:forEach>\${param.note}<jsp:include page="end.txt"/>`,
  'WEB-INF/end.txt': '.',
  'WEB-INF/refused.jsp': `${HEAD}sorry: \${pageContext.errorData.statusCode}`,
};

async function showList({ req }) {
  const { request, response } = req.webxml;
  request.setAttribute('items', [{ name: 'tea' }, { name: 'milk' }]);
  await request.getRequestDispatcher('/WEB-INF/list.jsp').forward(request, response);
  return ANSWERED;
}

for (const framework of Object.keys(FRAMEWORKS)) {
  test(`${framework}: a page is a route's view, the login page and an error page`, async (t) => {
    const policy = [
      constraint('/orders', ['admin']),
      constraint('/closed', []),
      formLogin('/login.jsp'),
      errorPage(403, '/WEB-INF/refused.jsp'),
    ];
    const { send } = await mount(
      t,
      framework,
      policy,
      { '/list': showList, '/login.jsp': () => 'route' },
      { files: FILES },
    );
    t.like(await send('POST /list', { 'Content-Type': 'application/x-www-form-urlencoded' }, 'note=soon'), {
      status: 200,
      text: 'tea;milk;soon.',
    });
    t.like(await send('GET /orders'), { status: 200, text: 'log in to localhost' });
    t.like(await send('GET /closed'), { status: 403, text: 'sorry: 403' });
    t.like(await send('GET /login.jsp'), { status: 200, json: 'route' });
  });
}

test('with the jsp servlet bound, the middleware answers requests for pages', async (t) => {
  const bind = { jsp: 'org.apache.jasper.servlet.JspServlet' };
  const { send } = await mount(t, 'Express 5', [], {}, { files: FILES, bind });
  t.like(await send('GET /login.jsp'), { status: 200, text: 'log in to localhost' });
  t.like(await send('GET /WEB-INF/refused.jsp'), { status: 404 });
});

test('an Express application that is bound to a servlet can forward to a page', async (t) => {
  const routes = express().get('/list', (req) => showList({ req }));
  const app = await start(t, servlet('routes', 'com.acme.Routes', '/list'), { files: FILES, bind: { routes } });
  t.is(String((await app.inject({ url: '/list?note=now' })).body), 'tea;milk;now.');
});
