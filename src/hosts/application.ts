import type http from 'node:http';
import { planToRun } from '../application/plan-application.js';
import { startEngine } from '../container/runtime/start.js';
import type { Options } from '../core/options.js';
import { listen, requestListener, type Listening, type ListenOptions } from './http-server.js';
import { checkedRequest, inject, type InjectedRequest, type InjectedResponse } from './inject.js';
import { upgradeListener, type UpgradeListener } from './upgrades.js';

/** A started application. */
export interface Application {
  /** For `http.createServer`. */
  readonly handler: http.RequestListener;
  /** For that server's `upgrade` event, so that WebSocket handshakes reach `fallback` or a servlet's URL. */
  readonly upgrade: UpgradeListener;
  /** Serves on a port of its own, with the connector's limits. */
  listen(this: void, options?: ListenOptions): Promise<http.Server>;
  /** Runs one request with no port open. */
  inject(this: void, request: InjectedRequest): Promise<InjectedResponse>;
  /** Closes the servers that `listen` opened, lets their requests finish within a deadline, then runs every `destroy`. */
  close(this: void): Promise<void>;
}

/**
 * Reads and starts an application: a folder, a Maven or Gradle project, a `.war` or a descriptor.
 * Rejects with an error whose `findings` list every reason why it cannot start.
 */
export async function load(app: string, options: Options = {}): Promise<Application> {
  const engine = await startEngine(await planToRun(app, options));
  const servers: Listening[] = [];
  return {
    handler: requestListener(engine),
    upgrade: upgradeListener(engine),
    async listen(listenOptions = {}) {
      const listening = await listen(engine, listenOptions, [engine]);
      servers.push(listening);
      return listening.server;
    },
    inject: async (request) => inject(engine.container, checkedRequest(request)),
    async close() {
      await engine.endpoints?.close();
      await Promise.all(servers.splice(0).map(({ stop }) => stop()));
      await engine.close();
    },
  };
}
