import fs from 'node:fs';
import path from 'node:path';
import { requestChannel, type RequestRecord } from '../../container/runtime/channels.js';
import { UsageError } from '../../core/errors.js';
import { lossyWriter, type Log, type LogFormat } from '../../core/log.js';
import { messageOf, printable, quote } from '../../core/printable.js';
import { LogFile } from '../../filters/tomcat/access-log/log-file.js';
import { UTF_8 } from '../../java/charsets.js';
import { compileDateFormat } from '../../java/date-format.js';

const commonLogTime = compileDateFormat('[dd/MMM/yyyy:HH:mm:ss Z]');

/** Logs every request of this process from now on. Call what it returns before exiting. */
export function openAccessLog(target: string | true, format: LogFormat, log: Log): () => Promise<void> {
  const output = target === true || target === '-' ? standardOutput(log) : file(target, log);
  const lineOf = format === 'json' ? jsonLine : commonLogLine;
  requestChannel.subscribe((record) => output.append(printable(lineOf(record as RequestRecord))));
  return () => output.flush();
}

type Output = Pick<LogFile, 'append' | 'flush'>;

function standardOutput(log: Log): Output {
  const write = lossyWriter('stdout', (lines) =>
    log({ level: 'warning', message: `${lines} lines of the access log were lost while standard output was not read` }),
  );
  return { append: (line) => write(`${line}\n`), flush: () => Promise.resolve() };
}

function file(name: string, log: Log): Output {
  try {
    fs.appendFileSync(name, '', { mode: 0o640 });
  } catch (thrown) {
    throw new UsageError(`--access-log ${quote(name)} cannot be written: ${printable(messageOf(thrown))}`);
  }
  const { dir: directory, base: prefix } = path.parse(path.resolve(name));
  const unrotated = { suffix: '', stamp: () => '', renameOnRotate: false, maxDays: 0 };
  return new LogFile({ directory, prefix, ...unrotated, buffered: false, charset: UTF_8 }, log);
}

function jsonLine(record: RequestRecord): string {
  return JSON.stringify({ time: new Date().toISOString(), ...record });
}

function commonLogLine({ remoteAddress, user, method, path, protocol, status, bytes }: RequestRecord): string {
  const request = `${method} ${field(path)} ${protocol}`;
  return `${field(remoteAddress)} - ${field(user)} ${commonLogTime(new Date())} "${request}" ${status} ${bytes || '-'}`;
}

/** Escapes a value so that it cannot look like two fields or end the quotation. */
function field(text: string | null): string {
  return text ? text.replace(/[ "\\]/g, encodeURIComponent) : '-';
}
