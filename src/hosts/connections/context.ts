import type { Container } from '../../container/runtime/container.js';
import type { RequestBatch } from '../request-batch.js';
import type { BrokenRequests } from './broken-requests.js';

/** What the connections of one server share. */
export interface ConnectionContext {
  readonly container: Pick<Container, 'handle'>;
  readonly batch: RequestBatch;
  readonly brokenRequests: BrokenRequests;
  /** The connector's `connectionTimeout`; 0 for no limit. */
  readonly timeoutMs: number;
  /** False while the server is stopping, or while other connections are waiting for room. */
  keepsAlive(this: void): boolean;
}
