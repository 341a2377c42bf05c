import 'reflect-metadata';
import { All, Controller, Module, Req } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import test from 'ava';
import { filters } from '../../src/express.js';
import { filter } from '../support/descriptors.js';
import { layOut } from '../support/start.js';
import { FORM } from './frameworks.js';
import { closed } from './policies.js';

const POLICY = [
  filter('proxy', 'RemoteIpFilter', { protocolHeader: 'X-Forwarded-Proto', hostHeader: 'X-Forwarded-Host' }),
  closed(['/admin/*', '']),
  filter('own', 'com.acme.Own'),
];
const own = {
  async doFilter(request, response, chain) {
    if ((await request.getParameterValues('action'))?.includes('delete')) return response.sendError(403);
    await chain.doFilter(request, response);
  },
};

/** The decorators are applied by hand, because the tests are compiled without legacy decorators. */
function moduleWith(middleware) {
  class Routes {
    answer({ ip, protocol, hostname, body }) {
      return { ip, protocol, hostname, body };
    }
  }
  Req()(Routes.prototype, 'answer', 0);
  All('*')(Routes.prototype, 'answer', Object.getOwnPropertyDescriptor(Routes.prototype, 'answer'));
  Controller()(Routes);
  class AppModule {
    configure(consumer) {
      if (middleware) consumer.apply(middleware).forRoutes('*');
    }
  }
  Module({ controllers: [Routes] })(AppModule);
  return AppModule;
}

for (const Adapter of [ExpressAdapter, FastifyAdapter]) {
  for (const way of ['MiddlewareConsumer', 'app.use', 'app.use and attach']) {
    test(`NestJS with its ${Adapter.name}, through ${way}`, async (t) => {
      const logged = [];
      const guard = await filters(layOut(t, POLICY).webapp, { bind: { own }, log: (entry) => logged.push(entry) });
      const root = moduleWith(way === 'MiddlewareConsumer' && guard);
      const app = await NestFactory.create(root, new Adapter(), { logger: false, forceCloseConnections: true });
      if (way.includes('app.use')) app.use(guard);
      if (way.includes('attach')) guard.attach(app.getHttpServer());
      await app.listen(0, '127.0.0.1');
      t.teardown(() => Promise.all([app.close(), guard.close()]));

      const origin = await app.getUrl();
      const forwarded = {
        'X-Forwarded-For': '192.0.2.7',
        'X-Forwarded-Proto': 'https',
        'X-Forwarded-Host': 'shop.example',
      };
      const post = (path, body, headers = FORM) => fetch(origin + path, { method: 'POST', headers, body });
      t.deepEqual(await (await post('/orders', 'action=view', { ...FORM, ...forwarded })).json(), {
        ip: '192.0.2.7',
        protocol: 'https',
        hostname: 'shop.example',
        body: { action: 'view' },
      });
      t.like(await (await post('/orders', '[1]', { 'Content-Type': 'application/json' })).json(), {
        ip: '127.0.0.1',
        body: [1],
      });
      t.deepEqual(logged, []);
      t.is((await post('/orders', 'action=view&action=delete')).status, 403);
      t.is((await post('/admin/users', 'action=view')).status, 403);
      t.is((await post('/ADMIN/users', 'action=view')).status, 400);
    });
  }
}
