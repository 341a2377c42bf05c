import type { LogFormat } from '../../core/log.js';
import type { CommonFlags } from '../common-options.js';

export type ServeFlags = CommonFlags & {
  readonly host: string;
  readonly port: number;
  readonly tlsCert?: string;
  readonly tlsKey?: string;
  readonly fastLane: boolean;
  readonly webapps?: boolean;
  readonly workers?: number;
  readonly logFormat: LogFormat;
  /** A file, or true for standard output. */
  readonly accessLog?: string | true;
  /** Both timeouts are in seconds. */
  readonly connectionTimeout?: number;
  readonly shutdownTimeout?: number;
};

export function inMilliseconds(seconds: number | undefined): number | undefined {
  return seconds === undefined ? undefined : Math.ceil(seconds * 1000);
}
