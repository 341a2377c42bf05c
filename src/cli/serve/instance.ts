import type { AddressInfo } from 'node:net';
import { logFailure } from '../../container/runtime/failures.js';
import { UsageError } from '../../core/errors.js';
import { standardErrorLog, type Log } from '../../core/log.js';
import { messageOf, printable } from '../../core/printable.js';
import { isWebappsFolder } from '../../descriptor/application.js';
import { load } from '../../hosts/application.js';
import { SHUTDOWN_TIMEOUT_MS } from '../../hosts/http-server.js';
import { optionsOf } from '../common-options.js';
import { inMilliseconds, type ServeFlags } from './flags.js';
import { exitOnSignal, outliveLogReaders } from './process.js';

/** How long every `destroy` together may take, once the requests have ended. */
const DESTROY_TIMEOUT_MS = 10_000;

const LISTEN_FAULTS: Readonly<Record<string, string | undefined>> = {
  EADDRINUSE: 'the port is already in use; stop what holds it, or choose another with --port',
  EACCES: 'this user may not open the port; choose another with --port',
  EADDRNOTAVAIL: 'this machine has no such address; choose another with --host',
};

interface Instance {
  readonly port: number;
  close(): Promise<void>;
}

/** Serves in this process until a signal comes. Resolves with the port, once it is open. */
export async function serveInstance(app: string, flags: ServeFlags): Promise<number> {
  const log = standardErrorLog(flags.logFormat);
  // In Java a stray exception ends one thread. Here it would end every user's request, and their sessions with it.
  const onStray = (thrown: unknown): void => logFailure(log, 'nothing caught an error', thrown);
  process.on('uncaughtException', onStray).on('unhandledRejection', onStray);
  outliveLogReaders();
  const starting = start(app, flags, log);
  const stop = async (): Promise<number> => {
    await (await starting).close();
    return 0;
  };
  exitOnSignal(stop, longestStopMs(flags), log);
  try {
    return (await starting).port;
  } catch (thrown) {
    process.off('uncaughtException', onStray).off('unhandledRejection', onStray);
    throw thrown;
  }
}

export function longestStopMs({ shutdownTimeout }: ServeFlags): number {
  return (inMilliseconds(shutdownTimeout) ?? SHUTDOWN_TIMEOUT_MS) + DESTROY_TIMEOUT_MS;
}

async function start(app: string, flags: ServeFlags, log: Log): Promise<Instance> {
  const { host, port, tlsCert, tlsKey, accessLog, logFormat, fastLane } = flags;
  const tls = (tlsCert ?? tlsKey) === undefined ? undefined : (await import('./tls.js')).readTls(tlsCert, tlsKey);
  const flushAccessLog = accessLog && (await import('./access-log.js')).openAccessLog(accessLog, logFormat, log);
  const isWebapps = flags.webapps ?? isWebappsFolder(app);
  const loadAll = isWebapps ? (await import('../../hosts/webapps/load-webapps.js')).loadWebapps : load;
  const application = await loadAll(app, { ...optionsOf(flags), log });
  const connectionTimeout = inMilliseconds(flags.connectionTimeout);
  const shutdownTimeout = inMilliseconds(flags.shutdownTimeout);
  const server = await application
    .listen({ host, port, tls, connectionTimeout, shutdownTimeout, fastLane })
    .catch(async (thrown: NodeJS.ErrnoException) => {
      await application.close();
      const cause = LISTEN_FAULTS[thrown.code ?? ''] ?? messageOf(thrown);
      throw new UsageError(printable(`cannot listen on ${host}:${port}: ${cause}`));
    });
  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      await application.close();
      if (flushAccessLog) await flushAccessLog();
    },
  };
}
