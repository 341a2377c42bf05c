import { formatLogLine, type Log } from '../../core/log.js';
import { parseContextPath } from '../../descriptor/context-path.js';
import { encodePath } from '../../servlet/percent-encoding.js';
import type { ServeFlags } from './flags.js';

/** How long to wait at the very end for whoever reads the logs. */
const LAST_LINES_MS = 1000;

export function announce(app: string, port: number, { host, tlsCert, contextPath, logFormat }: ServeFlags): void {
  const origin = `${tlsCert ? 'https' : 'http'}://${host.includes(':') ? `[${host}]` : host}:${port}`;
  const message = `webxml serves ${app} at ${origin}${encodePath(parseContextPath(contextPath))}/`;
  process.stdout.write(logFormat === 'json' ? formatLogLine({ level: 'info', message }, 'json') : `${message}\n`);
}

/** A reader of the logs that has gone is no reason to stop serving. */
export function outliveLogReaders(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
}

/**
 * On SIGTERM or SIGINT, exits with the status that `stop` gives, or with 1 if that takes longer than `patienceMs`.
 * A second signal changes nothing, since npm passes on the one that the terminal has already sent.
 */
export function exitOnSignal(stop: () => Promise<number>, patienceMs: number, log: Log): void {
  let isStopping = false;
  const onSignal = (): void => {
    if (isStopping) return;
    isStopping = true;
    setTimeout(() => {
      log({ level: 'error', message: `the application has not stopped after ${patienceMs} ms, and is ended` });
      exit(1);
    }, patienceMs);
    // It rejects only for a start that failed, which is reported where it was begun.
    stop().then(exit, () => undefined);
  };
  process.on('SIGTERM', onSignal).on('SIGINT', onSignal);
}

/** Exits in spite of the timers that a ported class may have left behind. */
export function exit(status: number): void {
  process.exitCode = status;
  setTimeout(() => process.exit(), LAST_LINES_MS);
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}
