import type { FastifyInstance, FastifyPluginAsync } from 'fastify';
import type { RoutedMessage } from '../../container/node/node-request.js';
import type { ServletView } from '../../container/node/servlet-view.js';
import { UsageError } from '../../core/errors.js';
import type { Options } from '../../core/options.js';
import { MiddlewareHost, type Controls } from './middleware-host.js';

declare module 'fastify' {
  interface FastifyRequest {
    /** Present on every request that webxml's plugin has passed on. */
    webxml: ServletView;
  }
  interface FastifyInstance {
    webxml: Pick<Controls, 'attach' | 'upgrade'>;
  }
}

export interface PluginOptions extends Options {
  /** A folder, a Maven or Gradle project, a `.war` or a descriptor. */
  readonly app: string;
}

type Registration = PluginOptions & { prefix?: unknown; logLevel?: unknown; logSerializers?: unknown };

async function webxml(fastify: FastifyInstance, registration: Registration): Promise<void> {
  const { app, prefix: _prefix, logLevel: _level, logSerializers: _serializers, ...options } = registration;
  if (typeof app !== 'string')
    throw new UsageError("name the application: register(webxml, { app: 'WEB-INF/web.xml' })");
  const host = await MiddlewareHost.open(app, options);
  fastify.addHook('onClose', host.close);
  if (!fastify.hasDecorator('webxml')) fastify.decorate('webxml', { attach: host.attach, upgrade: host.upgrade });
  if (!fastify.hasRequestDecorator('webxml')) fastify.decorateRequest('webxml');
  // `@fastify/websocket` sends each handshake through the hooks.
  const ownsListener = (listener: object): boolean =>
    listener === fastify.routing ||
    ('name' in listener && listener.name === 'onUpgrade' && fastify.hasDecorator('websocketServer'));
  fastify.server.once('listening', () => host.inspect(fastify.server, ownsListener));
  fastify.addHook('onRequest', (request, reply, done) => {
    const req: RoutedMessage = request.raw;
    const { url = '', originalUrl = url } = req;
    host.admit(
      req,
      reply.raw,
      { original: originalUrl, routed: url },
      {
        request,
        ownsListener,
        proceed(view) {
          request.webxml = view;
          done();
        },
        restart() {
          reply.hijack();
          fastify.routing(req, reply.raw);
        },
        release: () => void reply.hijack(),
        fail: done,
      },
    );
  });
}

/** Runs an application's valves, constraints and filters before the routes of the instance that it is registered on. */
export const plugin: FastifyPluginAsync<PluginOptions> = Object.assign(webxml, {
  // Without this, the hook would hold only for routes inside the plugin, of which there are none.
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: 'webxml',
});
