import type { Context, Next } from 'koa';
import type { ServletView } from '../../container/node/servlet-view.js';
import type { Options } from '../../core/options.js';
import { emitAgain, Gate, type Controls } from './gate.js';

declare module 'koa' {
  interface ExtendableContext {
    /** There once the request has passed webxml's filters. */
    webxml: ServletView;
  }
}

export interface Middleware extends Controls {
  (ctx: Context, next: Next): Promise<void>;
}

/**
 * Reads an application, and gives its valves, constraints and filters as Koa middleware.
 * Rejects with an error whose `findings` list every reason why it cannot start.
 */
export async function filters(app: string, options: Options = {}): Promise<Middleware> {
  const gate = await Gate.open(app, options);
  function webxml(ctx: Context, next: Next): Promise<void> {
    return new Promise((resolve, reject) => {
      const { req, res } = ctx;
      function release(): void {
        ctx.respond = false;
        resolve();
      }
      gate.admit(req, res, ctx.originalUrl, {
        request: ctx.request,
        proceed(view) {
          if (view) ctx.webxml = view;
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
  return Object.assign(webxml, { upgrade: gate.upgrade, close: gate.close });
}
