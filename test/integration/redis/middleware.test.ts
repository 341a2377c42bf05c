import { once } from 'node:events';
import http from 'node:http';
import { text } from 'node:stream/consumers';
import test from 'ava';
import { ANSWERED, cookieOf, FRAMEWORKS, mount } from '../../middleware/frameworks.js';
import { startRedis } from './server.js';

for (const framework of Object.keys(FRAMEWORKS)) {
  test.serial(`${framework}: the session is in Redis before the first byte, or the answer is 503`, async (t) => {
    const redis = await startRedis(t);
    let finish;
    const remember = async ({ request }) => (await request.webxml.request.getSession()).setAttribute('name', 'Ada');
    const routes = {
      '/stream': async (context) => {
        await remember(context);
        context.res.writeHead(200).write('first');
        finish = () => context.res.end();
        return ANSWERED;
      },
      '/lost': async (context) => {
        await remember(context);
        await redis.stop('SIGKILL');
        context.res.setHeader('Location', '/done');
        return 'saved';
      },
      '/name': async ({ request }) => (await request.webxml.request.getSession()).getAttribute('name'),
    };
    const instance = () => mount(t, framework, [], routes, { store: redis.url, storePrefix: 'shop' });
    const [one, other] = [await instance(), await instance()];

    const [response] = await once(http.get({ host: '127.0.0.1', port: one.send.port, path: '/stream' }), 'response');
    t.is((await other.send('GET /name', cookieOf(response))).json, 'Ada');
    finish();
    t.is(await text(response), 'first');

    const lost = await one.send('GET /lost');
    t.like(lost, { status: 503, headers: { 'set-cookie': undefined, location: undefined } });
    t.notRegex(lost.text, /saved/);
  });
}
