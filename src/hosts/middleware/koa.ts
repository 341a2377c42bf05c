import type { Context, Next } from 'koa';
import type { ServletView } from '../../container/node/servlet-view.js';
import type { Options } from '../../core/options.js';
import { MiddlewareHost, type Controls } from './middleware-host.js';
import { mountedUrls } from './request-urls.js';
import { emitAgain } from './server-listeners.js';

declare module 'koa' {
  interface ExtendableContext {
    /** Present on every request that webxml's middleware has passed on. */
    webxml: ServletView;
  }
}

export interface Middleware extends Controls {
  (ctx: Context, next: Next): Promise<void>;
}

function isKoaCallback(listener: object): boolean {
  return 'name' in listener && listener.name === 'handleRequest';
}

/**
 * Reads an application, and gives its valves, constraints and filters as Koa middleware.
 * Rejects with an error whose `findings` list every reason why it cannot start.
 */
export async function filters(app: string, options: Options = {}): Promise<Middleware> {
  const host = await MiddlewareHost.open(app, options);
  function webxml(ctx: Context, next: Next): Promise<void> {
    return new Promise((resolve, reject) => {
      const { req, res } = ctx;
      function release(): void {
        ctx.respond = false;
        resolve();
      }
      // `koa-mount` sets it.
      const { mountPath } = ctx as { mountPath?: string };
      host.admit(req, res, mountedUrls(ctx.originalUrl, mountPath, ctx.url), {
        request: ctx.request,
        ownsListener: isKoaCallback,
        proceed(view) {
          ctx.webxml = view;
          next().then(() => resolve(), reject);
        },
        restart() {
          release();
          if (!emitAgain(req, res)) void ctx.app.callback()(req, res);
        },
        release,
        fail: reject,
      });
    });
  }
  return Object.assign(webxml, { attach: host.attach, upgrade: host.upgrade, close: host.close });
}
