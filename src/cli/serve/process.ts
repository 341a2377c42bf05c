import { formatLogLine, type Log } from '../../core/log.js';
import { parseContextPath } from '../../descriptor/context-path.js';
import { encodePath } from '../../servlet/percent-encoding.js';
import type { ServeFlags } from './flags.js';

/** How long to wait at exit for the last log lines to be read. */
const LAST_LINES_MS = 1000;

export function announce(app: string, port: number, { host, tlsCert, contextPath, logFormat }: ServeFlags): void {
  const origin = `${tlsCert ? 'https' : 'http'}://${host.includes(':') ? `[${host}]` : host}:${port}`;
  const message = `webxml serves ${app} at ${origin}${encodePath(parseContextPath(contextPath))}/`;
  process.stdout.write(logFormat === 'json' ? formatLogLine({ level: 'info', message }, 'json') : `${message}\n`);
}

/** Keeps the server running when the process that reads its logs has gone. */
export function outliveLogReaders(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
}

/**
 * On SIGTERM or SIGINT, exits with the status that `stop` gives, or with 1 if that takes longer than `timeoutMs`.
 * A second signal changes nothing, since npm passes on the one that the terminal has already sent.
 */
export function exitOnSignal(stop: () => Promise<number>, timeoutMs: number, log: Log): void {
  let isStopping = false;
  const onSignal = (): void => {
    if (isStopping) return;
    isStopping = true;
    setTimeout(() => {
      log({ level: 'error', message: `the application has not stopped after ${timeoutMs} ms, and is ended` });
      exit(1);
    }, timeoutMs);
    // It rejects only for a start that failed, and the caller of the start reports that.
    stop().then(exit, () => undefined);
  };
  process.on('SIGTERM', onSignal).on('SIGINT', onSignal);
}

/** Exits even if a ported class has left timers running. */
export function exit(status: number): void {
  process.exitCode = status;
  setTimeout(() => process.exit(), LAST_LINES_MS);
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}
