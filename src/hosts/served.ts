import type { Container } from '../container/runtime/container.js';
import type { Engine } from '../container/runtime/start.js';

/** What a server gives its requests to. With several applications, `plan` is that of any one, for its connector. */
export interface Served extends Pick<Engine, 'plan' | 'log'> {
  readonly container: Pick<Container, 'handle'>;
}
